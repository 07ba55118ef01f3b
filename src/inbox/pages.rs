use super::{
    api,
    model::{Inbox, Item, Preferences},
};
use crate::ui::prelude::*;

pages! {
    inbox_pages:
    "/inbox" => inbox_page,
    "/inbox/settings" => settings_page,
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
        <a class="button quiet" href="/inbox/settings">"Notification settings"</a>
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

fn settings_page() -> AnyView {
    load(|_| api::read_preferences(), settings)
}

fn settings(
    Preferences { kinds, quiet_from, quiet_until, texts_note, push_key, push_is_on }: Preferences,
) -> AnyView {
    let kinds = move || {
        each(kinds.into_iter().enumerate(), |(index, kind)| {
            view! { <Chips name="channels" key=index label=kind.label choices=kind.choices values=kind.chosen hint=kind.hint /> }
        })
    };
    view! {
        <Heading title="Notifications" back=("Inbox", "/inbox") />
        <Panel title="Push on this device">{push(push_key, push_is_on)}</Panel>
        <Form action=api::SavePreferences::PATH class="card stack">
            <h2>"Tell me about"</h2>
            {kinds()}
            <p class="notes">{texts_note}</p>
            <h2>"Quiet hours"</h2>
            <div class="pair">
                <Field name="quiet_from" label="Quiet from" kind="time" value=quiet_from optional=true />
                <Field name="quiet_until" label="Quiet until" kind="time" value=quiet_until optional=true />
            </div>
            <p class="notes">"Messages wait in your inbox, and go out when the quiet ends if you have not read them."</p>
            <Submit label="Save" />
        </Form>
    }
    .into_any()
}

/// `public/app.js` asks the browser for a subscription, fills in the hidden fields and submits them.
fn push(key: String, is_on: bool) -> AnyView {
    if is_on {
        return view! { <p>"Push is on."</p> <ActionButton action=api::StopPush::PATH label="Turn push off" /> }.into_any();
    }
    view! {
        <p>"Hear at once, even when the app is closed. On an iPhone, " <a href="/install">"install the app"</a> " first."</p>
        <Form action=api::StartPush::PATH class="stack needs-script">
            {each(["endpoint", "p256dh", "auth"], |name| view! { <Hidden name value="" /> })}
            <button type="button" class="button primary" data-push=key>"Turn push on"</button>
            <output class="error"></output>
        </Form>
    }
    .into_any()
}
