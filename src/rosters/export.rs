//! Each person's roster hours between two dates, as CSV.

use super::crew::{self, Permission};
use crate::{
    accounts::Member,
    platform::{Error, Query, Result, Site, http::Route, profile::Area, spreadsheet},
    time,
};
use axum::{
    extract::{RawQuery, State},
    response::Response,
    routing::get,
};

pub fn routes() -> Vec<Route> {
    vec![("/rosters/hours.csv", get(hours))]
}

async fn hours(State(site): State<Site>, me: Member, RawQuery(query): RawQuery) -> Result<Response> {
    site.require(Area::Rosters)?;
    crew::require(&site.db, &me, Permission::ManageShifts).await?;
    let query = Query::new(&query.unwrap_or_default());
    let day = |name| {
        time::parse_date(&query.get(name))
            .map(|date| site.moment().whole_day(date))
            .map_err(|message| Error::field(name, message))
    };
    let totals = sqlx::query!(
        r#"select users.id, display_name, count(*) as "shifts!",
                  sum(extract(epoch from least(ends_at, $2) - greatest(starts_at, $1)))::float8 / 3600 as "hours!"
           from commitments join users on users.id = user_id
           where source = 'roster' and ends_at > $1 and starts_at < $2
           group by users.id
           order by display_name, users.id"#,
        day("from")?.start,
        day("to")?.end,
    );
    let rows = totals.map(|row| {
        [row.display_name, row.shifts.to_string(), format!("{:.2}", row.hours), row.id.to_string()]
    });
    spreadsheet::download(
        "hours.csv",
        ["Name", "Shifts", "Hours", "Member ID"],
        rows.fetch_all(&site.db).await?,
    )
}
