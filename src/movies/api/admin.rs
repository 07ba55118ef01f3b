#[cfg(feature = "ssr")]
use crate::{
    movies::{
        access,
        admin::{self, Master, records},
        lists,
        people::succession,
    },
    platform::{
        audit::{self, Entry},
        http::client::Client,
        parse_id,
    },
};
use crate::{
    movies::{
        forms::CodeForm,
        model::{AdminRecord, AdminSearch},
    },
    platform::{ById, Done, Query, Result},
};
use leptos::prelude::*;

/// Nothing, until the master admin has signed in.
#[server(endpoint = "movies/admin")]
pub async fn read_admin(query: Query) -> Result<Option<AdminSearch>> {
    let site = access::site()?;
    if !Master::of(&site)?.is_here().await? {
        return Ok(None);
    }
    let people = query.has("people");
    Ok(Some(AdminSearch {
        people,
        search: query.get("q"),
        rows: records::search(&site, people, &query).await?,
    }))
}

#[server(endpoint = "movies/admin_sign_in")]
pub async fn admin_sign_in(form: CodeForm) -> Result<Done> {
    Master::of(&access::site()?)?.sign_in(&Client::current(), &form.username, &form.code).await?;
    Ok(Done::restart_at("/movies/admin"))
}

#[server(endpoint = "movies/admin_sign_out")]
pub async fn admin_sign_out() -> Result<Done> {
    Master::of(&admin::enter().await?)?.sign_out().await?;
    Ok(Done::restart_at("/movies/admin").saying("You are signed out."))
}

#[server(endpoint = "movies/admin_list")]
pub async fn read_admin_list(id: String) -> Result<AdminRecord> {
    records::list(&admin::enter().await?, parse_id(&id)?).await
}

#[server(endpoint = "movies/admin_person")]
pub async fn read_admin_person(id: String) -> Result<AdminRecord> {
    records::person(&admin::enter().await?, parse_id(&id)?).await
}

#[server(endpoint = "movies/admin_delete_list")]
pub async fn admin_delete_list(form: ById) -> Result<Done> {
    let site = admin::enter().await?;
    let list = records::list(&site, form.id).await?;
    let mut tx = site.begin().await?;
    access::lock(&mut tx, list.id).await?;
    lists::store::delete(&mut tx, list.id).await?;
    let detail = format!("By the master admin: {}", list.id);
    audit::record(
        &mut tx,
        Entry { actor: None, action: "movie_list_deleted", subject: None, detail: &detail },
    )
    .await?;
    lists::commit(tx, list.id).await?;
    Ok(Done::goto("/movies/admin").saying(format!("{} is deleted.", list.name)))
}

#[server(endpoint = "movies/admin_delete_person")]
pub async fn admin_delete_person(form: ById) -> Result<Done> {
    let site = admin::enter().await?;
    let person = records::person(&site, form.id).await?;
    let mut tx = site.begin().await?;
    succession::erase(&mut tx, person.id).await?;
    let detail = format!("By the master admin: {}", person.id);
    audit::record(
        &mut tx,
        Entry { actor: None, action: "movie_person_deleted", subject: None, detail: &detail },
    )
    .await?;
    tx.commit().await?;
    Ok(Done::goto("/movies/admin?people=1").saying(format!("{} is deleted from Movies.", person.name)))
}
