//! Making, changing and deleting chats.

use super::{
    access::{self, Chat},
    membership, messages, refresh,
};
use crate::{
    accounts::Member,
    chat::model::{ChatForm, Editor},
    platform::{
        Checks, Error, Result, Site, Tx,
        limits::Limit,
        once::{self, Request},
        parse_id, text,
    },
    rosters::{
        crew::{self, Permission},
        groups,
    },
    time,
};
use chrono::{DateTime, TimeDelta, Utc};
use uuid::Uuid;

const CHATS: Limit =
    Limit { name: "chats", most: 50, within: TimeDelta::hours(24), refusal: "You can start 50 chats a day." };
const MOST_GROUPS: usize = 50;
const TEN_YEARS_IN_HOURS: i32 = 87_600;

/// Two people have one direct chat, whichever of them starts it.
pub async fn start_direct(tx: &mut Tx, me: &Member, other: Uuid) -> Result<Uuid> {
    let pair = [me.id.min(other), me.id.max(other)];
    tx.lock(&format!("direct_chat:{pair:?}")).await?;
    let existing = sqlx::query_scalar!("select id from chats where is_direct and people = $1", &pair[..]);
    if let Some(id) = existing.fetch_optional(tx.db()).await? {
        return Ok(id);
    }
    if !access::can_talk(tx, &pair).await? {
        return Err(Error::conflict("You cannot start a chat with that person."));
    }
    let id = Uuid::new_v4();
    create(tx, me, id, true, &pair).await?;
    membership::reconcile(tx, id).await.map(|_| id)
}

async fn create(tx: &mut Tx, me: &Member, id: Uuid, is_direct: bool, people: &[Uuid]) -> Result {
    CHATS.take(tx, me.id).await?;
    sqlx::query!(
        "insert into chats (id, is_direct, title, created_by, people, active_at) values ($1, $2, '', $3, $4, $5)",
        id,
        is_direct,
        me.id,
        people,
        tx.now,
    )
    .execute(tx.db())
    .await?;
    Ok(())
}

pub async fn editor(site: &Site, tx: &mut Tx, me: &Member, id: &str) -> Result<Editor> {
    let groups = groups::choices(tx.db(), site.now()).await?;
    if id.is_empty() {
        crew::require(tx.db(), me, Permission::CreateGroupChat).await?;
        return Ok(Editor {
            form: ChatForm { approvals_needed: "2".into(), ..ChatForm::default() },
            is_direct: false,
            groups,
        });
    }
    let chat = access::managing(tx, me, parse_id(id)?).await?;
    let local = |instant: Option<DateTime<Utc>>| {
        instant
            .map(|instant| {
                instant.with_timezone(&site.profile.time_zone).format("%Y-%m-%dT%H:%M").to_string()
            })
            .unwrap_or_default()
    };
    let number = |hours: Option<i32>| hours.map(|hours| hours.to_string()).unwrap_or_default();
    let form = ChatForm {
        id: id.into(),
        title: chat.title,
        groups: chat.groups.iter().map(Uuid::to_string).collect(),
        on_lapse: chat.on_lapse,
        starts: local(chat.starts_at),
        ends: local(chat.ends_at),
        retention_hours: number(chat.retention_hours),
        access_hours: number(chat.access_hours),
        approvals_needed: chat.approvals_needed.to_string(),
        ..ChatForm::default()
    };
    Ok(Editor { form, is_direct: chat.is_direct, groups: if chat.is_direct { Vec::new() } else { groups } })
}

pub async fn save(site: &Site, tx: &mut Tx, me: &Member, form: &ChatForm) -> Result<Uuid> {
    let mut chat = if form.id.is_empty() {
        crew::require(tx.db(), me, Permission::CreateGroupChat).await?;
        let id = match once::claim(tx, me.id, &form.request_key).await? {
            Request::First(id) => id,
            Request::Repeat(id) => return Ok(id),
        };
        create(tx, me, id, false, form.include_me.then_some(me.id).as_slice()).await?;
        access::fetch(tx, id).await?
    } else {
        access::managing(tx, me, parse_id(&form.id)?).await?
    };
    let (before, was_in) = (chat.clone(), access::seat(tx, chat.id, me.id).await?.is_some());
    let mut checks = Checks::default();
    if !chat.is_direct {
        let known = groups::choices(tx.db(), site.now()).await?;
        chat.title = checks.field("title", text::line(&form.title, "a name", 80));
        chat.groups = known
            .iter()
            .filter(|group| form.groups.contains(&group.value))
            .filter_map(|group| group.value.parse().ok())
            .collect();
        checks.require("groups", chat.groups.len() <= MOST_GROUPS, "Choose at most 50.");
        chat.approvals_needed =
            checks.field("approvals_needed", text::number(&form.approvals_needed, 1..=20));
        chat.access_hours = checks.field("access_hours", hours(&form.access_hours));
    }
    check_times(site, &mut checks, &mut chat, form);
    checks.finish()?;
    sqlx::query!(
        "update chats
         set title = $2, groups = $3, on_lapse = $4, starts_at = $5, ends_at = $6, retention_hours = $7, access_hours = $8, approvals_needed = $9
         where id = $1",
        chat.id,
        chat.title,
        &chat.groups,
        form.on_lapse.as_str(),
        chat.starts_at,
        chat.ends_at,
        chat.retention_hours,
        chat.access_hours,
        chat.approvals_needed,
    )
    .execute(tx.db())
    .await?;
    membership::reconcile(tx, chat.id).await?;
    if form.id.is_empty() {
        return messages::announce(tx, me, chat.id, "started this chat.").await.map(|()| chat.id);
    }
    let news = what_changed(&before, &chat);
    messages::announce(tx, me, chat.id, &news).await?;
    if !chat.is_direct {
        me.audit(tx, "chat_changed", None, &format!("{}: {news}", chat.title)).await?;
    }
    if !was_in && access::seat(tx, chat.id, me.id).await?.is_some() {
        messages::announce(tx, me, chat.id, "joined.").await?;
    }
    Ok(chat.id)
}

/// Names the changes that let more people read, or read more.
fn what_changed(before: &Chat, after: &Chat) -> String {
    let changes = [
        (before.groups != after.groups, "who is in this chat"),
        (before.access_hours != after.access_hours, "how far back members can read"),
        (before.retention_hours != after.retention_hours, "how long messages are kept"),
        (before.approvals_needed != after.approvals_needed, "how many approvals an export needs"),
    ];
    let named: Vec<_> = changes.into_iter().filter(|(changed, _)| *changed).map(|(_, what)| what).collect();
    if named.is_empty() {
        "changed this chat's settings.".into()
    } else {
        format!("changed {}.", named.join(", and "))
    }
}

/// The chat's life is at least its retention window, which is at least its access window.
fn check_times(site: &Site, checks: &mut Checks, chat: &mut Chat, form: &ChatForm) {
    chat.starts_at = checks.field("starts", instant(site, &form.starts));
    chat.ends_at = checks.field("ends", instant(site, &form.ends));
    chat.retention_hours = checks.field("retention_hours", hours(&form.retention_hours));
    if let Some(end) = chat.ends_at {
        let life = end - *chat.starts_at.get_or_insert(site.now());
        checks.require("ends", life > TimeDelta::zero(), "Choose an end after the start.");
        for (field, window) in
            [("retention_hours", chat.retention_hours), ("access_hours", chat.access_hours)]
        {
            checks.require(
                field,
                window.is_none_or(|hours| TimeDelta::hours(hours.into()) <= life),
                "This cannot be longer than the chat lasts.",
            );
        }
    }
    let fits =
        chat.access_hours.zip(chat.retention_hours).is_none_or(|(access, retention)| access <= retention);
    checks.require("access_hours", fits, "This cannot be longer than messages are kept.");
}

fn hours(typed: &str) -> Result<Option<i32>, String> {
    (!typed.trim().is_empty()).then(|| text::number(typed, 1..=TEN_YEARS_IN_HOURS)).transpose()
}

fn instant(site: &Site, typed: &str) -> Result<Option<DateTime<Utc>>, String> {
    if typed.trim().is_empty() {
        return Ok(None);
    }
    let (date, clock) = typed.trim().split_once(['T', ' ']).ok_or("Choose a date and a time.")?;
    Ok(Some(time::resolve(
        site.profile.time_zone,
        time::parse_date(date)?.and_time(time::parse_time(clock)?),
    )))
}

pub async fn delete(tx: &mut Tx, me: &Member, id: Uuid) -> Result {
    let chat = access::managing(tx, me, id).await?;
    sqlx::query!("delete from chats where id = $1", id).execute(tx.db()).await?;
    if !chat.is_direct {
        me.audit(tx, "chat_deleted", None, &chat.title).await?;
    }
    refresh(tx, id).await
}

/// Gives whether the chat is now muted.
pub async fn toggle_mute(tx: &mut Tx, me: &Member, chat: Uuid) -> Result<bool> {
    let muted = sqlx::query_scalar!(
        "update chat_members set is_muted = not is_muted where chat_id = $1 and user_id = $2 returning is_muted",
        chat,
        me.id
    );
    Ok(muted.fetch_one(tx.db()).await?)
}

pub async fn set_blocked(tx: &mut Tx, me: &Member, other: Uuid, is_blocked: bool) -> Result {
    sqlx::query!(
        "with lifted as (delete from chat_blocks where user_id = $1 and blocked_id = $2 and not $3)
         insert into chat_blocks (user_id, blocked_id) select $1, id from users where id = $2 and id <> $1 and $3
         on conflict do nothing",
        me.id,
        other,
        is_blocked,
    )
    .execute(tx.db())
    .await?;
    Ok(())
}
