//! Who could fill a shift's gaps, best first, and why.

use super::{crew::Trait, matching::Matching, occurrence::Occurrence, plan::Position};
use crate::{
    platform::{Result, Tx, text},
    time::{self, Moment, Span},
};
use chrono::TimeDelta;
use uuid::Uuid;

const RECENT: TimeDelta = TimeDelta::days(28);
/// Besides those with a role or tag that the shift names: this many of the most recently active.
const OTHERS: i64 = 200;

pub struct Candidate {
    pub id: Uuid,
    pub name: String,
    pub traits: Vec<Uuid>,
    busy: Vec<Span>,
    recent: TimeDelta,
}

/// People who have no place on it, fewest recent roster hours first. With a search, whoever has that name.
pub async fn candidates(tx: &mut Tx, occurrence: &Occurrence, search: &str) -> Result<Vec<Candidate>> {
    let named: Vec<_> = occurrence
        .plan
        .positions
        .iter()
        .flat_map(|position| &position.needs)
        .chain(&occurrence.plan.wanted)
        .copied()
        .collect();
    let found = sqlx::query!(
        r#"select id, display_name, array(select trait_id from member_traits where user_id = users.id) as "traits!",
                  coalesce(held.starts, '{}') as "starts!", coalesce(held.ends, '{}') as "ends!", coalesce(held.seconds, 0) as "seconds!"
           from users
           cross join lateral (
             select array_agg(starts_at) filter (where ends_at > $3) as starts, array_agg(ends_at) filter (where ends_at > $3) as ends,
                    sum(extract(epoch from ends_at - starts_at)) filter (where source = 'roster')::bigint as seconds
             from commitments where user_id = users.id and ends_at > $5 and starts_at < $4
           ) as held
           where is_active and id <> all($2) and id = any(array(
             select user_id from member_traits where trait_id = any($1) and $6::text[] = '{}'
             union (select id from users where is_active and ($6 = '{}' or searchable(display_name) like all($6)) order by last_seen_at desc limit $7)
           ))
           order by 6, display_name, id"#,
        &named,
        &occurrence.joined().map(|place| place.member).collect::<Vec<_>>(),
        occurrence.span.start,
        occurrence.span.end,
        occurrence.span.start - RECENT,
        &text::search_patterns(search),
        OTHERS,
    );
    let found = found.map(|row| Candidate {
        id: row.id,
        name: row.display_name,
        traits: row.traits,
        busy: row.starts.into_iter().zip(row.ends).map(|(start, end)| Span { start, end }).collect(),
        recent: TimeDelta::seconds(row.seconds),
    });
    Ok(found.fetch_all(tx.db()).await?)
}

impl Candidate {
    fn is_free(&self, window: Span) -> bool {
        self.busy.iter().all(|busy| !busy.overlaps(window))
    }

    pub fn reasons(
        &self,
        moment: Moment,
        occurrence: &Occurrence,
        position: &Position,
        traits: &[Trait],
    ) -> String {
        let missing = occurrence.missing();
        let covers: Vec<_> = traits
            .iter()
            .filter(|one| missing.contains(&one.id) && self.traits.contains(&one.id))
            .map(|one| one.name.as_str())
            .collect();
        text::dotted([
            if position.suits(&self.traits) { "Qualified" } else { "Not qualified" },
            if self.is_free(occurrence.window(moment, position)) { "free" } else { "busy then" },
            &if covers.is_empty() { String::new() } else { format!("covers {}", covers.join(", ")) },
            &format!("{} in 4 weeks", time::length(self.recent)),
        ])
    }
}

pub fn rank(candidates: &mut [Candidate], moment: Moment, occurrence: &Occurrence, position: &Position) {
    let (window, missing) = (occurrence.window(moment, position), occurrence.missing());
    candidates.sort_by_cached_key(|one| {
        (
            !position.suits(&one.traits),
            !one.is_free(window),
            missing.iter().filter(|wanted| !one.traits.contains(wanted)).count(),
        )
    });
}

/// Qualified, free people for as many required places as possible. One for each missing shift-wide requirement
/// is tried first, then those with the fewest hours.
pub fn fill<'a>(
    candidates: &'a [Candidate],
    moment: Moment,
    occurrence: &'a Occurrence,
) -> Vec<(&'a Position, &'a Candidate)> {
    let positions = &occurrence.plan.positions;
    let open: Vec<_> = positions.iter().map(|position| occurrence.short(position)).collect();
    let windows: Vec<_> = positions.iter().map(|position| occurrence.window(moment, position)).collect();
    let could_take = |one: &Candidate| {
        (0..positions.len())
            .filter(|&at| open[at] > 0 && positions[at].suits(&one.traits) && one.is_free(windows[at]))
            .collect()
    };
    let options: Vec<_> = candidates.iter().map(could_take).collect();

    let mut matching = Matching::new(&open, &options);
    for wanted in occurrence.missing() {
        if matching.placed.iter().flatten().all(|&person| !candidates[person].traits.contains(&wanted)) {
            (0..candidates.len())
                .any(|person| candidates[person].traits.contains(&wanted) && matching.add(person));
        }
    }
    for person in 0..candidates.len() {
        matching.add(person);
    }
    positions
        .iter()
        .zip(matching.placed)
        .flat_map(|(position, people)| people.into_iter().map(move |person| (position, &candidates[person])))
        .collect()
}
