//! The syntax of iCalendar, read leniently: one odd line must not cost the whole file.

use regex::bytes::Regex;
use std::{borrow::Cow, sync::LazyLock};

const DEEPEST: usize = 8;

/// From a BEGIN to its END.
#[derive(Default)]
pub struct Part {
    pub kind: String,
    fields: Vec<Field>,
    pub parts: Vec<Part>,
}

pub struct Field {
    name: String,
    parameters: Vec<(String, String)>,
    pub value: String,
}

pub fn is_calendar(text: &str) -> bool {
    let opens = |line: &str| ["BEGIN:VCALENDAR", "BEGIN:VEVENT"].iter().any(|s| s.eq_ignore_ascii_case(line));
    text.lines().take(200).any(|line| opens(line.trim()))
}

/// Some programs fold a line in the middle of a UTF-8 character.
pub fn mend_folds(bytes: &[u8]) -> Cow<'_, [u8]> {
    static SPLIT: LazyLock<Regex> = LazyLock::new(|| Regex::new(r"(?-u)\r?\n[ \t]([\x80-\xbf])").unwrap());
    let mended = SPLIT.replace_all(bytes, b"$1");
    if str::from_utf8(&mended).is_ok() { mended } else { bytes.into() }
}

/// The outermost parts, or nothing if one is left open.
pub fn parse(text: &str) -> Option<Vec<Part>> {
    let mut open = vec![Part::default()];
    for field in unfold(text).iter().filter_map(|line| Field::parse(line)) {
        match field.name.as_str() {
            "BEGIN" if open.len() > DEEPEST => return None,
            "BEGIN" => open.push(Part { kind: field.value.to_ascii_uppercase(), ..Part::default() }),
            "END" => {
                let part = open.pop().filter(|part| part.kind.eq_ignore_ascii_case(&field.value))?;
                open.last_mut()?.parts.push(part);
            }
            _ => open.last_mut()?.fields.push(field),
        }
    }
    open.pop().filter(|_| open.is_empty()).map(|file| file.parts)
}

fn unfold(text: &str) -> Vec<String> {
    let lines = || text.lines().filter(|line| !line.is_empty());
    let indent = |line: &str| line.len() - line.trim_start_matches([' ', '\t']).len();
    let margin = lines().filter(|line| !line.trim().is_empty()).map(indent).min().unwrap_or(0);
    let mut unfolded: Vec<String> = vec![];
    for line in lines().filter_map(|line| line.get(margin..)) {
        match (line.strip_prefix([' ', '\t']), unfolded.last_mut()) {
            (Some(rest), Some(last)) => last.push_str(rest),
            _ => unfolded.push(line.into()),
        }
    }
    unfolded
}

impl Part {
    pub fn holding(parts: Vec<Self>) -> Self {
        Self { parts, ..Self::default() }
    }

    pub fn all(&self, name: &'static str) -> impl Iterator<Item = &Field> {
        self.fields.iter().filter(move |field| field.name == name)
    }

    pub fn field(&self, name: &'static str) -> Option<&Field> {
        self.all(name).next()
    }

    /// Empty if the field is missing.
    pub fn value(&self, name: &'static str) -> &str {
        self.field(name).map_or("", |field| &field.value)
    }

    pub fn says(&self, name: &'static str, value: &str) -> bool {
        self.value(name).eq_ignore_ascii_case(value)
    }

    pub fn text(&self, name: &'static str) -> String {
        let unescape = |piece: &str| piece.replace("\\n", " ").replace("\\N", " ").replace('\\', "");
        self.value(name).split("\\\\").map(unescape).collect::<Vec<_>>().join("\\")
    }
}

impl Field {
    fn parse(line: &str) -> Option<Self> {
        // Outlook leaves the colon in TZID=(UTC-05:00) unquoted.
        let outside = |mark: char| {
            let (mut quoted, mut bracketed) = (false, false);
            move |c: char| {
                quoted ^= c == '"';
                bracketed = !quoted && (c == '(' || bracketed && c != ')');
                c == mark && !quoted && !bracketed
            }
        };
        let (head, value) = line.split_once(outside(':'))?;
        let mut head = head.split(outside(';'));
        let name = head.next()?.trim().to_ascii_uppercase();
        let parameter = |(name, value): (&str, &str)| {
            (name.trim().to_ascii_uppercase(), value.trim().trim_matches('"').replace('\\', ""))
        };
        let parameters = head.filter_map(|pair| pair.split_once('=')).map(parameter).collect();
        Some(Self { name, parameters, value: value.trim().into() })
    }

    pub fn parameter(&self, name: &str) -> Option<&str> {
        self.parameters.iter().find(|(key, _)| key == name).map(|(_, value)| value.as_str())
    }
}
