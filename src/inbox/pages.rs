use super::{
    api,
    model::{Inbox, Item},
};
use crate::ui::prelude::*;

pages! {
    inbox_pages:
    "/inbox" => inbox_page,
}

fn inbox_page() -> AnyView {
    refresh_on("inbox");
    load(|at| api::read_inbox(at.query), inbox)
}

fn inbox(Inbox { items, after }: Inbox) -> AnyView {
    let newest_unread = items.iter().find(|item| item.unread).map(|item| item.id.to_string());
    let list = match items.is_empty() {
        true => view! { <Empty title="Nothing yet"><p>"When someone answers one of your posts, you will see it here."</p></Empty> }.into_any(),
        false => view! { <ul class="menu">{each(items, item)}</ul> }.into_any(),
    };
    view! {
        <Heading title="Inbox">
            {newest_unread.map(|id| view! { <ActionButton action=api::ReadAll::PATH id label="Mark all read" /> })}
        </Heading>
        {list}
        <More after />
    }
    .into_any()
}

fn item(Item { id, title, body, when, unread, .. }: Item) -> AnyView {
    view! {
        <li class:unread=unread>
            <Form action=api::OpenNotification::PATH key=id.to_string() class="">
                <Hidden name="id" value=id.to_string() />
                <button>
                    <span>
                        {unread.then(|| view! { <span class="unseen">"Unread: "</span> })}
                        {title}
                        <small class="text">{body}</small>
                        <small>{when}</small>
                    </span>
                    <Icon path=icon::NEXT />
                </button>
            </Form>
        </li>
    }
    .into_any()
}
