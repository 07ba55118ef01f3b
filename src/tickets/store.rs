use super::model::{Priority, Status};
use crate::{
    accounts::{Member, Rank},
    platform::{Error, Query, Result, Tx, text},
};
use chrono::{DateTime, Utc};
use sqlx::PgExecutor;
use uuid::Uuid;

#[derive(Clone, Default)]
pub struct Ticket {
    pub id: Uuid,
    pub number: i64,
    pub owner_id: Uuid,
    pub owner: String,
    pub title: String,
    pub description: String,
    pub status: Status,
    pub priority: Priority,
    pub assignee_id: Option<Uuid>,
    pub assignee: Option<String>,
    pub created_at: DateTime<Utc>,
}

pub struct Comment {
    pub id: Uuid,
    pub parent_id: Option<Uuid>,
    pub author_id: Uuid,
    pub author: String,
    pub body: String,
    pub created_at: DateTime<Utc>,
}

/// The tickets that `me` may see and that match the filters in `query`, newest first.
pub async fn find(db: impl PgExecutor<'_>, me: &Member, query: &Query, most: i64) -> Result<Vec<Ticket>> {
    let tickets = sqlx::query_as!(
        Ticket,
        r#"select tickets.id, number, owner_id, owner.display_name as owner, title, description, status as "status: Status",
                  priority as "priority: Priority", assignee_id, assignee.display_name as "assignee?", tickets.created_at
           from tickets
           join users as owner on owner.id = owner_id
           left join users as assignee on assignee.id = assignee_id
           where (owner_id = $1 or $2) and ($3::uuid is null or tickets.id = $3) and number < $4
             and $5 in ('', status) and $6 in ('', priority) and $7 in ('', coalesce(assignee_id::text, 'nobody'))
             and concat_ws(' ', '#' || number, search_text) like all($8)
           order by number desc
           limit $9"#,
        me.id,
        me.rank == Rank::Admin,
        query.parsed::<Uuid>("id"),
        query.parsed("after").unwrap_or(i64::MAX),
        query.get("status"),
        query.get("priority"),
        query.get("assignee"),
        &text::search_patterns(&query.get("q")),
        most,
    );
    Ok(tickets.fetch_all(db).await?)
}

pub async fn visible(db: impl PgExecutor<'_>, me: &Member, id: Uuid) -> Result<Ticket> {
    find(db, me, &Query::default().with("id", &id.to_string()), 1).await?.pop().ok_or_else(Error::not_found)
}

pub async fn locked(tx: &mut Tx, me: &Member, id: Uuid) -> Result<Ticket> {
    sqlx::query!("select from tickets where id = $1 for no key update", id).execute(tx.db()).await?;
    visible(tx.db(), me, id).await
}

pub async fn put(tx: &mut Tx, ticket: &Ticket) -> Result {
    sqlx::query!(
        "insert into tickets (id, owner_id, title, description, search_text, status, priority, assignee_id, created_at, updated_at)
         values ($1, $2, $3, $4, $5, $6, $7, $8, $9, $9)
         on conflict (id) do update
         set title = $3, description = $4, search_text = $5, status = $6, priority = $7, assignee_id = $8, updated_at = $9",
        ticket.id,
        ticket.owner_id,
        ticket.title,
        ticket.description,
        text::search_text(&format!("{} {}", ticket.title, ticket.description)),
        ticket.status.as_str(),
        ticket.priority.as_str(),
        ticket.assignee_id,
        tx.now,
    )
    .execute(tx.db())
    .await?;
    Ok(())
}

pub async fn delete(tx: &mut Tx, id: Uuid) -> Result {
    sqlx::query!("delete from tickets where id = $1", id).execute(tx.db()).await?;
    Ok(())
}

pub async fn comments(db: impl PgExecutor<'_>, ticket: Uuid) -> Result<Vec<Comment>> {
    let comments = sqlx::query_as!(
        Comment,
        "select comments.id, parent_id, author_id, display_name as author, body, comments.created_at
         from ticket_comments as comments join users on users.id = author_id
         where ticket_id = $1
         order by number",
        ticket,
    );
    Ok(comments.fetch_all(db).await?)
}

pub async fn add_comment(
    tx: &mut Tx,
    id: Uuid,
    ticket: Uuid,
    parent: Option<Uuid>,
    author: Uuid,
    body: &str,
) -> Result {
    sqlx::query!(
        "insert into ticket_comments (id, ticket_id, parent_id, author_id, body, created_at) values ($1, $2, $3, $4, $5, $6)",
        id,
        ticket,
        parent,
        author,
        body,
        tx.now,
    )
    .execute(tx.db())
    .await?;
    Ok(())
}
