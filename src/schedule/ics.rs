//! Writes iCalendar feeds and invites. It is done here because the `icalendar` crate lets a line's last
//! fold run to 76 octets.

use crate::{
    platform::{Site, mail::Letter},
    time::Span,
};
use chrono::{DateTime, Utc};

const LINE_OCTETS: usize = 75;

pub struct Event {
    /// Unique on this site. A calendar keeps one entry for each: the one with the highest `sequence`.
    pub uid: String,
    pub sequence: i64,
    pub span: Span,
    pub title: String,
    pub place: String,
    pub description: String,
    pub path: String,
}

#[derive(Clone, Copy, PartialEq)]
pub enum Method {
    Request,
    Cancel,
}

pub fn feed(site: &Site, events: impl Iterator<Item = Event>) -> String {
    let mut lines = vec![
        format!("X-WR-CALNAME:{}", escape(&site.profile.name)),
        "REFRESH-INTERVAL;VALUE=DURATION:PT1H".into(),
        "X-PUBLISHED-TTL:PT1H".into(),
    ];
    lines.extend(events.flat_map(|event| event.lines(site, Vec::new())));
    calendar(lines)
}

/// The letter, carrying `event`. Its reader is the only attendee, so nobody learns of anyone else.
pub fn invite(site: &Site, letter: Letter, method: Method, event: &Event) -> Letter {
    let (name, status) =
        if method == Method::Request { ("REQUEST", "CONFIRMED") } else { ("CANCEL", "CANCELLED") };
    let people = vec![
        format!("STATUS:{status}"),
        format!("ORGANIZER;CN={}:mailto:{}", quote(&site.profile.name), site.mailer.from.email),
        format!(
            "ATTENDEE;CN={};ROLE=REQ-PARTICIPANT;PARTSTAT=ACCEPTED;RSVP=FALSE:mailto:{}",
            quote(&letter.name),
            letter.to
        ),
    ];
    let lines = [vec![format!("METHOD:{name}")], event.lines(site, people)].concat();
    Letter { invite: Some((name.into(), calendar(lines))), ..letter }
}

impl Event {
    fn lines(&self, site: &Site, extra: Vec<String>) -> Vec<String> {
        let utc = |at: DateTime<Utc>| at.format("%Y%m%dT%H%M%SZ");
        let mut lines = vec![
            "BEGIN:VEVENT".into(),
            format!("UID:{}@callboard", self.uid),
            format!("SEQUENCE:{}", self.sequence),
            format!("DTSTAMP:{}", utc(site.now())),
            format!("DTSTART:{}", utc(self.span.start)),
            format!("DTEND:{}", utc(self.span.end)),
            format!("URL:{}", site.link(&self.path)),
        ];
        let texts = [("SUMMARY", &self.title), ("LOCATION", &self.place), ("DESCRIPTION", &self.description)];
        lines.extend(
            texts
                .iter()
                .filter(|(_, text)| !text.is_empty())
                .map(|(name, text)| format!("{name}:{}", escape(text))),
        );
        [lines, extra, vec!["END:VEVENT".into()]].concat()
    }
}

fn calendar(lines: Vec<String>) -> String {
    let opening = ["BEGIN:VCALENDAR", "VERSION:2.0", "PRODID:-//Callboard//Callboard//EN"];
    opening.into_iter().chain(lines.iter().map(String::as_str)).chain(["END:VCALENDAR"]).map(fold).collect()
}

fn escape(text: &str) -> String {
    text.replace('\\', r"\\")
        .replace(';', r"\;")
        .replace(',', r"\,")
        .replace('\n', r"\n")
        .replace(char::is_control, " ")
}

fn quote(text: &str) -> String {
    format!("\"{}\"", text.replace(|letter: char| letter == '"' || letter.is_control(), ""))
}

fn fold(line: &str) -> String {
    let (mut folded, mut used) = (String::new(), 0);
    for letter in line.chars() {
        if used + letter.len_utf8() > LINE_OCTETS {
            folded.push_str("\r\n ");
            used = 1;
        }
        folded.push(letter);
        used += letter.len_utf8();
    }
    folded + "\r\n"
}

#[cfg(test)]
mod tests {
    use super::*;
    use proptest::prelude::*;

    proptest! {
        #![proptest_config(crate::platform::seeded())]

        #[test]
        fn any_text_is_one_property_in_short_lines(text in "(?s).{0,200}") {
            let folded = fold(&escape(&text));
            prop_assert!(folded.split("\r\n").all(|line| line.len() <= LINE_OCTETS && !line.contains(['\r', '\n'])));
            prop_assert_eq!(folded.replace("\r\n ", ""), escape(&text) + "\r\n");
        }
    }
}
