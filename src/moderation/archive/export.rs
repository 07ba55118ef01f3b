use super::store;
use crate::{
    accounts::{Member, Rank},
    board::{Filter, Post},
    platform::{Code, Error, Query, Result, Site, http::Route, profile::Area, spreadsheet},
};
use axum::{
    extract::{RawQuery, State},
    response::IntoResponse,
    routing::get,
};

const BATCH: i64 = 1000;
const MOST_ROWS: usize = 50_000;
const COLUMNS: [&str; 15] = [
    "Posted",
    "By",
    "Kind",
    "Status",
    "Title",
    "Property",
    "Location",
    "Job role",
    "Start",
    "End",
    "Times of day",
    "Trade",
    "Giveaway",
    "Overtime approved",
    "Comments",
];

pub fn routes() -> Vec<Route> {
    vec![("/archive.csv", get(export))]
}

async fn export(
    State(site): State<Site>,
    me: Member,
    RawQuery(query): RawQuery,
) -> Result<impl IntoResponse> {
    site.require(Area::Board)?;
    if me.rank < Rank::Leader {
        return Err(Error::not_found());
    }
    let filter = Filter::parse(&Query::new(&query.unwrap_or_default()), site.moment());
    let (mut before, mut rows) = (None, Vec::new());
    while let posts @ [.., last] = &store::posts(&site, &filter, before, BATCH).await?[..] {
        before = Some(last.number);
        rows.extend(posts.iter().map(|post| cells(&site, post)));
        if rows.len() > MOST_ROWS {
            return Err(Error::new(
                Code::TooLarge,
                format!("An export holds {MOST_ROWS} posts. Narrow the dates."),
            ));
        }
    }
    spreadsheet::download("archive.csv", COLUMNS, rows)
}

fn cells(site: &Site, post: &Post) -> [String; 15] {
    let draft = &post.draft;
    let time = |at: chrono::DateTime<chrono::Utc>| {
        at.with_timezone(&site.profile.time_zone).format("%Y-%m-%d %H:%M").to_string()
    };
    let mark = |yes| String::from(if yes { "yes" } else { "no" });
    [
        time(post.created_at),
        post.author.clone(),
        draft.kind.as_str().into(),
        post.gone(site.now()).unwrap_or_default().into(),
        post.title(),
        post.property.clone(),
        post.location.clone(),
        post.job_role.clone(),
        time(draft.span.start),
        time(draft.span.end),
        draft.times.words(),
        mark(draft.is_trade),
        mark(draft.is_giveaway),
        mark(draft.is_overtime),
        draft.comments.clone(),
    ]
}
