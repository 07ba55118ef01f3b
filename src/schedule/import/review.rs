use super::{
    model::{Line, Review},
    pending::{self, Found, Outcome},
};
use crate::{
    accounts::proficiencies::{self, Proficiency},
    platform::{Checks, Result, Site, Tx, text},
    schedule::{Commitment, Source, shifts, store},
    time::{Moment, Span},
    ui::{Choice, Tone},
};
use std::collections::BTreeMap;
use uuid::Uuid;

pub async fn read(site: &Site, member: Uuid) -> Result<Review> {
    let (found, skipped) = match pending::outcome(&site.db, member).await? {
        None => return Ok(Review::Nothing),
        Some(Outcome::Question { text, choices }) => {
            return Ok(Review::Question {
                text,
                choices: choices.into_iter().map(|(value, label)| Choice::new(value, label)).collect(),
            });
        }
        Some(Outcome::Read { shifts, skipped }) => (shifts, skipped),
    };
    let mut held = store::during(&site.db, member, Span::ALWAYS).await?;
    let lines = found.into_iter().map(|found| {
        let line = line(&found, &held, site.moment());
        held.push(Commitment::new(Uuid::nil(), member, Source::Shift, &line.title, found.span));
        line
    });
    let lines = lines.collect();
    Ok(Review::Shifts {
        lines,
        skipped,
        works: proficiencies::of(&site.db, member).await?.iter().map(Proficiency::choice).collect(),
    })
}

fn line(found: &Found, held: &[Commitment], moment: Moment) -> Line {
    let duplicate = held.iter().any(|held| held.is_work() && held.span == found.span);
    let clash = held.iter().find(|held| !duplicate && held.span.overlaps(found.span));
    let badges = [
        duplicate.then(|| Tone::Plain.badge("Already there")),
        clash.map(|_| Tone::Danger.badge("Clash")),
        (!found.doubts.is_empty()).then(|| Tone::Warn.badge("Check this")),
    ];
    let [date, start, end] = fields(found.span, moment);
    Line {
        when: moment.span(found.span),
        title: text::shorten(
            if found.title.is_empty() { "Shift" } else { &found.title },
            shifts::TITLE_LIMIT,
        ),
        date,
        start,
        end,
        keep: !duplicate,
        badges: badges.into_iter().flatten().collect(),
        notes: found
            .doubts
            .iter()
            .cloned()
            .chain(clash.map(|held| format!("It clashes with {}.", held.summary(moment))))
            .collect(),
    }
}

fn fields(span: Span, moment: Moment) -> [String; 3] {
    [moment.date_of(span.start).to_string(), moment.time_value(span.start), moment.time_value(span.end)]
}

/// Each line's fields end in its number. Gives how many shifts were new.
pub async fn apply(tx: &mut Tx, site: &Site, member: Uuid, form: &BTreeMap<String, String>) -> Result<i64> {
    store::lock(tx, &[member]).await?;
    let Some(Outcome::Read { shifts: found, .. }) = pending::outcome(tx.db(), member).await? else {
        return Ok(0);
    };
    let held = proficiencies::of(tx.db(), member).await?;
    let work = held.iter().map(Proficiency::work).find(|work| form.get("work") == Some(&work.to_string()));
    let (mut checks, mut kept) = (Checks::default(), Vec::new());
    for (number, found) in
        found.iter().enumerate().filter(|(number, _)| form.contains_key(&format!("keep_{number}")))
    {
        let typed = ["title", "date", "start", "end"]
            .map(|name| form.get(&format!("{name}_{number}")).map_or("", String::as_str));
        let (title, edited) = shifts::parse(&mut checks, site, &format!("_{number}"), typed);
        // The fields cannot say everything that a file can, such as a shift of several days.
        kept.push((title, if typed[1..] == fields(found.span, site.moment()) { found.span } else { edited }));
    }
    checks.finish()?;

    let mut spans: Vec<_> = store::during(tx.db(), member, Span::ALWAYS)
        .await?
        .iter()
        .filter(|held| held.is_work())
        .map(|held| held.span)
        .collect();
    kept.retain(|(_, span)| {
        let is_new = !spans.contains(span);
        spans.push(*span);
        is_new
    });
    shifts::make_room(tx, member, kept.len()).await?;
    for (title, span) in &kept {
        store::put(
            tx,
            &Commitment { work, ..Commitment::new(Uuid::new_v4(), member, Source::Shift, title, *span) },
        )
        .await?;
    }
    pending::discard(tx, member).await?;
    Ok(kept.len() as i64)
}
