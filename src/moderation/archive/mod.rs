//! Posts of the last 90 days that are no longer on the board.

#[cfg(feature = "ssr")]
mod export;
#[cfg(feature = "ssr")]
mod store;
#[cfg(feature = "ssr")]
pub use export::routes;

use crate::{
    board::{self, Board, Kind, PostCard},
    platform::{Query, Result},
    ui::prelude::*,
};

#[server(endpoint = "archive/list")]
async fn read_archive(query: Query) -> Result<Board> {
    use crate::{
        accounts::{Rank, signed_in_as},
        platform::{db, profile::Area},
    };
    const PAGE: i64 = 30;
    let (site, me) = signed_in_as(Rank::Leader)?;
    site.require(Area::Board)?;
    let filter = board::Filter::parse(&query, site.moment());
    let mut posts = store::posts(&site, &filter, query.parsed("after"), PAGE + 1).await?;
    let after = db::page(&mut posts, PAGE, |post| post.number.to_string());
    let cards = posts.iter().map(|post| post.card(site.moment(), me.id)).collect();
    Ok(Board {
        query,
        kind: filter.kind,
        listing: board::Listing { cards, after },
        places: store::places(&site).await?,
    })
}

pub fn page() -> AnyView {
    load(|at| read_archive(at.query), archive)
}

fn archive(Board { query, kind, listing, places }: Board) -> AnyView {
    let query = query.with("after", "");
    let tab = |label: &str, tab, of| (label.to_owned(), query.with("tab", tab).at("/archive"), kind == of);
    let tabs = vec![tab("Offers", "", Kind::Offer), tab("Requests", "requests", Kind::Request)];
    let (export, nothing) = (query.at("/archive.csv"), listing.cards.is_empty());
    view! {
        <Heading title="Archive" lead="Posts from the last 90 days that have left the board.">
            <a class="button" href=export download>"Export CSV"</a>
        </Heading>
        <Tabs label="Kind of post" tabs />
        {board::filters(query, kind, places)}
        <div class="cards"><h2 class="day">"Newest first"</h2> {each(listing.cards, |card| view! { <PostCard card /> })}</div>
        {nothing.then(|| view! { <p class="note">"Nothing matches. Try fewer filters."</p> })}
        <More after=listing.after />
    }
    .into_any()
}
