//! Who people are: registering, signing in, profiles, ranks and proficiencies.

mod api;
mod model;
mod pages;
pub mod proficiencies;

pub use api::SignOut;
pub use model::{DEMO_PASSWORD, Profile, Rank};
pub use pages::pages;

cfg_select! {
    feature = "ssr" => {
        mod access;
        mod api_tokens;
        mod devices;
        pub mod email_change;
        pub mod history;
        mod inactivity;
        pub mod invites;
        mod json;
        pub mod lifecycle;
        mod links;
        mod logins;
        pub mod password;
        mod person;
        mod recovery;
        mod registration;
        pub mod rescue;
        mod setup;
        pub mod store;
        mod tokens;

        pub use access::{Member, signed_in, signed_in_as, viewer};
        pub use api_tokens::Caller;
        pub use json::{Document, routes};
        pub use logins::identify;
        pub use person::{DisplayName, Email, parse_phone};
        pub use registration::block_list;
        pub use setup::setup_link;

        pub fn register_jobs(jobs: &mut crate::platform::jobs::Registry) {
            jobs.add::<links::MailLink>();
            jobs.add::<lifecycle::Deleted>();
            jobs.every::<inactivity::Sweep>(chrono::TimeDelta::hours(1));
            jobs.every::<tokens::Expire>(chrono::TimeDelta::hours(6));
        }
    }
    _ => {}
}
