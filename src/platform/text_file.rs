//! Turns a file's bytes into text.

use chardetng::{EncodingDetector, Iso2022JpDetection, Utf8Detection};
use encoding_rs::{Encoding, UTF_8, UTF_16BE, UTF_16LE};

/// How much of a file is enough to tell its encoding.
const SAMPLE: usize = 64 * 1024;

/// The text of a file in any usual encoding, without byte-order marks and with `\n` ending its lines.
pub fn decode(bytes: &[u8]) -> String {
    let text = match bytes {
        [0xff, 0xfe, 0, 0, rest @ ..] => utf_32(rest, u32::from_le_bytes),
        [0, 0, 0xfe, 0xff, rest @ ..] => utf_32(rest, u32::from_be_bytes),
        _ => encoding(bytes).decode(bytes).0.into_owned(),
    };
    // Some Windows programs translate a line ending twice, and end a file with Ctrl-Z.
    let text = text.replace("\r\r\n", "\n").replace("\r\n", "\n").replace(['\r', '\u{85}', '\u{2028}'], "\n");
    text.trim_end_matches(['\0', '\u{1a}']).replace('\u{feff}', "")
}

fn encoding(bytes: &[u8]) -> &'static Encoding {
    if let Some(marked) = Encoding::for_bom(bytes).map(|(marked, _)| marked).or_else(|| utf_16(bytes)) {
        return marked;
    }
    if is_mostly_utf_8(bytes) {
        return UTF_8;
    }
    let first = bytes.iter().position(|byte| !byte.is_ascii()).unwrap_or(0);
    let rest = &bytes[first.saturating_sub(100)..];
    let mut detector = EncodingDetector::new(Iso2022JpDetection::Deny);
    detector.feed(&rest[..rest.len().min(SAMPLE)], rest.len() <= SAMPLE);
    detector.guess(None, Utf8Detection::Allow)
}

/// A few damaged bytes must not garble the rest. Legacy text forms a valid sequence only by chance.
fn is_mostly_utf_8(bytes: &[u8]) -> bool {
    let valid: usize =
        bytes.utf8_chunks().map(|it| it.valid().chars().filter(|c| !c.is_ascii()).count()).sum();
    valid >= 3 * bytes.utf8_chunks().filter(|chunk| !chunk.invalid().is_empty()).count()
}

/// Digits, spaces and Latin letters have a zero byte in UTF-16, always on the same side.
fn utf_16(bytes: &[u8]) -> Option<&'static Encoding> {
    let units = bytes[..bytes.len().min(SAMPLE)].as_chunks::<2>().0;
    let zeros = |side: usize| units.iter().filter(|unit| unit[side] == 0 && unit[1 - side] != 0).count();
    let (big, little) = (zeros(0), zeros(1));
    let one_sided = big.max(little) > units.len() / 10 && big.max(little) > 4 * big.min(little);
    one_sided.then_some(if big > little { UTF_16BE } else { UTF_16LE })
}

fn utf_32(bytes: &[u8], number: fn([u8; 4]) -> u32) -> String {
    let letter = |&unit| char::from_u32(number(unit)).unwrap_or(char::REPLACEMENT_CHARACTER);
    bytes.as_chunks::<4>().0.iter().map(letter).collect()
}

#[cfg(test)]
mod tests {
    use super::*;
    use encoding_rs::{SHIFT_JIS, WINDOWS_1251, WINDOWS_1252};
    use proptest::prelude::*;

    #[test]
    fn legacy_encodings_are_recognised() {
        for (encoding, text) in [
            (WINDOWS_1252, "9:00 – 17:00, Zoë’s Café\n"),
            (WINDOWS_1251, "9:00-17:00, утренняя смена на складе\n"),
            (SHIFT_JIS, "9:00-17:00, 受付のシフトです\n"),
        ] {
            assert_eq!(decode(&encoding.encode(text).0), text);
        }
    }

    #[test]
    fn a_stray_byte_costs_one_character() {
        assert_eq!(decode(&["Zoë – Café ".as_bytes(), b"\xe9!"].concat()), "Zoë – Café \u{fffd}!");
    }

    #[test]
    fn every_line_ending_becomes_a_line_feed() {
        assert_eq!(decode(b"a\r\nb\rc\nd\r\r\ne\x1a"), "a\nb\nc\nd\ne");
    }

    proptest! {
        #![proptest_config(crate::platform::seeded())]
        #[test]
        fn unicode_reads_the_same_with_or_without_a_mark(text in "[a-z0-9 ,]{8}[a-zé日🎭\n]{0,12}", marked: bool) {
            let saved = if marked { format!("\u{feff}{text}") } else { text.clone() };
            let utf_16 = |order: fn(u16) -> [u8; 2]| saved.encode_utf16().flat_map(order).collect::<Vec<_>>();
            for bytes in [saved.clone().into_bytes(), utf_16(u16::to_le_bytes), utf_16(u16::to_be_bytes)] {
                prop_assert_eq!(&decode(&bytes), &text);
            }
        }
    }
}
