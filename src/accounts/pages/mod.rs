mod login;
mod password;
mod profile;
mod register;
mod security;

use super::{
    model::{Door, Link},
    proficiencies,
};
use crate::{platform::Query, ui::prelude::*};

pages! {
    account_pages:
    "/login" => login::login_page,
    "/register" => register::register_page,
    "/register/sent" => register::sent_page,
    "/verify" => register::verify_page,
    "/setup" => register::setup_page,
    "/forgot-password" => password::forgot_page,
    "/forgot-password/sent" => password::sent_page,
    "/auth/reset-password" => password::reset_page,
    "/confirm-email" => security::confirm_email_page,
    "/reactivate" => security::reactivate_page,
    "/profile" => profile::profile_page,
    "/profile/tokens" => security::tokens_page,
    "/profile/security" => security::security_page,
    "/profile/proficiencies" => proficiencies::page,
}

impl Door {
    /// A link that remembers where the person was headed.
    fn link(&self, path: &str) -> String {
        Query::default().with("next", &self.next).at(path)
    }

    fn demo_mail_hint(&self) -> AnyView {
        let hint = || view! { <p class="note">"This demo sends no mail. " <a href="/demo/mail" rel="external">"Read it here"</a> "."</p> };
        self.demo_mail.then(hint).into_any()
    }
}

impl Link {
    /// The page for a link that works, or else one that says where to get another.
    fn page(self, another: (&'static str, &'static str), working: fn(String, String) -> AnyView) -> AnyView {
        let content = match self.owner {
            Some(owner) => working(self.token, owner),
            None => view! {
                <Heading title="This link no longer works" lead="It has been used, or it has expired." />
                <a class="button primary" href="/login">"Sign in"</a>
                <a class="button" href=another.1>{another.0}</a>
            }
            .into_any(),
        };
        view! { <div class="narrow stack">{content}</div> }.into_any()
    }
}

/// Opening a mailed link changes nothing. This button does.
fn one_tap(
    title: &'static str,
    lead: String,
    action: &'static str,
    token: String,
    label: &'static str,
) -> AnyView {
    view! {
        <Heading title lead />
        <Form action>
            <Hidden name="token" value=token />
            <Submit label />
        </Form>
    }
    .into_any()
}

#[component]
fn EmailField() -> AnyView {
    view! { <Field name="email" label="Email" kind="email" autocomplete="email" /> }.into_any()
}

#[component]
fn NewPasswordField(label: &'static str) -> AnyView {
    view! { <Field name="password" label kind="password" autocomplete="new-password" hint="At least 8 characters." /> }.into_any()
}
