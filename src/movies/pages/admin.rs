use super::room::{Room, gated};
use crate::{
    movies::{
        api,
        model::{AdminRecord, AdminSearch},
    },
    ui::prelude::*,
};

const ADMIN: &str = "/movies/admin";

pub fn admin_page() -> AnyView {
    load(|at| api::read_admin(at.query), |page| page.map_or_else(sign_in, dashboard))
}

fn sign_in() -> AnyView {
    view! {
        <Room narrow=true>
            <Heading title="Master admin" />
            <Form action=api::AdminSignIn::PATH>
                <Field name="username" label="Username" autocomplete="username" />
                <Field name="code" label="Authenticator code" autocomplete="one-time-code" numeric=true forget=true />
                <Submit label="Sign in" />
            </Form>
        </Room>
    }
    .into_any()
}

fn dashboard(AdminSearch { people, search, rows }: AdminSearch) -> AnyView {
    let tabs =
        vec![("Lists".into(), ADMIN.into(), !people), ("People".into(), format!("{ADMIN}?people=1"), people)];
    let link = if people { "/movies/admin/people/" } else { "/movies/admin/lists/" };
    view! {
        <Room>
            <Heading title="Master admin"><ActionButton action=api::AdminSignOut::PATH label="Sign out" /></Heading>
            <Tabs label="What to search" tabs />
            <Filters>
                <Hidden name="people" value=if people { "1" } else { "" } />
                <Field name="q" label="Name or id" kind="search" value=search optional=true />
            </Filters>
            <RowList rows link empty="Nothing matches. Try part of a name, or a whole id." />
        </Room>
    }
    .into_any()
}

pub fn list_page() -> AnyView {
    load(|at| gated(api::read_admin_list(at.param("id"))), |list| record(list, api::AdminDeleteList::PATH))
}

pub fn person_page() -> AnyView {
    load(
        |at| gated(api::read_admin_person(at.param("id"))),
        |person| record(person, api::AdminDeletePerson::PATH),
    )
}

fn record(record: Option<AdminRecord>, action: &'static str) -> AnyView {
    let Some(AdminRecord { id, name, facts, consequence }) = record else { return redirect(ADMIN.into()) };
    view! {
        <Room>
            <Heading title=name back=("Master admin", ADMIN) />
            <Facts facts />
            <Confirm action id=id.to_string() label="Delete" consequence yes="Delete for good" />
        </Room>
    }
    .into_any()
}
