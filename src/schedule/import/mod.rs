//! Importing a schedule: read it, ask about anything ambiguous, then let its owner review every shift.

mod api;
mod model;
mod pages;

pub use pages::{review_page, start_page};

cfg_select! {
    feature = "ssr" => {
        mod pending;
        mod review;

        pub use pending::Tidy;
    }
    _ => {}
}
