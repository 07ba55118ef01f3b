//! The shift board: offers and requests, seen by the people qualified to work them.

mod api;
mod model;
mod pages;
pub mod trades;

pub use model::{Board, Card, Kind, Listing, Places, ReplyForm};
pub use pages::{PostCard, filters, pages};

cfg_select! {
    feature = "ssr" => {
        pub mod access;
        mod alerts;
        mod draft;
        mod filter;
        mod post;
        pub mod posting;
        pub mod replies;
        pub mod store;

        pub use draft::{Draft, Times};
        pub use filter::Filter;
        pub use post::{Closed, Post};

        pub fn register_jobs(jobs: &mut crate::platform::jobs::Registry) {
            jobs.add::<alerts::Posted>();
            jobs.add::<trades::Forget>();
            jobs.add::<trades::Unheld>();
        }
    }
    _ => {}
}
