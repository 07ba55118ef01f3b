mod claims;
mod holders;
mod matching;

use crate::{board, schedule, support::*};
use callboard::platform::Result;

const SATURDAY: &str = "Sat, Jan 9 · 10:00 AM to 6:00 PM · 8 h";

/// Gives the trade's id.
async fn claim(member: &Browser, post: &str, changes: &Fields<'_>) -> Result<String> {
    member.make("trades/claim", &with(&[("id", post), ("confirmed", "true")], changes)).await
}

async fn agree(member: &Browser, trade: &str) -> Result {
    member.act("trades/agree", &[("id", trade), ("confirmed", "true")]).await.map(drop)
}

async fn trade(member: &Browser, id: &str) -> Result<Value> {
    member.read("trades/trade", &[("id", id)]).await
}
