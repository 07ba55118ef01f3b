//! What only Admins do: the catalog, invites, the audit log and failed jobs.

mod catalog;
mod invites;
mod records;

use crate::{platform::Result, ui::prelude::*};

pages! {
    admin_pages:
    "/admin" => admin_page,
    "/admin/catalog" => catalog::page,
    "/admin/invites" => invites::page,
    "/admin/audit" => records::audit_page,
    "/admin/jobs" => records::jobs_page,
}

const BACK: (&str, &str) = ("Admin", "/admin");

#[cfg(feature = "ssr")]
fn enter() -> Result<(crate::platform::Site, crate::accounts::Member)> {
    crate::accounts::signed_in_as(crate::accounts::Rank::Admin)
}

#[server(endpoint = "admin/failed_jobs")]
async fn count_failed_jobs() -> Result<i64> {
    crate::platform::jobs::failures::count(&enter()?.0).await
}

fn admin_page() -> AnyView {
    load(|_| count_failed_jobs(), menu)
}

fn menu(failed_jobs: i64) -> AnyView {
    view! {
        <Heading title="Admin" />
        <ul class="menu">
            <MenuLink href="/people" label="People" detail="Search, edit, promote and delete" />
            <MenuLink href="/admin/catalog" label="Places and job roles" detail="Add, rename, merge and import" />
            <MenuLink href="/admin/invites" label="Invites" detail="Links and QR codes for joining" />
            <MenuLink href="/admin/audit" label="Audit log" detail="Who did what, and when" />
            <MenuLink href="/admin/jobs" label="Failed jobs" detail="Mail and messages that did not go out" count=failed_jobs />
        </ul>
    }
    .into_any()
}
