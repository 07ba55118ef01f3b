use crate::{
    tickets::{
        api,
        model::{Comment, Priority, Status, TicketForm, TicketPage},
    },
    ui::prelude::*,
};

const BACK: (&str, &str) = ("Tickets", "/tickets");

pub fn editor_page() -> AnyView {
    load(|at| api::read_editor(at.param("id")), editor)
}

fn editor(form: TicketForm) -> AnyView {
    let is_new = form.id.is_empty();
    view! {
        <Heading title=if is_new { "New ticket" } else { "Edit ticket" } lead="Only its owner and the Admins see a ticket." back=BACK />
        <Form action=api::SaveTicket::PATH class="card stack">
            <Hidden name="id" value=form.id />
            <Field name="title" label="Title" value=form.title />
            <TextArea name="description" label="What do you need?" value=form.description rows=6 optional=true />
            {is_new.then(|| view! { <Select name="priority" label="Priority" choices=Priority::choices() value=form.priority.as_str() /> })}
            <Submit label="Save" />
        </Form>
    }
    .into_any()
}

pub fn ticket_page() -> AnyView {
    refresh_on("tickets");
    load(|at| api::read_ticket(at.param("id")), ticket)
}

fn ticket(TicketPage { form, byline, assignees, threads }: TicketPage) -> AnyView {
    let id = form.id.clone();
    view! {
        <Heading title=form.title.clone() lead=byline back=BACK />
        <div class="card stack"><Badges badges=vec![form.status.badge(), form.priority.badge()] /> <p class="text">{form.description.clone()}</p></div>
        <div class="actions">
            {triage(form, assignees)}
            <a class="button" href=format!("/tickets/{id}/edit")>"Edit"</a>
            <Confirm action=api::DeleteTicket::PATH id=id.clone() label="Delete" consequence="The ticket and its comments are gone for good." yes="Delete this ticket" />
        </div>
        <h2>"Comments"</h2>
        {each(threads, |comments| thread(&id, comments))}
        <div class="card">{comment_form(id, String::new(), "Add a comment", "Comment")}</div>
    }
    .into_any()
}

fn triage(form: TicketForm, assignees: Vec<Choice>) -> AnyView {
    view! {
        <Disclosure label="Status and priority">
            <Form action=api::TriageTicket::PATH>
                <Hidden name="id" value=form.id />
                <Select name="status" label="Status" choices=Status::choices() value=form.status.as_str() />
                <Select name="priority" label="Priority" choices=Priority::choices() value=form.priority.as_str() />
                {(!assignees.is_empty()).then(|| view! { <Select name="assignee" label="Assignee" choices=assignees value=form.assignee blank="Nobody" /> })}
                <Submit label="Update ticket" />
            </Form>
        </Disclosure>
    }
    .into_any()
}

fn thread(ticket: &str, comments: Vec<Comment>) -> AnyView {
    let (ticket, parent) =
        (ticket.to_owned(), comments.first().map(|first| first.id.to_string()).unwrap_or_default());
    let comments = each(comments.into_iter().enumerate(), |(index, comment)| {
        view! { <div class:thread={index > 0}><small>{comment.byline}</small> <p class="text">{comment.body}</p></div> }
    });
    view! { <article class="card stack">{comments} <Disclosure label="Reply">{comment_form(ticket, parent, "Your reply", "Send reply")}</Disclosure></article> }.into_any()
}

fn comment_form(ticket: String, parent: String, label: &'static str, submit: &'static str) -> AnyView {
    view! {
        <Form action=api::AddComment::PATH key=parent.clone()>
            <Hidden name="id" value=ticket />
            <Hidden name="parent" value=parent />
            <TextArea name="body" label rows=2 />
            <Submit label=submit />
        </Form>
    }
    .into_any()
}
