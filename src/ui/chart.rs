//! Small pictures of numbers. Each sits beside the same figures in words, so screen readers skip it.

use super::each;
use leptos::prelude::*;

/// Stretches along a track of length `of`, each a start and a length.
#[component]
pub fn Track(of: i64, stretches: Vec<(i64, i64)>, #[prop(default = "track")] class: &'static str) -> AnyView {
    let stretches = each(stretches, |(start, length)| view! { <rect x=start width=length height="1" /> });
    view! { <svg class=class viewBox=format!("0 0 {} 1", of.max(1)) preserveAspectRatio="none" aria-hidden="true">{stretches}</svg> }.into_any()
}

/// Links to the period before and after the one named.
#[component]
pub fn Stepper(title: String, earlier: String, later: String) -> AnyView {
    view! {
        <div class="spread">
            <a class="button quiet" href=earlier aria-label="Earlier"><super::Icon path=super::icon::BACK /></a>
            <h2>{title}</h2>
            <a class="button quiet" href=later aria-label="Later"><super::Icon path=super::icon::NEXT /></a>
        </div>
    }
    .into_any()
}

/// The first cell of each row heads it.
#[component]
pub fn Table(label: &'static str, columns: Vec<String>, rows: Vec<Vec<String>>) -> AnyView {
    let rows = each(rows, |cells| {
        let mut cells = cells.into_iter();
        view! { <tr><th scope="row">{cells.next()}</th> {each(cells, |cell| view! { <td class="text">{cell}</td> })}</tr> }
    });
    view! {
        <div class="table" role="region" aria-label=label tabindex="0">
            <table>
                <thead><tr>{each(columns, |column| view! { <th scope="col">{column}</th> })}</tr></thead>
                <tbody>{rows}</tbody>
            </table>
        </div>
    }
    .into_any()
}
