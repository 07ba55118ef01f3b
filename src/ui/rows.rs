//! The plain paged list that most settings and admin pages are.

use super::{ActionButton, Confirm, MenuLink, More, each};
use leptos::prelude::*;
use serde::{Deserialize, Serialize};

#[derive(Clone, Debug, Default, Serialize, Deserialize)]
pub struct Row {
    pub id: String,
    pub title: String,
    pub detail: String,
}

#[derive(Clone, Debug, Default, Serialize, Deserialize)]
pub struct Rows {
    pub rows: Vec<Row>,
    pub after: Option<String>,
}

#[cfg(feature = "ssr")]
impl Rows {
    /// Fetch this many rows for `page`.
    pub const FETCH: i64 = 31;

    /// The next page starts after the last row's id.
    pub fn page(mut rows: Vec<Row>) -> Self {
        Self { after: crate::platform::db::page(&mut rows, Self::FETCH - 1, |row| row.id.clone()), rows }
    }
}

#[component]
pub fn RowList(
    rows: Rows,
    /// What to say when there are none.
    empty: &'static str,
    /// Each row links to this path followed by its id.
    #[prop(optional)]
    link: Option<&'static str>,
    /// A button on each row: its label, and the `PATH` of a server function that takes `ById`.
    #[prop(optional)]
    button: Option<(&'static str, &'static str)>,
    /// What the button will do, if it should ask first.
    #[prop(optional)]
    warning: Option<&'static str>,
) -> AnyView {
    let Rows { rows, after } = rows;
    if rows.is_empty() {
        return view! { <p class="note">{empty}</p> <More after /> }.into_any();
    }
    let rows = each(rows, |Row { id, title, detail }| {
        match link {
        Some(path) => view! { <MenuLink href=format!("{path}{id}") label=title detail /> }.into_any(),
        None => view! {
            <li class="spread">
                <p><b>{title}</b> <small class="text">{detail}</small></p>
                {button.map(|(label, action)| match warning {
                    Some(consequence) => view! { <Confirm action id label consequence yes="Yes, do it" /> }.into_any(),
                    None => view! { <ActionButton action id label class="button quiet" /> }.into_any(),
                })}
            </li>
        }
        .into_any(),
    }
    });
    view! { <ul class="menu">{rows}</ul> <More after /> }.into_any()
}
