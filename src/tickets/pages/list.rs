use crate::{
    platform::Query,
    tickets::{
        api,
        model::{Card, Priority, Status, Tickets},
    },
    ui::prelude::*,
};

pub fn page() -> AnyView {
    refresh_on("tickets");
    load(|at| api::read_tickets(at.query), tickets)
}

fn tickets(Tickets { query, mut lists, assignees }: Tickets) -> AnyView {
    let is_board = lists.len() > 1;
    let link = |view| query.with("after", "").with("moved", "").with("view", view).at("/tickets");
    let tabs = vec![("List".into(), link(""), !is_board), ("Board".into(), link("board"), is_board)];
    let body = match is_board {
        true => view! { <div class="lanes">{each(Status::ALL.iter().zip(lists), |(status, (cards, after))| lane(&query, *status, cards, after))}</div> }.into_any(),
        false => list(lists.pop().unwrap_or_default()),
    };
    view! {
        <Heading title="Tickets"><a class="button primary floating" href="/tickets/new"><Icon path=icon::PLUS />"New ticket"</a></Heading>
        <Tabs label="View" tabs />
        {filters(query, assignees, is_board)}
        {body}
    }
    .into_any()
}

fn filters(query: Query, assignees: Vec<Choice>, is_board: bool) -> AnyView {
    let assignees =
        (!assignees.is_empty()).then(|| [vec![Choice::new("nobody", "Nobody")], assignees].concat());
    view! {
        <Filters>
            <Hidden name="view" value=query.get("view") />
            <div class="pair">
                <Field name="q" label="Keyword" kind="search" value=query.get("q") optional=true />
                <Select name="priority" label="Priority" choices=Priority::choices() value=query.get("priority") blank="Any" />
                {(!is_board).then(|| view! { <Select name="status" label="Status" choices=Status::choices() value=query.get("status") blank="Any" /> })}
                {assignees.map(|choices| view! { <Select name="assignee" label="Assignee" choices value=query.get("assignee") blank="Any" /> })}
            </div>
        </Filters>
    }
    .into_any()
}

fn list((cards, after): (Vec<Card>, Option<String>)) -> AnyView {
    let nothing = cards.is_empty();
    let cards = each(cards, |card| {
        view! { <li><div><a href=format!("/tickets/{}", card.id)>{card.title}</a> <small>{card.byline}</small> <Badges badges=vec![card.status.badge(), card.priority.badge()] /></div></li> }
    });
    view! {
        <ul class="commitments">{cards}</ul>
        {nothing.then(|| view! { <Empty title="No tickets"><p>"Need help with something? Raise a ticket, and an Admin will answer."</p></Empty> })}
        <More after />
    }
    .into_any()
}

fn lane(query: &Query, status: Status, cards: Vec<Card>, after: Option<String>) -> AnyView {
    let rest = after.map(|after| {
        query.with("view", "").with("status", status.as_str()).with("after", &after).at("/tickets")
    });
    let cards = each(cards, |card| {
        let moves = each(Status::ALL.iter().filter(|to| **to != status), |to| mover(query, &card, *to));
        // Focus follows a card to its new lane.
        let (link, moved) = (NodeRef::<leptos::html::A>::new(), query.get("moved") == card.id.to_string());
        Effect::new(move |_: Option<_>| link.get().is_some_and(|link| moved && link.focus().is_ok()));
        view! {
            <li class="card stack">
                <a class="name" href=format!("/tickets/{}", card.id) node_ref=link autofocus=moved>{card.title}</a>
                <small>{card.byline}</small>
                <Badges badges=vec![card.priority.badge()] />
                <Disclosure label="Move">{moves}</Disclosure>
            </li>
        }
    });
    view! {
        <section class="stack">
            <h2 class="day">{status.badge().label}</h2>
            <ul class="stack">{cards}</ul>
            {rest.map(|href| view! { <a class="button" href=href>"Older ones"</a> })}
        </section>
    }
    .into_any()
}

fn mover(query: &Query, card: &Card, to: Status) -> AnyView {
    let (id, board) = (card.id.to_string(), query.at(""));
    view! {
        <Form action=api::MoveTicket::PATH key=format!("{id}{}", to.as_str())>
            <Hidden name="id" value=id />
            <Hidden name="status" value=to.as_str() />
            <Hidden name="board" value=board />
            <Submit label=to.badge().label class="button" />
        </Form>
    }
    .into_any()
}
