use super::{
    model::{CommentForm, Status, TicketForm},
    store::{self, Ticket},
};
use crate::{
    accounts::{self, Member, Rank},
    inbox::{self, Notification},
    platform::{
        Checks, Error, Result, Tx,
        limits::Limit,
        live::{self, Audience},
        once::{self, Request},
        parse_id, text,
    },
};
use uuid::Uuid;

const TICKETS: Limit = Limit {
    name: "tickets",
    most: 20,
    within: chrono::TimeDelta::hours(24),
    refusal: "You can raise 20 tickets a day.",
};
/// Each one mails Admins.
const UPDATES: Limit = Limit {
    name: "ticket_updates",
    most: 60,
    within: chrono::TimeDelta::hours(1),
    refusal: "You can change or comment on tickets 60 times an hour.",
};
/// Keeps a ticket to one page.
const MOST_COMMENTS: usize = 200;

pub async fn write(tx: &mut Tx, me: &Member, form: &TicketForm) -> Result<Uuid> {
    let mut checks = Checks::default();
    let title = checks.field("title", text::line(&form.title, "a title", 120));
    let description = checks.field("description", text::paragraphs(&form.description, 5000));
    checks.finish()?;
    if !form.id.is_empty() {
        let ticket = Ticket { title, description, ..store::locked(tx, me, parse_id(&form.id)?).await? };
        store::put(tx, &ticket).await?;
        return refresh(tx, &ticket).await.map(|_| ticket.id);
    }
    let id = match once::claim(tx, me.id, &form.request_key).await? {
        Request::First(id) => id,
        Request::Repeat(id) => return Ok(id),
    };
    TICKETS.take(tx, me.id).await?;
    let ticket =
        Ticket { id, owner_id: me.id, title, description, priority: form.priority, ..Ticket::default() };
    store::put(tx, &ticket).await?;
    tell(tx, me, &ticket, &[], "raised", &ticket.description).await.map(|()| id)
}

/// Sets the status, the priority and, for an Admin, the assignee.
pub async fn triage(tx: &mut Tx, me: &Member, form: &TicketForm) -> Result {
    let before = store::locked(tx, me, parse_id(&form.id)?).await?;
    let mut after = Ticket { status: form.status, priority: form.priority, ..before.clone() };
    if me.rank == Rank::Admin {
        let admin = accounts::store::admins(tx.db())
            .await?
            .into_iter()
            .find(|(id, _)| id.to_string() == form.assignee);
        if admin.is_none() && !form.assignee.is_empty() {
            return Err(Error::field("assignee", "Choose an Admin."));
        }
        (after.assignee_id, after.assignee) = admin.unzip();
    }
    update(tx, me, &before, &after).await
}

pub async fn set_status(tx: &mut Tx, me: &Member, id: Uuid, status: Status) -> Result {
    let before = store::locked(tx, me, id).await?;
    update(tx, me, &before, &Ticket { status, ..before.clone() }).await
}

async fn update(tx: &mut Tx, me: &Member, before: &Ticket, after: &Ticket) -> Result {
    let changes = [
        (before.status != after.status).then(|| format!("Status: {}", after.status.badge().label)),
        (before.priority != after.priority).then(|| format!("Priority: {}", after.priority.badge().label)),
        (before.assignee_id != after.assignee_id)
            .then(|| format!("Assigned to {}", after.assignee.as_deref().unwrap_or("nobody"))),
    ];
    let changes: Vec<_> = changes.into_iter().flatten().collect();
    if changes.is_empty() {
        return Ok(());
    }
    store::put(tx, after).await?;
    tell(tx, me, after, &[], "updated", &changes.join("\n")).await
}

pub async fn comment(tx: &mut Tx, me: &Member, form: &CommentForm) -> Result {
    let body = text::paragraphs(&form.body, 5000)
        .and_then(|body| text::required(body, "a comment"))
        .map_err(|message| Error::field("body", message))?;
    let Request::First(id) = once::claim(tx, me.id, &form.request_key).await? else { return Ok(()) };
    let ticket = store::locked(tx, me, form.id).await?;
    let comments = store::comments(tx.db(), ticket.id).await?;
    if comments.len() >= MOST_COMMENTS {
        return Err(Error::field(
            "body",
            format!("A ticket holds {MOST_COMMENTS} comments. Raise a new one."),
        ));
    }
    let parent = comments
        .iter()
        .find(|comment| comment.id.to_string() == form.parent)
        .map(|parent| parent.parent_id.unwrap_or(parent.id));
    if parent.is_none() && !form.parent.is_empty() {
        return Err(Error::not_found());
    }
    store::add_comment(tx, id, ticket.id, parent, me.id, &body).await?;
    tell(
        tx,
        me,
        &ticket,
        &comments.iter().map(|comment| comment.author_id).collect::<Vec<_>>(),
        "commented on",
        &body,
    )
    .await
}

pub async fn delete(tx: &mut Tx, me: &Member, id: Uuid) -> Result {
    let ticket = store::locked(tx, me, id).await?;
    store::delete(tx, id).await?;
    if ticket.owner_id != me.id {
        me.audit(tx, "ticket_deleted", Some(ticket.owner_id), &ticket.title).await?;
        let (title, link) =
            (format!("{} deleted your ticket “{}”", me.name, ticket.title), "/tickets".into());
        inbox::notify(
            tx,
            &[ticket.owner_id],
            &Notification { kind: inbox::Kind::Ticket, title, body: String::new(), link },
        )
        .await?;
    }
    refresh(tx, &ticket).await.map(drop)
}

/// Refreshes the pages of all who may see the ticket. Gives the Admins.
async fn refresh(tx: &mut Tx, ticket: &Ticket) -> Result<Vec<Uuid>> {
    let admins: Vec<_> = accounts::store::admins(tx.db()).await?.into_iter().map(|(id, _)| id).collect();
    live::publish(
        tx,
        "tickets",
        &admins.iter().chain([&ticket.owner_id]).copied().map(Audience::Member).collect::<Vec<_>>(),
    )
    .await?;
    Ok(admins)
}

/// Tells the owner, and the Admins who are `involved` or assigned. While none is assigned, that is all of them.
async fn tell(
    tx: &mut Tx,
    me: &Member,
    ticket: &Ticket,
    involved: &[Uuid],
    verb: &str,
    body: &str,
) -> Result {
    if me.rank != Rank::Admin {
        UPDATES.take(tx, me.id).await?;
    }
    let mut told = refresh(tx, ticket).await?;
    let assignee = ticket.assignee_id.filter(|assignee| told.contains(assignee));
    told.retain(|admin| assignee.is_none_or(|assignee| assignee == *admin) || involved.contains(admin));
    told.push(ticket.owner_id);
    told.retain(|member| *member != me.id);
    let (title, link) =
        (format!("{} {verb} the ticket “{}”", me.name, ticket.title), format!("/tickets/{}", ticket.id));
    inbox::notify(
        tx,
        &told,
        &Notification { kind: inbox::Kind::Ticket, title, body: text::shorten(body, 500), link },
    )
    .await
}
