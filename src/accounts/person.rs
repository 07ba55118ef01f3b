//! Names, addresses and numbers, each parsed in one place.

use crate::platform::{Checks, Site, text};
use regex::Regex;
use std::sync::LazyLock;
use unicode_segmentation::UnicodeSegmentation;

const NAME_LIMIT: usize = 40;
const EMAIL_LIMIT: usize = 254;

/// "First L."
#[derive(Debug, PartialEq)]
pub struct DisplayName(pub String);

impl DisplayName {
    /// Mistakes are reported for the fields `first_name` and `last_name`.
    pub fn check(checks: &mut Checks, first: &str, last: &str) -> Self {
        let first = checks.field("first_name", name_part(first, "a first name"));
        let last = checks.field("last_name", name_part(last, "a last name, or its initial"));
        let initial =
            last.graphemes(true).find(|letter| letter.starts_with(char::is_alphabetic)).unwrap_or_default();
        Self(format!("{first} {}.", initial.to_uppercase()))
    }

    /// The first name and the initial.
    pub fn parts(name: &str) -> (&str, &str) {
        name.trim_end_matches('.').rsplit_once(' ').unwrap_or((name, ""))
    }
}

fn name_part(typed: &str, what: &str) -> Result<String, String> {
    static NAME: LazyLock<Regex> = LazyLock::new(|| {
        Regex::new(r"^['’‘]?\p{L}[\p{L}\p{M}'’‘.·・\- \u200c\u200d]*$").expect("the pattern is valid")
    });
    let name = text::line(typed, what, NAME_LIMIT)?;
    if NAME.is_match(&name) {
        Ok(name)
    } else {
        Err("A name can have letters, spaces, hyphens and apostrophes.".into())
    }
}

/// Lower case, and one that mail can be sent to.
#[derive(Clone, Debug, Default, PartialEq)]
pub struct Email(String);

impl Email {
    pub fn parse(typed: &str) -> Result<Self, String> {
        let email = text::line(typed, "an email address", EMAIL_LIMIT)?.to_lowercase();
        let plain = !email.contains([' ', '"', '[']);
        match email.parse::<lettre::Address>() {
            Ok(address) if plain && address.domain().contains('.') => Ok(Self(email)),
            _ => Err("Enter an email address such as name@example.com.".into()),
        }
    }

    pub fn as_str(&self) -> &str {
        &self.0
    }
}

pub fn is_staff_address(site: &Site, email: &str) -> bool {
    let staff = site.profile.staff_email_domain.as_deref();
    email.rsplit_once('@').zip(staff).is_some_and(|((_, domain), staff)| domain.eq_ignore_ascii_case(staff))
}

/// In E.164. A number without a country code is taken to be North American.
pub fn parse_phone(typed: &str) -> Result<Option<String>, String> {
    let typed = text::optional_line(typed, 30)?;
    if typed.is_empty() {
        return Ok(None);
    }
    let number =
        phonenumber::parse(Some(phonenumber::country::Id::US), &typed).ok().filter(phonenumber::is_valid);
    let number =
        number.ok_or("Enter a phone number such as 407 555 0123, or start with + and the country code.")?;
    Ok(Some(number.format().mode(phonenumber::Mode::E164).to_string()))
}

#[cfg(test)]
mod tests {
    use super::*;

    fn name(first: &str, last: &str) -> Option<String> {
        let mut checks = Checks::default();
        let name = DisplayName::check(&mut checks, first, last);
        checks.finish().ok().map(|()| name.0)
    }

    #[test]
    fn names_in_any_script_become_first_name_and_initial() {
        assert_eq!(name(" Mary  Jo ", "o’Hara").unwrap(), "Mary Jo O.");
        assert_eq!(name("Jean-Luc", "e\u{301}tienne").unwrap(), "Jean-Luc É.");
        assert_eq!(name("さくら", "田中").unwrap(), "さくら 田.");
        assert_eq!(name("प्रिया", "सिंह").unwrap(), "प्रिया सिं.");
        assert_eq!(name("Gerard", "'t Hooft").unwrap(), "Gerard T.");
        assert_eq!(name("<b>", "X"), None);
    }

    #[test]
    fn an_email_address_is_one_plain_mailbox() {
        assert_eq!(Email::parse(" Ana+Work@Example.COM ").unwrap().as_str(), "ana+work@example.com");
        for wrong in
            ["ana", "ana@host", "a@b.co, c@d.co", "a@b.co\nBcc: c@d.co", "\"a@b.co\"@d.co", "a@[127.0.0.1]"]
        {
            assert!(Email::parse(wrong).is_err(), "{wrong}");
        }
    }
}
