//! Looking after properties, locations and job roles. Leaders review suggestions; Admins change any entry.

mod api;
mod pages;
pub use pages::{entry_page, queue_page};

cfg_select! {
    feature = "ssr" => {
        mod changes;
        pub mod store;
    }
    _ => {}
}
