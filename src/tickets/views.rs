use super::{
    model::{Card, Comment, Status, TicketForm, TicketPage, Tickets},
    store::{self, Ticket},
};
use crate::{
    accounts::{self, Member, Rank},
    platform::{Query, Result, Site, db, text},
    ui::Choice,
};
use uuid::Uuid;

const PAGE: i64 = 25;

fn byline(site: &Site, ticket: &Ticket) -> String {
    let assignee = ticket.assignee.as_ref().map(|name| format!("with {name}")).unwrap_or_default();
    text::dotted([
        &format!("#{}", ticket.number),
        &ticket.owner,
        &site.moment().ago(ticket.created_at),
        &assignee,
    ])
}

async fn assignees(site: &Site, me: &Member) -> Result<Vec<Choice>> {
    let admins = if me.rank == Rank::Admin { accounts::store::admins(&site.db).await? } else { Vec::new() };
    Ok(admins.into_iter().map(|(id, name)| Choice::new(id, name)).collect())
}

pub async fn list(site: &Site, me: &Member, query: Query) -> Result<Tickets> {
    let queries = match query.get("view") == "board" {
        true => Status::ALL.iter().map(|status| query.with("status", status.as_str())).collect(),
        false => vec![query.clone()],
    };
    let mut lists = Vec::new();
    for query in queries {
        let mut tickets = store::find(&site.db, me, &query, PAGE + 1).await?;
        let after = db::page(&mut tickets, PAGE, |ticket| ticket.number.to_string());
        let card = |ticket: Ticket| Card {
            id: ticket.id,
            byline: byline(site, &ticket),
            title: ticket.title,
            status: ticket.status,
            priority: ticket.priority,
        };
        lists.push((tickets.into_iter().map(card).collect(), after));
    }
    Ok(Tickets { query, lists, assignees: assignees(site, me).await? })
}

pub async fn page(site: &Site, me: &Member, id: Uuid) -> Result<TicketPage> {
    let ticket = store::visible(&site.db, me, id).await?;
    let comments = store::comments(&site.db, id).await?;
    let threads = comments.iter().filter(|first| first.parent_id.is_none()).map(|first| {
        let thread = comments.iter().filter(|comment| comment.parent_id.unwrap_or(comment.id) == first.id);
        thread
            .map(|comment| Comment {
                id: comment.id,
                byline: format!("{} · {}", comment.author, site.moment().ago(comment.created_at)),
                body: comment.body.clone(),
            })
            .collect()
    });
    let (threads, byline) = (threads.collect(), byline(site, &ticket));
    let Ticket { title, description, status, priority, assignee_id, .. } = ticket;
    let assignee = assignee_id.map(|id| id.to_string()).unwrap_or_default();
    let form = TicketForm {
        id: id.to_string(),
        title,
        description,
        status,
        priority,
        assignee,
        ..TicketForm::default()
    };
    Ok(TicketPage { form, byline, threads, assignees: assignees(site, me).await? })
}
