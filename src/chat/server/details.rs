use super::{access, identities, lists, membership, room};
use crate::{
    accounts::Member,
    chat::model::{Details, Participant},
    platform::{Error, Query, Result, Site, Tx, db, text},
    rosters::{
        crew::{self, Permission},
        groups,
    },
    ui::Choice,
};
use uuid::Uuid;

const PAGE: i64 = 30;

/// For members, and for those who manage or export the chat without being in it.
pub async fn read(site: &Site, tx: &mut Tx, me: &Member, id: Uuid, query: &Query) -> Result<Details> {
    let chat = membership::reconcile(tx, id).await?;
    let (seat, held) = (access::seat(tx, id, me.id).await?, crew::permissions(tx.db(), me).await?);
    let (manages, exports) =
        (chat.is_managed_by(me, &held), !chat.is_direct && held.contains(&Permission::EncryptionAdmin));
    if seat.is_none() && !manages && !exports {
        return Err(Error::not_found());
    }
    let mut members = sqlx::query_as!(
        Participant,
        r#"select id, display_name as name, public_key as "key?", is_lapsed,
                  exists (select from chat_blocks where chat_blocks.user_id = $2 and blocked_id = id) as "is_blocked!"
           from chat_members join users on id = user_id left join chat_identities using (user_id)
           where chat_id = $1 and ($3::uuid is null or (display_name, id) > (select display_name, id from users where id = $3))
           order by display_name, id
           limit $4"#,
        id,
        me.id,
        query.parsed::<Uuid>("after"),
        PAGE + 1,
    )
    .fetch_all(tx.db())
    .await?;
    let search = query.get("q");
    let found = if manages && !search.is_empty() {
        lists::people(tx, None, &search, None, None).await?.rows
    } else {
        Vec::new()
    };
    let followed = groups::choices(tx.db(), site.now())
        .await?
        .into_iter()
        .filter(|group| group.value.parse().is_ok_and(|id| chat.groups.contains(&id)));
    let when =
        |instant: Option<_>| instant.map(|instant| site.moment().date_and_time(instant)).unwrap_or_default();
    let approvals = text::count(chat.approvals_needed.into(), "encryption admin", "encryption admins");
    let facts = [
        ("Follows", followed.map(|group| group.label).collect::<Vec<_>>().join("\n")),
        ("Starts", when(chat.starts_at)),
        ("Ends", when(chat.ends_at)),
        ("Kept for", chat.retention_hours.map_or("As long as the chat".into(), room::hours)),
        ("Readable for", chat.access_hours.map(room::hours).unwrap_or_default()),
        (
            "Export",
            if chat.is_direct {
                "Nobody else can export this chat".into()
            } else {
                format!("Takes {approvals}")
            },
        ),
    ];
    Ok(Details {
        id,
        account: identities::account(tx, me.id).await?,
        title: chat.title_for(tx, me.id).await?,
        facts: facts.into_iter().map(|(label, value)| (label.into(), value)).collect(),
        is_direct: chat.is_direct,
        manages,
        exports,
        is_muted: seat.map(|seat| seat.is_muted),
        after: db::page(&mut members, PAGE, |member| member.id.to_string()),
        members,
        search,
        candidates: found.into_iter().map(|row| Choice::new(row.id, row.title)).collect(),
    })
}
