//! What every page of Movies has around it.

use crate::{
    platform::{Code, Query, Result},
    ui::prelude::*,
};
use leptos_router::hooks::use_location;

pub const HOME: (&str, &str) = ("Movies", "/movies");

#[component]
pub fn Room(#[prop(optional)] narrow: bool, children: Children) -> AnyView {
    view! {
        <div class="movies stack" class:narrow=narrow>
            <link rel="stylesheet" href="/movies/show.css" />
            {children()}
            <Credits logo=true />
        </div>
    }
    .into_any()
}

#[component]
pub fn Credits(logo: bool) -> AnyView {
    let name = match logo {
        true => view! { <img src="/movies/tmdb-logo.svg" alt="TMDB" height="18" /> }.into_any(),
        false => "TMDB".into_any(),
    };
    view! {
        <div class="credits">
            <a href="https://www.themoviedb.org" target="_blank" rel="noopener noreferrer">{name}</a>
            <p>"This product uses TMDB and the TMDB APIs but is not endorsed, certified, or otherwise approved by TMDB."</p>
            <a href="/movies/privacy">"Privacy in Movies"</a>
        </div>
    }
    .into_any()
}

/// `load` would send a stranger to the members' sign-in. This gives `None` for them instead.
pub async fn gated<T>(fetching: impl Future<Output = Result<T>>) -> Result<Option<T>> {
    match fetching.await {
        Err(error) if error.code == Code::SignIn => Ok(None),
        fetched => fetched.map(Some),
    }
}

/// Asks for a name, and then comes back here.
pub fn to_the_door() -> AnyView {
    let here = query().at(&use_location().pathname.get_untracked());
    redirect(Query::default().with("next", &here).at("/movies/start"))
}

pub fn query() -> Query {
    Query::new(&use_location().search.get_untracked())
}
