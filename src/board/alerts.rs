//! Telling the qualified of a new post. It is a job, so posting is as quick for 2,000 readers as for two.

use super::{Kind, store};
use crate::{
    accounts::proficiencies,
    inbox::{self, Notification},
    platform::{Site, Tx, jobs::Job},
};
use serde::{Deserialize, Serialize};
use uuid::Uuid;

#[derive(Serialize, Deserialize)]
pub struct Posted {
    pub post: Uuid,
    /// An edit looks for new matches, and alerts nobody else.
    #[serde(default)]
    pub edited: bool,
}

impl Job for Posted {
    const KIND: &str = "board.posted";

    async fn run(self, site: &Site, tx: &mut Tx) -> anyhow::Result<()> {
        let post = store::by_id(tx.db(), self.post).await?;
        if !post.is_live(tx.now) {
            return Ok(());
        }
        super::trades::matching::announce(tx, site, &post).await?;
        if self.edited {
            return Ok(());
        }
        let mut qualified = proficiencies::holders(tx.db(), post.draft.work).await?;
        qualified.retain(|member| *member != post.owner_id);
        let what = if post.draft.kind == Kind::Offer { "New shift" } else { "New request" };
        let notification = Notification {
            kind: inbox::Kind::NewPost,
            title: format!("{what}: {}", post.draft.when(site.moment())),
            body: format!(
                "{}, {} ({})",
                post.title(),
                post.location,
                site.moment().date(site.moment().date_of(post.draft.span.start))
            ),
            link: post.path(),
        };
        Ok(inbox::notify(tx, &qualified, &notification).await?)
    }
}
