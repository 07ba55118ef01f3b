//! Keeps a chat's members in step with its rules.

use super::{
    access::{self, Chat},
    grants, messages, refresh,
};
use crate::{
    accounts::Member,
    chat::model::OnLapse,
    inbox::{self, Kind, Notification},
    platform::{Code, Error, Result, Site, Tx, live, text},
    rosters::{
        crew::{self, Permission},
        groups,
    },
};
use uuid::Uuid;

const MOST_NAMED: usize = 1000;

/// Someone whose row is not as the rules would have it.
struct Change {
    id: Uuid,
    was_in: bool,
    stays: bool,
    reads_all: bool,
    is_lapsed: bool,
    newly_lapsed: bool,
}

async fn changes(tx: &mut Tx, chat: &Chat) -> Result<Vec<Change>> {
    let (now, mut qualified, mut admins) = (tx.now, chat.people.clone(), Vec::new());
    if !chat.is_direct {
        qualified.extend(groups::members(tx.db(), now, &chat.groups).await?);
        admins = crew::holders(tx.db(), Permission::EncryptionAdmin).await?;
    }
    let changes = sqlx::query_as!(
        Change,
        r#"with seats as (select * from chat_members where chat_id = $1),
           everyone as (
             select users.id, seats.user_id is not null as was_in, seats.reads_all as read_all, seats.is_lapsed as was_lapsed,
                    is_active and users.id <> all($3) and (qualified.id is not null or $5) as stays,
                    users.id = any($4) as reads_all, qualified.id is null as is_lapsed
             from (select distinct unnest($2::uuid[]) as id) as qualified
             full join seats on seats.user_id = qualified.id
             join users on users.id = coalesce(qualified.id, seats.user_id)
           )
           select id as "id!", was_in as "was_in!", stays as "stays!", reads_all as "reads_all!", is_lapsed as "is_lapsed!",
                  stays and is_lapsed and not was_lapsed as "newly_lapsed!"
           from everyone
           where was_in <> stays or stays and (read_all, was_lapsed) <> (reads_all, is_lapsed)"#,
        chat.id,
        &qualified,
        &chat.excluded,
        &admins,
        chat.on_lapse != OnLapse::Remove,
    );
    Ok(changes.fetch_all(tx.db()).await?)
}

/// Takes the chat's lock only when there is something to change, so that readers do not queue.
pub async fn reconcile(tx: &mut Tx, id: Uuid) -> Result<Chat> {
    let chat = access::fetch(tx, id).await?;
    if changes(tx, &chat).await?.is_empty() {
        return Ok(chat);
    }
    access::lock(tx, id).await?;
    let chat = access::fetch(tx, id).await?;
    let changes = changes(tx, &chat).await?;
    let those = |pick: fn(&Change) -> bool| {
        changes.iter().filter(|change| pick(change)).map(|change| change.id).collect::<Vec<_>>()
    };
    let (staying, moved) = (those(|change| change.stays), those(|change| change.stays != change.was_in));
    sqlx::query!(
        "with gone as (delete from chat_members where chat_id = $1 and user_id = any($2))
         insert into chat_members (chat_id, user_id, reads_all, is_lapsed, read_through)
         select $1, id, id = any($4), id = any($5), 0 from unnest($3::uuid[]) as id
         on conflict (chat_id, user_id) do update set reads_all = excluded.reads_all, is_lapsed = excluded.is_lapsed",
        id,
        &those(|change| !change.stays),
        &staying,
        &those(|change| change.reads_all),
        &those(|change| change.is_lapsed),
    )
    .execute(tx.db())
    .await?;
    if !moved.is_empty() {
        rotate(tx, id).await?;
    }
    for member in moved {
        live::reauthorise(tx, member).await?;
    }
    grants::want(tx, id, &staying, None).await?;
    if chat.on_lapse == OnLapse::Notify {
        tell_managers(tx, &chat, those(|change| change.newly_lapsed).len()).await?;
    }
    access::fetch(tx, id).await
}

/// Reconciles in a transaction of its own, so that going through many chats holds one lock at a time.
pub async fn settle(site: &Site, id: Uuid) -> Result {
    let mut tx = site.begin().await?;
    match reconcile(&mut tx, id).await {
        Ok(_) => tx.commit().await,
        Err(error) if error.code == Code::NotFound => Ok(()),
        Err(error) => Err(error),
    }
}

/// Makes every sender start a new session.
pub async fn rotate(tx: &mut Tx, chat: Uuid) -> Result {
    sqlx::query!("update chats set epoch = epoch + 1 where id = $1", chat).execute(tx.db()).await?;
    refresh(tx, chat).await
}

async fn tell_managers(tx: &mut Tx, chat: &Chat, lapsed: usize) -> Result {
    if lapsed == 0 {
        return Ok(());
    }
    let mut managers = crew::holders(tx.db(), Permission::ManageChat).await?;
    managers.push(chat.created_by);
    let who = text::count(lapsed as i64, "person no longer qualifies", "people no longer qualify");
    let notification = Notification {
        kind: Kind::Chat,
        title: format!("{who} for {}", chat.title),
        body: "They stay in the chat until you remove them.".into(),
        link: format!("/chat/{}/details", chat.id),
    };
    inbox::notify(tx, &managers, &notification).await
}

/// Names someone as in or out, whatever the chat's other rules say.
pub async fn place(tx: &mut Tx, me: &Member, chat: &Chat, member: Uuid, is_in: bool) -> Result {
    let name = sqlx::query_scalar!(
        "select display_name from users where id = $1 and is_active and not $2",
        member,
        chat.is_direct
    );
    let name = name.fetch_one(tx.db()).await?;
    if access::seat(tx, chat.id, member).await?.is_some() == is_in {
        return Ok(());
    }
    if is_in && chat.people.len() >= MOST_NAMED {
        return Err(Error::conflict("A chat can name 1,000 people. Use a crew role or a tag for more."));
    }
    sqlx::query!(
        "update chats
         set people = array_remove(people, $2) || case when $3 then array[$2::uuid] end,
             excluded = array_remove(excluded, $2) || case when not $3 then array[$2::uuid] end
         where id = $1",
        chat.id,
        member,
        is_in,
    )
    .execute(tx.db())
    .await?;
    reconcile(tx, chat.id).await?;
    let news = match (is_in, member == me.id) {
        (true, true) => "joined.".into(),
        (false, true) => "left.".into(),
        (true, false) => format!("added {name}"),
        (false, false) => format!("removed {name}"),
    };
    messages::announce(tx, me, chat.id, &news).await
}
