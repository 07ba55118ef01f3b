//! Appointments: Admins publish slots, and members book them or wait for a place.

mod api;
mod model;
mod pages;

pub use model::Summary;
pub use pages::{pages, summary_card};

cfg_select! {
    feature = "ssr" => {
        mod bookings;
        mod bulk;
        mod event;
        pub mod events;
        mod json;
        mod mail;
        mod store;
        mod views;

        pub use bookings::book;
        pub use event::Draft;
        pub use json::{Document, routes};
        pub use views::summary;

        pub fn register_jobs(jobs: &mut crate::platform::jobs::Registry) {
            jobs.add::<bookings::Forget>();
        }
    }
    _ => {}
}
