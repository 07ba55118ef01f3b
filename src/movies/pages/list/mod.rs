//! One list: its search, its dice and its two shelves.

mod adding;
mod opening;
mod panel;
mod scrolling;
mod shelf;

use super::{
    dice::{RollButtons, stage},
    room::{HOME, Room, gated, to_the_door},
};
use crate::{
    movies::{
        api,
        model::{ListCard, ListPage, Roll, Shelf},
    },
    platform::Query,
    ui::prelude::*,
};
use opening::Opening;
use scrolling::Scrolling;
use shelf::shelf;

const BINOCULARS: &str = "M6.5 12a3.5 3.5 0 1 0 .01 0zM17.5 12a3.5 3.5 0 1 0 .01 0zM3.2 14.3L6 5h3l1 10M20.8 14.3L18 5h-3l-1 10M10 11h4";

pub fn list_page() -> AnyView {
    refresh_on("movies");
    Opening::start();
    Scrolling::start();
    load(|at| gated(Scrolling::current().fetch(at)), |page| page.map_or_else(to_the_door, list))
}

fn list(page: ListPage) -> AnyView {
    Scrolling::current().now_showing(&page);
    let ListPage { list, query, genre, unwatched, watched, roll, search } = page;
    let (id, path) = (list.id, format!("/movies/lists/{}", list.id));
    let (typed, view) = (query.get("q"), query.get("view"));
    let filter = genre.as_ref().map(|genre| format!("Showing only {genre}.")).unwrap_or_default();
    let everything = genre.map(|_| view! { <a class="button quiet" href=Query::default().with("view", &view).at(&path)>"Show all genres"</a> });
    let content = match search {
        Some(search) => adding::results(id, &query, search, [unwatched, watched]),
        None => view! {
            <RollButtons action=api::RollDice::PATH list=id.to_string() />
            {stage(roll, id.to_string(), winner)}
            {shelves(&list, &query, unwatched, watched)}
        }
        .into_any(),
    };
    let settings = format!("{path}/settings");
    view! {
        <Room>
            <Heading title=list.name back=HOME>
                <a class="button" href=settings aria-label="List settings"><Icon path=icon::SLIDERS /></a>
            </Heading>
            <Filters>
                <Hidden name="view" value=view />
                <Field name="q" label="Add or find a movie" kind="search" value=typed optional=true />
            </Filters>
            <div class="filtered spread" data-keep=format!("{id} {}", list.revision)>
                <p aria-live="polite">{filter}</p>
                {everything}
            </div>
            {content}
        </Room>
    }
    .into_any()
}

fn winner(roll: &Roll, teaser: AnyView) -> AnyView {
    panel::opener("roll".into(), "winner", roll.winner.clone(), teaser)
}

/// Watched comes first, because nothing below an endless shelf can be reached.
fn shelves(list: &ListCard, query: &Query, unwatched: Shelf, watched: Shelf) -> AnyView {
    let (path, compact) = (format!("/movies/lists/{}", list.id), query.has("view"));
    let other_view = query.with("view", if compact { "" } else { "rows" }).at(&path);
    let unfolded = query.has("watched_after")
        || watched.movies.iter().any(|movie| movie.id.to_string() == query.get("open"));
    let watched = (!watched.movies.is_empty()).then(|| {
        let label = if query.has("genre") { "Watched".into() } else { format!("Watched ({})", list.watched) };
        view! {
            <details class="watched" open=unfolded>
                <summary><Icon path=BINOCULARS /><span>{label}</span><Icon path=icon::NEXT /></summary>
                {shelf(watched, true, compact, query)}
            </details>
        }
    });
    let empty = unwatched.movies.is_empty().then(|| {
        let (title, next) = match (list.movies, query.has("genre")) {
            (0, _) => ("No movies yet", "Type a title above to add the first, or import a watchlist."),
            (_, true) => {
                ("Nothing to watch in this genre", "Show all genres, or type a title above to add one.")
            }
            _ => ("You have watched them all", "Type a title above to add another."),
        };
        view! { <Empty title><p>{next}</p></Empty> }
    });
    let heading = if query.has("genre") {
        "To watch".into()
    } else {
        format!("To watch ({})", list.movies - list.watched)
    };
    view! {
        {watched}
        <div class="toolbar">
            <h2>{heading}</h2>
            <a class="button quiet" href=other_view>{if compact { "Posters" } else { "Compact" }}</a>
            <a class="button quiet" href=format!("{path}/import") aria-label="CSV import and export">"CSV"</a>
        </div>
        {empty}
        <div class="unwatched">{shelf(unwatched, false, compact, query)}</div>
    }
    .into_any()
}
