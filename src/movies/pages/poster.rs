use crate::{
    movies::model::{Colour, Face, Teaser},
    ui::prelude::*,
};

/// TMDB's picture at one of its sizes, or else the title set in type.
pub fn poster(film: &Teaser, size: &str) -> AnyView {
    drawn(film, size, "lazy")
}

/// For posters that must be there the moment they fly past.
pub fn eager_poster(film: &Teaser) -> AnyView {
    drawn(film, "w185", "eager")
}

fn drawn(film: &Teaser, size: &str, loading: &'static str) -> AnyView {
    let (label, colour) = (format!("{} poster", film.full_title()), Colour::suiting(&film.title).as_str());
    match &film.image {
        Some((base, path)) => {
            view! { <img class="poster" data-colour=colour loading=loading alt=label src=format!("{base}/{size}{path}") /> }
                .into_any()
        }
        None => view! {
            <span class="poster" data-colour=colour data-motif=film.title.len() % 3 role="img" aria-label=label>
                <b class:long=film.title.split(' ').any(|word| word.chars().count() > 8)>{film.title.clone()}</b>
                <i>{film.year}</i>
            </span>
        }
        .into_any(),
    }
}

pub fn avatar(face: &Face) -> AnyView {
    let initial: String = face.name.chars().take(1).collect();
    view! { <span class="avatar" data-colour=face.colour.as_str() aria-hidden="true">{initial}</span> }
        .into_any()
}

/// The year and the genres.
pub fn details(film: &Teaser) -> String {
    match (film.year, film.genre_names()) {
        (None, genres) => genres,
        (Some(year), genres) if genres.is_empty() => year.to_string(),
        (Some(year), genres) => format!("{year} · {genres}"),
    }
}

#[component]
pub fn ColourPicker(#[prop(optional)] chosen: Option<Colour>) -> AnyView {
    let choices = Colour::ALL.iter().map(|colour| Choice::new(colour.as_str(), colour.as_str())).collect();
    let values = chosen.iter().map(|colour| colour.as_str().into()).collect();
    view! { <div class="colours"><Chips name="colour" label="Your color" choices values single=true /></div> }
        .into_any()
}
