//! End-to-end encrypted chat.

pub fn pages() -> Vec<crate::ui::Page> {
    Vec::new()
}

pub fn prepare_keys() {}

cfg_select! {
    feature = "ssr" => {
        use crate::{accounts::Member, platform::{Result, Site, http::Route, jobs::Registry, live::Audience}};
        use uuid::Uuid;

        pub fn routes() -> Vec<Route> { Vec::new() }
        pub fn register_jobs(_: &mut Registry, _: &Site) {}
        pub async fn audiences(_: &Site, _: Uuid) -> Result<Vec<Audience>> { Ok(Vec::new()) }
        pub async fn unread(_: &Site, _: Uuid) -> Result<i64> { Ok(0) }
        pub async fn reports_waiting(_: &Site, _: &Member) -> Result<i64> { Ok(0) }
        pub async fn my_data(_: &Site, _: Uuid) -> Result<serde_json::Value> { Ok(serde_json::Value::Null) }
    }
    _ => {}
}
