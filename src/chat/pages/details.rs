use super::{BACK, device::Device};
use crate::{
    chat::{
        api,
        model::{Details, Participant},
        protocol::safety_number,
    },
    ui::prelude::*,
};
use uuid::Uuid;

pub fn page() -> AnyView {
    Device::page(|| load(|at| api::read_details(at.param("id"), at.query), details), |_| ().into_any())
}

fn details(details: Details) -> AnyView {
    let Details {
        id,
        account,
        title,
        facts,
        is_direct,
        manages,
        exports,
        is_muted,
        members,
        after,
        search,
        candidates,
    } = details;
    let (me, names_people) = (account.id, manages && !is_direct);
    let device = Device::feed(account, false);
    let people = keyed(
        members,
        |person| format!("{person:?}"),
        |person| {
            if person.id == me {
                return view! { <li class="spread"><b>{person.name} " (you)"</b></li> }.into_any();
            }
            participant(device, id, person, names_people)
        },
    );
    view! {
        <Heading title back=BACK>{is_muted.map(|_| view! { <a class="button primary" href=format!("/chat/{id}")>"Open chat"</a> })}</Heading>
        <div class="card"><Facts facts /></div>
        <div class="actions">
            {is_muted.map(|muted| view! { <ActionButton action=api::ToggleMute::PATH id=id.to_string() label=if muted { "Unmute" } else { "Mute" } /> })}
            {manages.then(|| view! { <a class="button" href=format!("/chat/{id}/edit")>"Settings"</a> })}
            {exports.then(|| view! { <a class="button" href=format!("/chat/{id}/export")>"Export"</a> })}
            {is_muted.filter(|_| !is_direct).map(|_| view! { <Confirm action=api::LeaveChat::PATH id=id.to_string() label="Leave" consequence="You stay out until a manager adds you again." yes="Leave this chat" /> })}
            {manages.then(|| view! { <Confirm action=api::DeleteChat::PATH id=id.to_string() label="Delete" consequence="Every message is deleted for everyone, for good." yes="Delete this chat" /> })}
        </div>
        {names_people.then(|| adding(id, search, candidates))}
        <h2>"People"</h2>
        <ul class="menu people">{people}</ul>
        <More after />
    }
    .into_any()
}

fn adding(chat: Uuid, search: String, candidates: Vec<Choice>) -> AnyView {
    let nobody = (candidates.is_empty() && !search.is_empty())
        .then(|| view! { <p class="note">"Nobody has that name."</p> });
    let rows = each(candidates, |person| {
        view! { <li class="spread"><b>{person.label}</b> {member_button(api::AddMember::PATH, chat, person.value, "Add", "button quiet")}</li> }
    });
    view! { <Search label="Add someone by name" value=search /> {nobody} {(!rows.is_empty()).then(|| view! { <ul class="menu">{rows}</ul> })} }.into_any()
}

fn participant(device: Device, chat: Uuid, person: Participant, removes: bool) -> AnyView {
    let Participant { id, name, key, is_lapsed, is_blocked } = person;
    // From the key that this browser holds, and not the one that the server says it has.
    let safety = move || match (&key, device.is_ready().then(|| device.identity()).flatten()) {
        (Some(theirs), Some(mine)) => view! {
            <p>"If their screen shows the same safety number, nobody is reading in between."</p>
            <p class="digits">{safety_number(&[theirs, &mine.public])}</p>
        }
        .into_any(),
        (None, _) => {
            view! { <p>"They have no keys yet. They get them when they next sign in."</p> }.into_any()
        }
        (_, None) => view! { <p>"Unlock your chats to see the safety number."</p> }.into_any(),
    };
    let (action, label) =
        if is_blocked { (api::Unblock::PATH, "Unblock") } else { (api::Block::PATH, "Block") };
    view! {
        <li>
            <details>
                <summary><b>{name}</b> {is_lapsed.then_some(" · no longer fits")} {is_blocked.then_some(" · blocked")}</summary>
                <div class="stack">
                    {safety}
                    <div class="actions">
                        <ActionButton action id=id.to_string() label />
                        {removes.then(|| member_button(api::RemoveMember::PATH, chat, id.to_string(), "Remove from chat", "button danger"))}
                    </div>
                </div>
            </details>
        </li>
    }
    .into_any()
}

fn member_button(
    action: &'static str,
    chat: Uuid,
    member: String,
    label: &'static str,
    class: &'static str,
) -> AnyView {
    view! {
        <Form action key=member.clone() class="inline">
            <Hidden name="id" value=chat.to_string() />
            <Hidden name="member" value=member />
            <Submit label class />
        </Form>
    }
    .into_any()
}
