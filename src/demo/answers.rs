//! A reply and a claim on cast1's offers, so that the first thing a visitor opens has something waiting.

use super::people::Person;
use crate::{
    board::{
        self, ReplyForm,
        trades::{self, TradeForm},
    },
    platform::Site,
};
use anyhow::Result;

pub async fn create(site: &Site, people: &[Person]) -> Result<()> {
    let offer =
        sqlx::query_scalar!("select id from posts where owner_id = $1 order by number limit 1", people[0].id);
    let id = offer.fetch_one(&site.db).await?;
    let question = ReplyForm {
        post: id,
        body: "Is this at the load dock or the greeter spot?".into(),
        request_key: String::new(),
    };
    board::replies::add(site, &people[10].member(), &question).await?;

    let claim = TradeForm {
        id,
        note: "I am off that day, and could use the hours.".into(),
        confirmed: true,
        ..TradeForm::default()
    };
    let mut tx = site.begin().await?;
    trades::claim(&mut tx, site, &people[11].member(), &claim).await?;
    Ok(tx.commit().await?)
}
