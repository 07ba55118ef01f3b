//! The shift board: offers and requests, seen by the people qualified to work them.

mod api;
mod model;
mod pages;

pub use model::{Card, Kind};
pub use pages::{PostCard, pages};

cfg_select! {
    feature = "ssr" => {
        pub mod access;
        mod draft;
        mod filter;
        mod post;
        pub mod posting;
        mod replies;
        pub mod store;

        pub use draft::{Draft, Times};
        pub use filter::Filter;
        pub use post::{Closed, Post};
    }
    _ => {}
}
