use super::model::{CommentForm, TicketForm, TicketPage, Tickets};
use crate::platform::{ById, Done, Query, Result};
use leptos::prelude::*;
#[cfg(feature = "ssr")]
use {
    super::{changes, views},
    crate::{
        accounts::{Member, signed_in},
        platform::{Site, parse_id, profile::Area},
    },
};

#[cfg(feature = "ssr")]
fn enter() -> Result<(Site, Member)> {
    Site::current().require(Area::Tickets)?;
    signed_in()
}

#[server(endpoint = "tickets/list")]
pub async fn read_tickets(query: Query) -> Result<Tickets> {
    let (site, me) = enter()?;
    views::list(&site, &me, query).await
}

#[server(endpoint = "tickets/ticket")]
pub async fn read_ticket(id: String) -> Result<TicketPage> {
    let (site, me) = enter()?;
    views::page(&site, &me, parse_id(&id)?).await
}

#[server(endpoint = "tickets/editor")]
pub async fn read_editor(id: String) -> Result<TicketForm> {
    let (site, me) = enter()?;
    if id.is_empty() {
        Ok(TicketForm::default())
    } else {
        Ok(views::page(&site, &me, parse_id(&id)?).await?.form)
    }
}

#[server(endpoint = "tickets/save")]
pub async fn save_ticket(form: TicketForm) -> Result<Done> {
    let (site, me) = enter()?;
    let mut tx = site.begin().await?;
    let id = changes::write(&mut tx, &me, &form).await?;
    tx.commit().await?;
    Ok(Done::goto(format!("/tickets/{id}")).saying("Ticket saved."))
}

#[server(endpoint = "tickets/triage")]
pub async fn triage_ticket(form: TicketForm) -> Result<Done> {
    let (site, me) = enter()?;
    let mut tx = site.begin().await?;
    changes::triage(&mut tx, &me, &form).await?;
    tx.commit().await?;
    Ok(Done::stay().saying("Ticket updated."))
}

#[server(endpoint = "tickets/move")]
pub async fn move_ticket(form: TicketForm) -> Result<Done> {
    let (site, me) = enter()?;
    let (mut tx, id) = (site.begin().await?, parse_id(&form.id)?);
    changes::set_status(&mut tx, &me, id, form.status).await?;
    tx.commit().await?;
    let board = Query::new(&form.board).with("moved", &id.to_string()).at("/tickets");
    Ok(Done::goto(board).saying(format!("Moved to {}.", form.status.badge().label)))
}

#[server(endpoint = "tickets/comment")]
pub async fn add_comment(form: CommentForm) -> Result<Done> {
    let (site, me) = enter()?;
    let mut tx = site.begin().await?;
    changes::comment(&mut tx, &me, &form).await?;
    tx.commit().await?;
    Ok(Done::stay().saying("Comment added."))
}

#[server(endpoint = "tickets/delete")]
pub async fn delete_ticket(form: ById) -> Result<Done> {
    let (site, me) = enter()?;
    let mut tx = site.begin().await?;
    changes::delete(&mut tx, &me, form.id).await?;
    tx.commit().await?;
    Ok(Done::goto("/tickets").saying("Ticket deleted."))
}
