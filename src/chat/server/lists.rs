use super::{grants, identities, membership};
use crate::{
    accounts::Member,
    chat::model::{Chats, Summary},
    platform::{Error, Result, Site, Tx, db, live::Audience, profile::Area, text},
    rosters::crew::{self, Permission},
    ui::{Row, Rows},
};
use chrono::DateTime;
use uuid::Uuid;

const PAGE: i64 = 30;

pub async fn chats(site: &Site, me: &Member, after: &str) -> Result<Chats> {
    catch_up(site, me).await?;
    let after = after.split_once('_').and_then(|(at, id)| {
        DateTime::from_timestamp_micros(at.parse::<u64>().ok()?.try_into().ok()?).zip(id.parse::<Uuid>().ok())
    });
    let (after_at, after_id) = after.unzip();
    let mut tx = site.begin().await?;
    let mut rows = sqlx::query!(
        r#"select id, is_direct, active_at, is_muted,
                  coalesce((select display_name from users where is_direct and users.id = any(people) and users.id <> $1), title) as "title!",
                  (select count(*) from (
                     select from chat_messages
                     where chat_id = chats.id and number > read_through and kind = 'say' and sent_at > chat_horizon(chats, reads_all, $2)
                       and sender_id not in (select blocked_id from chat_blocks where chat_blocks.user_id = $1)
                     limit 99
                  ) as unread) as "unread!"
           from chat_members join chats on id = chat_id
           where user_id = $1 and (last_number > 0 or created_by = $1 or not is_direct)
             and ($3::timestamptz is null or (active_at, id) < ($3, $4))
           order by active_at desc, id desc
           limit $5"#,
        me.id,
        tx.now,
        after_at,
        after_id,
        PAGE + 1,
    )
    .fetch_all(tx.db())
    .await?;
    let after = db::page(&mut rows, PAGE, |row| format!("{}_{}", row.active_at.timestamp_micros(), row.id));
    let chats = rows.into_iter().map(|row| {
        let (kind, muted) =
            (if row.is_direct { "Direct" } else { "Group" }, if row.is_muted { "Muted" } else { "" });
        Summary {
            id: row.id,
            title: row.title,
            detail: text::dotted([kind, &site.moment().ago(row.active_at), muted]),
            unread: row.unread,
        }
    });
    Ok(Chats {
        account: identities::account(&mut tx, me.id).await?,
        chats: chats.collect(),
        after,
        keys_wanted: !grants::chats_wanting(&mut tx, me.id).await?.is_empty(),
        oversees: oversees(&mut tx, me).await?.0,
    })
}

/// Reconciles the group chats that this member may have entered or left since the job last ran.
async fn catch_up(site: &Site, me: &Member) -> Result {
    let chats = sqlx::query_scalar!(
        "select id from chats
         where not is_direct and $1 <> all(excluded) and (
           groups <> '{}' and $1 <> all(people) and id in (select chat_id from chat_members where user_id = $1)
           or id not in (select chat_id from chat_members where user_id = $1) and groups && array(
             select id from traits where is_anyone
             union select trait_id from member_traits where user_id = $1
             union select unnest(array[shift_id, position_id]) from places join occurrences on occurrences.id = occurrence_id
                   where user_id = $1 and ends_at > $2
           )
         )",
        me.id,
        site.now(),
    );
    for chat in chats.fetch_all(&site.db).await? {
        membership::settle(site, chat).await?;
    }
    Ok(())
}

/// Whether they oversee any group chats, and whether that is all of them.
async fn oversees(tx: &mut Tx, me: &Member) -> Result<(bool, bool)> {
    let held = crew::permissions(tx.db(), me).await?;
    let all = held.contains(&Permission::ManageChat) || held.contains(&Permission::EncryptionAdmin);
    Ok((all || held.contains(&Permission::CreateGroupChat), all))
}

pub async fn groups(tx: &mut Tx, me: &Member, after: Option<Uuid>) -> Result<Rows> {
    let (true, all) = oversees(tx, me).await? else { return Err(Error::not_found()) };
    let rows = sqlx::query!(
        r#"select id, title, (select count(*) from chat_members where chat_id = id) as "members!" from chats
           where not is_direct and ($1 or created_by = $2) and ($3::uuid is null or (title, id) > (select title, id from chats where id = $3))
           order by title, id
           limit $4"#,
        all,
        me.id,
        after,
        Rows::FETCH,
    );
    let rows = rows.fetch_all(tx.db()).await?.into_iter();
    Ok(Rows::page(
        rows.map(|row| Row {
            id: row.id.to_string(),
            title: row.title,
            detail: text::count(row.members, "person", "people"),
        })
        .collect(),
    ))
}

pub async fn people(
    tx: &mut Tx,
    but: Option<Uuid>,
    search: &str,
    only: Option<Uuid>,
    after: Option<Uuid>,
) -> Result<Rows> {
    let search = text::optional_line(search, 80).unwrap_or_default();
    let rows = sqlx::query_as!(
        Row,
        r#"select id::text as "id!", display_name as title, '' as "detail!" from users
           where is_active and id is distinct from $1 and strpos(lower(display_name), lower($2)) > 0 and ($3::uuid is null or id = $3)
             and ($4::uuid is null or (display_name, id) > (select display_name, id from users where id = $4))
           order by display_name, users.id
           limit $5"#,
        but,
        search,
        only,
        after,
        Rows::FETCH,
    );
    Ok(Rows::page(rows.fetch_all(tx.db()).await?))
}

pub async fn blocked(tx: &mut Tx, me: &Member, after: Option<Uuid>) -> Result<Rows> {
    let rows = sqlx::query_as!(
        Row,
        r#"select id::text as "id!", display_name as title, '' as "detail!" from chat_blocks join users on id = blocked_id
           where user_id = $1 and ($2::uuid is null or blocked_id > $2)
           order by blocked_id
           limit $3"#,
        me.id,
        after,
        Rows::FETCH,
    );
    Ok(Rows::page(rows.fetch_all(tx.db()).await?))
}

pub async fn audiences(site: &Site, member: Uuid) -> Result<Vec<Audience>> {
    if !site.has(Area::Chat) {
        return Ok(Vec::new());
    }
    let chats = sqlx::query_scalar!("select chat_id from chat_members where user_id = $1", member);
    Ok(chats.fetch_all(&site.db).await?.into_iter().map(Audience::Room).collect())
}

pub async fn my_data(site: &Site, member: Uuid) -> Result<serde_json::Value> {
    let data = sqlx::query_scalar!(
        r#"select jsonb_build_object(
             'public_key', (select public_key from chat_identities where user_id = $1),
             'chats', array(
               select jsonb_build_object('id', id, 'title', title, 'direct', is_direct, 'muted', is_muted, 'messages_sent',
                 (select count(*) from chat_messages where chat_id = chats.id and sender_id = $1 and kind = 'say'))
               from chat_members join chats on id = chat_id where user_id = $1
             ),
             'blocked', array(select display_name from chat_blocks join users on id = blocked_id where user_id = $1),
             'reported', array(select quote from chat_reports where reporter_id = $1)
           ) as "data!""#,
        member,
    );
    Ok(data.fetch_one(&site.db).await?)
}
