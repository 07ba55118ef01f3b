use super::{
    Permission,
    api::{self, TraitForm, TraitPage},
};
use crate::{platform::Query, ui::prelude::*};

pub fn list_page() -> AnyView {
    load(|_| api::read_traits(), list)
}

fn list(rows: Rows) -> AnyView {
    view! {
        <Heading title="Crew roles and tags" lead="Positions can ask for either. A crew role also carries permissions." back=("Rosters", "/rosters") />
        <div class="actions">
            <Disclosure label="New crew role">{editor(TraitForm::default())}</Disclosure>
            <Disclosure label="New tag">{editor(TraitForm { is_tag: true, ..TraitForm::default() })}</Disclosure>
        </div>
        <RowList rows link="/rosters/crew/" empty="" />
    }
    .into_any()
}

fn editor(form: TraitForm) -> AnyView {
    let choices = Permission::ALL
        .iter()
        .map(|permission| Choice::new(permission.as_str(), permission.label()))
        .collect();
    let values = form.permissions.iter().map(|permission| permission.as_str().into()).collect();
    view! {
        <Form action=api::SaveTrait::PATH key=form.is_tag.to_string()>
            <Hidden name="id" value=form.id />
            <Hidden name="is_tag" value=form.is_tag.to_string() />
            <Field name="name" label="Name" value=form.name />
            {match form.is_tag {
                true => view! { <Field name="category" label="Category" value=form.category hint="Such as Language, Training or Equipment." /> }.into_any(),
                false => view! { <Chips name="permissions" label="Permissions" choices values hint="You can give only those that you have." /> }.into_any(),
            }}
            <Submit label="Save" />
        </Form>
    }
    .into_any()
}

pub fn trait_page() -> AnyView {
    load(|at| api::read_trait(at.param("id"), at.query), one)
}

fn one(TraitPage { form, is_anyone, query, people }: TraitPage) -> AnyView {
    let (id, title) = (form.id.clone(), form.name.clone());
    view! {
        <Heading title lead=if is_anyone { "Every member has this role.".into() } else { form.category.clone() } back=("Crew roles and tags", "/rosters/crew") />
        <div class="actions">
            <Disclosure label="Edit" open=is_anyone>{editor(form)}</Disclosure>
            {(!is_anyone).then(|| view! { <Confirm action=api::DeleteTrait::PATH id=id.clone() label="Delete" consequence="Everyone loses it." yes="Delete it" /> })}
        </div>
        {(!is_anyone).then(|| holders(id, query, people))}
    }
    .into_any()
}

fn holders(id: String, query: Query, Rows { rows, after }: Rows) -> AnyView {
    let (give, here) = (query.has("add"), format!("/rosters/crew/{id}"));
    let tabs = vec![
        ("Who has it".into(), here.clone(), !give),
        ("Give it to people".into(), format!("{here}?add=1"), give),
    ];
    let choices: Vec<_> =
        rows.into_iter().map(|row| Choice::new(row.id, format!("{} ({})", row.title, row.detail))).collect();
    // In a closure, so that a new search makes new boxes and does not relabel the ticked ones.
    let form = move || {
        let (id, choices) = (id.clone(), choices.clone());
        view! {
            <Form action=api::SetPeople::PATH class="card stack">
                <Hidden name="id" value=id />
                <Hidden name="give" value=give.to_string() />
                <Chips name="members" label=if choices.is_empty() { "Nobody here" } else { "People" } choices />
                <Submit label=if give { "Give it to them" } else { "Take it from them" } />
            </Form>
        }
    };
    view! {
        <Tabs label="People" tabs />
        <Filters><Hidden name="add" value=query.get("add") /> <Field name="q" label="Find by name" kind="search" value=query.get("q") optional=true /></Filters>
        {form}
        <More after />
    }
    .into_any()
}
