mod examples;
mod places;
mod repeats;

use crate::support::*;
use callboard::platform::{Done, Result};

/// A site, and its Admin as the coordinator.
struct Crew {
    app: App,
    admin: Browser,
}

impl Crew {
    async fn start() -> Self {
        let app = App::start().await;
        Self { admin: app.ranked("Ada", Rank::Admin).await, app }
    }

    /// "Language:Spanish" is a tag, and "Responder" a crew role.
    async fn add(&self, name: &str, permissions: &[&str]) -> String {
        let (category, name) = name.split_once(':').unwrap_or(("", name));
        let mut form = vec![
            ("category", category),
            ("name", name),
            ("is_tag", if category.is_empty() { "false" } else { "true" }),
        ];
        form.extend(permissions.iter().map(|permission| ("permissions", *permission)));
        self.admin.make("crew/save", &form).await.unwrap()
    }

    async fn member(&self, name: &str, traits: &[&str]) -> Browser {
        let member = self.app.member(name).await;
        for id in traits {
            self.admin
                .act("crew/set_people", &[("id", id), ("give", "true"), ("members", &member.id.to_string())])
                .await
                .unwrap();
        }
        member
    }

    /// Saves a shift, by default one Helper on Sunday 2027-01-10 from 09:00 to 13:00. Gives an occurrence.
    async fn shift(&self, changes: &Fields<'_>) -> Result<String> {
        let usual = [
            ("title", "Outreach"),
            ("date", "2027-01-10"),
            ("start", "09:00"),
            ("end", "13:00"),
            ("name_0", "Helper"),
        ];
        self.admin.make("coordinate/save", &with(&usual, changes)).await
    }

    /// Opens the occurrence's form, and sends it back with `changes`.
    async fn edit(&self, id: &str, changes: &Fields<'_>) -> Result<String> {
        let editor = self.admin.read("coordinate/editor", &[("id", id)]).await?;
        let fields = editor["fields"].as_object().unwrap().iter();
        let fields: Vec<_> = fields
            .flat_map(|(name, values)| {
                values.as_array().unwrap().iter().map(move |value| (name.as_str(), value.as_str().unwrap()))
            })
            .collect();
        self.admin.make("coordinate/save", &with(&fields, changes)).await
    }

    async fn page(&self, id: &str) -> Value {
        self.admin.read("rosters/occurrence", &[("id", id)]).await.unwrap()
    }

    async fn status(&self, id: &str) -> String {
        text(&self.page(id).await["card"]["status"])
    }

    /// Sends a form about the occurrence's position of that number.
    async fn act(
        &self,
        who: &Browser,
        action: &str,
        id: &str,
        position: usize,
        more: &Fields<'_>,
    ) -> Result<Done> {
        let position = text(&self.page(id).await["positions"][position]["id"]);
        who.act(&format!("rosters/{action}"), &with(&[("id", id), ("position", &position)], more)).await
    }

    async fn occurrences(&self) -> Vec<String> {
        self.app.texts("select id::text from occurrences where not is_cancelled order by starts_at").await
    }
}
