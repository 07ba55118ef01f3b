use super::button;
use crate::{
    rosters::{
        api,
        model::{Picker, Proposal},
    },
    ui::prelude::*,
};

pub fn picker_page() -> AnyView {
    load(|at| api::read_picker(at.param("id"), at.query), picker)
}

fn picker(Picker { id, position, title, lead, search, is_hand_over, people }: Picker) -> AnyView {
    let (id, position, nobody) = (id.to_string(), position.to_string(), people.is_empty());
    let people = each(people, |person| {
        let fields = [("id", &*id), ("position", &position), ("member", &person.id), ("invite", "true")];
        let actions = match is_hand_over {
            true => vec![button(api::HandOver::PATH, "Offer it", "button", &fields[..3])],
            false => vec![
                button(api::Assign::PATH, "Assign", "button", &fields[..3]),
                button(api::Assign::PATH, "Invite", "button", &fields),
            ],
        };
        view! { <li class="card stack"><p><b>{person.title}</b> <small>{person.detail}</small></p> <div class="actions">{actions}</div></li> }
    });
    view! {
        <Heading title=if is_hand_over { format!("Hand over {title}") } else { format!("People for {title}") } lead />
        <Filters>
            <Hidden name="position" value=if is_hand_over { String::new() } else { position } />
            <Field name="q" label="Find by name" kind="search" value=search optional=true />
        </Filters>
        <ul class="cards">{people}</ul>
        {nobody.then(|| view! { <p class="note">"Nobody suitable was found."</p> })}
        <a class="button" href=format!("/rosters/{id}")>"Back to the shift"</a>
    }
    .into_any()
}

pub fn proposal_page() -> AnyView {
    load(|at| api::read_proposal(at.param("id")), proposal)
}

fn proposal(Proposal { id, choices, outcome }: Proposal) -> AnyView {
    let values = choices.iter().map(|choice| choice.value.clone()).collect();
    view! {
        <Heading title="Fill this shift" lead=format!("With everyone below: {outcome}.") />
        {(!choices.is_empty()).then(|| view! {
            <Form action=api::FillShift::PATH class="card stack">
                <Hidden name="id" value=id.to_string() />
                <Chips name="proposed" label="Proposed" choices values />
                <Check name="invite">"Invite them, and let them accept"</Check>
                <Submit label="Go ahead" />
            </Form>
        })}
        <a class="button" href=format!("/rosters/{id}")>"Back to the shift"</a>
    }
    .into_any()
}
