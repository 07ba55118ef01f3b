//! A little from each area.

use super::api::Today;
use crate::{
    accounts::{self, Member},
    board::{self, Filter, trades},
    moderation,
    platform::{Query, Result, Site, profile::Area},
    schedule,
    ui::Row,
};

pub async fn today(site: &Site, me: Member) -> Result<Today> {
    let moment = site.moment();
    let next = schedule::store::upcoming(&site.db, site, me.id, 3).await?;
    let (mut waiting, mut matches, mut offers) = Default::default();
    if site.has(Area::Board) {
        waiting = trades::views::waiting_on(site, me.id).await?;
        matches = trades::matching::for_member(site, me.id, 1).await?;
        let fitting = Filter::parse(&Query::new("fits=true"), moment);
        let (posts, _) = board::store::on_board(site, me.id, &fitting, Default::default(), 3).await?;
        offers = Some(posts.iter().map(|post| post.card(moment, me.id)).collect());
    }
    let mut waiting: Vec<Row> = waiting;
    if site.has(Area::Rosters) {
        waiting.extend(crate::rosters::waiting_on(site, &me).await?);
    }
    if me.rank >= accounts::Rank::Leader
        && let count @ 1.. = moderation::waiting(site, &me).await?
    {
        waiting.push(Row {
            id: "/moderation".into(),
            title: "Flags and suggestions".into(),
            detail: format!("{count} to review"),
        });
    }
    Ok(Today {
        date: moment.today().format("%A, %B %-d").to_string(),
        joined: format!(
            "Joined {}",
            moment.long_date(accounts::store::by_id(&site.db, me.id).await?.created_at)
        ),
        rank: me.rank.name(site),
        name: me.name,
        email: me.email,
        next: next.iter().map(|held| held.item(site, &next)).collect(),
        waiting,
        matches,
        offers,
    })
}
