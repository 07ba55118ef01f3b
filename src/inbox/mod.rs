//! Telling people things. Every area does it through `notify`, which fills the inbox; `dispatch` then sends
//! each notification on by the channels that its reader chose.

mod api;
mod model;
mod pages;

pub use model::Kind;
pub use pages::pages;

cfg_select! {
    feature = "ssr" => {
        mod dispatch;
        mod notify;
        mod preferences;
        mod push;
        mod sms;
        mod store;
        mod unsubscribe;

        pub use notify::{Notification, notify};
        pub use unsubscribe::routes;

        pub fn register_jobs(jobs: &mut crate::platform::jobs::Registry) {
            jobs.add::<dispatch::Dispatch>();
            jobs.add::<push::Push>();
            jobs.add::<sms::Text>();
            jobs.add::<store::Forget>();
            jobs.every::<store::Tidy>(chrono::TimeDelta::hours(1));
        }
    }
    _ => {}
}
