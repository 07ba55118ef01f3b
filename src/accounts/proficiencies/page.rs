use super::{
    Proficiency, api,
    model::{Location, Picker, Step},
};
use crate::{platform::Query, ui::prelude::*};

const HERE: &str = "/profile/proficiencies";

pub fn page() -> AnyView {
    load(|at| api::read_picker(at.query), picker)
}

fn picker(Picker { query, mine, has_board, step, more }: Picker) -> AnyView {
    match step {
        Step::JobRoles { location, found } => job_roles(query, location, found, more),
        Step::Location { properties, found } => view! {
            <Heading title="Where do you work?" lead="Your board shows only the shifts that you are qualified for." back=("Profile", "/profile") />
            {(!mine.is_empty()).then(|| chosen(mine, has_board))}
            {locations(query, properties, found, more)}
        }
        .into_any(),
    }
}

fn chosen(mine: Vec<Proficiency>, has_board: bool) -> AnyView {
    let rows = each(mine, |held| {
        let id = held.work().to_string();
        let review = if held.pending { " · awaiting review" } else { "" };
        view! {
            <li class="spread">
                <p><b>{format!("{} · {}", held.location, held.job_role)}</b> <small>{held.property + review}</small></p>
                <ActionButton action=api::RemoveProficiency::PATH id label="Remove" class="button quiet" />
            </li>
        }
    });
    view! {
        <Panel title="Your proficiencies">
            <ul class="rows">{rows}</ul>
            {has_board.then(|| view! { <a class="button primary" href="/board">"Go to my board"</a> })}
        </Panel>
    }
    .into_any()
}

fn locations(query: Query, properties: Vec<Choice>, found: Vec<Location>, more: bool) -> AnyView {
    let (search, property, nothing) = (query.get("q"), query.get("property"), found.is_empty());
    let rows = each(found, |location| {
        view! { <MenuLink href=format!("{HERE}?location={}", location.id) label=location.name detail=location.property /> }
    });
    let suggestion = suggest(search.clone(), property.clone(), properties.clone(), nothing);
    view! {
        <h2>"Add a location"</h2>
        <Filters>
            <div class="pair">
                <Field name="q" label="Find a location" kind="search" value=search optional=true />
                <Select name="property" label="Property" choices=properties value=property blank="Any" />
            </div>
        </Filters>
        {match nothing {
            true => view! { <p class="note">"No location matches. You can add it below."</p> }.into_any(),
            false => view! { <ul class="menu">{rows}</ul> }.into_any(),
        }}
        {narrow_down(more)}
        {suggestion}
    }
    .into_any()
}

fn suggest(name: String, property: String, properties: Vec<Choice>, open: bool) -> AnyView {
    view! {
        <Disclosure label="My location is not listed" open>
            <Form action=api::SuggestLocation::PATH>
                <Select name="property" label="Its property" choices=properties value=property blank="Choose" />
                <Field name="name" label="Its name" value=name hint="Everyone can use it at once. A Leader reviews it later." />
                <Submit label="Add location" />
            </Form>
        </Disclosure>
    }
    .into_any()
}

fn job_roles(query: Query, location: Location, found: Vec<Choice>, more: bool) -> AnyView {
    let (id, search) = (location.id, query.get("q"));
    let finder = (more || !search.is_empty()).then(|| {
        view! {
            <Filters>
                <Hidden name="location" value=id.to_string() />
                <Field name="q" label="Find a job role" kind="search" value=search optional=true />
            </Filters>
        }
    });
    // In a closure, so that a new search makes new boxes and does not relabel the ticked ones.
    let form = move || {
        let found = found.clone();
        view! {
            <Form action=api::AddProficiencies::PATH class="card stack">
                <Hidden name="location" value=id.to_string() />
                <Chips name="job_roles" label="What do you do there?" choices=found />
                {narrow_down(more)}
                <Field
                    name="new_job_role"
                    label="Another job role"
                    optional=true
                    hint="Everyone can use it at once. A Leader reviews it later."
                />
                <Submit label="Add to my proficiencies" />
            </Form>
        }
    };
    view! { <Heading title=location.name lead=location.property back=("Locations", HERE) /> {finder} {form} }
        .into_any()
}

fn narrow_down(more: bool) -> AnyView {
    more.then(|| view! { <p class="muted">"There are more. Search to find them."</p> }).into_any()
}
