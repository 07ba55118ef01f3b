use crate::{
    accounts::{api, model::Security},
    ui::prelude::*,
};

pub fn security_page() -> AnyView {
    load(|at| api::read_security(at.query), security)
}

fn security(Security { email, devices, history }: Security) -> AnyView {
    let has_others = !devices.rows.is_empty();
    view! {
        <Heading title="Account and security" lead=email back=("Profile", "/profile") />
        {sign_in_details()}
        <h2>"Other signed-in devices"</h2>
        <RowList rows=devices empty="You are signed in only here." button=("Sign out", api::SignOutDevice::PATH) />
        {has_others.then(|| view! { <ActionButton action=api::SignOutOthers::PATH label="Sign out all other devices" /> })}
        <ul class="menu"><MenuLink href="/profile/tokens" label="API tokens" detail="For scripts" /></ul>
        <h2>"History"</h2>
        <RowList rows=history empty="Changes to your password, email and rank will be listed here." />
        {leaving()}
    }
    .into_any()
}

fn sign_in_details() -> AnyView {
    view! {
        <Panel title="How you sign in">
            <Disclosure label="Change my email">
                <Form action=api::ChangeEmail::PATH>
                    <Field name="email" label="New email" kind="email" hint="It takes effect when you open the link that we send to it. Then you sign in again." />
                    <CurrentPassword />
                    <Submit label="Send the link" />
                </Form>
            </Disclosure>
            <Disclosure label="Change my password">
                <Form action=api::ChangePassword::PATH>
                    <CurrentPassword />
                    <Field name="new_password" label="New password" kind="password" autocomplete="new-password" hint="At least 8 characters." />
                    <Submit label="Change password" />
                    <a class="button quiet" href="/forgot-password">"Reset it by email instead"</a>
                </Form>
            </Disclosure>
        </Panel>
    }
    .into_any()
}

fn leaving() -> AnyView {
    view! {
        <Panel title="Your data">
            <a class="button" href="/profile/data.json" download>"Download my data"</a>
            <Confirm
                action=api::DeactivateAccount::PATH
                label="Deactivate my account"
                consequence="You are signed out and hear nothing from us. Your posts stay up, marked. To come back, sign in and we will email you a link."
                yes="Deactivate"
            />
            <Disclosure label="Delete my account">
                <p><b>"This action cannot be undone."</b> " Your email, phone, schedule and inbox are erased. What you posted stays, under the name that it had."</p>
                <Form action=api::DeleteAccount::PATH>
                    <CurrentPassword />
                    <Submit label="Delete for good" class="button danger" />
                </Form>
            </Disclosure>
        </Panel>
    }
    .into_any()
}

#[component]
fn CurrentPassword() -> AnyView {
    view! { <Field name="password" label="Your password" kind="password" autocomplete="current-password" forget=true /> }.into_any()
}

pub fn confirm_email_page() -> AnyView {
    load(
        |at| api::read_link("change_email".into(), at.query.get("token")),
        |link| {
            link.page(("Get a new link", "/profile/security"), |token, email| {
                let lead = format!("You will sign in as {email}, on every device.");
                super::one_tap(
                    "Confirm your new email",
                    lead,
                    api::ConfirmEmail::PATH,
                    token,
                    "Change my email",
                )
            })
        },
    )
}

pub fn reactivate_page() -> AnyView {
    load(
        |at| api::read_link("return".into(), at.query.get("token")),
        |link| {
            link.page(("Go to the home page", "/"), |token, name| {
                let lead = format!("One tap brings back the account of {name}");
                super::one_tap("Welcome back", lead, api::Reactivate::PATH, token, "Reactivate my account")
            })
        },
    )
}

pub fn tokens_page() -> AnyView {
    load(|at| api::read_api_tokens(at.query), tokens)
}

fn tokens((rows, fresh): (Rows, Option<String>)) -> AnyView {
    view! {
        <Heading title="API tokens" lead="A token acts as you on the JSON routes. It ends when your password changes, or after 90 days unused." back=("Account and security", "/profile/security") />
        {fresh.map(|token| view! { <Panel title="Copy it now"><p class="note" id="token">{token}</p> <p>"We keep no copy."</p></Panel> })}
        <Form action=api::CreateApiToken::PATH class="card stack">
            <Field name="label" label="What it is for" />
            <CurrentPassword />
            <Submit label="Make a token" />
        </Form>
        <RowList rows button=("Revoke", api::SignOutDevice::PATH) empty="You have no tokens." />
    }
    .into_any()
}
