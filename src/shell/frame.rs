use super::navigation::Navigation;
use crate::{platform::Refusal, ui::prelude::*};
use leptos::html;
use leptos_router::hooks::use_location;
use serde::{Deserialize, Serialize};
use std::time::Duration;

/// What the server knew when it rendered the page, handed on to the wasm.
#[derive(Default, Serialize, Deserialize)]
struct Arrival {
    brand: Brand,
    signed_in: bool,
    has_chat: bool,
    notice: Option<String>,
    refusal: Option<Refusal>,
}

#[cfg(feature = "ssr")]
fn arrive() -> Arrival {
    use crate::platform::{Site, http};
    let site = Site::current();
    let signed_in = crate::accounts::viewer().is_some();
    Arrival {
        brand: crate::ui::document::brand(&site),
        signed_in,
        has_chat: site.has(crate::platform::profile::Area::Chat),
        notice: http::forms::take_notice(&site),
        refusal: http::extension(),
    }
}

#[cfg(not(feature = "ssr"))]
fn arrive() -> Arrival {
    Arrival::default()
}

#[component]
pub fn Frame(children: Children) -> AnyView {
    let Arrival { brand, signed_in, has_chat, notice, refusal } = SharedValue::new(arrive).into_inner();
    let tab = Tab::open(brand.clone(), signed_in, notice, refusal);
    keep_live(signed_in.into());

    let (main, path) = (NodeRef::<html::Main>::new(), use_location().pathname);
    Effect::new(move |hydrated: Option<()>| {
        path.track();
        if hydrated.is_some() {
            tab.turn_page();
            main.get_untracked().map(|main| main.focus());
        } else {
            document().body().map(|body| body.set_attribute("data-hydrated", ""));
            if has_chat {
                crate::chat::prepare_keys(signed_in);
            }
        }
    });
    view! {
        <div class="frame" class:signed-in=signed_in>
            <a class="skip" href="#main" rel="external">"Skip to the content"</a>
            <div class="progress" class:on=move || tab.loading.get() && !cfg!(feature = "ssr")></div>
            <Navigation signed_in />
            <main id="main" tabindex="-1" node_ref=main><Notices /> {children()}</main>
            <Footer brand />
        </div>
    }
    .into_any()
}

#[component]
fn Notices() -> AnyView {
    let notice = Tab::current().notice;
    Effect::new(move |timer: Option<Option<TimeoutHandle>>| {
        timer.flatten().inspect(|timer| timer.clear());
        let passing = matches!(notice.get(), Some(Notice::Success(_)));
        passing.then(|| set_timeout(move || notice.set(None), Duration::from_secs(6)).ok()).flatten()
    });
    let success = move || match notice.get() {
        Some(Notice::Success(text)) => Some(view! { <p class="toast">{text}</p> }),
        _ => None,
    };
    let problem = move || match notice.get() {
        Some(Notice::Problem(text)) => Some(view! {
            <div class="problem spread" role="alert">
                <p>{text}</p>
                <button class="button quiet needs-script" on:click=move |_| notice.set(None)>"Dismiss"</button>
            </div>
        }),
        _ => None,
    };
    view! { <div class="toasts" role="status">{success}</div> {problem} }.into_any()
}
