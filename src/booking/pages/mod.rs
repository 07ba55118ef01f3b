mod bulk;
mod manage;
mod member;

pub use manage::summary_card;

use super::model::Slot;
use crate::ui::prelude::*;

pages! {
    booking_pages:
    "/booking" => member::openings_page,
    "/booking/mine" => member::mine_page,
    "/booking/slots/:id" => member::slot_page,
    "/booking/events" => manage::calendar_page,
    "/booking/events/new" => manage::event_page,
    "/booking/events/many" => bulk::page,
    "/booking/events/:id" => manage::event_page,
}

fn tabs(current: &str, is_admin: bool) -> AnyView {
    let tabs = [("Book", "/booking"), ("My bookings", "/booking/mine"), ("Manage", "/booking/events")];
    let tabs = tabs
        .into_iter()
        .take(if is_admin { 3 } else { 2 })
        .map(|(label, href)| (label.into(), href.into(), label == current));
    view! { <Tabs label="Booking" tabs=tabs.collect() /> }.into_any()
}

fn by_day(slots: Vec<Slot>, class: &'static str) -> AnyView {
    let days = each(slots.chunk_by(|one, next| one.day == next.day), |day| {
        let slots = each(day.iter().cloned(), |Slot { href, when, title, badges, instant, .. }| {
            view! { <li><a class="card" href=href><b>{when}</b> <LocalTime instant /> <span>{title}</span> <Badges badges /></a></li> }
        });
        view! { <section class="stack"><h2 class="day">{day[0].day.clone()}</h2> <ul class="slots">{slots}</ul></section> }
    });
    view! { <div class=class>{days}</div> }.into_any()
}

/// The start in the browser's zone, when that differs from the site's.
#[component]
fn LocalTime(instant: (i64, i32)) -> AnyView {
    let local = RwSignal::new(String::new());
    Effect::new(move || {
        let date = js_sys::Date::new(&(instant.0 as f64).into());
        if -date.get_timezone_offset() as i32 != instant.1 {
            let options = js_sys::JSON::parse(r#"{"weekday":"short","hour":"numeric","minute":"2-digit"}"#)
                .unwrap_or_default();
            local.set(format!("{} your time", String::from(date.to_locale_string("en-US", &options))));
        }
    });
    view! { <small>{move || local.get()}</small> }.into_any()
}

fn lengths() -> Vec<Choice> {
    [30, 60, 90].map(|minutes| Choice::new(minutes, format!("{minutes} minutes"))).to_vec()
}
