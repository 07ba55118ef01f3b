use crate::{
    chat::model::{ChatForm, Chats, Details, Directory, Editor, MemberForm},
    platform::{ById, Done, Query, Result},
    ui::Rows,
};
use leptos::prelude::*;
#[cfg(feature = "ssr")]
use {
    super::inside::*,
    crate::chat::server::{access, details, lists, membership, settings},
    crate::{
        platform::parse_id,
        rosters::crew::{self, Permission},
    },
};

#[server(endpoint = "chat/list")]
pub async fn read_chats(query: Query) -> Result<Chats> {
    let (site, me) = enter()?;
    lists::chats(&site, &me, &query.get("after")).await
}

#[server(endpoint = "chat/groups")]
pub async fn read_groups(query: Query) -> Result<Rows> {
    let (mut tx, me) = begin().await?;
    lists::groups(&mut tx, &me, query.parsed("after")).await
}

#[server(endpoint = "chat/directory")]
pub async fn read_directory(query: Query) -> Result<Directory> {
    let ((mut tx, me), search) = (begin().await?, query.get("q"));
    let people =
        lists::people(&mut tx, Some(me.id), &search, query.parsed("with"), query.parsed("after")).await?;
    let creates_groups = crew::permissions(tx.db(), &me).await?.contains(&Permission::CreateGroupChat);
    Ok(Directory { search, people, creates_groups })
}

#[server(endpoint = "chat/details")]
pub async fn read_details(id: String, query: Query) -> Result<Details> {
    let (mut tx, me) = begin().await?;
    let details = details::read(&enter()?.0, &mut tx, &me, parse_id(&id)?, &query).await?;
    finish(tx, details).await
}

#[server(endpoint = "chat/editor")]
pub async fn read_editor(id: String) -> Result<Editor> {
    let (site, me) = enter()?;
    settings::editor(&site, &mut site.begin().await?, &me, &id).await
}

#[server(endpoint = "chat/direct")]
pub async fn start_direct(form: ById) -> Result<Done> {
    let (mut tx, me) = begin().await?;
    let id = settings::start_direct(&mut tx, &me, form.id).await?;
    finish(tx, Done::goto(format!("/chat/{id}"))).await
}

#[server(endpoint = "chat/save")]
pub async fn save_chat(form: ChatForm) -> Result<Done> {
    let (site, me) = enter()?;
    let mut tx = site.begin().await?;
    let id = settings::save(&site, &mut tx, &me, &form).await?;
    finish(tx, Done::goto(format!("/chat/{id}/details")).saying("Chat saved.")).await
}

#[server(endpoint = "chat/delete")]
pub async fn delete_chat(form: ById) -> Result<Done> {
    let (mut tx, me) = begin().await?;
    settings::delete(&mut tx, &me, form.id).await?;
    finish(tx, Done::goto("/chat").saying("Chat deleted.")).await
}

#[server(endpoint = "chat/add")]
pub async fn add_member(form: MemberForm) -> Result<Done> {
    let (mut tx, me) = begin().await?;
    let chat = access::managing(&mut tx, &me, form.id).await?;
    membership::place(&mut tx, &me, &chat, form.member, true).await?;
    finish(tx, Done::stay().saying("Added.")).await
}

#[server(endpoint = "chat/remove")]
pub async fn remove_member(form: MemberForm) -> Result<Done> {
    let (mut tx, me) = begin().await?;
    let chat = access::managing(&mut tx, &me, form.id).await?;
    membership::place(&mut tx, &me, &chat, form.member, false).await?;
    finish(tx, Done::stay().saying("Removed.")).await
}

#[server(endpoint = "chat/leave")]
pub async fn leave_chat(form: ById) -> Result<Done> {
    let (mut tx, me) = begin().await?;
    let (chat, _) = access::writing(&mut tx, &me, form.id).await?;
    membership::place(&mut tx, &me, &chat, me.id, false).await?;
    finish(tx, Done::goto("/chat").saying("You have left the chat.")).await
}

#[server(endpoint = "chat/mute")]
pub async fn toggle_mute(form: ById) -> Result<Done> {
    let (mut tx, me) = begin().await?;
    let muted = settings::toggle_mute(&mut tx, &me, form.id).await?;
    finish(tx, Done::stay().saying(if muted { "Muted." } else { "No longer muted." })).await
}

#[server(endpoint = "chat/blocked")]
pub async fn read_blocked(query: Query) -> Result<Rows> {
    let (mut tx, me) = begin().await?;
    lists::blocked(&mut tx, &me, query.parsed("after")).await
}

#[server(endpoint = "chat/block")]
pub async fn block(form: ById) -> Result<Done> {
    let (mut tx, me) = begin().await?;
    settings::set_blocked(&mut tx, &me, form.id, true).await?;
    finish(tx, Done::stay().saying("Blocked.")).await
}

#[server(endpoint = "chat/unblock")]
pub async fn unblock(form: ById) -> Result<Done> {
    let (mut tx, me) = begin().await?;
    settings::set_blocked(&mut tx, &me, form.id, false).await?;
    finish(tx, Done::stay().saying("Unblocked.")).await
}
