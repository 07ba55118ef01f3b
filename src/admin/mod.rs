//! What only Admins do: the catalog, invites, the audit log and failed jobs.

mod catalog;
mod invites;
mod records;

use crate::{booking, platform::Result, ui::prelude::*};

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

/// How many jobs have failed, and how booking is going.
#[server(endpoint = "admin/home")]
async fn read_admin_home() -> Result<(i64, Option<booking::Summary>)> {
    let (site, _) = enter()?;
    let bookings = if site.has(crate::platform::profile::Area::Booking) {
        Some(booking::summary(&site).await?)
    } else {
        None
    };
    Ok((crate::platform::jobs::failures::count(&site).await?, bookings))
}

fn admin_page() -> AnyView {
    load(|_| read_admin_home(), menu)
}

fn menu((failed_jobs, bookings): (i64, Option<booking::Summary>)) -> AnyView {
    view! {
        <Heading title="Admin" />
        <ul class="menu">
            <MenuLink href="/people" label="People" detail="Search, edit, promote and delete" />
            <MenuLink href="/admin/catalog" label="Places and job roles" detail="Add, rename, merge and import" />
            <MenuLink href="/admin/invites" label="Invites" detail="Links and QR codes for joining" />
            <MenuLink href="/admin/audit" label="Audit log" detail="Who did what, and when" />
            <MenuLink href="/admin/jobs" label="Failed jobs" detail="Mail and messages that did not go out" count=failed_jobs />
        </ul>
        {bookings.map(booking::summary_card)}
    }
    .into_any()
}
