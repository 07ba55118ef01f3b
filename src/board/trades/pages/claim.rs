use crate::{
    board::trades::{Trading, api, model::Claim},
    ui::prelude::*,
};

pub fn trading_panel(Trading { trades, claim }: Trading) -> AnyView {
    view! {
        {(!trades.rows.is_empty()).then(|| view! { <h2>"Claims"</h2> <ul class="menu">{each(trades.rows, |row| view! { <MenuLink href=format!("/trades/{}", row.id) label=row.title detail=row.detail /> })}</ul> })}
        {claim.map(claim_form)}
    }
    .into_any()
}

fn claim_form(Claim { post, is_request, warnings, hours, shifts, needs_shift }: Claim) -> AnyView {
    let (title, label, submit) = match is_request {
        true => ("Have a shift for them?", "Your shift", "Offer my shift"),
        false => ("Want this shift?", "Your shift in return", "Offer to take it"),
    };
    if needs_shift && shifts.as_ref().is_some_and(Vec::is_empty) {
        return view! {
            <Panel title>
                {super::fit(warnings, hours)}
                <p>"They want one of your shifts, and your schedule has none that suits. Add it, or reply below."</p>
                <a class="button" href="/schedule/new">"Add a shift"</a>
            </Panel>
        }
        .into_any();
    }
    let blank = if needs_shift { "Choose" } else { "None: I will just take it" };
    view! {
        <Panel title>
            {super::fit(warnings, hours)}
            <Form action=api::ClaimPost::PATH>
                <Hidden name="id" value=post.to_string() />
                {shifts.map(|choices| view! { <Select name="shift" label choices blank /> })}
                <Field name="note" label="Note (optional)" optional=true hint="Only they see it." />
                <Submit label=submit />
            </Form>
        </Panel>
    }
    .into_any()
}
