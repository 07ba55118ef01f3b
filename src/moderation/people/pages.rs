use super::{
    api,
    model::{Found, Person},
};
use crate::{accounts::Profile, moderation::tabs, ui::prelude::*};

pub fn list_page() -> AnyView {
    load(|at| api::read_people(at.query), list)
}

fn list(Found { search, rows }: Found) -> AnyView {
    view! {
        {tabs("People")}
        <Search label="Name or email" value=search />
        <RowList rows link="/people/" empty="Nobody matches. Try part of a name, or a whole email address." />
    }
    .into_any()
}

pub fn blocked_page() -> AnyView {
    load(|at| api::read_blocked(at.query), blocked)
}

fn blocked(Found { search, rows }: Found) -> AnyView {
    view! {
        {tabs("Blocked")}
        <p class="muted">"An address lands here after five failed tries at registering. An account that it already has is not affected."</p>
        <Search label="Email" value=search />
        <RowList rows button=("Unblock", api::Unblock::PATH) empty="No blocked addresses." />
    }
    .into_any()
}

pub fn person_page() -> AnyView {
    load(|at| api::read_person(at.param("id"), at.query), person)
}

fn person(person: Person) -> AnyView {
    let id = person.id.to_string();
    view! {
        <Heading title=person.name />
        <div class="card stack"><Badges badges=person.badges /> <Facts facts=person.facts /></div>
        <div class="actions">
            {person.can_message.then(|| view! { <a class="button primary" href=format!("/chat/new?with={id}")>"Message"</a> })}
            {person.can_flag.then(|| view! { <a class="button" href=format!("/flag?target=person&id={id}")>"Flag this profile"</a> })}
            {person.can_verify.then(|| verify(id.clone()))}
            {(!person.ranks.is_empty()).then(|| change_rank(id.clone(), person.ranks))}
            {person.can_reactivate.then(|| view! { <ActionButton action=api::ReactivatePerson::PATH id=id.clone() label="Reactivate" /> })}
            {person.can_deactivate.then(|| deactivate(id.clone()))}
            {person.profile.map(|profile| administer(id.clone(), profile))}
        </div>
        {person.history.map(|rows| view! { <h2>"History"</h2> <RowList rows empty="Nothing has happened to this account." /> })}
    }
    .into_any()
}

fn verify(id: String) -> AnyView {
    view! {
        <Confirm
            action=api::VerifyPerson::PATH
            id
            label="Verify"
            consequence="Do this only if they have told you themselves that they registered this address. It lets in whoever registered it last."
            yes="Verify this account"
        />
    }
    .into_any()
}

fn change_rank(id: String, choices: Vec<Choice>) -> AnyView {
    view! {
        <Disclosure label="Change rank">
            <Form action=api::SetRank::PATH>
                <Hidden name="id" value=id />
                <Select name="rank" label="New rank" choices blank="Choose" />
                <Submit label="Set rank" />
            </Form>
        </Disclosure>
    }
    .into_any()
}

fn deactivate(id: String) -> AnyView {
    view! {
        <Disclosure label="Deactivate">
            <Form action=api::DeactivatePerson::PATH>
                <Hidden name="id" value=id />
                <Field name="note" label="Reason" hint="They are signed out at once, and emailed this. Their posts stay up, marked." />
                <Submit label="Deactivate this account" class="button danger" />
            </Form>
        </Disclosure>
    }
    .into_any()
}

fn administer(id: String, profile: Profile) -> AnyView {
    let edited = id.clone();
    view! {
        <Disclosure label="Edit">
            <Form action=api::EditPerson::PATH>
                <Hidden name="id" value=edited />
                <Field name="first_name" label="First name" value=profile.first_name />
                <Field name="last_name" label="Last initial" value=profile.initial />
                <Field name="email" label="Email" kind="email" value=profile.email hint="A new address signs them out, and the old one is told." />
                <Field name="phone" label="Phone (optional)" kind="tel" value=profile.phone optional=true />
                <Submit label="Save" />
            </Form>
        </Disclosure>
        <Confirm
            action=api::DeletePerson::PATH
            id
            label="Delete"
            consequence="This action cannot be undone. Their email, phone, schedule and inbox are erased; their posts stay."
            yes="Delete for good"
        />
    }
    .into_any()
}
