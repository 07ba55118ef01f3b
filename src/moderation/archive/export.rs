use super::store;
use crate::{
    accounts::{Member, Rank},
    board::{Filter, Post},
    platform::{Code, Error, Query, Result, Site, http::Route, profile::Area},
};
use axum::{
    extract::{RawQuery, State},
    http::header,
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
    // Without the byte-order mark, Excel misreads accents.
    let mut file = csv::Writer::from_writer("\u{feff}".as_bytes().to_vec());
    file.write_record(COLUMNS).map_err(Error::internal)?;
    let (mut before, mut rows) = (None, 0);
    while let posts @ [.., last] = &store::posts(&site, &filter, before, BATCH).await?[..] {
        (before, rows) = (Some(last.number), rows + posts.len());
        if rows > MOST_ROWS {
            return Err(Error::new(
                Code::TooLarge,
                format!("An export holds {MOST_ROWS} posts. Narrow the dates."),
            ));
        }
        posts
            .iter()
            .try_for_each(|post| file.write_record(cells(&site, post).map(inert)))
            .map_err(Error::internal)?;
    }
    let headers = [
        (header::CONTENT_TYPE, "text/csv; charset=utf-8"),
        (header::CONTENT_DISPOSITION, "attachment; filename=\"archive.csv\""),
    ];
    Ok((headers, file.into_inner().map_err(Error::internal)?))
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

/// An apostrophe before anything that could start a formula: at the start of the cell, and after a semicolon,
/// tab or line break, where a spreadsheet that expects another separator starts a new one.
fn inert(cell: String) -> String {
    let (mut safe, mut at_start) = (String::new(), true);
    for letter in cell.chars() {
        if at_start && "=+-@＝＋－＠".contains(letter) {
            safe.push('\'');
        }
        at_start = ";\t\r\n".contains(letter) || at_start && (letter == '"' || letter.is_whitespace());
        safe.push(letter);
    }
    safe
}
