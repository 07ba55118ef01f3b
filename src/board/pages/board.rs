use super::card::{PostCard, by_day};
use crate::{
    board::{
        Kind, api,
        model::{Board, Listing, Places},
    },
    platform::Query,
    ui::prelude::*,
};

const FILTERS: [&str; 7] = ["property", "location", "role", "from", "to", "kind", "fits"];

pub fn board_page() -> AnyView {
    refresh_on("board");
    load(|at| api::read_board(at.query), board)
}

fn board(Board { query, kind, listing, places }: Board) -> AnyView {
    if places.locations.is_empty() {
        return view! {
            <Heading title="Board" />
            <Empty title="First, tell us where you work">
                <p>"Your board shows the shifts that you are qualified for."</p>
                <a class="button primary" href="/profile/proficiencies">"Pick my proficiencies"</a>
            </Empty>
        }
        .into_any();
    }
    let found = format!(
        "{}{} {}s shown",
        listing.cards.len(),
        if listing.after.is_some() { "+" } else { "" },
        kind.as_str()
    );
    let cards = if listing.cards.is_empty() { nothing(&query, kind) } else { by_day(listing.cards) };
    view! {
        <Heading title="Board"><PostButton kind /></Heading>
        {tabs(&query, Some(kind))}
        {filters(query, kind, places)}
        <p class="unseen" aria-live="polite">{found}</p>
        {cards}
        <More after=listing.after />
    }
    .into_any()
}

#[component]
fn PostButton(kind: Kind) -> AnyView {
    let (href, label) = match kind {
        Kind::Offer => ("/board/new", "Post a shift"),
        Kind::Request => ("/board/new?kind=request", "Ask for a shift"),
    };
    view! { <a class="button primary floating" href=href><Icon path=icon::PLUS />{label}</a> }.into_any()
}

/// `current` is `None` on My posts.
fn tabs(query: &Query, current: Option<Kind>) -> AnyView {
    let link = |tab| query.with("after", "").with("tab", tab).at("/board");
    let tabs = vec![
        ("Offers".into(), link(""), current == Some(Kind::Offer)),
        ("Requests".into(), link("requests"), current == Some(Kind::Request)),
        ("My posts".into(), "/board/mine".into(), current.is_none()),
    ];
    view! { <Tabs label="Kind of post" tabs /> }.into_any()
}

pub fn filters(query: Query, kind: Kind, places: Places) -> AnyView {
    let [property, location, role, from, to, way, fits] = FILTERS.map(|name| query.get(name));
    let label = match FILTERS.iter().filter(|name| query.has(name)).count() {
        0 => "Filters".into(),
        set => format!("Filters ({set})"),
    };
    let here = leptos_router::hooks::use_location().pathname.get_untracked();
    let ways = [("trade", "Trade"), ("giveaway", "Giveaway"), ("overtime", "Overtime approved")];
    let ways = ways.map(|(value, label)| Choice::new(value, label)).to_vec();
    view! {
        <Filters>
            <Hidden name="tab" value=query.get("tab") />
            <div class="search"><Field name="q" label="Keyword" kind="search" value=query.get("q") optional=true /></div>
            <details class="refine">
                <summary class="button"><Icon path=icon::SLIDERS />{label}</summary>
                <div class="card grid">
                    <Select name="property" label="Property" choices=places.properties value=property blank="Any" />
                    <Select name="location" label="Location" choices=places.locations value=location blank="Any" />
                    <Select name="role" label="Job role" choices=places.job_roles value=role blank="Any" />
                    {(kind == Kind::Offer).then(|| view! { <Select name="kind" label="Kind" choices=ways value=way blank="Any" /> })}
                    <Field name="from" label="From" kind="date" value=from optional=true />
                    <Field name="to" label="To" kind="date" value=to optional=true />
                    {(kind == Kind::Offer && here == "/board").then(|| view! {
                        <div class="wide"><Check name="fits" checked=!fits.is_empty()>"Only what fits my schedule"</Check></div>
                    })}
                    <a class="button quiet" href=unfiltered(&query, &here)>"Clear filters"</a>
                </div>
            </details>
        </Filters>
    }
    .into_any()
}

fn unfiltered(query: &Query, path: &str) -> String {
    Query::default().with("tab", &query.get("tab")).at(path)
}

fn nothing(query: &Query, kind: Kind) -> AnyView {
    let (advice, href, label) = match query.has("q") || FILTERS.iter().any(|name| query.has(name)) {
        true => ("Nothing matches these filters.", unfiltered(query, "/board"), "Show everything"),
        false => (
            "New posts appear here as they go up. Post your own, or add more places that you can work.",
            "/profile/proficiencies".into(),
            "Add proficiencies",
        ),
    };
    view! {
        <Empty title=format!("No {}s", kind.as_str())><p>{advice}</p> <a class="button" href=href>{label}</a></Empty>
    }
    .into_any()
}

pub fn my_posts_page() -> AnyView {
    refresh_on("board");
    load(|at| api::read_my_posts(at.query), my_posts)
}

fn my_posts(Listing { cards, after }: Listing) -> AnyView {
    let list = match cards.is_empty() {
        true => view! { <Empty title="You have not posted yet"><p>"Post a shift that you cannot work, or ask for one."</p></Empty> }.into_any(),
        false => view! {
            <div class="cards"><h2 class="day">"Newest first"</h2> {each(cards, |card| view! { <PostCard card /> })}</div>
        }
        .into_any(),
    };
    view! {
        <Heading title="My posts"><PostButton kind=Kind::Offer /></Heading>
        {tabs(&Query::default(), None)}
        {list}
        <More after />
    }
    .into_any()
}
