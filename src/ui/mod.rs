//! The pieces that pages are made of. Each returns `AnyView`, which keeps the types, the compile time and
//! the wasm small.

mod badge;
mod chart;
mod choices;
#[cfg(feature = "ssr")]
pub mod document;
mod failure;
mod field;
mod filters;
mod form;
pub mod icon;
mod layout;
mod live;
mod load;
mod routing;
mod rows;
mod share;
mod submit;
mod tab;

pub use badge::{Badge, Badges, Tone};
pub use chart::{Stepper, Table, Track};
pub use choices::{Check, Chips, Choice, Select};
pub use failure::{failure, not_found, redirect};
pub use field::{Field, Hidden, TextArea};
pub use filters::{Filters, More, Search, Tabs};
pub use form::{ActionButton, Confirm, Form, Submit};
pub use icon::Icon;
pub use layout::{Disclosure, Empty, Facts, Footer, Heading, MenuLink, PageTitle, Panel, each, keyed};
pub use live::{keep_live, refresh_on};
pub use load::{Place, load, load_chrome};
pub(crate) use routing::pages;
pub use routing::{Page, load_current_chunk, route_table};
pub use rows::{Row, RowList, Rows};
pub use share::ShareButton;
pub use tab::{Brand, Notice, Tab};

/// What every file of pages needs.
pub mod prelude {
    pub use super::*;
    pub use leptos::{prelude::*, server_fn::ServerFn};
}
