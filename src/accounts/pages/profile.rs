use crate::{
    accounts::{api, model::Profile},
    ui::prelude::*,
};

pub fn profile_page() -> AnyView {
    load(|_| api::read_profile(), profile)
}

fn profile(me: Profile) -> AnyView {
    view! {
        <Heading title="Profile" />
        <Panel title=me.name>
            <Facts facts=vec![("Email", me.email), ("Rank", me.rank), ("Joined", me.joined), ("Last sign-in", me.last_login)] />
        </Panel>
        <ul class="menu">
            <MenuLink href="/profile/proficiencies" label="Proficiencies" detail=format!("{} chosen", me.proficiencies) />
            <MenuLink href="/inbox/settings" label="Notifications" detail="Alerts, email, push, texts and quiet hours" />
            <MenuLink href="/profile/security" label="Account and security" detail="Email, password, devices and your data" />
            <MenuLink href="/install" label="Install the app" />
        </ul>
        <Panel title="Name and phone">
            <Form action=api::EditProfile::PATH>
                <div class="pair">
                    <Field name="first_name" label="First name" value=me.first_name autocomplete="given-name" />
                    <Field name="last_name" label="Last initial" value=me.initial />
                </div>
                <Field
                    name="phone"
                    label="Phone (optional)"
                    kind="tel"
                    value=me.phone
                    autocomplete="tel"
                    optional=true
                    hint="Other members never see it."
                />
                <Submit label="Save" />
            </Form>
        </Panel>
        <ActionButton action=api::SignOut::PATH label="Sign out" />
    }
    .into_any()
}
