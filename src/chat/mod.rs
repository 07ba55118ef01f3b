//! End-to-end encrypted chat. `protocol` is pure, `browser` holds the secrets, and `server` sees only ciphertext.

mod api;
mod browser;
mod model;
mod pages;
pub mod protocol;

pub use browser::prepare_keys;
pub use pages::pages;

cfg_select! {
    feature = "ssr" => {
        mod server;

        pub use server::{
            jobs::register_jobs,
            lists::{audiences, my_data},
            membership::settle,
            reports::waiting as reports_waiting,
        };
    }
    _ => {}
}
