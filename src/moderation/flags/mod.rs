//! Flags on posts, replies and profiles, and the queue in which Leaders deal with them.

mod api;
mod model;
mod pages;
pub use pages::{flag_page, queue_page};

cfg_select! {
    feature = "ssr" => {
        mod closing;
        mod raising;
        pub(super) mod store;
    }
    _ => {}
}
