use super::*;
use proptest::prelude::*;
use std::io::{Cursor, Write};
use zip::{ZipWriter, write::SimpleFileOptions};

/// Thursday, January 7, 2027, in New York.
pub fn options(answers: &[&str]) -> Options {
    let answers = answers.iter().map(|&answer| answer.into()).collect();
    let today = NaiveDate::from_ymd_opt(2027, 1, 7).unwrap();
    Options { zone: chrono_tz::America::New_York, today, from: None, to: None, answers }
}

/// A reading on one line: "Jan 13 09:00-17:00 Bar; …", with a `?` for each doubt.
pub fn outline(file: impl AsRef<[u8]>, options: &Options) -> String {
    let line = |shift: &Shift| {
        let [start, end] =
            [shift.span.start, shift.span.end].map(|instant| instant.with_timezone(&options.zone));
        let year =
            if start.year() == options.today.year() { String::new() } else { format!("{} ", start.year()) };
        let (start, end, doubts) =
            (start.format("%b %-d %R"), end.format("%R"), "?".repeat(shift.doubts.len()));
        format!("{year}{start}-{end}{doubts} {}", shift.title).trim().to_owned()
    };
    match read(file.as_ref(), options) {
        Ok(reading) => reading.shifts.iter().map(line).collect::<Vec<_>>().join("; "),
        Err(Unreadable::Refused(why)) => format!("refused: {why}"),
        Err(Unreadable::Question { choices, .. }) => {
            format!("asks {}", choices.into_iter().map(|(value, _)| value).collect::<Vec<_>>().join(" | "))
        }
    }
}

pub fn assert_reads(cases: &[(impl AsRef<str>, &str)]) {
    let read =
        cases.iter().map(|(file, expected)| (file.as_ref(), outline(file.as_ref(), &options(&[])), expected));
    let wrong = read.filter(|(_, got, expected)| got != *expected);
    let wrong: Vec<_> =
        wrong.map(|(file, got, expected)| format!("{file:?}\n  gave {got}\n  not  {expected}")).collect();
    assert!(wrong.is_empty(), "\n{}", wrong.join("\n"));
}

#[track_caller]
pub fn assert_refused(file: impl AsRef<[u8]>, cause: &str) {
    let outline = outline(file, &options(&[]));
    assert!(outline.starts_with("refused") && outline.contains(cause), "{outline}");
}

/// Sheets as CSV. A cell that is a number is given a date format.
fn workbook(sheets: &[(&str, &str)]) -> Vec<u8> {
    let cell = |value: &str| match value.parse::<f64>() {
        Ok(_) => format!(r#"<c s="1"><v>{value}</v></c>"#),
        Err(_) => format!(r#"<c t="inlineStr"><is><t>{value}</t></is></c>"#),
    };
    let row = |row: &str| format!("<row>{}</row>", row.split(',').map(cell).collect::<String>());
    let link = |id: &str, kind: &str, target: &str| {
        let kinds = "http://schemas.openxmlformats.org/officeDocument/2006/relationships";
        format!(r#"<Relationship Id="{id}" Type="{kinds}/{kind}" Target="{target}"/>"#)
    };
    let mut archive = ZipWriter::new(Cursor::new(vec![]));
    let mut add = |path: &str, root: &str, inside: &str| {
        archive.start_file(path, SimpleFileOptions::default().compression_level(Some(1))).unwrap();
        write!(archive, r#"<{root} xmlns:r="r">{inside}</{root}>"#).unwrap();
    };
    let (mut names, mut links) = (String::new(), String::new());
    for (name, rows) in sheets {
        names += &format!(r#"<sheet name="{name}" r:id="{name}"/>"#);
        links += &link(name, "worksheet", &format!("worksheets/{name}.xml"));
        let rows: String = rows.lines().map(row).collect();
        add(&format!("xl/worksheets/{name}.xml"), "worksheet", &format!("<sheetData>{rows}</sheetData>"));
    }
    add("_rels/.rels", "Relationships", &link("book", "officeDocument", "xl/workbook.xml"));
    add("xl/workbook.xml", "workbook", &format!("<sheets>{names}</sheets>"));
    add("xl/_rels/workbook.xml.rels", "Relationships", &links);
    add("xl/styles.xml", "styleSheet", r#"<cellXfs><xf numFmtId="0"/><xf numFmtId="22"/></cellXfs>"#);
    archive.finish().unwrap().into_inner()
}

#[test]
fn a_workbook_gives_its_dates_and_times() {
    let rows = "Date,Start,End,Place\n46398,0.333333333,0.6875,Bar\n46399,0.75,1,Door\n,46400.75,46401,Gate";
    assert_eq!(
        outline(workbook(&[("Cover", "Rota"), ("Rota", rows)]), &options(&[])),
        "Jan 11 08:00-16:30 Bar; Jan 12 18:00-00:00 Door; Jan 13 18:00-00:00 Gate"
    );
}

#[test]
fn several_sheets_of_shifts_raise_a_question() {
    let file = workbook(&[("Early", "Jan 11,6am-2pm"), ("Late", "Jan 11,2pm-10pm")]);
    assert_eq!(outline(&file, &options(&[])), "asks sheet:Early | sheet:Late");
    assert_eq!(outline(&file, &options(&["sheet:Late"])), "Jan 11 14:00-22:00");
}

#[test]
fn a_refusal_states_the_limit() {
    assert_refused(vec![b'a'; MOST_BYTES + 1], "8 MB");
    assert_refused("note\n".repeat(5001), "5000 lines");
    assert_refused(workbook(&[("Big", &" ".repeat(21 << 20))]), "20 MB");
    assert_refused(workbook(&[("Wide", &"x,".repeat(401))]), "400 columns");
    let days = options(&[]).today.iter_days().take(MOST_SHIFTS + 1);
    assert_refused(days.map(|day| format!("{day} 09:00-17:00\n")).collect::<String>(), "600 shifts");
    let mut picture = Cursor::new(vec![]);
    image::GrayImage::new(4001, 4000).write_to(&mut picture, image::ImageFormat::Png).unwrap();
    assert_refused(picture.get_ref(), "16 million pixels");
    assert_refused(&picture.get_ref()[..20], "damaged");
}

#[test]
fn a_refusal_names_what_is_wrong_with_the_file() {
    assert_refused(" \n", "nothing");
    assert_refused("%PDF-1.7", "PDF");
    assert_refused(b"\xd0\xcf\x11\xe0", ".xls");
    assert_refused(&workbook(&[("Rota", "Jan 11,6am-2pm")])[..200], "damaged");
    assert_refused(b"GIF89a\x01\x02\x03\x04\x05\x06", "PNG, JPEG or WebP");
    assert_refused("Milk, eggs, bread", "No shifts were found");
}

#[test]
fn the_chosen_dates_go_by_the_local_day_of_the_start() {
    let options = Options { from: "2027-01-11".parse().ok(), to: "2027-01-12".parse().ok(), ..options(&[]) };
    let text = "Jan 10 11pm-7am\nJan 11 11pm-7am\nJan 12 11pm-7am";
    assert_eq!(outline(text, &options), "Jan 11 23:00-07:00");
    assert_eq!(
        read(text.as_bytes(), &options).unwrap().skipped,
        ["Skipped 2 shifts outside the chosen dates."]
    );
}

proptest! {
    #![proptest_config(ProptestConfig { cases: 2000, ..crate::platform::seeded() })]
    #[test]
    fn no_jumble_of_schedule_words_causes_a_panic(
        text in "(Date,Start,End\n)?(Jan|Mon|Tue|to|am|pm|T|Z|é|月|–|\
            [-:./,+(\t\n]| | |[0-9]|[012][0-9]|2027|9-5){0,40}",
    ) {
        if let Ok(reading) = by_format(text.as_bytes(), &options(&["day-first", "all-names"])) {
            prop_assert!(reading.shifts.is_sorted());
            prop_assert!(reading.shifts.iter().all(|shift| shift.span.start < shift.span.end));
        }
    }
}
