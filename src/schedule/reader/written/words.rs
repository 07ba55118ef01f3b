//! The words that schedules use: in English, Spanish, French, German, Italian, Portuguese and Dutch.

use crate::platform::text::name_key;
use chrono::Weekday;

const MONTHS: [&str; 12] = [
    "january jan enero ene janvier janv januar janner gennaio gen janeiro januari",
    "february feb febrero fevrier fevr fev februar febbraio fevereiro februari",
    "march mar marzo mars marz mrz marco maart mrt",
    "april apr abril abr avril avr aprile",
    "may mayo mai maggio mag maio mei",
    "june jun junio juin juni giugno giu junho",
    "july jul julio juillet juil juli luglio lug julho",
    "august aug agosto ago aout augustus",
    "september sep sept septiembre septembre settembre setembro",
    "october oct octubre octobre oktober okt ottobre ott outubro",
    "november nov noviembre novembre novembro",
    "december dec diciembre dic decembre dezember dez dicembre dezembro",
];

const WEEKDAYS: [&str; 7] = [
    "monday mon mo lunes lun lundi montag lunedi maandag",
    "tuesday tue tues tu martes mardi dienstag di martedi dinsdag",
    "wednesday wed weds we miercoles mie mercredi mer mittwoch mi mercoledi woensdag",
    "thursday thu thur thurs th jueves jue jeudi jeu donnerstag do giovedi donderdag",
    "friday fri fr viernes vie vendredi ven freitag venerdi vrijdag",
    "saturday sat sa sabado sab samedi samstag sabato zaterdag",
    "sunday sun su domingo dom dimanche dim sonntag so domenica zondag",
];

pub fn month(word: &str) -> Option<u32> {
    let key = name_key(word);
    (1..).zip(MONTHS).find(|(_, names)| lists(names, &key)).map(|(month, _)| month)
}

pub fn weekday(word: &str) -> Option<Weekday> {
    let key = name_key(word);
    Weekday::try_from((0..).zip(WEEKDAYS).find(|(_, names)| lists(names, &key))?.0 as u8).ok()
}

pub fn lists(list: &str, word: &str) -> bool {
    list.split(' ').any(|listed| listed == word)
}

/// Whether the text between two times or two days makes them a range.
pub fn joins(gap: &str) -> bool {
    let gap = name_key(gap);
    let word = gap.trim_matches([',', '.', '"']);
    let dashes = !word.is_empty() && word.chars().all(|c| "-‐‑‒–—―−~〜→>=_".contains(c));
    dashes || lists("to till til until thru through bis a al ate hasta tot alle", word)
}

pub fn is_day_off(text: &str) -> bool {
    static OFF: Pattern =
        pattern!(r"^\W*(?:off|rdo|rest|x|frei|libre|repos|holiday|no shifts?.*)\W*(?:\(.*)?$");
    OFF.is_match(text) || is_not_worked(text)
}

/// Hours with these words beside them are not a shift.
pub fn is_not_worked(text: &str) -> bool {
    static AWAY: Pattern =
        pattern!(r"\b(?:unavailable|not available|(?:time|day|requested) off|pto|vacation)\b|^off$");
    AWAY.is_match(text) || is_cancelled(text)
}

pub fn is_cancelled(text: &str) -> bool {
    static CANCELLED: Pattern = pattern!(r"\bcancell?ed\b");
    CANCELLED.is_match(text)
}

pub fn is_break(text: &str) -> bool {
    static BREAK: Pattern = pattern!(r"\b(?:break|lunch|meal|pause|descanso)\b");
    BREAK.is_match(text)
}

/// Totals and time stamps, whose numbers are not about a shift.
pub fn is_remark(text: &str) -> bool {
    static REMARK: Pattern = pattern!(
        r"^\W*(?:(?:last|weekly|grand) )?(?:totals?|printed|generated|exported|updated|published)\b"
    );
    REMARK.is_match(text)
}

pub type Pattern = std::sync::LazyLock<regex::Regex>;

/// A case-blind expression. `\d` and `\b` are ASCII, so that digits parse and Japanese needs no spaces.
macro_rules! pattern {
    ($($source:expr),+ $(,)?) => {
        std::sync::LazyLock::new(|| {
            let source = concat!("(?i)", $($source),+).replace(r"\d", "[0-9]").replace(r"\b", r"(?-u:\b)");
            regex::Regex::new(&source).unwrap()
        })
    };
}
pub(super) use pattern;
