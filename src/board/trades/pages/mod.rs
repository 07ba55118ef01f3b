mod claim;
mod lists;
mod trade;

pub use claim::trading_panel;
pub use lists::suggestion_list;

use crate::ui::prelude::*;

pages! {
    trade_pages:
    "/trades" => lists::trades_page,
    "/trades/matches" => lists::matches_page,
    "/trades/:id" => trade::trade_page,
}

fn legs(legs: Vec<(String, String)>) -> AnyView {
    view! { <ul class="rows">{each(legs, |(who, what)| view! { <li><b>{who}</b> <p class="text">{what}</p></li> })}</ul> }.into_any()
}

fn fit(warnings: Vec<String>, hours: String) -> AnyView {
    view! {
        {(!warnings.is_empty()).then(|| view! { <p class="warning text">{warnings.join("\n")}</p> })}
        {(!hours.is_empty()).then(|| view! { <p class="muted">{hours}</p> })}
    }
    .into_any()
}
