use super::trade::{Leg, Party, Status, Trade};
use crate::{
    platform::{Error, Result, Tx},
    time::Span,
};
use chrono::{DateTime, Utc};
use sqlx::PgExecutor;
use uuid::Uuid;

/// In the order of `ids`. A proposal whose time has run out reads as lapsed.
pub async fn by_ids(tx: &mut Tx, ids: &[Uuid]) -> Result<Vec<Trade>> {
    if ids.is_empty() {
        return Ok(Vec::new());
    }
    let mut trades = sqlx::query!(
        r#"select id, number, post_ids, proposer_id, note,
                  case when status = 'proposed' and expires_at <= $2 then 'lapsed' else status end as "status!: Status"
           from trades where id = any($1) order by array_position($1, id)"#,
        ids,
        tx.now,
    )
    .map(|row| Trade { id: row.id, number: row.number, posts: row.post_ids, proposer: row.proposer_id, note: row.note, status: row.status, parties: Vec::new(), legs: Vec::new() })
    .fetch_all(tx.db())
    .await?;
    let parties = sqlx::query!(
        "select trade_id, user_id, display_name, agreed
         from trade_parties join users on users.id = user_id where trade_id = any($1) order by display_name",
        ids,
    );
    let parties = parties.fetch_all(tx.db()).await?;
    let legs = sqlx::query!("select * from trade_legs where trade_id = any($1) order by starts_at", ids)
        .fetch_all(tx.db())
        .await?;
    for trade in &mut trades {
        let its_parties = parties.iter().filter(|row| row.trade_id == trade.id);
        trade.parties = its_parties
            .map(|row| Party { id: row.user_id, name: row.display_name.clone(), agreed: row.agreed })
            .collect();
        let its_legs = legs.iter().filter(|row| row.trade_id == trade.id).map(|row| Leg {
            giver: row.giver_id,
            taker: row.taker_id,
            family: row.family,
            title: row.title.clone(),
            place: row.place.clone(),
            span: Span { start: row.starts_at, end: row.ends_at },
            earlier_title: row.earlier_title.clone(),
            earlier_link: row.earlier_link.clone(),
        });
        trade.legs = its_legs.collect();
    }
    Ok(trades)
}

/// A trade is only for its parties.
pub async fn own(tx: &mut Tx, member: Uuid, id: Uuid) -> Result<Trade> {
    by_ids(tx, &[id])
        .await?
        .pop()
        .filter(|trade| trade.members().contains(&member))
        .ok_or_else(Error::not_found)
}

#[derive(Default)]
pub struct Wanted {
    pub post: Option<Uuid>,
    pub status: Option<Status>,
    pub before: Option<i64>,
}

/// The member's trades, newest first.
pub async fn of(db: impl PgExecutor<'_>, member: Uuid, wanted: Wanted, most: i64) -> Result<Vec<Uuid>> {
    // Not a join: planned while the tables are nearly empty, that would turn quadratic when a rush fills them.
    let ids = sqlx::query_scalar!(
        "select id
         from trades
         where id = any(array(select trade_id from trade_parties where user_id = $1))
           and ($2::uuid is null or $2 = any(post_ids)) and ($3::text is null or status = $3) and number < $4
         order by number desc
         limit $5",
        member,
        wanted.post,
        wanted.status.map(Status::as_str),
        wanted.before.unwrap_or(i64::MAX),
        most,
    );
    Ok(ids.fetch_all(db).await?)
}

/// The proposer has agreed; the others have yet to.
pub async fn insert(
    tx: &mut Tx,
    proposer: Uuid,
    posts: &[Uuid],
    legs: &[Leg],
    note: &str,
    expires_at: DateTime<Utc>,
) -> Result<Uuid> {
    let id = Uuid::new_v4();
    sqlx::query!(
        "with trade as (
           insert into trades (id, post_ids, proposer_id, note, status, created_at, expires_at)
           values ($1, $2, $3, $4, 'proposed', $5, $6)
         )
         insert into trade_parties (trade_id, user_id, agreed)
         select distinct $1, member, member = $3 from unnest($7::uuid[]) as member",
        id,
        posts,
        proposer,
        note,
        tx.now,
        expires_at,
        &legs.iter().flat_map(|leg| [leg.giver, leg.taker]).collect::<Vec<_>>(),
    )
    .execute(tx.db())
    .await?;
    for leg in legs {
        sqlx::query!(
            "insert into trade_legs (trade_id, giver_id, taker_id, family, title, place, starts_at, ends_at)
             values ($1, $2, $3, $4, $5, $6, $7, $8)",
            id,
            leg.giver,
            leg.taker,
            leg.family,
            leg.title,
            leg.place,
            leg.span.start,
            leg.span.end,
        )
        .execute(tx.db())
        .await?;
    }
    Ok(id)
}

pub async fn agree(tx: &mut Tx, trade: Uuid, member: Uuid) -> Result {
    sqlx::query!(
        "update trade_parties set agreed = true where trade_id = $1 and user_id = $2",
        trade,
        member
    )
    .execute(tx.db())
    .await?;
    Ok(())
}

pub async fn set_status(tx: &mut Tx, trade: Uuid, status: Status, by: Option<Uuid>) -> Result {
    sqlx::query!("update trades set status = $2, ended_by = $3 where id = $1", trade, status.as_str(), by)
        .execute(tx.db())
        .await?;
    Ok(())
}

pub async fn note_earlier(tx: &mut Tx, trade: Uuid, shift: &crate::schedule::Commitment) -> Result {
    sqlx::query!(
        "update trade_legs set earlier_link = $3, earlier_title = $4 where trade_id = $1 and giver_id = $2",
        trade,
        shift.member,
        shift.link,
        shift.title
    )
    .execute(tx.db())
    .await?;
    Ok(())
}

/// Ends the proposals on a post, and gives them.
pub async fn lapse(tx: &mut Tx, post: Uuid) -> Result<Vec<Uuid>> {
    let lapsed = sqlx::query_scalar!(
        "update trades set status = 'lapsed' where post_ids @> array[$1::uuid] and status = 'proposed' returning id",
        post
    );
    Ok(lapsed.fetch_all(tx.db()).await?)
}

/// The member's live offers that none of their shifts covers any more, locked.
pub async fn unheld_offers(tx: &mut Tx, member: Uuid) -> Result<Vec<Uuid>> {
    let offers = sqlx::query_scalar!(
        "select id
         from posts
         where owner_id = $1 and kind = 'offer' and closed_at is null and expires_at > $2 and not exists (
           select from commitments as shift
           where user_id = $1 and source in ('shift', 'posted') and shift.starts_at <= posts.starts_at and shift.ends_at >= posts.ends_at
         )
         for no key update",
        member,
        tx.now,
    );
    Ok(offers.fetch_all(tx.db()).await?)
}

/// How the member's trades have ended, in words. Only they and Leaders see it.
pub async fn record(db: impl PgExecutor<'_>, member: Uuid) -> Result<String> {
    let counts = sqlx::query!(
        r#"select count(*) filter (where status = 'entered') as "entered!",
                  count(*) filter (where status = 'fell_through') as "fell_through!",
                  count(*) filter (where status = 'backed_out' and ended_by = $1) as "backed_out!"
           from trades join trade_parties on trade_id = id
           where user_id = $1"#,
        member,
    )
    .fetch_one(db)
    .await?;
    Ok(format!(
        "{} entered · {} fell through · backed out of {}",
        counts.entered, counts.fell_through, counts.backed_out
    ))
}
