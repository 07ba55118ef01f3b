//! The home page: Today for a member, and the landing page for everyone else.

mod api;
mod dashboard;
#[cfg(feature = "ssr")]
mod gather;
mod landing;
#[cfg(feature = "ssr")]
mod my_data;

#[cfg(feature = "ssr")]
pub use my_data::routes;

use crate::ui::prelude::*;

pages! {
    home_pages:
    "/" => home_page,
}

fn home_page() -> AnyView {
    if Tab::current().signed_in {
        refresh_on("inbox");
    }
    load(
        |_| api::read_home(),
        |home| match home {
            api::Home::Landing(landing) => landing::landing(landing),
            api::Home::Today(today) => dashboard::today(*today),
            api::Home::Movies => redirect("/movies".into()),
        },
    )
}
