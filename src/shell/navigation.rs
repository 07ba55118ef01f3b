use crate::{accounts::SignOut, platform::Result, ui::prelude::*};
use leptos_router::hooks::use_location;
use serde::{Deserialize, Serialize};

#[derive(Clone, Serialize, Deserialize)]
pub struct Destination {
    pub label: String,
    pub href: String,
    pub icon: String,
    /// How many things wait there.
    pub count: i64,
    /// Whether it is in a phone's bottom bar, or only under More.
    pub in_bar: bool,
}

#[server(endpoint = "shell/destinations")]
async fn destinations() -> Result<Vec<Destination>> {
    let (site, me) = crate::accounts::signed_in()?;
    super::places::for_member(&site, &me).await
}

#[component]
pub fn Navigation(signed_in: bool) -> AnyView {
    let name = Tab::current().brand.read_value().name.clone();
    let places = match signed_in {
        true => load_chrome(|_| destinations(), bar),
        false => view! { <a class="button" href="/login">"Sign in"</a> }.into_any(),
    };
    view! {
        <header class="masthead">
            <a class="brand" href="/"><img src="/icon.svg" alt="" width="28" height="28" />{name}</a>
            {places}
        </header>
    }
    .into_any()
}

fn bar(mut places: Vec<Destination>) -> AnyView {
    let under_more = || places.iter().filter(|place| !place.in_bar);
    let count = under_more().map(|place| place.count).sum();
    let mut hidden: Vec<_> = under_more().map(|place| place.href.clone()).collect();
    places.push(Destination {
        label: "More".into(),
        href: "/more".into(),
        icon: icon::MORE.into(),
        count,
        in_bar: true,
    });
    let path = use_location().pathname;
    let links = each(places, |Destination { label, href, icon, count, in_bar }| {
        // More also stands for the places under it.
        let mut sections = if href == "/more" { std::mem::take(&mut hidden) } else { Vec::new() };
        sections.push(href.clone());
        let is_open = move |section: &String| path.read().split('/').nth(1) == section.split('/').nth(1);
        let current = move || sections.iter().any(is_open).then_some("page");
        view! {
            <a href=href class:in-bar=in_bar aria-current=current>
                <Icon path=icon />
                <span>{label}</span>
                {(count > 0).then(|| view! { <span class="count">{count}</span> })}
            </a>
        }
    });
    view! { <nav class="places" aria-label="Main">{links}</nav> }.into_any()
}

pub fn more_page() -> AnyView {
    refresh_on("badges");
    load(
        |_| destinations(),
        |places| {
            let others = places.into_iter().filter(|place| !place.in_bar);
            view! {
                <Heading title="More" />
                <ul class="menu">{each(others, |place| view! { <MenuLink href=place.href label=place.label icon=place.icon count=place.count /> })}</ul>
                <ActionButton action=SignOut::PATH label="Sign out" />
            }
            .into_any()
        },
    )
}
