#[cfg(feature = "ssr")]
use crate::{
    accounts::Rank,
    board::{Filter, access, filter::Cursor, model::Places, store},
    platform::{db, parse_id},
    ui::{Choice, Tone},
};
use crate::{
    board::model::{Board, Listing, PostPage},
    platform::{Query, Result},
};
use leptos::prelude::*;

#[cfg(feature = "ssr")]
const PAGE: i64 = 30;

#[server(endpoint = "board/list")]
pub async fn read_board(query: Query) -> Result<Board> {
    let (site, me) = access::enter()?;
    let moment = site.moment();
    let filter = Filter::parse(&query, moment);
    let cursor = Cursor::parse(&query.get("after")).unwrap_or_default();
    let (mut posts, proficiencies) = store::on_board(&site, me.id, &filter, cursor, PAGE + 1).await?;
    let after = db::page(&mut posts, PAGE, Cursor::after);
    let cards = posts.iter().map(|post| {
        let (mut card, start) = (post.card(moment, me.id), post.draft.span.start);
        if let Some(first_day) = filter.ends_after.filter(|first_day| start < *first_day) {
            card.day = moment.heading(moment.date_of(first_day));
            card.badges.insert(0, Tone::Plain.badge(moment.date_of(start).format("Begins %A").to_string()));
        }
        card
    });
    let listing = Listing { cards: cards.collect(), after };

    let mut places = Places::default();
    for held in proficiencies {
        let offer = |choices: &mut Vec<Choice>, choice| {
            choices.extend(Some(choice).filter(|choice| !choices.contains(choice)))
        };
        offer(
            &mut places.locations,
            Choice::new(held.location_id, format!("{} ({})", held.location, held.property)),
        );
        offer(&mut places.properties, Choice::new(held.property_id, held.property));
        offer(&mut places.job_roles, Choice::new(held.job_role_id, held.job_role));
    }
    Ok(Board { query, kind: filter.kind, listing, places })
}

#[server(endpoint = "board/mine")]
pub async fn read_my_posts(query: Query) -> Result<Listing> {
    let (site, me) = access::enter()?;
    let ids = store::owned_by(&site.db, me.id, query.parsed("after"), PAGE + 1).await?;
    let mut posts = store::by_ids(&site.db, &ids).await?;
    let after = db::page(&mut posts, PAGE, |post| post.number.to_string());
    Ok(Listing { cards: posts.iter().map(|post| post.card(site.moment(), me.id)).collect(), after })
}

#[server(endpoint = "board/post")]
pub async fn read_post(id: String, query: Query) -> Result<PostPage> {
    let (site, me) = access::enter()?;
    let mut tx = site.begin().await?;
    let post = access::visible(&mut tx, &me, parse_id(&id)?).await?;
    let trading = crate::board::trades::views::on_post(&mut tx, &site, &me, &post).await?;
    drop(tx);
    let (replies, after) = store::replies::page(&site, post.id, me.id, query.parsed("after")).await?;
    let edits = if me.rank >= Rank::CoPro { store::edits(&site, post.id).await? } else { Vec::new() };
    let profile = &site.profile;
    let official = format!(
        "{} only arranges a trade. It counts once it is in {}.",
        profile.name, profile.official_system
    );
    let overtime = post.draft.is_overtime.then(|| format!("{}.", profile.overtime_note));
    let live = post.is_live(site.now());
    Ok(PostPage {
        card: post.card(site.moment(), me.id),
        kind: post.draft.kind,
        url: site.link(&post.path()),
        notes: overtime.into_iter().chain([official]).collect(),
        poster: (post.owner_id != me.id).then_some(post.owner_id),
        can_edit: live && post.owner_id == me.id,
        can_reply: live && post.owner_is_active,
        trading,
        replies,
        after,
        edits,
    })
}
