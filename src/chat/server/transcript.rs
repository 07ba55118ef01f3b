use crate::{
    chat::protocol::wire::{Kind, Message, Session, Transcript},
    platform::{Result, Tx, db},
    time::Moment,
};
use uuid::Uuid;

pub enum Reader {
    Member { id: Uuid, reads_all: bool, hides_blocked: bool },
    Exporter,
}

/// The messages below number `before` that are still inside the reader's window.
pub async fn page(
    tx: &mut Tx,
    moment: Moment,
    chat: Uuid,
    reader: Reader,
    before: i64,
) -> Result<Transcript> {
    let (member, blocker, reads_all, size) = match reader {
        Reader::Member { id, reads_all, hides_blocked } => {
            (Some(id), hides_blocked.then_some(id), reads_all, 50)
        }
        Reader::Exporter => (None, None, true, 500),
    };
    let mut heads = sqlx::query!(
        "select id, number, target_id from chat_messages
         where chat_id = $1 and number < $2 and kind in ('say', 'notice')
           and sent_at > (select chat_horizon(chats, $3, $4) from chats where id = $1)
           and (kind = 'notice' or sender_id not in (select blocked_id from chat_blocks where user_id = $5))
         order by number desc
         limit $6",
        chat,
        before,
        reads_all,
        tx.now,
        blocker,
        size + 1,
    )
    .fetch_all(tx.db())
    .await?;
    let earlier = db::page(&mut heads, size, |head| head.number);
    let ids: Vec<_> = heads.iter().flat_map(|head| [Some(head.id), head.target_id]).flatten().collect();
    let rows = sqlx::query!(
        r#"select messages.id, number, kind as "kind: Kind", sender_id, display_name, target_id, session_id, body, sent_at
           from chat_messages as messages join users on users.id = sender_id
           where (messages.id = any($2) and number < $6 or target_id = any($2) and kind in ('edit', 'react')) and chat_id = $1
             and sent_at > (select chat_horizon(chats, $3, $4) from chats where id = $1)
             and (kind = 'notice' or sender_id not in (select blocked_id from chat_blocks where user_id = $5))
           order by number"#,
        chat,
        &ids,
        reads_all,
        tx.now,
        blocker,
        before,
    );
    let rows = rows.fetch_all(tx.db()).await?;
    let used: Vec<_> = rows.iter().filter_map(|row| row.session_id.clone()).collect();
    let messages = rows.into_iter().map(|row| Message {
        id: row.id,
        number: row.number,
        kind: row.kind,
        sender: row.sender_id,
        name: row.display_name,
        target: row.target_id,
        session: row.session_id,
        body: row.body,
        day: if member.is_some() {
            moment.heading(moment.date_of(row.sent_at))
        } else {
            moment.date_of(row.sent_at).to_string()
        },
        time: moment.time(row.sent_at),
    });
    Ok(Transcript {
        chat,
        messages: messages.collect(),
        sessions: sessions(tx, &used, member).await?,
        earlier,
    })
}

/// Each with its key as sealed to `member`, or else to the export key.
async fn sessions(tx: &mut Tx, ids: &[String], member: Option<Uuid>) -> Result<Vec<Session>> {
    let sessions = sqlx::query_as!(
        Session,
        r#"select id, sender_id as sender, sender_key, epoch, signature,
                  case when $2::uuid is null then export_key else public_key end as sealed_to,
                  case when $2 is null then escrow else sealed end as sealed,
                  $2 is null or number <= coalesce(after_session, 0) as "is_lost!"
           from chat_sessions
           left join chat_grants as grants on session_id = id and grants.user_id = $2
           left join chat_identities as identities on identities.user_id = $2
           where id = any($1)
           order by number"#,
        ids,
        member,
    );
    Ok(sessions.fetch_all(tx.db()).await?)
}
