//! Shared watchlists, and rolling the dice to pick a film.

pub fn pages() -> Vec<crate::ui::Page> {
    Vec::new()
}

cfg_select! {
    feature = "ssr" => {
        use crate::{accounts::Member, platform::{Result, Site, http::Route, jobs::Registry, live::Audience}};
        use uuid::Uuid;

        pub fn check_settings(_: &Site) -> anyhow::Result<()> { Ok(()) }
        pub fn routes() -> Vec<Route> { Vec::new() }
        pub fn register_jobs(_: &mut Registry, _: &Site) {}
        pub async fn audiences(_: &Site, _: &axum::http::HeaderMap, _: Option<&Member>) -> Result<Vec<Audience>> { Ok(Vec::new()) }
        pub async fn my_data(_: &Site, _: Uuid) -> Result<serde_json::Value> { Ok(serde_json::Value::Null) }
    }
    _ => {}
}
