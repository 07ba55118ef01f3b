use super::{button, status};
use crate::{
    rosters::{
        api,
        model::{Card, Overview},
    },
    ui::prelude::*,
};

pub fn page() -> AnyView {
    refresh_on("rosters");
    load(|at| api::read_overview(at.query), overview)
}

fn overview(Overview { view, cards, after, week, manages_shifts, manages_crew }: Overview) -> AnyView {
    let tabs = [("For me", ""), ("All", "all"), ("Week", "week")];
    let tabs =
        tabs.map(|(label, name)| (label.into(), format!("/rosters?view={name}"), view == name)).to_vec();
    let days = each(cards.chunk_by(|one, next| one.day == next.day), |day| {
        view! { <section class="stack"><h2 class="day">{day[0].day.clone()}</h2> {each(day, card)}</section> }
    });
    let (date, class) = week.as_ref().map_or((String::new(), "stack"), |[date, ..]| (date.clone(), "lanes"));
    view! {
        <Heading title="Rosters">
            {manages_shifts.then(|| view! { <a class="button primary floating" href="/rosters/new"><Icon path=icon::PLUS />"New shift"</a> })}
        </Heading>
        <Tabs label="View" tabs />
        {week.map(|[_, title, earlier, later]| view! { <Stepper title earlier later /> })}
        <div class=class>{days}</div>
        {cards.is_empty().then(|| view! { <Empty title="No shifts here"><p>"Under All you can ask to join a shift that you lack a qualification for."</p></Empty> })}
        <More after />
        <ul class="menu">
            <MenuLink href=format!("/rosters/sheet?date={date}") label="Printable sheet" />
            {manages_crew.then(|| view! { <MenuLink href="/rosters/crew" label="Crew roles and tags" /> })}
        </ul>
        {manages_shifts.then(hours)}
    }
    .into_any()
}

fn card(card: &Card) -> AnyView {
    let id = card.id.to_string();
    let joins = each(&card.joinable, |position| {
        button(
            api::Join::PATH,
            format!("Join as {}", position.label),
            "button",
            &[("id", &id), ("position", &position.value)],
        )
    });
    view! {
        <article class="card stack">
            <h3><a href=format!("/rosters/{id}")>{card.title.clone()}</a> <small>{card.when.clone()}</small></h3>
            {status(card)}
            <div class="actions">{joins}</div>
        </article>
    }
    .into_any()
}

fn hours() -> AnyView {
    let date = |label: &'static str, name: &'static str| {
        view! { <div class="field"><label for=name>{label}</label> <input id=name name=name type="date" required /></div> }
    };
    view! {
        <Disclosure label="Hours per person">
            <form class="stack" action="/rosters/hours.csv">
                <div class="pair">{date("From", "from")} {date("To", "to")}</div>
                <button class="button">"Download CSV"</button>
            </form>
        </Disclosure>
    }
    .into_any()
}

pub fn sheet_page() -> AnyView {
    load(|at| api::read_sheet(at.query), sheet)
}

fn sheet((title, rows): (String, Vec<Vec<String>>)) -> AnyView {
    view! {
        <Heading title back=("Rosters", "/rosters?view=week") />
        <div class="sheet"><Table label="Roster" columns=["Shift", "Position", "When", "Who"].map(String::from).to_vec() rows /></div>
        <button class="button needs-script" on:click=|_| drop(window().print())>"Print"</button>
    }
    .into_any()
}
