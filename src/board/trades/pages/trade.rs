use crate::{
    board::trades::{api, model::TradePage},
    ui::prelude::*,
};

pub fn trade_page() -> AnyView {
    refresh_on("trades");
    load(|at| api::read_trade(at.param("id")), trade)
}

fn trade(page: TradePage) -> AnyView {
    let id = page.id.to_string();
    let undo = |action, label: &'static str, yes: &'static str| {
        view! { <Confirm action id=id.clone() label consequence="Every shift goes back to the person who had it, and they are told." yes /> }
    };
    view! {
        <Heading title=page.title back=("Trades", "/trades") />
        <div class="card stack timely">
            <Badges badges=vec![page.status] />
            {super::legs(page.legs)}
            {(!page.note.is_empty()).then(|| view! { <p class="quote">{page.note}</p> })}
            {super::fit(page.warnings, page.hours)}
        </div>
        {(!page.next_step.is_empty()).then(|| view! { <p class="note">{page.next_step}</p> })}
        {page.can_agree.then(|| main_action(api::Agree::PATH, id.clone(), "Accept".into()))}
        {page.can_enter.then(|| main_action(api::MarkEntered::PATH, id.clone(), format!("It is in {}", page.official_system)))}
        <div class="actions">
            {page.refuse.map(|label| view! { <Confirm action=api::Refuse::PATH id=id.clone() label consequence="The trade is off, and the others are told." yes="Call it off" /> })}
            {page.can_back_out.then(|| undo(api::BackOut::PATH, "Back out", "Back out of this trade"))}
            {page.can_fall_through.then(|| undo(api::FallThrough::PATH, "It fell through", "Mark it fallen through"))}
        </div>
        {(!page.links.is_empty()).then(|| view! { <ul class="menu">{each(page.links, |(label, href)| view! { <MenuLink href label /> })}</ul> })}
    }
    .into_any()
}

fn main_action(action: &'static str, id: String, label: String) -> AnyView {
    view! { <Form action><Hidden name="id" value=id /> <Submit label /></Form> }.into_any()
}
