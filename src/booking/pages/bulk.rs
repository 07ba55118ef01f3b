use super::lengths;
use crate::{
    booking::{
        api,
        model::{Bulk, WEEKDAYS},
    },
    platform::Query,
    ui::prelude::*,
};

pub fn page() -> AnyView {
    load(|at| api::read_preview(at.query), bulk)
}

fn bulk(Bulk { pattern, preview, count, templates }: Bulk) -> AnyView {
    let templates = each(templates, |(title, pattern)| {
        view! {
            <li class="spread">
                <a class="button" href=format!("/booking/events/many{pattern}") rel="external">{title.clone()}</a>
                <ActionButton action=api::DeleteTemplate::PATH id=title label="Delete" class="button quiet" />
            </li>
        }
    });
    let (problem, rows) =
        (preview.as_ref().err().cloned(), Rows { rows: preview.unwrap_or_default(), after: None });
    let id = pattern.at("");
    view! {
        <Heading title="Add many slots" lead="The pattern is kept as a weekly template under its title." back=("Slots", "/booking/events") />
        {(!templates.is_empty()).then(|| view! { <Panel title="Start from a template"><ul class="rows">{templates}</ul></Panel> })}
        <div class="card">{form(pattern)}</div>
        <h2>"Preview"</h2>
        <p class="error" role="status">{problem}</p>
        {(count > 0).then(|| view! { <ActionButton action=api::CreateMany::PATH id label=format!("Create these {count} slots") class="button primary" /> })}
        <RowList rows empty="Give a title and tick some days. Slots that exist already are skipped." />
    }
    .into_any()
}

fn form(pattern: Query) -> AnyView {
    view! {
        <Filters label="Preview">
            <Field name="title" label="Title" value=pattern.get("title") />
            <Field name="description" label="Place and instructions (optional)" value=pattern.get("description") optional=true />
            <div class="chips" role="group" aria-label="Days">{each(WEEKDAYS, |day| view! { <Check name=day checked=pattern.has(day)>{day}</Check> })}</div>
            <div class="pair">
                <Field name="opens" label="First start" kind="time" value=pattern.get("opens") />
                <Field name="closes" label="Last end" kind="time" value=pattern.get("closes") />
                <Select name="minutes" label="Length" choices=lengths() value=pattern.get("minutes") />
                <Field name="capacity" label="Places" value=pattern.get("capacity") numeric=true />
                <Field name="from" label="From" kind="date" value=pattern.get("from") />
                <Field name="to" label="To" kind="date" value=pattern.get("to") />
            </div>
        </Filters>
    }
    .into_any()
}
