mod app;
mod browser;
pub mod calendar;
mod database;
mod process;
mod service;
mod smtp;

pub use app::{App, PASSWORD, at};
pub use browser::{Browser, Fields, Refused, with};
pub use callboard::{accounts::Rank, platform::Code};
pub use chrono::TimeDelta;
pub use database::Database;
pub use futures::future::join_all;
pub use process::Process;
pub use serde_json::{Value, json};
pub use service::Service;
pub use smtp::Smtp;

/// One field of each object in a JSON list.
pub fn column(list: &Value, field: &str) -> Vec<String> {
    list.as_array().unwrap().iter().map(|item| text(&item[field])).collect()
}

pub fn text(value: &Value) -> String {
    value.as_str().map_or_else(|| value.to_string(), String::from)
}

/// Waits for something that another task or process is doing.
pub async fn eventually(what: &str, mut holds: impl AsyncFnMut() -> bool) {
    for _ in 0..1200 {
        if holds().await {
            return;
        }
        tokio::time::sleep(std::time::Duration::from_millis(50)).await;
    }
    panic!("gave up waiting until {what}");
}
