//! The panel that unfolds under a movie's row.

use super::{BINOCULARS, opening::Opening};
use crate::{
    movies::{
        api,
        model::Movie,
        pages::{poster::poster, room::query},
    },
    platform::Query,
    ui::prelude::*,
};
use leptos::ev::MouseEvent;
use leptos_router::hooks::use_location;

const CLOSE: &str = "M6 6l12 12M18 6L6 18";

/// A link, and after it the panel that it opens. Without JavaScript the link asks the server to open it.
pub fn opener(key: String, class: &'static str, movie: Movie, face: AnyView) -> AnyView {
    let opening = Opening::current();
    let href = format!("{}#panel", here(&query().with("open", &key)));
    let (for_state, for_click) = (key.clone(), key.clone());
    let toggle = move |event: MouseEvent| {
        event.prevent_default();
        opening.toggle(&for_click);
    };
    view! {
        <a
            class=class
            href=href
            aria-expanded=move || if opening.is(&for_state) { "true" } else { "false" }
            on:click=toggle
        >
            {face}
        </a>
        {move || opening.is(&key).then(|| untrack(|| panel(movie.clone(), opening)))}
    }
    .into_any()
}

fn here(query: &Query) -> String {
    query.at(&use_location().pathname.get_untracked())
}

fn panel(Movie { id, film, added_by, trailer, watched }: Movie, opening: Opening) -> AnyView {
    let close = move |event: MouseEvent| {
        event.prevent_default();
        opening.close();
    };
    let same_view = Query::default().with("view", &query().get("view"));
    let tags = each(&film.genres, |genre| {
        let href = here(&same_view.with("genre", &genre.value));
        view! { <a class="button" href=href on:click=move |_| opening.close()>{genre.label.clone()}</a> }
    });
    let trailer = match trailer {
        Some(href) => {
            view! { <a class="button" href=href target="_blank" rel="noopener noreferrer">"Trailer"</a> }
                .into_any()
        }
        None => view! { <button class="button" disabled>"No trailer"</button> }.into_any(),
    };
    view! {
        <div id="panel" class="marquee" role="region" aria-label=film.title.clone() tabindex="-1">
            <a class="button close" href=here(&query().with("open", "")) aria-label="Close" on:click=close><Icon path=CLOSE /></a>
            {poster(&film, "w500")}
            <div class="stack">
                <h2>{film.full_title()}</h2>
                <p class="muted">"Added by " {added_by.map_or_else(|| "a former member".into(), |face| face.name)}</p>
                <div class="actions tags">{tags}</div>
                <div class="pair">
                    <Form action=api::SetWatched::PATH>
                        <Hidden name="id" value=id.to_string() />
                        <Hidden name="watched" value=(!watched).to_string() />
                        <button class="button primary" aria-pressed=watched.to_string()><Icon path=BINOCULARS />"Watched It"</button>
                    </Form>
                    {trailer}
                </div>
                <details class="twice">
                    <summary class="button quiet">"Delete"</summary>
                    <ActionButton action=api::DeleteMovie::PATH id=id.to_string() label="Click to confirm delete" class="button danger" />
                </details>
            </div>
        </div>
    }
    .into_any()
}
