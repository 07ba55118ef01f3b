use super::BACK;
use crate::{
    chat::{
        api,
        model::{Editor, OnLapse},
    },
    ui::prelude::*,
};

pub fn page() -> AnyView {
    load(|at| api::read_editor(at.param("id")), editor)
}

fn editor(Editor { form, is_direct, groups }: Editor) -> AnyView {
    let is_new = form.id.is_empty();
    let lapses = [
        (OnLapse::Remove, "Remove them"),
        (OnLapse::Notify, "Notify the managers"),
        (OnLapse::Keep, "Do nothing"),
    ];
    let lapses: Vec<_> = lapses.map(|(rule, label)| Choice::new(rule.as_str(), label)).into();
    let who = move || {
        view! {
            <Field name="title" label="Name" value=form.title />
            <Chips name="groups" label="Who is in it" choices=groups values=form.groups hint="Anyone who fits one of these. You can add people by name after saving." />
            {is_new.then(|| view! { <Check name="include_me" checked=true>"Include me"</Check> })}
            <Select name="on_lapse" label="When someone no longer fits" choices=lapses value=form.on_lapse.as_str() />
        }
    };
    let for_groups = move || {
        view! {
            <Field name="access_hours" label="Hours that members can read back" value=form.access_hours numeric=true optional=true hint="Encryption admins in the chat read all that is kept." />
            <Field name="approvals_needed" label="Encryption admins needed to export" value=form.approvals_needed numeric=true hint="A change applies to later messages." />
        }
    };
    view! {
        <Heading title=if is_new { "New group chat" } else { "Chat settings" } back=BACK />
        <Form action=api::SaveChat::PATH class="card stack">
            <Hidden name="id" value=form.id />
            {(!is_direct).then(who)}
            <Disclosure label="Advanced" open=is_direct>
                <Field name="starts" label="Starts" kind="datetime-local" value=form.starts optional=true />
                <Field name="ends" label="Ends" kind="datetime-local" value=form.ends optional=true hint="After this, nobody can write." />
                <Field name="retention_hours" label="Hours that messages are kept" value=form.retention_hours numeric=true optional=true hint="A week is 168. Empty keeps them as long as the chat." />
                {(!is_direct).then(for_groups)}
            </Disclosure>
            <Submit label="Save" />
        </Form>
    }
    .into_any()
}
