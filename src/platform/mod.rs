//! Plumbing that knows nothing about shifts or people.

mod done;
mod error;
mod query;
mod refusal;
mod text_enum;
mod upload;

pub use done::{ById, Done};
pub use error::{Code, Error, FieldError, Result};
pub use query::Query;
pub use refusal::Refusal;
pub(crate) use text_enum::text_enum;
pub use upload::Upload;

cfg_select! {
    feature = "ssr" => {
        pub mod assets;
        pub mod audit;
        pub mod backup;
        pub mod clock;
        pub mod db;
        pub mod http;
        pub mod jobs;
        pub mod limits;
        pub mod live;
        pub mod mail;
        pub mod once;
        pub mod postgres;
        pub mod profile;
        mod readers;
        pub mod secret;
        pub mod settings;
        mod site;
        pub mod spreadsheet;
        pub mod table;
        pub mod text;
        pub mod text_file;
        mod tidy;

        pub use db::Tx;
        pub use error::{Checks, parse_id};
        pub use site::Site;

        pub fn register_jobs(jobs: &mut jobs::Registry) {
            jobs.add::<mail::Letter>();
            jobs.every::<tidy::Tidy>(chrono::TimeDelta::hours(1));
        }
    }
    _ => {}
}

/// Property tests try the same cases on every run.
#[cfg(test)]
pub(crate) fn seeded() -> proptest::test_runner::Config {
    let rng_seed = proptest::test_runner::RngSeed::Fixed(2026);
    proptest::test_runner::Config { rng_seed, failure_persistence: None, ..Default::default() }
}
