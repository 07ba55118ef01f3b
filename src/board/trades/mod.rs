//! From a post to a covered shift.
//!
//! A claim, a swap and a three-way ring are all one thing: a trade is some legs, each a shift going from one
//! person to another, and it takes effect when every party has agreed.

mod api;
mod model;
mod pages;

pub use model::{Matches, TradeForm, Trading};
pub use pages::{pages, suggestion_list, trading_panel};

cfg_select! {
    feature = "ssr" => {
        mod claiming;
        mod ending;
        pub mod matching;
        mod messages;
        mod rings;
        mod settling;
        pub mod store;
        mod trade;
        pub mod views;

        pub use claiming::claim;
        pub use ending::{Forget, lapse};
        pub use settling::{Unheld, close_unheld};
    }
    _ => {}
}
