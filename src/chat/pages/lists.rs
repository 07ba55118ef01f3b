use super::{BACK, device::Device};
use crate::{
    chat::{
        api,
        model::{Chats, Directory},
    },
    ui::prelude::*,
};
use uuid::Uuid;

pub fn chats_page() -> AnyView {
    Device::page(
        || {
            view! { <Heading title="Chat"><a class="button primary" href="/chat/new"><Icon path=icon::PLUS />"New chat"</a></Heading> }.into_any()
        },
        |_| load(|at| api::read_chats(at.query), chats),
    )
}

fn chats(Chats { account, chats, after, keys_wanted, oversees }: Chats) -> AnyView {
    let advice =
        if account.backup.is_some() { "" } else { "Make a recovery key, in case you lose this device" };
    Device::feed(account, keys_wanted);
    let list = if chats.is_empty() {
        view! { <Empty title="No chats yet"><p>"Start one with anyone here. Only the people in a chat can read it."</p></Empty> }.into_any()
    } else {
        let rows = each(
            chats,
            |chat| view! { <MenuLink href=format!("/chat/{}", chat.id) label=chat.title detail=chat.detail count=chat.unread /> },
        );
        view! { <ul class="menu">{rows}</ul> }.into_any()
    };
    view! {
        {list}
        <More after />
        <ul class="menu">
            <MenuLink href="/chat/keys" label="Your chat keys" detail=advice />
            <MenuLink href="/chat/blocked" label="Blocked people" />
            {oversees.then(|| view! { <MenuLink href="/chat/groups" label="Group chats you oversee" /> })}
        </ul>
    }
    .into_any()
}

pub fn new_page() -> AnyView {
    load(|at| api::read_directory(at.query), directory)
}

fn directory(Directory { search, people, creates_groups }: Directory) -> AnyView {
    view! {
        <Heading title="New chat" back=BACK>
            {creates_groups.then(|| view! { <a class="button" href="/chat/groups/new">"New group"</a> })}
        </Heading>
        <Search label="Find a person" value=search />
        <RowList rows=people empty="Nobody has that name. Try their first name alone." button=("Message", api::StartDirect::PATH) />
    }
    .into_any()
}

pub fn groups_page() -> AnyView {
    load(
        |at| api::read_groups(at.query),
        |Rows { rows, after }| {
            let list = if rows.is_empty() {
                view! { <p class="note">"There are none yet. Start one from New chat."</p> }.into_any()
            } else {
                let rows = each(
                    rows,
                    |row| view! { <MenuLink href=format!("/chat/{}/details", row.id) label=row.title detail=row.detail /> },
                );
                view! { <ul class="menu">{rows}</ul> }.into_any()
            };
            view! { <Heading title="Group chats" lead="Overseeing a chat does not let you read it." back=BACK /> {list} <More after /> }.into_any()
        },
    )
}

pub fn blocked_page() -> AnyView {
    load(
        |at| api::read_blocked(at.query),
        |rows| {
            view! {
            <Heading title="Blocked people" lead="They cannot message you, and you do not see what they write in groups." back=BACK />
            <RowList rows empty="Nobody. You can block someone from a chat's details." button=("Unblock", api::Unblock::PATH) />
        }
        .into_any()
        },
    )
}

pub fn reports_page() -> AnyView {
    load(|at| api::read_reports(at.query), reports)
}

fn reports((Rows { rows, after }, senders): (Rows, Vec<Uuid>)) -> AnyView {
    let lead = "Each text is as its reporter sent it. The site knows who wrote a message and when, but cannot check the words.";
    let none = rows.is_empty().then(|| view! { <p class="note">"No reports are waiting."</p> });
    let cards = keyed(
        rows.into_iter().zip(senders).collect(),
        |(row, _)| row.id.clone(),
        |(row, sender)| {
            view! {
            <article class="card stack">
                <small>{row.title}</small>
                <p class="quote">{row.detail}</p>
                <div class="actions">
                    <a class="button" href=format!("/people/{sender}")>"Sender"</a>
                    <Confirm action=api::CloseReport::PATH id=row.id label="Close" consequence="The report and its text are deleted." yes="Close this report" />
                </div>
            </article>
        }
        .into_any()
        },
    );
    view! { <Heading title="Chat reports" lead back=("Moderation", "/moderation") /> {none} {cards} <More after /> }.into_any()
}
