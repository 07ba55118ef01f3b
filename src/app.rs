//! The route table, inside the frame that every page shares.

use crate::{
    accounts, admin, board, booking, chat, inbox, moderation, movies, rosters, schedule,
    shell::{self, Frame},
    tickets, today,
    ui::{Page, not_found, route_table},
};
use leptos::{children::ToChildren, prelude::*};
use leptos_router::components::{FlatRoutes, FlatRoutesProps, RouteChildren, Router};

pub fn pages() -> Vec<Page> {
    [
        today::pages(),
        shell::pages(),
        accounts::pages(),
        inbox::pages(),
        schedule::pages(),
        board::pages(),
        rosters::pages(),
        chat::pages(),
        booking::pages(),
        tickets::pages(),
        moderation::pages(),
        admin::pages(),
        movies::pages(),
    ]
    .concat()
}

/// The server renders one URL and never navigates, so it does not build the whole table for each request.
#[cfg(feature = "ssr")]
fn reachable_pages() -> Vec<Page> {
    static PAGES: std::sync::LazyLock<Vec<Page>> = std::sync::LazyLock::new(pages);
    let path = leptos_router::hooks::use_location().pathname.get_untracked();
    PAGES.iter().find(|page| page.is_at(&path)).cloned().into_iter().collect()
}

#[cfg(not(feature = "ssr"))]
use pages as reachable_pages;

#[component]
pub fn App() -> impl IntoView {
    leptos_meta::provide_meta_context();
    let routes = || {
        let table = RouteChildren::to_children(|| route_table(reachable_pages()));
        FlatRoutes(FlatRoutesProps::builder().fallback(not_found).children(table).build())
    };
    view! { <Router><Frame>{routes()}</Frame></Router> }
}
