mod importing;
mod shifts;

use crate::support::*;

/// Adds a shift by hand, and gives its id.
pub async fn add(app: &App, member: &Browser, date: &str, start: &str, end: &str) -> String {
    let form = [
        ("date", date),
        ("start", start),
        ("end", end),
        ("work", &app.work.to_string()),
        ("confirmed", "true"),
    ];
    member.act("schedule/save", &form).await.unwrap();
    let start = at(&format!("{date} {start}"));
    app.texts(&format!(
        "select id::text from commitments where user_id = '{}' and starts_at = '{start}'",
        member.id
    ))
    .await
    .remove(0)
}

/// The member's agenda, each as `Sat, Jan 9 · 10:00 AM to 6:00 PM · 8 h`.
pub async fn agenda(member: &Browser) -> Vec<String> {
    let schedule = member.view("schedule/view", "").await;
    let days = schedule["weeks"].as_array().unwrap().iter().flat_map(|week| week["days"].as_array().unwrap());
    days.flat_map(|day| column(&day["items"], "when")).collect()
}

/// Makes the member's feed, and gives its path.
pub async fn feed(member: &Browser) -> String {
    member.act("schedule/new_feed", &[]).await.unwrap().goto.unwrap().replace("settings", "feed.ics")
}

pub async fn feed_starts(app: &App, member: &Browser) -> Vec<String> {
    column(&calendar::events(&app.visitor().page(&feed(member).await).await), "start")
}
