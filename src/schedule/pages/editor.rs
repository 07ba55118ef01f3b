use crate::{
    schedule::{api, model::Editor},
    ui::prelude::*,
};

pub fn editor_page() -> AnyView {
    load(|at| api::read_editor(at.param("id")), editor)
}

fn editor(Editor { form, works, post }: Editor) -> AnyView {
    let id = form.id.clone();
    view! {
        <Heading title=if id.is_empty() { "Add a shift" } else { "Your shift" } back=("Schedule", "/schedule") />
        {post.map(|href| view! { <a class="button" href=href>"Put it, or part of it, on the board"</a> })}
        <Form action=api::SaveShift::PATH class="card stack">
            <Hidden name="id" value=form.id />
            <Field name="date" label="Date" kind="date" value=form.date />
            <div class="pair">
                <Field name="start" label="Start" kind="time" value=form.start />
                <Field name="end" label="End" kind="time" value=form.end />
            </div>
            <p class="notes">"An end at or before the start means the next day."</p>
            <Field name="title" label="Title (optional)" value=form.title optional=true />
            <Select name="work" label="Location and job role" choices=works value=form.work blank="Not set" />
            <Submit label="Save" />
        </Form>
        {(!id.is_empty()).then(|| view! {
            <Confirm action=api::DeleteShift::PATH id label="Delete" consequence="It leaves your schedule, and the board if it is there." yes="Delete this shift" />
        })}
    }
    .into_any()
}
