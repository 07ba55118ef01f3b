//! Occurrences as their pages show them.

use super::{
    crew::{self, Permission, Trait},
    model::{Card, OccurrencePage, Overview, PositionView},
    occurrence::{Occurrence, Standing},
    plan::Position,
    repeat::Repeat,
    store,
};
use crate::{
    accounts::Member,
    platform::{Query, Result, Site, Tx, db, text},
    schedule::fit,
    time::{self, Moment, Span},
    ui::{Choice, Row, Tone},
};
use chrono::Days;
use uuid::Uuid;

const PAGE: i64 = 40;

struct Viewer {
    id: Uuid,
    held: Vec<Uuid>,
    permissions: Vec<Permission>,
    traits: Vec<Trait>,
    moment: Moment,
}

impl Viewer {
    async fn load(tx: &mut Tx, site: &Site, me: &Member) -> Result<Self> {
        let (held, permissions) =
            (crew::held_by(tx.db(), me.id).await?, crew::permissions(tx.db(), me).await?);
        Ok(Self { id: me.id, held, permissions, traits: crew::traits(tx.db()).await?, moment: site.moment() })
    }

    fn can(&self, permission: Permission) -> bool {
        self.permissions.contains(&permission)
    }

    fn labels(&self, ids: &[Uuid]) -> String {
        self.traits
            .iter()
            .filter(|one| ids.contains(&one.id))
            .map(Trait::label)
            .collect::<Vec<_>>()
            .join(", ")
    }

    fn card(&self, one: &Occurrence) -> Card {
        let (moment, mine) =
            (self.moment, one.holds(self.id).and_then(|place| one.plan.position(place.position)));
        let mut joinable: Vec<_> = one
            .plan
            .positions
            .iter()
            .filter(|position| position.suits(&self.held) && position.has_room(one.filled(position)))
            .collect();
        joinable.retain(|position| mine.is_none() && one.window(moment, position).end > moment.now);
        joinable.sort_by_key(|position| (one.short(position) == 0, std::cmp::Reverse(position.needs.len())));
        let on_now = one.joined().filter_map(|place| {
            let position = one.plan.position(place.position)?;
            let window = one.window(moment, position);
            (window.start..window.end)
                .contains(&moment.now)
                .then(|| format!("{} ({})", place.name, position.name))
        });
        Card {
            id: one.id,
            day: if one.span.start <= moment.now && moment.now < one.span.end {
                "On now".into()
            } else {
                moment.heading(one.date)
            },
            title: one.plan.title.clone(),
            when: moment.span(one.span),
            status: one.status(&self.traits),
            progress: one.progress(),
            badges: mine
                .map(|position| Tone::Accent.badge(format!("You are on as {}", position.name)))
                .into_iter()
                .collect(),
            on_now: on_now.collect::<Vec<_>>().join(", "),
            joinable: joinable
                .into_iter()
                .take(3)
                .map(|position| Choice::new(position.id, &position.name))
                .collect(),
        }
    }

    fn position(&self, one: &Occurrence, position: &Position, is_open: bool) -> PositionView {
        let (manages, approves) =
            (is_open && self.can(Permission::ManageShifts), is_open && self.can(Permission::ApproveRequests));
        let places = one.places.iter().filter(|place| place.position == position.id);
        let people = places
            .filter(|place| {
                place.standing == Standing::Joined || place.member == self.id || manages || approves
            })
            .map(|place| {
                let lacks: Vec<_> =
                    position.needs.iter().copied().filter(|need| !place.traits.contains(need)).collect();
                let standing = match place.standing {
                    Standing::Joined if place.handing_to.is_some() => "Handing over",
                    Standing::Joined => "",
                    Standing::Asked => "Asks to join",
                    Standing::Invited => "Invited",
                };
                let lacks = if lacks.is_empty() || !(manages || approves) {
                    String::new()
                } else {
                    format!("lacks {}", self.labels(&lacks))
                };
                let asked = place.standing == Standing::Asked;
                (
                    Row {
                        id: place.member.to_string(),
                        title: place.name.clone(),
                        detail: text::dotted([standing, &lacks]),
                    },
                    asked && approves,
                    if asked { approves } else { manages },
                )
            });
        let mine = one.place_of(self.id).filter(|place| place.position == position.id && is_open);
        let (join, leave) = match mine.map(|place| place.standing) {
            Some(Standing::Joined) => (None, Some("Leave")),
            Some(Standing::Asked) => (None, Some("Withdraw my request")),
            Some(Standing::Invited) => (Some("Accept"), Some("Decline")),
            None if !is_open || !position.has_room(one.filled(position)) => (None, None),
            None if position.suits(&self.held) => (Some("Join"), None),
            None => (one.holds(self.id).is_none().then_some("Ask to join"), None),
        };
        let window =
            position.window.map(|_| self.moment.span(one.window(self.moment, position))).unwrap_or_default();
        PositionView {
            id: position.id,
            name: position.name.clone(),
            about: text::dotted([
                &format!("{} of {}", one.filled(position), position.size()),
                &window,
                &self.labels(&position.needs),
            ]),
            progress: ((position.least - one.short(position)) as i64, position.least as i64),
            people: people.collect(),
            join: join.map(String::from),
            leave: leave.map(String::from),
            is_mine: mine.is_some_and(|place| place.standing == Standing::Joined),
            is_handing: mine.is_some_and(|place| place.handing_to.is_some()),
        }
    }
}

fn week(site: &Site, query: &Query) -> chrono::NaiveDate {
    fit::week_of(time::parse_date(&query.get("date")).unwrap_or(site.moment().today()), site.profile.schedule)
}

pub async fn overview(site: &Site, me: &Member, query: &Query) -> Result<Overview> {
    let (mut tx, view, first) = (site.begin().await?, query.get("view"), week(site, query));
    let viewer = Viewer::load(&mut tx, site, me).await?;
    let period =
        if view == "week" { viewer.moment.days(first, 7) } else { Span { start: tx.now, ..Span::ALWAYS } };
    let mut found = store::during(&mut tx, period, query.parsed("after"), PAGE + 1).await?;
    let after = db::page(&mut found, PAGE, |one| one.id.to_string());
    let cards = found
        .iter()
        .map(|one| viewer.card(one))
        .filter(|card| !view.is_empty() || !card.joinable.is_empty() || !card.badges.is_empty());
    let link = |date| format!("/rosters?view=week&date={date}");
    let week = (view == "week").then(|| {
        [
            first.to_string(),
            first.format("Week of %b %-d").to_string(),
            link(first - Days::new(7)),
            link(first + Days::new(7)),
        ]
    });
    Ok(Overview {
        cards: cards.collect(),
        after,
        week,
        view,
        manages_shifts: viewer.can(Permission::ManageShifts),
        manages_crew: viewer.can(Permission::ManageCrew),
    })
}

pub async fn page(site: &Site, me: &Member, id: Uuid) -> Result<OccurrencePage> {
    let mut tx = site.begin().await?;
    let (viewer, one) = (Viewer::load(&mut tx, site, me).await?, store::by_id(&mut tx, id).await?);
    let (rule, is_open) =
        (store::series(&mut tx, one.shift).await?.rule, !one.is_cancelled && one.span.end > tx.now);
    let facts = [
        ("Where", one.plan.place.clone()),
        ("Repeats", rule.words()),
        ("Someone with", viewer.labels(&one.plan.wanted)),
        ("Notes", one.plan.notes.clone()),
    ];
    let offers = one.joined().filter(|place| is_open && place.handing_to == Some(me.id)).map(|place| Row {
        id: place.member.to_string(),
        title: format!("{} offers you their place", place.name),
        detail: one.plan.position(place.position).map(|position| position.name.clone()).unwrap_or_default(),
    });
    Ok(OccurrencePage {
        card: viewer.card(&one),
        facts: facts.map(|(label, value)| (label.into(), value)).to_vec(),
        positions: one
            .plan
            .positions
            .iter()
            .map(|position| viewer.position(&one, position, is_open))
            .collect(),
        repeats: rule.repeat != Repeat::Never,
        manages: is_open && viewer.can(Permission::ManageShifts),
        offers: offers.collect(),
    })
}

/// A week's title, and a row for each position: shift, position, hours and people.
pub async fn sheet(site: &Site, query: &Query) -> Result<(String, Vec<Vec<String>>)> {
    let (moment, first) = (site.moment(), week(site, query));
    let found = store::during(&mut site.begin().await?, moment.days(first, 7), None, 500).await?;
    let rows = found.iter().flat_map(|one| {
        one.plan.positions.iter().map(move |position| {
            let names =
                one.joined().filter(|place| place.position == position.id).map(|place| place.name.as_str());
            let people: Vec<_> =
                names.chain(std::iter::repeat_n("__________", one.short(position).min(10))).collect();
            vec![
                one.plan.title.clone(),
                position.name.clone(),
                moment.span(one.window(moment, position)),
                people.join("\n"),
            ]
        })
    });
    Ok((first.format("Roster for the week of %B %-d").to_string(), rows.collect()))
}

/// Each id is a path.
pub async fn waiting_on(site: &Site, me: &Member) -> Result<Vec<Row>> {
    let mut tx = site.begin().await?;
    let approves = crew::permissions(tx.db(), me).await?.contains(&Permission::ApproveRequests);
    let ids = store::awaiting(&mut tx, me.id, approves).await?;
    let found = if ids.is_empty() { Vec::new() } else { store::by_ids(&mut tx, &ids).await? };
    let row = |one: &Occurrence| {
        let is_for_me = one.places.iter().any(|place| {
            place.handing_to == Some(me.id) || (place.member, place.standing) == (me.id, Standing::Invited)
        });
        Row {
            id: one.path(),
            title: one.summary(site.moment()),
            detail: if is_for_me { "You are offered a place" } else { "Someone asks to join" }.into(),
        }
    };
    Ok(found.iter().map(row).collect())
}
