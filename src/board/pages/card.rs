use crate::{board::Card, ui::prelude::*};

#[component]
pub fn PostCard(
    card: Card,
    /// On the post's own page, where it is not a link and its comments are whole.
    #[prop(optional)]
    whole: bool,
) -> AnyView {
    let when = match whole {
        true => view! { <h2 class="when">{card.when}</h2> }.into_any(),
        false => view! { <h3 class="when"><a href=format!("/board/posts/{}", card.id)>{card.when}</a></h3> }
            .into_any(),
    };
    let replies = match card.replies {
        0 => String::new(),
        1 => "1 reply".into(),
        many => format!("{many} replies"),
    };
    view! {
        <article class=if whole { "card post" } else { "card post linked" }>
            {when}
            <p class="muted">{card.place}</p>
            {(!whole).then(|| view! { <p class="title">{card.title}</p> })}
            {(!card.comments.is_empty()).then(|| view! { <p class="text">{card.comments}</p> })}
            <Badges badges=card.badges />
            <p class="byline spread"><span>{card.byline}</span> <b>{replies}</b></p>
        </article>
    }
    .into_any()
}

/// Cards under a heading for each day.
pub fn by_day(cards: Vec<Card>) -> AnyView {
    let mut day = String::new();
    let cards = each(cards, |card| {
        let heading = (card.day != day).then(|| view! { <h2 class="day">{card.day.clone()}</h2> });
        day.clone_from(&card.day);
        view! { {heading} <PostCard card /> }
    });
    view! { <div class="cards">{cards}</div> }.into_any()
}
