//! Running the site without touching its database: flags, suggestions, people and the archive.

mod archive;
pub mod entries;
mod flags;
mod people;
mod trends;

use crate::ui::prelude::*;

pages! {
    moderation_pages:
    "/flag" => flags::flag_page,
    "/moderation" => flags::queue_page,
    "/moderation/suggestions" => entries::queue_page,
    "/moderation/entries/:id" => entries::entry_page,
    "/moderation/blocked" => people::blocked_page,
    "/people" => people::list_page,
    "/people/:id" => people::person_page,
    "/archive" => archive::page,
    "/trends" => trends::page,
}

fn tabs(current: &str) -> AnyView {
    let tabs = [
        ("Flags", "/moderation"),
        ("Suggestions", "/moderation/suggestions"),
        ("People", "/people"),
        ("Blocked", "/moderation/blocked"),
    ];
    let tabs = tabs.map(|(label, href)| (label.into(), href.into(), label == current)).to_vec();
    view! { <Heading title=current /> <Tabs label="Moderation" tabs /> }.into_any()
}

cfg_select! {
    feature = "ssr" => {
        mod policy;

        use crate::{accounts::Member, platform::{Result, Site}};
        pub use archive::routes;

        /// The number on a Leader's badge.
        pub async fn waiting(site: &Site, me: &Member) -> Result<i64> {
            Ok(flags::store::pending_for(&site.db, me, 0, None, 99).await?.len() as i64 + entries::store::pending(site).await? + crate::chat::reports_waiting(site, me).await?)
        }
    }
    _ => {}
}
