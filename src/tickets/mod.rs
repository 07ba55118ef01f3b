//! Asking for help. A member sees their own tickets, and Admins see all.

mod api;
mod model;
mod pages;

pub use pages::pages;

cfg_select! {
    feature = "ssr" => {
        mod changes;
        mod store;
        mod views;
    }
    _ => {}
}
