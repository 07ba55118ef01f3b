//! What a member is qualified for: a job role at a location of a property.

mod api;
mod model;
mod page;

pub use model::{Proficiency, Work};
pub(super) use page::page;

cfg_select! {
    feature = "ssr" => {
        pub mod catalog;
        mod store;

        pub use catalog::stock as stock_catalog;
        pub use store::{holders, holds, of, rely_on};
    }
    _ => {}
}
