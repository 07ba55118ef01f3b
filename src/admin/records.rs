//! The audit log and the failed jobs.

use super::BACK;
use crate::{
    platform::{ById, Done, Query, Result},
    ui::prelude::*,
};
#[cfg(feature = "ssr")]
use {
    super::enter,
    crate::{accounts::history, platform::jobs::failures},
};

#[server(endpoint = "admin/audit")]
async fn read_audit_log(query: Query) -> Result<(String, Rows)> {
    let (site, _) = enter()?;
    let search = query.get("q");
    let rows = history::page(&site, history::Scope::Everything, &search, query.parsed("after")).await?;
    Ok((search, rows))
}

#[server(endpoint = "admin/jobs")]
async fn read_failed_jobs(query: Query) -> Result<Rows> {
    let (site, _) = enter()?;
    let rows = failures::list(&site, query.parsed("after"), Rows::FETCH).await?.into_iter().map(|job| {
        let next = job
            .next_try
            .map_or("given up".into(), |at| format!("next try {}", site.moment().date_and_time(at)));
        Row {
            id: job.id.to_string(),
            title: job.kind,
            detail: format!("{}\nTries: {} · {next}", job.error, job.attempts),
        }
    });
    Ok(Rows::page(rows.collect()))
}

/// With no id, all of them.
#[server(endpoint = "admin/retry")]
async fn retry_jobs(form: ById<String>) -> Result<Done> {
    let (site, me) = enter()?;
    let id = (!form.id.is_empty()).then(|| crate::platform::parse_id(&form.id)).transpose()?;
    let mut tx = site.begin().await?;
    failures::retry(&mut tx, id).await?;
    me.audit(&mut tx, "jobs_retried", None, &form.id).await?;
    tx.commit().await?;
    Ok(Done::stay().saying("Trying again."))
}

pub fn audit_page() -> AnyView {
    load(|at| read_audit_log(at.query), audit)
}

fn audit((search, rows): (String, Rows)) -> AnyView {
    view! {
        <Heading title="Audit log" back=BACK />
        <Search label="Name or action" value=search />
        <RowList rows empty="No entries." />
    }
    .into_any()
}

pub fn jobs_page() -> AnyView {
    load(|at| read_failed_jobs(at.query), jobs)
}

fn jobs(rows: Rows) -> AnyView {
    let any = !rows.rows.is_empty();
    view! {
        <Heading title="Failed jobs" lead="A job is retried for about two days, then kept here for 30." back=BACK>
            {any.then(|| view! { <ActionButton action=RetryJobs::PATH label="Retry all" /> })}
        </Heading>
        <RowList rows button=("Retry", RetryJobs::PATH) empty="Nothing has failed." />
    }
    .into_any()
}
