#[cfg(feature = "ssr")]
use crate::{
    movies::{
        access,
        lists::{self, invite, membership, store},
        people::parse_name,
    },
    platform::{
        Error,
        http::client::Client,
        once::{self, Request},
        parse_id,
    },
};
use crate::{
    movies::{
        forms::{CodeForm, ListForm, MemberForm},
        model::Settings,
    },
    platform::{ById, Done, Result},
};
use leptos::prelude::*;

#[cfg(feature = "ssr")]
fn name(form: &ListForm) -> Result<String> {
    parse_name(&form.name, lists::NAME_LIMIT).map_err(|message| Error::field("name", message))
}

#[server(endpoint = "movies/settings")]
pub async fn read_settings(id: String) -> Result<Settings> {
    let (site, me) = access::enter().await?;
    let mut tx = access::reading(&site, me.id).await?;
    let list = store::one(&mut tx, me.id, parse_id(&id)?).await?.card();
    let Some(code) = &list.invite_code else {
        return Ok(Settings { list, invite_link: String::new(), others: Vec::new() });
    };
    let invite_link = site.link(&format!("/movies/join?code={code}"));
    Ok(Settings { invite_link, others: store::others(&mut tx, list.id, me.id).await?, list })
}

#[server(endpoint = "movies/create_list")]
pub async fn create_list(form: ListForm) -> Result<Done> {
    let (site, me) = access::enter().await?;
    let name = name(&form)?;
    let mut tx = site.begin().await?;
    let id = match once::claim(&mut tx, me.id, &form.request_key).await? {
        Request::First(id) => membership::create(&mut tx, me.id, id, &name).await.map(|()| id)?,
        Request::Repeat(id) => id,
    };
    let code = store::one(&mut tx, me.id, id).await?.invite_code;
    tx.commit().await?;
    Ok(Done::goto("/movies").saying(format!("Your list is ready. Friends join with {code}.")))
}

#[server(endpoint = "movies/join")]
pub async fn join_list(form: CodeForm) -> Result<Done> {
    let (site, me) = access::enter().await?;
    let list = membership::join(&site, &Client::current(), me.id, &form.code).await?;
    Ok(Done::goto("/movies").saying(format!("You are on {}.", list.name)))
}

#[server(endpoint = "movies/rename_list")]
pub async fn rename_list(form: ListForm) -> Result<Done> {
    let (site, me) = access::enter().await?;
    let (mut tx, list) = access::managing(&site, me.id, parse_id(&form.id)?).await?;
    store::rename(&mut tx, list.id, &name(&form)?).await?;
    lists::commit(tx, list.id).await?;
    Ok(Done::stay().saying("Renamed."))
}

#[server(endpoint = "movies/new_invite")]
pub async fn new_invite(form: ById) -> Result<Done> {
    let (site, me) = access::enter().await?;
    let (mut tx, list) = access::managing(&site, me.id, form.id).await?;
    access::release(&mut tx).await?;
    let code = invite::unused(&mut tx).await?;
    access::restrict(&mut tx, me.id).await?;
    store::set_code(&mut tx, list.id, &code).await?;
    lists::commit(tx, list.id).await?;
    Ok(Done::stay().saying(format!("The code is now {code}.")))
}

#[server(endpoint = "movies/remove_member")]
pub async fn remove_member(form: MemberForm) -> Result<Done> {
    let (site, me) = access::enter().await?;
    let (mut tx, list) = access::managing(&site, me.id, parse_id(&form.list)?).await?;
    let person = parse_id(&form.person)?;
    if person == me.id {
        return Err(Error::conflict("To go yourself, leave the list."));
    }
    membership::remove(&mut tx, list.id, person).await?;
    lists::commit(tx, list.id).await?;
    Ok(Done::stay().saying("Removed. Make a new code if they should not come back."))
}

/// `person` is who takes over from an admin.
#[server(endpoint = "movies/leave")]
pub async fn leave_list(form: MemberForm) -> Result<Done> {
    let (site, me) = access::enter().await?;
    let (mut tx, list) = access::editing(&site, me.id, parse_id(&form.list)?).await?;
    membership::leave(&mut tx, &list, me.id, form.person.parse().ok()).await?;
    lists::commit(tx, list.id).await?;
    Ok(Done::goto("/movies").saying(format!("You have left {}.", list.name)))
}

#[server(endpoint = "movies/delete_list")]
pub async fn delete_list(form: ById) -> Result<Done> {
    let (site, me) = access::enter().await?;
    let (mut tx, list) = access::managing(&site, me.id, form.id).await?;
    store::delete(&mut tx, list.id).await?;
    lists::commit(tx, list.id).await?;
    Ok(Done::goto("/movies").saying(format!("{} is deleted.", list.name)))
}
