//! Becoming a guest, and getting back in.

use super::{
    poster::ColourPicker,
    room::{HOME, Room, gated, to_the_door},
};
use crate::{movies::api, platform::Query, ui::prelude::*};
use wasm_bindgen_futures::JsFuture;

pub fn start_page() -> AnyView {
    load(|at| api::read_door(at.query), |(next, known)| if known { redirect(next) } else { start(next) })
}

fn start(next: String) -> AnyView {
    let onward = Query::default().with("next", &next);
    view! {
        <Room narrow=true>
            <Heading title="Who's watching?" back=HOME lead="A name is all it takes. Your friends see it beside what you add." />
            <Form action=api::StartAsGuest::PATH>
                <Hidden name="next" value=next />
                <Field name="name" label="Your name" autocomplete="nickname" />
                <ColourPicker />
                <Submit label="Continue" />
            </Form>
            <h2>"Been here before?"</h2>
            <ul class="menu">
                <MenuLink href=onward.at("/movies/recover") label="Use a recovery code" />
                <MenuLink href=onward.at("/login") label="Sign in with your account" />
            </ul>
        </Room>
    }
    .into_any()
}

pub fn recover_page() -> AnyView {
    load(
        |at| api::read_door(at.query),
        |(next, _)| {
            view! {
                <Room narrow=true>
                    <Heading title="Get your lists back" back=HOME lead="Enter the code that you saved when you started." />
                    <Form action=api::RecoverGuest::PATH>
                        <Hidden name="next" value=next />
                        <Field name="code" label="Recovery code" hint="24 letters and digits. Capitals matter, and spaces do not." />
                        <Submit label="Recover" />
                    </Form>
                </Room>
            }
            .into_any()
        },
    )
}

pub fn code_page() -> AnyView {
    load(|at| gated(api::read_code(at.query)), |page| page.map_or_else(to_the_door, code))
}

fn code((next, code): (String, Option<String>)) -> AnyView {
    let Some(code) = code else { return redirect(next) };
    let groups = each(
        code.as_bytes().chunks(4),
        |group| view! { <span>{String::from_utf8_lossy(group).into_owned()}</span> },
    );
    view! {
        <Room narrow=true>
            <Heading title="Save your recovery code" lead="It is the only way back to your lists on another device, and we show it once." />
            <p class="marquee"><code class="secret">{groups}</code></p>
            <CopyButton text=code.clone() />
            <Form action=api::CodeSaved::PATH>
                <Hidden name="next" value=next />
                <Submit label="I have saved it" />
            </Form>
        </Room>
    }
    .into_any()
}

#[component]
pub fn CopyButton(text: String) -> AnyView {
    let notice = Tab::current().notice;
    let copy = move |_| {
        let (navigator, text) = (window().navigator(), text.clone());
        leptos::task::spawn_local(async move {
            let copied = js_sys::Reflect::has(&navigator, &"clipboard".into()).unwrap_or_default()
                && JsFuture::from(navigator.clipboard().write_text(&text)).await.is_ok();
            notice.set(Some(match copied {
                true => Notice::Success("Code copied.".into()),
                false => Notice::Problem(
                    "This browser would not copy it. Select the code and copy it yourself.".into(),
                ),
            }));
        });
    };
    view! { <button type="button" class="button needs-script" on:click=copy>"Copy code"</button> }.into_any()
}
