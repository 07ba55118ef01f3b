use super::{EmailField, NewPasswordField};
use crate::{
    accounts::{api, model::Door},
    ui::prelude::*,
};

pub fn forgot_page() -> AnyView {
    view! {
        <div class="narrow stack">
            <Heading title="Reset your password" lead="We will email you a link." back=("Sign in", "/login") />
            <Form action=api::ForgotPassword::PATH class="card stack">
                <EmailField />
                <Submit label="Email me a link" />
            </Form>
        </div>
    }
    .into_any()
}

pub fn sent_page() -> AnyView {
    load(|at| api::read_door(at.query), sent)
}

fn sent(door: Door) -> AnyView {
    view! {
        <div class="narrow stack">
            <Heading title="Check your email" lead="If that address has an account, a link is on its way. It works for 24 hours." />
            {door.demo_mail_hint()}
            <a class="button" href="/login">"Back to sign in"</a>
        </div>
    }
    .into_any()
}

pub fn reset_page() -> AnyView {
    load(
        |at| api::read_link("reset".into(), at.query.get("token")),
        |link| link.page(("Get a new link", "/forgot-password"), reset),
    )
}

fn reset(token: String, name: String) -> AnyView {
    view! {
        <Heading title="Choose a new password" lead=format!("For {name} Every device will be signed out.") />
        <Form action=api::ResetPassword::PATH class="card stack">
            <Hidden name="token" value=token />
            <NewPasswordField label="New password" />
            <Submit label="Change password" />
        </Form>
    }
    .into_any()
}
