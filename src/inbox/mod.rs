//! Telling people things. Every area does it through `notify`.

mod api;
mod model;
mod pages;

pub use model::Kind;
pub use pages::pages;

cfg_select! {
    feature = "ssr" => {
        mod notify;
        mod store;

        pub use notify::{Notification, notify, register_jobs};
        pub use store::unread;
    }
    _ => {}
}
