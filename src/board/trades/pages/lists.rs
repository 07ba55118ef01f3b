use crate::{
    board::{
        PostCard,
        trades::{Matches, api, model::MyTrades},
    },
    ui::prelude::*,
};

fn heading(on_matches: bool) -> AnyView {
    let tabs = vec![
        ("My trades".into(), "/trades".into(), !on_matches),
        ("Matches".into(), "/trades/matches".into(), on_matches),
    ];
    view! { <Heading title="Trades" /> <Tabs label="Trades" tabs /> }.into_any()
}

pub fn trades_page() -> AnyView {
    refresh_on("trades");
    load(|at| api::read_trades(at.query), trades)
}

fn trades(MyTrades { rows, record }: MyTrades) -> AnyView {
    view! {
        {heading(false)}
        <RowList rows link="/trades/" empty="No trades yet. Open a post on the board to claim it." />
        <p class="notes">{record} ". Only you and Leaders see these counts."</p>
    }
    .into_any()
}

pub fn matches_page() -> AnyView {
    refresh_on("board");
    load(|_| api::read_matches(), matches)
}

fn matches(matches: Matches) -> AnyView {
    let nothing = matches.posts.is_empty() && matches.suggestions.is_empty();
    view! {
        {heading(true)}
        <h2 class="unseen">"Matches"</h2>
        {suggestion_list(matches)}
        {nothing.then(|| view! {
            <Empty title="No matches yet">
                <p>"Post a shift for trade, or ask for one. We look for people who are qualified and free."</p>
                <a class="button" href="/board/new">"Post a shift"</a>
            </Empty>
        })}
    }
    .into_any()
}

pub fn suggestion_list(Matches { posts, suggestions }: Matches) -> AnyView {
    let suggestions = each(suggestions, |suggestion| {
        view! {
            <article class="card stack">
                <h3>{suggestion.title}</h3>
                {super::legs(suggestion.legs)}
                <ActionButton action=api::ProposeRing::PATH id=suggestion.id label="Propose this" />
            </article>
        }
    });
    view! { <div class="cards">{each(posts, |card| view! { <PostCard card /> })} {suggestions}</div> }
        .into_any()
}
