//! Every piece of text that a person types passes through here.

use unicode_normalization::UnicodeNormalization;

/// One line that must not be empty. `what` names it in the error: "a title".
pub fn line(typed: &str, what: &str, limit: usize) -> Result<String, String> {
    required(optional_line(typed, limit)?, what)
}

pub fn optional_line(typed: &str, limit: usize) -> Result<String, String> {
    within(clean(typed).split_whitespace().collect::<Vec<_>>().join(" "), limit)
}

/// Text that keeps its line breaks, and may be empty.
pub fn paragraphs(typed: &str, limit: usize) -> Result<String, String> {
    within(clean(&typed.replace("\r\n", "\n").replace('\r', "\n")).trim().into(), limit)
}

pub fn number(typed: &str, allowed: std::ops::RangeInclusive<i32>) -> Result<i32, String> {
    let number = typed.trim().parse().ok().filter(|number| allowed.contains(number));
    number.ok_or_else(|| format!("Enter a whole number from {} to {}.", allowed.start(), allowed.end()))
}

pub fn required(text: String, what: &str) -> Result<String, String> {
    if text.is_empty() { Err(format!("Enter {what}.")) } else { Ok(text) }
}

fn within(text: String, limit: usize) -> Result<String, String> {
    match text.chars().count() {
        length if length > limit => Err(format!("Keep this to {limit} characters; it has {length}.")),
        _ => Ok(text),
    }
}

/// Drops control characters, invisible spaces, and the marks that reverse the text around them.
fn clean(typed: &str) -> String {
    let hidden = |c| matches!(c, '\u{200b}' | '\u{feff}' | '\u{202a}'..='\u{202e}' | '\u{2066}'..='\u{2069}');
    typed.chars().filter(|&c| matches!(c, '\n' | '\t') || !(c.is_control() || hidden(c))).nfc().collect()
}

/// What is left of a name without case, accents, spacing and apostrophes.
pub fn name_key(name: &str) -> String {
    let ignored = |c: char| {
        c.is_whitespace()
            || c.is_control()
            || matches!(c, '\u{300}'..='\u{36f}' | '\'' | '’' | '‘' | 'ʼ' | '`' | '′')
    };
    name.nfkd()
        .flat_map(char::to_lowercase)
        .filter(|&c| !ignored(c))
        .map(|c| if c == 'ς' { 'σ' } else { c })
        .collect()
}

/// Text as it is stored for `search_patterns` to match.
pub fn search_text(text: &str) -> String {
    text.split_whitespace().map(name_key).collect::<Vec<_>>().join(" ")
}

/// One LIKE pattern for each of the first ten words of a search, for `like all($1)`.
pub fn search_patterns(search: &str) -> Vec<String> {
    let escape = |word: String| word.replace('\\', r"\\").replace('%', r"\%").replace('_', r"\_");
    search.split_whitespace().take(10).map(|word| format!("%{}%", escape(name_key(word)))).collect()
}

/// At most `limit` characters, ending in an ellipsis if it was cut.
pub fn shorten(text: &str, limit: usize) -> String {
    match text.chars().count() > limit {
        true => text.chars().take(limit - 1).chain(['…']).collect(),
        false => text.into(),
    }
}

/// The parts that are not empty, as one line.
pub fn dotted<const PARTS: usize>(parts: [&str; PARTS]) -> String {
    parts.into_iter().filter(|part| !part.is_empty()).collect::<Vec<_>>().join(" · ")
}

/// "1 reply", "2 replies".
pub fn count(number: i64, one: &str, many: &str) -> String {
    format!("{number} {}", if number == 1 { one } else { many })
}

#[cfg(test)]
mod tests {
    use super::*;
    use proptest::prelude::*;

    #[test]
    fn names_that_differ_only_in_spelling_share_a_key() {
        for spelling in ["milo’s cafe", " MILO'S  CAFÉ ", "Milos Cafe\u{301}", "Milo´s Café"] {
            assert_eq!(name_key(spelling), name_key("Milo's Café"), "{spelling}");
        }
        assert_ne!(name_key("がっこう"), name_key("かっこう"));
    }

    #[test]
    fn wildcards_in_a_search_are_plain_text() {
        assert_eq!(search_patterns(r"50% a_\"), [r"%50\%%", r"%a\_\\%"]);
    }

    proptest! {
        #![proptest_config(crate::platform::seeded())]
        #[test]
        fn a_line_is_tidy_and_stays_so(typed in "(?s).{0,40}") {
            let tidy = optional_line(&typed, 200).unwrap();
            prop_assert!(!tidy.contains(char::is_control));
            prop_assert_eq!(optional_line(&tidy, 200).unwrap(), tidy);
        }
    }
}
