//! One schedule for each member. Every area puts its commitments here, and asks here about clashes.

mod api;
mod import;
mod model;
mod pages;

pub use model::Item;
pub use pages::{item_list, pages};

cfg_select! {
    feature = "ssr" => {
        mod commitment;
        mod feed;
        pub mod fit;
        pub mod handover;
        pub mod ics;
        pub mod reader;
        mod reminders;
        mod shifts;
        pub mod store;
        mod views;

        pub use commitment::{Commitment, Source};
        pub use feed::routes;
        pub use shifts::Changed;

        pub fn register_jobs(jobs: &mut crate::platform::jobs::Registry) {
            jobs.add::<shifts::Changed>();
            jobs.add::<store::Forget>();
            jobs.add::<feed::Revoke>();
            jobs.every::<reminders::Remind>(chrono::TimeDelta::minutes(1));
            jobs.every::<import::Tidy>(chrono::TimeDelta::hours(1));
        }
    }
    _ => {}
}
