use super::{BINOCULARS, panel::opener, scrolling::Scrolling};
use crate::{
    movies::{
        model::{Movie, Shelf},
        pages::poster::{avatar, details, poster},
    },
    platform::Query,
    ui::prelude::*,
};
use leptos::ev::MouseEvent;
use leptos_router::hooks::use_location;

pub fn shelf(Shelf { movies, after }: Shelf, watched: bool, compact: bool, query: &Query) -> AnyView {
    let (scrolling, cursor) = (Scrolling::current(), Scrolling::parameter(watched, "after"));
    let load_here = move |event: MouseEvent| {
        event.prevent_default();
        scrolling.want_more(watched);
    };
    let path = use_location().pathname.get_untracked();
    let link = |after: &str| query.with("open", "").with(&cursor, after).at(&path);
    let start = query.has(&cursor).then(|| view! { <a class="button" href=link("")>"Back to the start"</a> });
    let more = after
        .map(|after| view! { <a class="button more" href=link(&after) on:click=load_here>"Show more"</a> });
    view! {
        <div class="shelf" class:compact=compact>{keyed(movies, look, tile)}</div>
        <div class="actions pager">{start} {more}</div>
    }
    .into_any()
}

/// A tile is drawn again when any of this changes.
fn look(movie: &Movie) -> String {
    let adder = movie.added_by.as_ref().map_or("", |face| &face.name);
    format!("{} {} {} {adder}", movie.id, movie.film.image.is_some(), details(&movie.film))
}

fn tile(movie: Movie) -> AnyView {
    let face = view! {
        {poster(&movie.film, "w342")}
        <span class="caption"><b>{movie.film.title.clone()}</b> <small>{details(&movie.film)}</small></span>
        {movie.watched.then(|| view! { <span class="seen" role="img" aria-label="Watched"><Icon path=BINOCULARS /></span> })}
        {movie.added_by.as_ref().map(avatar)}
    };
    opener(movie.id.to_string(), "tile", movie, face.into_any())
}
