use super::{Icon, Notice, Tab, icon};
use leptos::{prelude::*, task::spawn_local};
use wasm_bindgen_futures::JsFuture;
use web_sys::ShareData;

/// Opens the phone's share sheet for a link, or copies it where there is none.
#[component]
pub fn ShareButton(#[prop(into)] url: String, #[prop(default = "Share")] label: &'static str) -> AnyView {
    let tab = Tab::current();
    let share = move |_| {
        let (navigator, url) = (window().navigator(), url.clone());
        let offers =
            |feature: &str| js_sys::Reflect::has(&window().navigator(), &feature.into()).unwrap_or_default();
        spawn_local(async move {
            if offers("share") {
                let data = ShareData::new();
                data.set_url(&url);
                let _ = JsFuture::from(navigator.share_with_data(&data)).await;
            } else if offers("clipboard")
                && JsFuture::from(navigator.clipboard().write_text(&url)).await.is_ok()
            {
                tab.notice.set(Some(Notice::Success("Link copied.".into())));
            } else {
                tab.notice.set(Some(Notice::Problem(format!("Copy this link: {url}"))));
            }
        });
    };
    view! { <button type="button" class="button needs-script" on:click=share><Icon path=icon::SHARE />{label}</button> }.into_any()
}
