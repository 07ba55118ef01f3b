//! The audit log, in words.

use crate::{
    platform::{Result, Site, text},
    ui::{Row, Rows},
};
use uuid::Uuid;

/// What a member reads about their own account. It leaves out flags, and who acted.
pub const OWN: [&str; 6] = [
    "password_changed",
    "password_reset",
    "email_changed",
    "rank_changed",
    "account_deactivated",
    "account_reactivated",
];

/// What a Leader reads about someone. It leaves out email addresses.
const STANDING: [&str; 5] =
    ["rank_changed", "account_verified", "account_deactivated", "account_reactivated", "flag_resolved"];

pub enum Scope {
    Own(Uuid),
    Standing(Uuid),
    About(Uuid),
    Everything,
}

/// Newest first.
pub async fn page(site: &Site, scope: Scope, search: &str, before: Option<i64>) -> Result<Rows> {
    let own = matches!(scope, Scope::Own(_));
    let (subject, actions): (_, &[&str]) = match scope {
        Scope::Own(id) => (Some(id), &OWN),
        Scope::Standing(id) => (Some(id), &STANDING),
        Scope::About(id) => (Some(id), &[]),
        Scope::Everything => (None, &[]),
    };
    let entries = sqlx::query!(
        r#"select audit_log.id, at, action, detail, actor.display_name as "actor?", subject.display_name as "subject?"
           from audit_log
           left join users as actor on actor.id = actor_id
           left join users as subject on subject.id = subject_id
           where audit_log.id < $1 and ($2::uuid is null or subject_id = $2) and ($3 or action = any($4))
             and searchable(concat_ws(' ', action, detail, actor.display_name, subject.display_name)) like all($5)
           order by audit_log.id desc
           limit $6"#,
        before.unwrap_or(i64::MAX),
        subject,
        actions.is_empty(),
        actions as _,
        &text::search_patterns(search),
        Rows::FETCH,
    );
    let rows = entries.map(|entry| {
        let what = entry.action[..1].to_uppercase() + &entry.action[1..].replace('_', " ");
        let by = entry.actor.filter(|_| !own).map(|actor| format!("by {actor}")).unwrap_or_default();
        Row {
            id: entry.id.to_string(),
            title: text::dotted([&what, &entry.subject.filter(|_| subject.is_none()).unwrap_or_default()]),
            detail: text::dotted([&site.moment().date_and_time(entry.at), &by, &entry.detail]),
        }
    });
    Ok(Rows::page(rows.fetch_all(&site.db).await?))
}
