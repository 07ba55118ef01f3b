#[cfg(feature = "ssr")]
use crate::{
    movies::{
        access,
        catalog::{Film, genres},
        dice,
        lists::{self, movies, search, shelves, store},
        tmdb::{Tmdb, matching::Match},
        transfer::import,
    },
    platform::{Error, jobs, parse_id, text},
};
use crate::{
    movies::{
        forms::{FilmForm, ImportForm, WatchedForm},
        model::ListPage,
    },
    platform::{ById, Done, Query, Result},
};
use leptos::prelude::*;

#[server(endpoint = "movies/list")]
pub async fn read_list(id: String, query: Query) -> Result<ListPage> {
    let (site, me) = access::enter().await?;
    let mut tx = access::reading(&site, me.id).await?;
    let list = store::one(&mut tx, me.id, parse_id(&id)?).await?.card();
    let unwatched = shelves::page(&mut tx, &site, list.id, false, &query).await?;
    let watched = shelves::page(&mut tx, &site, list.id, true, &query).await?;
    let roll = dice::latest(&mut tx, &site, me.id, list.id).await?;
    tx.commit().await?;
    let search = search::elsewhere(&site, me.id, list.id, &query.get("q")).await?;
    let genre = query.parsed("genre").and_then(genres::name).map(String::from);
    Ok(ListPage { list, query, genre, unwatched, watched, roll, search })
}

#[server(endpoint = "movies/add")]
pub async fn add_movie(form: FilmForm) -> Result<Done> {
    let (site, me) = access::enter().await?;
    let id = parse_id(&form.list)?;
    let film = if form.tmdb_id.is_empty() {
        Film::parse(&form)?
    } else {
        store::one(&mut access::reading(&site, me.id).await?, me.id, id).await?;
        let tmdb = Tmdb::of(&site).ok_or_else(Error::not_found)?;
        tmdb.details(parse_id(&form.tmdb_id)?).await.map_err(|failure| failure.refusal())?
    };
    let title = film.title.clone();
    let (mut tx, list) = access::editing(&site, me.id, id).await?;
    let added = movies::add(&mut tx, &list, me.id, &[film.into()]).await?;
    lists::commit(tx, id).await?;
    let notice =
        if added == 0 { format!("{title} is already on the list.") } else { format!("Added {title}.") };
    Ok(Done::goto(lists::path(id)).saying(notice))
}

#[server(endpoint = "movies/set_watched")]
pub async fn set_watched(form: WatchedForm) -> Result<Done> {
    let (site, me) = access::enter().await?;
    let id = parse_id(&form.id)?;
    let (mut tx, list) = access::editing_movie(&site, me.id, id).await?;
    let title = movies::set_watched(&mut tx, id, form.watched).await?;
    lists::commit(tx, list.id).await?;
    Ok(Done::stay().saying(format!(
        "{title} {}.",
        if form.watched { "moved to Watched" } else { "is back on the list" }
    )))
}

#[server(endpoint = "movies/delete")]
pub async fn delete_movie(form: ById) -> Result<Done> {
    let (site, me) = access::enter().await?;
    let (mut tx, list) = access::editing_movie(&site, me.id, form.id).await?;
    let title = movies::delete(&mut tx, form.id).await?;
    lists::commit(tx, list.id).await?;
    Ok(Done::stay().saying(format!("Deleted {title}.")))
}

#[server(endpoint = "movies/import")]
pub async fn import_movies(form: ImportForm) -> Result<Done> {
    let (site, me) = access::enter().await?;
    let id = parse_id(&form.list)?;
    store::one(&mut access::reading(&site, me.id).await?, me.id, id).await?;
    let reading = tokio::task::spawn_blocking(move || import::read(&form.file.bytes()));
    let file = reading.await.map_err(Error::internal)?.map_err(|cause| Error::field("file", cause))?;

    let (mut tx, list) = access::editing(&site, me.id, id).await?;
    let added = movies::add(&mut tx, &list, me.id, &file.entries).await?;
    lists::announce(&mut tx, id).await?;
    if added > 0 && Tmdb::of(&site).is_some() {
        jobs::enqueue(&mut tx, &Match { list: id }).await?;
    }
    tx.commit().await?;

    let mut notice = format!("Added {}.", text::count(added, "movie", "movies"));
    for (left_out, why) in
        [(file.entries.len() as i64 - added, "already here"), (file.not_films, "not a film")]
    {
        if left_out > 0 {
            notice += &format!(" Left out as {why}: {left_out}.");
        }
    }
    Ok(Done::goto(lists::path(id)).saying(notice))
}
