//! Endless shelves. Scrolling fetches the next page alone; a refresh reads again as much as is showing.

use crate::{
    movies::{
        api,
        model::{ListPage, Shelf},
    },
    platform::{Query, Result},
    ui::prelude::*,
};
use leptos::ev;

const NEXT_PAGE: usize = 24;
/// How far below the window the end of a shelf may be when its next page is asked for, in pixels.
const AHEAD: f64 = 400.0;
const ENDS: [(bool, &str); 2] = [(true, ".watched[open] .more"), (false, ".unwatched .more")];

#[derive(Clone, Copy)]
pub struct Scrolling {
    tab: Tab,
    showing: StoredValue<Option<ListPage>>,
    /// The shelf that is waiting for more: true for the watched one.
    wanted: StoredValue<Option<bool>>,
}

impl Scrolling {
    pub fn start() {
        let scrolling =
            Self { tab: Tab::current(), showing: StoredValue::new(None), wanted: StoredValue::new(None) };
        provide_context(scrolling);
        Effect::new(move || {
            let listener = window_event_listener(ev::scroll, move |_| scrolling.scrolled());
            on_cleanup(move || listener.remove());
        });
    }

    pub fn current() -> Self {
        expect_context()
    }

    pub fn parameter(watched: bool, name: &str) -> String {
        format!("{}{name}", if watched { "watched_" } else { "" })
    }

    pub fn now_showing(self, page: &ListPage) {
        self.showing.set_value(Some(page.clone()));
        self.wanted.set_value(None);
    }

    pub fn want_more(self, watched: bool) {
        if self.wanted.get_value().is_none() && window().navigator().on_line() {
            self.wanted.set_value(Some(watched));
            self.tab.refresh_page();
        }
    }

    fn scrolled(self) {
        let bottom = window().inner_height().ok().and_then(|height| height.as_f64()).unwrap_or_default();
        for (watched, selector) in ENDS {
            if let Ok(Some(end)) = document().query_selector(selector)
                && (0.0..bottom + AHEAD).contains(&end.get_bounding_client_rect().top())
            {
                self.want_more(watched);
            }
        }
    }

    pub async fn fetch(self, at: Place) -> Result<ListPage> {
        let (id, query) = (at.param("id"), at.query);
        let showing = self.showing.try_get_value().flatten();
        let Some(mut page) = showing.filter(|page| page.list.id.to_string() == id && page.query == query)
        else {
            return api::read_list(id, query).await;
        };
        if let Some(watched) = self.wanted.try_get_value().flatten()
            && let Some(after) = shelf(&mut page, watched).after.clone()
        {
            let next =
                showing_count(&query, watched, NEXT_PAGE).with(&Self::parameter(watched, "after"), &after);
            let mut next = api::read_list(id.clone(), next).await?;
            let (so_far, more) = (shelf(&mut page, watched), std::mem::take(shelf(&mut next, watched)));
            so_far.movies.extend(more.movies);
            so_far.after = more.after;
            if next.list.revision == page.list.revision {
                return Ok(page);
            }
        }
        let both = again(&again(&query, false, &page.unwatched), true, &page.watched);
        Ok(ListPage { query, ..api::read_list(id, both).await? })
    }
}

fn shelf(page: &mut ListPage, watched: bool) -> &mut Shelf {
    if watched { &mut page.watched } else { &mut page.unwatched }
}

fn showing_count(query: &Query, watched: bool, count: usize) -> Query {
    query.with(&Scrolling::parameter(watched, "show"), &count.to_string())
}

/// Down to the same last movie, with room for new ones above it.
fn again(query: &Query, watched: bool, shelf: &Shelf) -> Query {
    let last = shelf.after.as_deref().unwrap_or_default();
    showing_count(query, watched, shelf.movies.len() + NEXT_PAGE)
        .with(&Scrolling::parameter(watched, "through"), last)
}
