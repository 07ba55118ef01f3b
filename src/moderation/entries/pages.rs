use super::api::{self, EntryPage};
use crate::{moderation::tabs, ui::prelude::*};

pub fn queue_page() -> AnyView {
    refresh_on("badges");
    load(|at| api::read_suggestions(at.query), queue)
}

fn queue(rows: Rows) -> AnyView {
    view! {
        {tabs("Suggestions")}
        <RowList rows link="/moderation/entries/" empty="Nothing to review. New locations and job roles wait here, oldest first." />
    }
    .into_any()
}

pub fn entry_page() -> AnyView {
    load(|at| api::read_entry(at.param("id")), entry)
}

fn entry(EntryPage { id, name, about, is_pending, peers }: EntryPage) -> AnyView {
    let (back, keep, remove) = match is_pending {
        true => (("Suggestions", "/moderation/suggestions"), "Approve", "Reject"),
        false => (("Places and job roles", "/admin/catalog"), "Rename", "Remove"),
    };
    let (title, approved, merging) =
        (name.clone(), id.clone(), (!peers.is_empty()).then(|| merge(id.clone(), peers)));
    view! {
        <Heading title lead=about back />
        <Form action=api::ApproveEntry::PATH class="card stack">
            <Hidden name="id" value=approved />
            <Field name="name" label="Name" value=name hint="A change shows for everyone." />
            <Submit label=keep />
        </Form>
        {merging}
        <Confirm
            action=api::RejectEntry::PATH
            id
            label=remove
            consequence="It leaves everyone's proficiencies. Its posts go to the archive, and their owners are told."
            yes=format!("{remove} it")
        />
    }
    .into_any()
}

fn merge(id: String, choices: Vec<Choice>) -> AnyView {
    view! {
        <Disclosure label="Merge into another">
            <Form action=api::MergeEntry::PATH>
                <Hidden name="id" value=id />
                <Select name="into" label="It is the same as" choices blank="Choose" hint="Its people and posts move there. This cannot be undone." />
                <Submit label="Merge" />
            </Form>
        </Disclosure>
    }
    .into_any()
}
