//! Finding the trade for a member. A match is made only of posts.

use super::{
    model::{Matches, Suggestion},
    rings::{Crew, Offer},
    trade::who_takes,
};
use crate::{
    accounts::proficiencies::Work,
    board::{Kind, Post, store},
    inbox::{self, Notification},
    platform::{Result, Site, Tx, text},
    schedule,
    time::Span,
};
use uuid::Uuid;

/// How many of the soonest offers are tried, of those the member could take and of those whose owners could take theirs.
const CANDIDATES: i64 = 100;

/// The live posts of the other kind that meet the member's posts, or just `only`, with their owners. Soonest first.
async fn meeting(
    tx: &mut Tx,
    site: &Site,
    member: Uuid,
    only: Option<Uuid>,
    most: Option<i64>,
) -> Result<Vec<(Uuid, Uuid)>> {
    // Taking six hours off a start puts Late on the date before, and numbers the times of day from 1.
    let found = sqlx::query!(
        "select distinct other.id, other.owner_id, other.starts_at
         from posts as own
         join posts as other on (other.location_id, other.job_role_id) = (own.location_id, own.job_role_id)
           and other.kind = case own.kind when 'offer' then 'request' else 'offer' end
           and other.starts_at between own.starts_at - interval '32 hours' and own.starts_at + interval '32 hours'
           and other.owner_id <> own.owner_id and other.closed_at is null and other.expires_at > $3
         join users on users.id = other.owner_id and is_active
         cross join lateral (
           select (case own.kind when 'offer' then own.starts_at else other.starts_at end at time zone $4) - interval '6 hours' as start,
                  (case own.kind when 'offer' then other.starts_at else own.starts_at end at time zone $4)::date as date,
                  own.times || other.times as times
         ) as pair
         where own.owner_id = $1 and ($2::uuid is null or own.id = $2) and own.closed_at is null and own.expires_at > $3
           and pair.start::date = pair.date and (extract(hour from pair.start)::int / 6 + 1)::smallint = any(pair.times)
           and exists (select from proficiencies where user_id = $1 and location_id = own.location_id and job_role_id = own.job_role_id)
         order by other.starts_at, other.id
         limit $5",
        member,
        only,
        tx.now,
        site.profile.time_zone.name(),
        most,
    );
    Ok(found.map(|row| (row.id, row.owner_id)).fetch_all(tx.db()).await?)
}

/// Tells both sides of a post that is new, or whose time or place has changed.
pub async fn announce(tx: &mut Tx, site: &Site, post: &Post) -> Result {
    let met = meeting(tx, site, post.owner_id, Some(post.id), None).await?;
    if met.is_empty() {
        return Ok(());
    }
    let (theirs, ours) = match post.draft.kind {
        Kind::Offer => {
            ("A shift matches your request", ("request matches your shift", "requests match your shift"))
        }
        Kind::Request => {
            ("Someone wants a shift like yours", ("shift matches your request", "shifts match your request"))
        }
    };
    let notification = |title, link| Notification {
        kind: inbox::Kind::Match,
        title,
        body: post.summary(site.moment()),
        link,
    };
    let owners: Vec<_> = met.iter().map(|(_, owner)| *owner).collect();
    inbox::notify(tx, &owners, &notification(theirs.into(), post.path())).await?;
    inbox::notify(
        tx,
        &[post.owner_id],
        &notification(text::count(met.len() as i64, ours.0, ours.1), "/trades/matches".into()),
    )
    .await
}

pub async fn for_member(site: &Site, member: Uuid, most: usize) -> Result<Matches> {
    let mut tx = site.begin().await?;
    let met: Vec<_> = meeting(&mut tx, site, member, None, Some(most as i64))
        .await?
        .into_iter()
        .map(|(post, _)| post)
        .collect();
    let offers = candidates(&mut tx, member).await?;
    let (mine, others): (Vec<_>, Vec<_>) = offers.iter().cloned().partition(|offer| offer.owner == member);
    let mut rings =
        if mine.is_empty() { Vec::new() } else { crew(&mut tx, &offers).await?.suggest(&mine, &others) };
    rings.truncate(most);

    let posts = store::by_ids(tx.db(), &[&met[..], &rings.concat()].concat()).await?;
    let find = |id: &Uuid| posts.iter().find(|post| post.id == *id);
    Ok(Matches {
        posts: met.iter().filter_map(find).map(|post| post.card(site.moment(), member)).collect(),
        suggestions: rings
            .iter()
            .map(|ring| suggestion(site, member, &ring.iter().filter_map(find).collect::<Vec<_>>()))
            .collect(),
    })
}

fn suggestion(site: &Site, viewer: Uuid, ring: &[&Post]) -> Suggestion {
    let legs = ring.iter().zip(ring.iter().cycle().skip(1)).map(|(taker, post)| {
        let what = format!("{}\n{} · {}", post.draft.when(site.moment()), post.title(), post.place());
        (who_takes(viewer, (taker.owner_id, &taker.author), (post.owner_id, &post.author)), what)
    });
    let names: Vec<_> = ring[1..].iter().map(|post| post.author.as_str()).collect();
    Suggestion {
        id: ring.iter().map(|post| post.id.to_string()).collect::<Vec<_>>().join(","),
        title: format!("{} with {}", if ring.len() == 2 { "Swap" } else { "Three-way" }, names.join(" and ")),
        legs: legs.collect(),
    }
}

async fn candidates(tx: &mut Tx, member: Uuid) -> Result<Vec<Offer>> {
    let offers = sqlx::query!(
        r#"with mine as (
             select id, location_id, job_role_id from posts
             where owner_id = $1 and is_trade and closed_at is null and expires_at > $2
             order by starts_at limit 14
           ),
           could_take as (
             select post.id
             from proficiencies as held
             cross join lateral (
               select id, starts_at from posts
               where (location_id, job_role_id) = (held.location_id, held.job_role_id) and kind = 'offer' and is_trade
                 and closed_at is null and starts_at > $2 and expires_at > $2 and owner_id <> $1
               order by starts_at limit $3
             ) as post
             where held.user_id = $1 and exists (select from mine)
             order by post.starts_at limit $3
           ),
           could_take_mine as (
             select id from posts
             where is_trade and closed_at is null and starts_at > $2 and expires_at > $2 and owner_id <> $1
               and owner_id = any(array(select user_id from proficiencies join mine using (location_id, job_role_id)))
             order by starts_at limit $3
           )
           select posts.id, owner_id, location_id, job_role_id, starts_at, ends_at
           from posts join users on users.id = owner_id and is_active
           where posts.id = any(array(select id from mine union select id from could_take union select id from could_take_mine))
           order by starts_at, number"#,
        member,
        tx.now,
        CANDIDATES,
    );
    let offers = offers.map(|row| Offer {
        id: row.id,
        owner: row.owner_id,
        work: Work { location_id: row.location_id, job_role_id: row.job_role_id },
        span: Span { start: row.starts_at, end: row.ends_at },
    });
    Ok(offers.fetch_all(tx.db()).await?)
}

pub(super) async fn crew(tx: &mut Tx, offers: &[Offer]) -> Result<Crew> {
    let owners: Vec<_> = offers.iter().map(|offer| offer.owner).collect();
    let qualified = sqlx::query!("select * from proficiencies where user_id = any($1)", &owners)
        .map(|row| (row.user_id, Work { location_id: row.location_id, job_role_id: row.job_role_id }))
        .fetch_all(tx.db())
        .await?;
    let period =
        Span { start: tx.now, end: offers.iter().map(|offer| offer.span.end).max().unwrap_or(tx.now) };
    let busy = schedule::store::times_during(tx.db(), &owners, period).await?;
    Ok(Crew { qualified: qualified.into_iter().collect(), busy })
}
