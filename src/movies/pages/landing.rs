//! Movies for a visitor.

use super::{
    dice::{RollButtons, UNMATCHED, announcement, teaser},
    poster::eager_poster,
    room::Room,
};
use crate::{
    movies::{
        api,
        model::{Spin, Teaser},
    },
    ui::prelude::*,
};

const STEPS: [(&str, &str, &str); 3] = [
    ("Create a list", "Name it, then send your friends its two-word code.", icon::SHARE),
    ("Add movies", "Everyone throws in what they want to see, and it shows up on every phone.", icon::PLUS),
    ("Roll the dice", "One tap picks tonight's movie. In a mood? Roll for that instead.", icon::DICE),
];

#[component]
pub fn Logo(#[prop(into)] tagline: String) -> AnyView {
    view! {
        <PageTitle text="Movie Dice".into() />
        <h1 class="logo">"Movie" <Icon path=icon::DICE /> " Dice"</h1>
        <p>{tagline}</p>
    }
    .into_any()
}

pub fn landing(reel: Vec<Teaser>, spin: Option<Spin>) -> AnyView {
    let spoken = announcement(spin.as_ref().map(|spin| (&spin.winner, spin.unmatched)));
    let key = |spin: &Option<Spin>| spin.as_ref().map(|spin| spin.id.to_string()).unwrap_or_default();
    let machine = keyed(vec![spin], key, |spin| machine(&reel, spin));
    let steps = each(
        STEPS,
        |(title, text, path)| view! { <li class="card"><Icon path /><div><h3>{title}</h3><p>{text}</p></div></li> },
    );
    view! {
        <Room>
            <div class="marquee lobby" data-visitor>
                <Logo tagline="One shared list, one button, no arguments. Give it a spin." />
                <div id="stage">{spoken} {machine}</div>
                <RollButtons action=api::SpinReels::PATH />
                <a class="button" href="/movies/start">"Login / Get Started"</a>
            </div>
            <section class="about stack">
                <h2>"About Movie Dice"</h2>
                <p>
                    "Choosing a movie should not take longer than watching one. Keep a private watchlist with your \
                     friends or family, and when nobody can decide, let the dice do it. All you need is a name: \
                     no email, no password."
                </p>
                <h2>"How it works"</h2>
                <ol class="zigzag">{steps}</ol>
            </section>
        </Room>
    }
    .into_any()
}

fn machine(reel: &[Teaser], spin: Option<Spin>) -> AnyView {
    let winner = spin.as_ref().map(|spin| &spin.winner);
    let strips = each(0..3, |index| {
        let (before, after) = reel.split_at(index * reel.len() / 3);
        view! { <div><div>{each(winner.into_iter().chain(after).chain(before), eager_poster)}</div></div> }
    });
    let turning = spin.as_ref().is_some_and(|spin| spin.turns_reels);
    let result = spin.map(|spin| {
        let caption = if spin.unmatched { UNMATCHED } else { "The dice chose" };
        view! { <div class="winner">{teaser(&spin.winner, caption.into())}</div> }
    });
    view! { <div class="machine" class:turning=turning><div class="reels" aria-hidden="true">{strips}</div> {result}</div> }
        .into_any()
}
