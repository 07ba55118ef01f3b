//! Members' profiles, what a moderator can do to an account, and the block list.

#[cfg(feature = "ssr")]
pub(super) mod access;
mod api;
mod model;
mod pages;
#[cfg(feature = "ssr")]
mod store;

pub use pages::{blocked_page, list_page, person_page};
