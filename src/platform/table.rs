//! CSV as spreadsheets and people save it.

const SEPARATORS: [u8; 4] = *b"\t;|,";
/// How many rows are enough to tell the separator.
const SAMPLE: usize = 200;

/// The rows that hold anything, with their cells trimmed. Rows may differ in length.
pub fn rows(text: &str) -> Vec<Vec<String>> {
    let (separator, text) = declared(text).unwrap_or_else(|| (detected(text), text));
    split(text, separator).collect()
}

/// Excel's first line, `sep=;`.
fn declared(text: &str) -> Option<(u8, &str)> {
    let (first, rest) = text.split_once('\n')?;
    match first.trim_matches(['"', ' ', '\r']).to_ascii_lowercase().as_bytes() {
        &[b's', b'e', b'p', b'=', separator] => Some((separator, rest)),
        _ => None,
    }
}

/// The separator that gives most rows the same width. A comma loses a tie, because prose has commas too.
fn detected(text: &str) -> u8 {
    let agreeing = |&separator: &u8| {
        let widths: Vec<_> = split(text, separator).take(SAMPLE).map(|row| row.len()).collect();
        let rows_of = |width| widths.iter().filter(|&&other| other == width).count();
        let divided = widths.iter().filter(|&&width| width > 1);
        divided.clone().map(|&width| rows_of(width)).max().unwrap_or(0) + divided.count()
    };
    SEPARATORS.into_iter().rev().max_by_key(agreeing).unwrap_or(b',')
}

fn split(text: &str, separator: u8) -> impl Iterator<Item = Vec<String>> {
    let mut format = csv::ReaderBuilder::new();
    format.delimiter(separator).has_headers(false).flexible(true);
    let records = format.from_reader(std::io::Cursor::new(tight(text, separator))).into_records();
    records
        .map_while(Result::ok)
        .map(|record| record.iter().map(|cell| cell.trim().to_owned()).collect::<Vec<_>>())
        .filter(|row| row.iter().any(|cell| !cell.is_empty()))
}

/// Drops the spaces before a cell, where they would make its opening quote plain text.
fn tight(text: &str, separator: u8) -> String {
    let (mut starting, mut quotable, mut quoted) = (true, false, false);
    let keep = |&c: &char| {
        if starting && c == ' ' {
            return false;
        }
        quotable = if starting { c == '"' } else { quotable };
        quoted ^= quotable && c == '"';
        starting = !quoted && (c == '\n' || c == char::from(separator));
        true
    };
    text.chars().filter(keep).collect()
}

#[cfg(test)]
mod tests {
    use super::*;
    use proptest::prelude::*;

    #[test]
    fn a_title_blank_rows_and_short_rows_do_not_hide_the_separator() {
        let table = rows("Rota, March\n\n;;\nName ; Hours ; Note\nAda; 7,5; \"early; \"\"keys\"\"\"\nBo;8\n");
        let expected: [&[&str]; 4] =
            [&["Rota, March"], &["Name", "Hours", "Note"], &["Ada", "7,5", "early; \"keys\""], &["Bo", "8"]];
        assert_eq!(table, expected);
    }

    #[test]
    fn a_declared_separator_wins() {
        assert_eq!(rows("sep=,\r\na;b,c\r\n"), [["a;b", "c"]]);
    }

    proptest! {
        #![proptest_config(crate::platform::seeded())]
        #[test]
        fn a_table_reads_the_same_with_any_separator(
            cells in prop::collection::vec(["[a-z]{1,5}", "[a-z][a-z ,\"\n]{0,5}[a-z]", "[0-9]{0,3}"], 1..6),
            separator in prop::sample::select(&SEPARATORS[..]),
        ) {
            let mut writer = csv::WriterBuilder::new().delimiter(separator).from_writer(vec![]);
            writer.write_record(["name", "note", "hours"]).unwrap();
            cells.iter().for_each(|row| writer.write_record(row).unwrap());
            let table = rows(str::from_utf8(&writer.into_inner().unwrap()).unwrap());
            prop_assert_eq!(&table[1..], &cells[..]);
        }
    }
}
