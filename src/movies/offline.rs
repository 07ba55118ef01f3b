//! The read-only copies that a browser keeps, for the service worker to show when there is no signal.

use super::{
    access::{self, Asker},
    catalog::genres,
    lists::{
        self,
        shelves::{self, Stored},
        store,
    },
    pages::Credits,
};
use crate::{
    platform::{Result, Site, parse_id, text},
    ui::{document::plain_page, prelude::*},
};
use axum::{
    extract::{Path, State},
    response::Html,
};

pub async fn index(State(site): State<Site>, Asker(me): Asker) -> Result<Html<String>> {
    let lists = store::all(&mut access::reading(&site, me).await?, me).await?;
    Ok(copy(&site, || {
        let links = each(lists, |list| view! { <MenuLink href=lists::path(list.id) label=list.name /> });
        view! {
            <h2>"Your lists"</h2>
            <p>"You can read the ones that you have opened on this device."</p>
            <ul class="menu">{links}</ul>
        }
        .into_any()
    }))
}

pub async fn list(
    State(site): State<Site>,
    Asker(me): Asker,
    Path(id): Path<String>,
) -> Result<Html<String>> {
    let mut tx = access::reading(&site, me).await?;
    let list = store::one(&mut tx, me, parse_id(&id)?).await?;
    let (watched, unwatched) =
        shelves::whole(&mut tx, list.id).await?.into_iter().rev().partition(|movie| movie.watched);
    Ok(copy(&site, || {
        view! {
            <a href="/movies">"Your lists"</a>
            <h2>{list.name}</h2>
            {shelf("To watch", unwatched)}
            {shelf("Watched", watched)}
        }
        .into_any()
    }))
}

fn copy(site: &Site, content: impl FnOnce() -> AnyView) -> Html<String> {
    let when = site.moment().date_and_time(site.now());
    plain_page(site, "You are offline", || {
        view! {
            <p class="note">
                {format!("This copy is from {when}. Adding, rolling and marking need a connection, so they are off.")}
            </p>
            <a class="button" href="">"Try again"</a>
            {content()}
            <Credits logo=false />
        }
        .into_any()
    })
}

fn shelf(heading: &'static str, movies: Vec<Stored>) -> Option<AnyView> {
    let rows = each(movies, |movie| {
        let year = movie.year.map(|year| year.to_string()).unwrap_or_default();
        view! { <li><b>{movie.title}</b> <small>{text::dotted([&year, &genres::names(&movie.genres)])}</small></li> }
    });
    (!rows.is_empty()).then(|| view! { <h3>{heading}</h3> <ul class="rows">{rows}</ul> }.into_any())
}
