//! What a search shows: the list's own movies, then TMDB's, then a way to add one by hand.

use super::shelf::shelf;
use crate::{
    movies::{
        api,
        model::{Search, Shelf, Teaser},
        pages::poster::{details, poster},
    },
    platform::Query,
    ui::prelude::*,
};
use uuid::Uuid;

pub fn results(list: Uuid, query: &Query, search: Search, [unwatched, watched]: [Shelf; 2]) -> AnyView {
    let Search { found, note, genres } = search;
    let held = (!unwatched.movies.is_empty() || !watched.movies.is_empty()).then(|| {
        view! {
            <section aria-labelledby="held">
                <h2 id="held">"In Your List"</h2>
                {shelf(unwatched, false, true, query)}
                {shelf(watched, true, true, query)}
                <hr />
            </section>
        }
    });
    let (title, by_hand) = (query.get("q"), found.is_empty() && held.is_none());
    let offers = (!found.is_empty()).then(|| {
        view! {
            <h2>"From TMDB"</h2>
            <ul class="menu offers">{keyed(found, |(id, _)| id.to_string(), |film| offer(list, film))}</ul>
        }
    });
    view! {
        {held}
        {offers}
        {note.map(|note| view! { <p class="note" role="status">{note}</p> })}
        <Disclosure label="Add by hand" open=by_hand>
            <Form action=api::AddMovie::PATH>
                <Hidden name="list" value=list.to_string() />
                <Field name="title" label="Title" value=title />
                <Field name="year" label="Year" numeric=true optional=true />
                <Chips name="genres" label="Genres" choices=genres />
                <Submit label="Add to the list" />
            </Form>
        </Disclosure>
    }
    .into_any()
}

fn offer(list: Uuid, (tmdb_id, film): (i32, Teaser)) -> AnyView {
    view! {
        <li>
            <Form action=api::AddMovie::PATH key=tmdb_id.to_string()>
                <Hidden name="list" value=list.to_string() />
                <Hidden name="tmdb_id" value=tmdb_id.to_string() />
                <button>
                    <span><span class="unseen">"Add "</span> {film.title.clone()} <small>{details(&film)}</small></span>
                    {poster(&film, "w185")}
                    <Icon path=icon::PLUS />
                </button>
            </Form>
        </li>
    }
    .into_any()
}
