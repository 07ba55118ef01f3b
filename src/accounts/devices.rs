//! A member's logins, in words.

use super::{Member, logins::IDLE_LIFE};
use crate::{
    platform::{Result, Site, text},
    ui::{Row, Rows},
};

/// A browser names those that it imitates too, so the rarer names come first.
const BROWSERS: [(&str, &str); 7] = [
    ("Edg", "Edge"),
    ("SamsungBrowser", "Samsung Internet"),
    ("Firefox", "Firefox"),
    ("FxiOS", "Firefox"),
    ("CriOS", "Chrome"),
    ("Chrome", "Chrome"),
    ("Safari", "Safari"),
];
const SYSTEMS: [(&str, &str); 7] = [
    ("iPhone", "iPhone"),
    ("iPad", "iPad"),
    ("Android", "Android"),
    ("Windows", "Windows"),
    ("Macintosh", "Mac"),
    ("CrOS", "ChromeOS"),
    ("Linux", "Linux"),
];

fn describe(user_agent: &str) -> String {
    let find = |names: [(&str, &'static str); 7]| {
        names.into_iter().find(|(mark, _)| user_agent.contains(mark)).map(|(_, name)| name)
    };
    format!("{} on {}", find(BROWSERS).unwrap_or("An app"), find(SYSTEMS).unwrap_or("an unknown system"))
}

/// The most recently used, other than the one that is asking.
pub async fn others(site: &Site, me: &Member) -> Result<Rows> {
    let moment = site.moment();
    let logins = sqlx::query!(
        "select id, user_agent, created_at, last_seen_at
         from logins
         where user_id = $1 and id <> $2 and label is null and last_seen_at > $3
         order by last_seen_at desc
         limit $4",
        me.id,
        me.login_id,
        moment.now - IDLE_LIFE,
        Rows::FETCH,
    );
    let rows = logins.map(|login| Row {
        id: login.id.to_string(),
        title: describe(&login.user_agent),
        detail: text::dotted([
            &format!("Signed in {}", moment.date_and_time(login.created_at)),
            &format!("last used {}", moment.date(moment.date_of(login.last_seen_at))),
        ]),
    });
    Ok(Rows { rows: rows.fetch_all(&site.db).await?, after: None })
}
