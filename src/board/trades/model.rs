use crate::{
    board::Card,
    ui::{Badge, Choice, Rows},
};
use serde::{Deserialize, Serialize};
use uuid::Uuid;

/// The trading part of a post's page.
#[derive(Clone, Default, Serialize, Deserialize)]
pub struct Trading {
    /// The viewer's trades on this post.
    pub trades: Rows,
    pub claim: Option<Claim>,
}

#[derive(Clone, Serialize, Deserialize)]
pub struct Claim {
    pub post: Uuid,
    pub is_request: bool,
    pub warnings: Vec<String>,
    pub hours: String,
    /// The viewer's shifts that they could give. `None` when the post wants none.
    pub shifts: Option<Vec<Choice>>,
    pub needs_shift: bool,
}

#[derive(Clone, Serialize, Deserialize)]
pub struct TradePage {
    pub id: Uuid,
    pub title: String,
    pub status: Badge,
    /// Who takes what, each with the shift in words.
    pub legs: Vec<(String, String)>,
    pub note: String,
    pub next_step: String,
    pub warnings: Vec<String>,
    pub hours: String,
    pub can_agree: bool,
    /// The label of the button that ends a proposal.
    pub refuse: Option<String>,
    pub can_enter: bool,
    pub can_back_out: bool,
    pub can_fall_through: bool,
    pub official_system: String,
    /// Each a label and a path.
    pub links: Vec<(String, String)>,
}

#[derive(Clone, Serialize, Deserialize)]
pub struct MyTrades {
    pub rows: Rows,
    pub record: String,
}

#[derive(Clone, Default, Serialize, Deserialize)]
pub struct Matches {
    /// Offers that meet my requests, and requests that meet my offers.
    pub posts: Vec<Card>,
    pub suggestions: Vec<Suggestion>,
}

#[derive(Clone, Serialize, Deserialize)]
pub struct Suggestion {
    /// Its posts' ids, with commas between. Each post's owner takes the next post.
    pub id: String,
    pub title: String,
    pub legs: Vec<(String, String)>,
}

#[derive(Clone, Debug, Default, Serialize, Deserialize)]
#[serde(default)]
pub struct TradeForm {
    /// The post, for a claim; otherwise the trade.
    pub id: Uuid,
    pub shift: String,
    pub note: String,
    pub confirmed: bool,
}
