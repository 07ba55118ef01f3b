//! Shared watchlists, and rolling the dice to pick a film.

mod api;
mod forms;
mod model;
mod pages;

pub use pages::pages;

cfg_select! {
    feature = "ssr" => {
        pub mod access;
        mod admin;
        pub mod catalog;
        mod dice;
        mod downloads;
        pub mod lists;
        mod offline;
        pub mod people;
        mod privacy;
        mod tmdb;
        mod transfer;

        pub use access::audiences;
        pub use admin::check_settings;
        pub use people::my_data;

        use crate::platform::{Site, http::Route, jobs::Registry, profile::Area};
        use axum::routing::get;
        use chrono::TimeDelta;

        pub fn routes() -> Vec<Route> {
            vec![
                ("/movies/data.json", get(downloads::my_data)),
                ("/movies/lists/{id}/export.csv", get(downloads::list)),
                ("/movies/lists/{id}/offline", get(offline::list)),
                ("/movies/offline", get(offline::index)),
                ("/movies/tmdb-logo.svg", get(downloads::tmdb_logo)),
            ]
        }

        pub fn register_jobs(jobs: &mut Registry, site: &Site) {
            jobs.add::<people::retention::Forget>();
            if !site.has(Area::Movies) {
                return;
            }
            jobs.every::<people::retention::Sweep>(TimeDelta::days(1));
            jobs.add::<people::retention::Expire>();
            if tmdb::Tmdb::of(site).is_some() {
                jobs.every::<tmdb::reel::Refill>(TimeDelta::weeks(2));
                jobs.every::<tmdb::refresh::FindTrailers>(TimeDelta::weeks(2));
                jobs.every::<tmdb::refresh::FindStale>(TimeDelta::days(1));
                jobs.add::<tmdb::refresh::Refresh>();
                jobs.add::<tmdb::matching::Match>();
            }
        }
    }
    _ => {}
}
