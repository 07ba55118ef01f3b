//! Staffing shifts: who is needed, who is qualified, and who is on.

mod api;
pub mod crew;
mod model;
mod pages;

pub use pages::pages;

cfg_select! {
    feature = "ssr" => {
        mod export;
        mod form;
        pub mod groups;
        mod jobs;
        mod matching;
        mod occurrence;
        pub mod places;
        pub mod plan;
        pub mod repeat;
        pub mod series;
        mod staffing;
        pub mod store;
        mod views;

        pub use export::routes;
        pub use jobs::register_jobs;
        pub use views::waiting_on;
    }
    _ => {}
}
