mod listing;
mod posting;
mod replies;

use crate::support::*;
use callboard::platform::Result;

/// Saves a post, by default a giveaway on Saturday 2027-01-09 from 10:00 to 18:00, and gives its id.
pub async fn post(app: &App, owner: &Browser, changes: &Fields<'_>) -> Result<String> {
    let work = app.work.to_string();
    let usual = [
        ("kind", "offer"),
        ("work", &work),
        ("title", "Opener"),
        ("date", "2027-01-09"),
        ("start", "10:00"),
        ("end", "18:00"),
        ("ways", "giveaway"),
        ("confirmed", "true"),
    ];
    owner.make("board/save", &with(&usual, changes)).await
}

/// One field of each card on the member's board.
pub async fn board(member: &Browser, query: &str, field: &str) -> Vec<String> {
    column(&member.view("board/list", query).await["listing"]["cards"], field)
}

pub async fn open(member: &Browser, post: &str) -> Result<Value> {
    member.read("board/post", &[("id", post)]).await
}
