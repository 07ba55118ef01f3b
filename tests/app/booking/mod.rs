mod invites;
mod places;
mod routes;

use crate::support::*;
use callboard::platform::Result;

async fn start() -> (App, Browser) {
    let app = App::start().await;
    let admin = app.ranked("Ada", Rank::Admin).await;
    (app, admin)
}

/// Saves a slot, by default for two on Thursday 2027-01-07 from 10:00 to 11:00.
async fn slot(admin: &Browser, changes: &Fields<'_>) -> Result<String> {
    let usual = [
        ("title", "Coaching"),
        ("date", "2027-01-07"),
        ("start", "10:00"),
        ("minutes", "60"),
        ("capacity", "2"),
    ];
    admin.make("events/save", &with(&usual, changes)).await
}

/// Books or joins the waitlist, and gives the booking's id.
async fn book(member: &Browser, event: &str) -> String {
    text(&member.json("POST", "/api/bookings", json!({ "eventId": event, "waitlist": true })).await.1["id"])
}

async fn confirmed(app: &App) -> Vec<String> {
    app.texts("select display_name from bookings join users on users.id = user_id where status = 'CONFIRMED' order by number").await
}
