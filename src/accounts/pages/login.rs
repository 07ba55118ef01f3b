use super::EmailField;
use crate::{
    accounts::{DEMO_PASSWORD, api, model::Door},
    ui::prelude::*,
};

pub fn login_page() -> AnyView {
    load(|at| api::read_door(at.query), login)
}

fn login(door: Door) -> AnyView {
    let (register, next) = (door.link("/register"), door.next.clone());
    view! {
        <div class="narrow stack">
            <Heading title="Sign in" />
            {(!door.demo_accounts.is_empty()).then(|| demo_accounts(door))}
            <Form action=api::SignIn::PATH class="card stack">
                <Hidden name="next" value=next />
                <EmailField />
                <Field name="password" label="Password" kind="password" autocomplete="current-password" forget=true />
                <Submit label="Sign in" />
                <a class="button quiet" href="/forgot-password">"Forgot your password?"</a>
            </Form>
            <p class="centred">"New here? " <a href=register>"Create an account"</a></p>
        </div>
    }
    .into_any()
}

fn demo_accounts(Door { demo_accounts, next, .. }: Door) -> AnyView {
    let buttons = each(demo_accounts, |(rank, email)| {
        let next = next.clone();
        view! {
            <Form action=api::SignIn::PATH key=email.clone() class="inline">
                <Hidden name="email" value=email />
                <Hidden name="password" value=DEMO_PASSWORD />
                <Hidden name="next" value=next />
                <Submit label=rank class="button" />
            </Form>
        }
    });
    view! { <Panel title="Try the demo as"><div class="actions">{buttons}</div></Panel> }.into_any()
}
