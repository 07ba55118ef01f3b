//! How well the board is working, for Leaders.

#[cfg(feature = "ssr")]
mod figures;

use crate::{
    platform::{Query, Result},
    ui::prelude::*,
};
use serde::{Deserialize, Serialize};

#[derive(Clone, Serialize, Deserialize)]
pub struct Trends {
    by: String,
    weeks: Vec<Figures>,
    groups: Vec<Figures>,
}

#[derive(Clone, Serialize, Deserialize)]
struct Figures {
    name: String,
    posts: i64,
    covered: i64,
    time_to_cover: String,
    flags: String,
}

#[server(endpoint = "trends/read")]
async fn read_trends(query: Query) -> Result<Trends> {
    let (site, _) = crate::accounts::signed_in_as(crate::accounts::Rank::Leader)?;
    site.require(crate::platform::profile::Area::Board)?;
    let by = Some(query.get("by")).filter(|by| by == "location" || by == "role").unwrap_or("property".into());
    Ok(Trends { weeks: figures::by(&site, "week").await?, groups: figures::by(&site, &by).await?, by })
}

pub fn page() -> AnyView {
    load(|at| read_trends(at.query), trends)
}

fn trends(Trends { by, weeks, groups }: Trends) -> AnyView {
    let tabs = [("Property", "property"), ("Location", "location"), ("Job role", "role")];
    let tabs = tabs.map(|(label, name)| (label.into(), format!("/trends?by={name}"), by == name)).to_vec();
    let shares = each(groups.iter().take(10), |group| {
        view! { <div><small>{format!("{}: {} of {}", group.name, group.covered, group.posts)}</small> <Track of=group.posts stretches=vec![(0, group.covered)] /></div> }
    });
    view! {
        <Heading title="Trends" lead="Posts made in the last 12 weeks. Times are medians." />
        <Panel title="Posts each week">{columns(&weeks)} <p class="notes">"The colored part was covered."</p> {table("By week", "Week of", weeks)}</Panel>
        <Tabs label="Group by" tabs />
        <Panel title="Share covered">{shares} {table("By group", "Busiest first", groups)}</Panel>
    }
    .into_any()
}

fn columns(weeks: &[Figures]) -> AnyView {
    let tallest = weeks.iter().map(|week| week.posts).max().unwrap_or(1);
    let columns = each(weeks.iter().zip(0..), |(week, index): (_, i64)| {
        let column = |height: i64, class: &'static str| view! { <rect class=class x=index * 10 + 1 y=tallest - height width="8" height=height /> };
        view! { {column(week.posts, "")} {column(week.covered, "part")} }
    });
    view! { <svg class="columns" viewBox=format!("0 0 {} {tallest}", weeks.len().max(1) * 10) preserveAspectRatio="none" aria-hidden="true">{columns}</svg> }.into_any()
}

fn table(label: &'static str, first: &str, figures: Vec<Figures>) -> AnyView {
    let columns = [first, "Posts", "Covered", "Time to cover", "Open flags"].map(String::from).to_vec();
    let rows = figures.into_iter().map(|row| {
        vec![
            row.name,
            row.posts.to_string(),
            format!("{}%", row.covered * 100 / row.posts.max(1)),
            row.time_to_cover,
            row.flags,
        ]
    });
    view! { <Table label columns rows=rows.collect() /> }.into_any()
}
