mod client;
mod exports;
mod keys;
mod logs;
mod membership;
mod messages;
mod tampering;

use crate::support::*;
use callboard::{chat::protocol::Content, platform::Result};
use client::Client;
use uuid::Uuid;

/// A site, and its Admin, who manages chats.
struct Team {
    app: App,
    admin: Browser,
}

impl Team {
    async fn start() -> Self {
        let app = App::start().await;
        Self { admin: app.ranked("Ada", Rank::Admin).await, app }
    }

    async fn client(&self, name: &str) -> Client {
        Client::new(self.app.member(name).await).await
    }

    async fn role(&self, name: &str, permissions: &[&str], holders: &[&Client]) -> String {
        let mut form = vec![("name", name), ("is_tag", "false")];
        form.extend(permissions.iter().map(|permission| ("permissions", *permission)));
        let role = self.admin.make("crew/save", &form).await.unwrap();
        for holder in holders {
            self.give(&role, holder, true).await;
        }
        role
    }

    async fn give(&self, role: &str, to: &Client, give: bool) {
        self.admin
            .act(
                "crew/set_people",
                &[("id", role), ("give", &give.to_string()), ("members", &to.id.to_string())],
            )
            .await
            .unwrap();
    }

    async fn group(&self, changes: &Fields<'_>) -> Result<Uuid> {
        let done = self
            .admin
            .act("chat/save", &with(&[("title", "Crew"), ("approvals_needed", "2")], changes))
            .await?;
        Ok(done.goto.unwrap().split('/').nth(2).unwrap().parse().unwrap())
    }

    /// Ana and Bo, and their direct chat.
    async fn pair(&self) -> (Client, Client, Uuid) {
        let (ana, bo) = (self.client("Ana").await, self.client("Bo").await);
        let chat = ana.direct(bo.id).await.unwrap();
        (ana, bo, chat)
    }
}

fn said(text: &str) -> Content {
    Content::Text(text.into())
}
