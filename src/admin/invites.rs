use super::BACK;
use crate::{
    platform::{ById, Done, Query, Result},
    ui::prelude::*,
};
use serde::{Deserialize, Serialize};
#[cfg(feature = "ssr")]
use {
    super::enter,
    crate::{
        accounts::invites,
        platform::{Checks, Error, text},
    },
};

#[derive(Clone, Serialize, Deserialize)]
pub struct Invites {
    needed: bool,
    fresh: Option<Fresh>,
    rows: Rows,
}

/// The invite that was just made.
#[derive(Clone, Serialize, Deserialize)]
struct Fresh {
    label: String,
    url: String,
    /// The QR code's width in squares, and an SVG path of its dark ones.
    qr: (usize, String),
}

#[derive(Clone, Debug, Default, Serialize, Deserialize)]
#[serde(default)]
pub struct InviteForm {
    label: String,
    uses: String,
    days: String,
}

#[server(endpoint = "admin/invites")]
async fn read_invites(query: Query) -> Result<Invites> {
    let (site, _) = enter()?;
    let code = query.get("code");
    let url = site.link(&format!("/register?invite={code}"));
    let fresh = match invites::find(&site, &code).await? {
        Some(label) => Some(Fresh { label, qr: qr_code(&url)?, url }),
        None => None,
    };
    Ok(Invites {
        needed: site.profile.invite_only,
        fresh,
        rows: invites::page(&site, query.parsed("after")).await?,
    })
}

#[cfg(feature = "ssr")]
fn qr_code(url: &str) -> Result<(usize, String)> {
    const MARGIN: usize = 4;
    let code = qrcode::QrCode::new(url).map_err(Error::internal)?;
    let dark = code.to_colors().into_iter().enumerate().filter(|(_, colour)| *colour == qrcode::Color::Dark);
    let squares =
        dark.map(|(at, _)| format!("M{} {}h1v1h-1z", at % code.width() + MARGIN, at / code.width() + MARGIN));
    Ok((code.width() + 2 * MARGIN, squares.collect()))
}

#[server(endpoint = "admin/invite")]
async fn create_invite(form: InviteForm) -> Result<Done> {
    let (site, me) = enter()?;
    let mut checks = Checks::default();
    let label = checks.field("label", text::line(&form.label, "who it is for", 80));
    let uses = checks.field("uses", text::number(&form.uses, 1..=10_000));
    let days = checks.field("days", text::number(&form.days, 1..=365));
    checks.finish()?;
    let mut tx = site.begin().await?;
    let code = invites::create(&mut tx, &label, uses, chrono::TimeDelta::days(days.into())).await?;
    me.audit(&mut tx, "invite_created", None, &label).await?;
    tx.commit().await?;
    Ok(Done::goto(format!("/admin/invites?code={code}")))
}

#[server(endpoint = "admin/revoke_invite")]
async fn revoke_invite(form: ById<i64>) -> Result<Done> {
    let (site, me) = enter()?;
    let mut tx = site.begin().await?;
    let label = invites::revoke(&mut tx, form.id).await?;
    me.audit(&mut tx, "invite_revoked", None, &label).await?;
    tx.commit().await?;
    Ok(Done::stay().saying("That link no longer works."))
}

pub fn page() -> AnyView {
    load(|at| read_invites(at.query), invites)
}

fn invites(Invites { needed, fresh, rows }: Invites) -> AnyView {
    let lead = if needed {
        "Joining this site takes an invite."
    } else {
        "This site is open to all, so an invite is only a quick way to the sign-up page."
    };
    view! {
        <Heading title="Invites" lead back=BACK />
        {fresh.map(fresh_invite)}
        <Form action=CreateInvite::PATH class="card stack">
            <Field name="label" label="Who it is for" hint="Such as the break room poster." />
            <div class="pair">
                <Field name="uses" label="People" value="25" numeric=true />
                <Field name="days" label="Days" value="14" numeric=true />
            </div>
            <Submit label="Make an invite" />
        </Form>
        <RowList rows button=("Revoke", RevokeInvite::PATH) empty="No invites are open." />
    }
    .into_any()
}

fn fresh_invite(Fresh { label, url, qr: (width, squares) }: Fresh) -> AnyView {
    view! {
        <Panel title=label>
            <svg class="qr" viewBox=format!("0 0 {width} {width}") shape-rendering="crispEdges" role="img" aria-label="The invite as a QR code">
                <path d=squares />
            </svg>
            <p class="note">{url.clone()}</p>
            <p class="muted">"Copy or print it now. We keep no copy of the link."</p>
            <ShareButton url />
        </Panel>
    }
    .into_any()
}
