use super::model::{Outcome, Reason, Target};
use crate::{
    accounts::{Member, Rank},
    platform::{Result, Tx},
};
use chrono::{DateTime, Utc};
use sqlx::PgExecutor;
use uuid::Uuid;

pub struct Flagged {
    pub target: Target,
    pub id: Uuid,
    pub subject_id: Uuid,
    pub post_id: Option<Uuid>,
    pub excerpt: String,
}

pub struct Flag {
    pub id: Uuid,
    pub number: i64,
    pub target: Target,
    pub target_id: Uuid,
    pub post_id: Option<Uuid>,
    pub subject_id: Uuid,
    pub subject: String,
    pub subject_rank: Rank,
    pub flagger: String,
    pub excerpt: String,
    pub reason: Reason,
    pub details: String,
    pub created_at: DateTime<Utc>,
}

/// `None` if the member's last flag on the same thing is still waiting.
pub async fn insert(
    tx: &mut Tx,
    member: Uuid,
    flagged: &Flagged,
    reason: Reason,
    details: &str,
) -> Result<Option<Uuid>> {
    let id = sqlx::query_scalar!(
        "insert into flags (id, target, target_id, subject_id, post_id, excerpt, reason, details, flagged_by, created_at)
         values (gen_random_uuid(), $1, $2, $3, $4, $5, $6, $7, $8, $9)
         on conflict do nothing
         returning id",
        flagged.target.as_str(),
        flagged.id,
        flagged.subject_id,
        flagged.post_id,
        flagged.excerpt,
        reason.as_str(),
        details,
        member,
        tx.now,
    );
    Ok(id.fetch_optional(tx.db()).await?)
}

/// The Leaders who cover the flag; or the Admins, if none does.
pub async fn reviewers(tx: &mut Tx, flag: Uuid) -> Result<Vec<Uuid>> {
    let reviewers = sqlx::query_scalar!(
        r#"with leaders as (
             select id from users
             where rank in ('leader', 'admin') and is_active and id in (select leader_id from flag_cover where flag_id = $1)
           )
           select id as "id!" from leaders
           union select id from users where rank = 'admin' and is_active and not exists (select from leaders)"#,
        flag,
    );
    Ok(reviewers.fetch_all(tx.db()).await?)
}

/// The queue of a Leader or an Admin, oldest first. An Admin sees flags on themselves only if they are the only one.
pub async fn pending_for(
    db: impl PgExecutor<'_>,
    me: &Member,
    after: i64,
    only: Option<Uuid>,
    most: i64,
) -> Result<Vec<Flag>> {
    let flags = sqlx::query_as!(
        Flag,
        r#"select flags.id, number, target as "target: Target", target_id, post_id, subject_id,
                  subject.display_name as subject, subject.rank as "subject_rank: Rank", flagger.display_name as flagger,
                  excerpt, reason as "reason: Reason", details, flags.created_at
           from flags
           join users as subject on subject.id = subject_id
           join users as flagger on flagger.id = flagged_by
           where outcome is null and number > $3 and ($4::uuid is null or flags.id = $4)
             and case when $2
               then subject_id <> $1 or not exists (select from users where rank = 'admin' and is_active and id <> $1)
               else exists (select from flag_cover where flag_id = flags.id and leader_id = $1)
             end
           order by number
           limit $5"#,
        me.id,
        me.rank == Rank::Admin,
        after,
        only,
        most,
    );
    Ok(flags.fetch_all(db).await?)
}

/// Acting on a post or a reply also closes the other flags on it. Gives those who flagged.
pub async fn close(
    tx: &mut Tx,
    leader: Uuid,
    flag: &Flag,
    outcome: Outcome,
    note: &str,
) -> Result<Vec<Uuid>> {
    let flaggers = sqlx::query_scalar!(
        "update flags set outcome = $3, note = $4, closed_by = $5, closed_at = $6
         where outcome is null and (id = $1 or target_id = $2 and target <> 'person' and $3 <> 'dismissed')
         returning flagged_by",
        flag.id,
        flag.target_id,
        outcome.as_str(),
        note,
        leader,
        tx.now,
    );
    Ok(flaggers.fetch_all(tx.db()).await?)
}
