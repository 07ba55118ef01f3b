use crate::{
    schedule::{
        Item, api,
        model::{Day, Schedule, Week},
    },
    ui::prelude::*,
};

const MINUTES_IN_A_DAY: i64 = 24 * 60;

pub fn schedule_page() -> AnyView {
    refresh_on("schedule");
    load(|at| api::read_schedule(at.query), schedule)
}

fn schedule(Schedule { view, title, earlier, later, weeks }: Schedule) -> AnyView {
    let tabs = [("Agenda", "agenda"), ("Week", "week"), ("Month", "month")];
    let tabs =
        tabs.map(|(label, name)| (label.into(), format!("/schedule?view={name}"), view == name)).to_vec();
    let body = match view.as_str() {
        "month" => month(weeks),
        "week" => each(weeks, week).into_any(),
        _ => agenda(weeks),
    };
    view! {
        <Heading title="Schedule"><a class="button primary floating" href="/schedule/new"><Icon path=icon::PLUS />"Add a shift"</a></Heading>
        <Tabs label="View" tabs />
        <Stepper title earlier later />
        <div class="stack timely">{body}</div>
        <ul class="menu">
            <MenuLink href="/schedule/import" label="Import my schedule" detail="Paste it, or use a file or a screenshot" />
            <MenuLink href="/schedule/settings" label="Calendar feed and reminders" />
        </ul>
    }
    .into_any()
}

fn total(title: String, hours: String, is_over: bool) -> AnyView {
    let badge = if is_over {
        Tone::Warn.badge(format!("{hours}, over the limit"))
    } else {
        Tone::Accent.badge(hours)
    };
    view! { <div class="spread"><h3>{title}</h3> <Badges badges=vec![badge] /></div> }.into_any()
}

fn agenda(weeks: Vec<Week>) -> AnyView {
    let weeks: Vec<_> = weeks
        .into_iter()
        .filter_map(|Week { title, hours, is_over, days, .. }| {
            let items: Vec<_> =
                days.into_iter().filter(|day| day.in_view).flat_map(|day| day.items).collect();
            (!items.is_empty())
                .then(|| view! { {total(title, hours, is_over)} {item_list(items)} }.into_any())
        })
        .collect();
    match weeks.is_empty() {
        true => view! { <Empty title="Nothing in these weeks"><p>"Add or import your shifts, and we will warn you of clashes before you claim another."</p></Empty> }.into_any(),
        false => weeks.into_any(),
    }
}

pub fn item_list(items: Vec<Item>) -> AnyView {
    let rows = each(items, |Item { when, what, href, badges, post }| {
        view! {
            <li class="spread">
                <div><a href=href>{when}</a> <p class="muted">{what}</p> <Badges badges /></div>
                {post.map(|href| view! { <a class="button" href=href>"Post"</a> })}
            </li>
        }
    });
    view! { <ul class="commitments">{rows}</ul> }.into_any()
}

fn week(Week { title, hours, is_over, days, .. }: Week) -> AnyView {
    let (mut items, mut rows) = (Vec::new(), Vec::new());
    for day in days {
        items.extend(day.items);
        rows.push(view! { <b class:today=day.is_today>{format!("{} {}", day.name, day.number)}</b> <Track of=MINUTES_IN_A_DAY stretches=day.bars /> }.into_any());
    }
    view! {
        {total(title, hours, is_over)}
        <div class="card week" aria-hidden="true">
            <span></span>
            <p class="ticks">{each(["6 AM", "Noon", "6 PM"], |tick| view! { <span>{tick}</span> })}</p>
            {rows}
        </div>
        {item_list(items)}
    }
    .into_any()
}

fn month(weeks: Vec<Week>) -> AnyView {
    let names = each(
        weeks.iter().take(1).flat_map(|week| &week.days),
        |day| view! { <th scope="col">{day.name.clone()}</th> },
    );
    let rows = each(weeks, |Week { href, hours, is_over, days, .. }| {
        view! { <tr>{each(days, |day| cell(day, href.clone()))} <td class="hours" class:error=is_over>{hours}</td></tr> }
    });
    view! { <table class="month"><thead><tr>{names} <th scope="col">"Total"</th></tr></thead> <tbody>{rows}</tbody></table> }.into_any()
}

fn cell(Day { number, label, is_today, in_view, start, items, .. }: Day, href: String) -> AnyView {
    let more = if items.len() > 1 { "+" } else { "" };
    view! {
        <td>
            {in_view.then(|| view! {
                <a href=href class:today=is_today class:busy=!start.is_empty()>
                    <span class="unseen">{label}</span> <span aria-hidden="true">{number}</span> <b>{start.clone() + more}</b>
                </a>
            })}
        </td>
    }
    .into_any()
}
