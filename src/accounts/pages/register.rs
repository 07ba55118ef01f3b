use super::{EmailField, NewPasswordField};
use crate::{
    accounts::{api, model::Door},
    ui::prelude::*,
};

pub fn register_page() -> AnyView {
    load(|at| api::read_door(at.query), register)
}

fn register(door: Door) -> AnyView {
    if door.signed_in {
        return redirect(if door.next.is_empty() { "/".into() } else { door.next });
    }
    let login = door.link("/login");
    let Some(invite) = door.invite else {
        return view! {
        <div class="narrow stack">
            <Heading title="By invitation" lead="Joining takes an invite link or QR code that still works. Ask a Leader for one." />
            <a class="button" href=login>"Sign in"</a>
        </div>
    }
    .into_any();
    };
    let identity = move || {
        each(door.checks.into_iter().zip(1..), |((label, numeric), number)| {
            view! { <Field name=format!("identity_{number}") label numeric forget=true hint="Checked once, never stored." /> }
        })
    };
    view! {
        <div class="narrow stack">
            <Heading title="Create your account" />
            <Form action=api::Register::PATH class="card stack">
                <Hidden name="next" value=door.next />
                <Hidden name="token" value=invite />
                <Person />
                {identity()}
                <Agreement />
            </Form>
            <p class="centred">"Already registered? " <a href=login>"Sign in"</a></p>
        </div>
    }
    .into_any()
}

#[component]
fn Person() -> AnyView {
    view! {
        <Field name="first_name" label="First name" autocomplete="given-name" />
        <Field name="last_name" label="Last name" autocomplete="family-name" hint="We keep and show only its first letter." />
        <EmailField />
        <NewPasswordField label="Password" />
    }
    .into_any()
}

/// The button wakes when the box is ticked. Without JavaScript, `required` holds it back instead.
#[component]
fn Agreement() -> AnyView {
    let unticked = RwSignal::new(false);
    let look =
        move || unticked.set(!matches!(document().query_selector("[name=terms]:checked"), Ok(Some(_))));
    Effect::new(look);
    view! {
        <div on:change=move |_| look()>
            <Check name="terms" required=true>
                "I agree to the " <a href="/terms" target="_blank" rel="noopener">"Terms & Conditions"</a>
            </Check>
        </div>
        <Submit label="Create account" disabled=unticked />
    }
    .into_any()
}

pub fn sent_page() -> AnyView {
    load(|at| api::read_door(at.query), sent)
}

fn sent(door: Door) -> AnyView {
    view! {
        <div class="narrow stack">
            <Heading title="Check your email" lead="We sent you a link. Open it on any device to confirm your address." />
            {door.demo_mail_hint()}
            <a class="button primary" href=door.link("/login")>"I have confirmed it: sign in"</a>
            <Panel title="Nothing arrived?">
                <p>"Look in your spam folder. Work mail servers sometimes drop our mail, so a personal address is safer."</p>
                <Form action=api::Resend::PATH>
                    <EmailField />
                    <Submit label="Send the link again" class="button" />
                </Form>
            </Panel>
        </div>
    }
    .into_any()
}

pub fn verify_page() -> AnyView {
    load(
        |at| api::read_link("verify".into(), at.query.get("token")),
        |link| {
            let page = if link.needs_password { verify_with_password } else { verify };
            link.page(("Get a new link", "/register/sent"), page)
        },
    )
}

fn verify(token: String, name: String) -> AnyView {
    let lead = format!("One tap finishes the account for {name}");
    super::one_tap("Confirm your email", lead, api::Verify::PATH, token, "Confirm my email")
}

fn verify_with_password(token: String, name: String) -> AnyView {
    view! {
        <Heading title="Confirm your email" lead=format!("Set the password once more, so that it is certainly yours, to finish the account for {name}") />
        <Form action=api::Verify::PATH class="card stack">
            <Hidden name="token" value=token />
            <NewPasswordField label="Password" />
            <Submit label="Confirm my email" />
        </Form>
    }
    .into_any()
}

pub fn setup_page() -> AnyView {
    load(
        |at| api::read_link("set_up".into(), at.query.get("token")),
        |link| link.page(("Go to the home page", "/"), setup),
    )
}

fn setup(token: String, site: String) -> AnyView {
    view! {
        <Heading title=format!("Set up {site}") lead="Create the first admin. This link works once." />
        <Form action=api::SetUp::PATH class="card stack">
            <Hidden name="token" value=token />
            <Person />
            <Submit label="Create admin" />
        </Form>
    }
    .into_any()
}
