use crate::schedule::reader::{
    Options, read,
    tests::{assert_reads, assert_refused, options, outline},
};

/// Each event's lines are separated by `|`.
fn calendar(head: &str, events: &[&str]) -> String {
    let events: String = events.iter().map(|lines| format!("BEGIN:VEVENT|{lines}|END:VEVENT|")).collect();
    format!("BEGIN:VCALENDAR|{head}|{events}END:VCALENDAR|").replace('|', "\r\n")
}

fn series(rest: &str, others: &[&str]) -> String {
    let master = format!("UID:a|DTSTART;TZID=America/New_York:20270111T090000|DURATION:PT8H|{rest}");
    calendar("", &[others, &[&master]].concat())
}

fn zoned(id: &str, head: &str) -> String {
    calendar(head, &[&format!("DTSTART;TZID={id}:20270712T150000|DTEND;TZID={id}:20270712T230000")])
}

#[test]
fn every_way_of_naming_a_zone_gives_the_same_shift() {
    let own = "BEGIN:VTIMEZONE|TZID:Custom|\
        BEGIN:STANDARD|DTSTART:16010101T030000|TZOFFSETFROM:+0200|TZOFFSETTO:+0100|\
        RRULE:FREQ=YEARLY;BYDAY=-1SU;BYMONTH=10|END:STANDARD|\
        BEGIN:DAYLIGHT|DTSTART:16010101T020000|TZOFFSETFROM:+0100|TZOFFSETTO:+0200|\
        RRULE:FREQ=YEARLY;BYDAY=-1SU;BYMONTH=3|END:DAYLIGHT|END:VTIMEZONE";
    let files = [
        zoned("Europe/Berlin", ""),
        zoned("/vendor.example/2024_1/europe/berlin", ""),
        zoned("W. Europe Standard Time", ""),
        zoned("\"(UTC+01:00) Amsterdam, Berlin, Bern\"", ""),
        zoned("(UTC+01:00) Amsterdam\\, Berlin", ""),
        zoned("GMT+0200", ""),
        zoned("Custom", own),
        calendar("X-WR-TIMEZONE:Europe/Berlin", &["DTSTART:20270712T150000|DTEND:20270712T230000"]),
        calendar("", &["DTSTART:20270712T090000|DTEND:20270712T170000"]),
        calendar("", &["dtstart:20270712T130000Z|dtend:20270712T21|\t0000Z"]),
    ];
    assert_reads(&files.map(|file| (file, "Jul 12 09:00-17:00")));
}

#[test]
fn an_unexplained_zone_raises_a_question() {
    let file = zoned("Head office", "");
    assert!(outline(&file, &options(&[])).starts_with("asks zone:Head office=America/New_York |"));
    assert_eq!(outline(&file, &options(&["zone:Head office=Europe/Paris"])), "Jul 12 09:00-17:00");
}

#[test]
fn a_series_follows_its_rule_and_its_exceptions() {
    let three = "RRULE:FREQ=DAILY;COUNT=3";
    let moved = "UID:a|RECURRENCE-ID:20270112T140000Z|DTSTART:20270112T100000|DTEND:20270112T120000";
    let outer = "Jan 11 09:00-17:00; Jan 13 09:00-17:00";
    assert_reads(&[
        (series("RRULE:FREQ=WEEKLY;BYDAY=MO, WE;UNTIL=20270113T140000Z", &[]), outer),
        (series("RRULE:FREQ=DAILY;INTERVAL=2;UNTIL=20270113", &[]), outer),
        (series("RDATE:20270113T090000", &[]), outer),
        (series(&format!("{three}|EXDATE:20270112T140000Z"), &[]), outer),
        (series(&format!("{three}|EXDATE;VALUE=DATE:20270112"), &[]), outer),
        (series(three, &[&format!("{moved}|STATUS:CANCELLED")]), outer),
        (series(three, &[moved]), "Jan 11 09:00-17:00; Jan 12 10:00-12:00; Jan 13 09:00-17:00"),
        (
            series(three, &[&moved.replace("-ID", "-ID;RANGE=THISANDFUTURE")]),
            "Jan 11 09:00-17:00; Jan 12 10:00-12:00; Jan 13 10:00-12:00",
        ),
        (series("RRULE:FREQ=DAILY;COUNT=1|EXDATE:20270111T060000", &[]), "Jan 11 09:00-17:00?"),
        (series(three, &["UID:a|SEQUENCE:1|DTSTART:20270120T100000|DURATION:PT1H"]), "Jan 20 10:00-11:00"),
        (series("RRULE:FREQ=YEARLY;BYMONTH=2;BYMONTHDAY=30", &[]), "Jan 11 09:00-17:00"),
    ]);
}

#[test]
fn a_series_keeps_its_wall_clock_times_over_a_clock_change() {
    let nights = "DTSTART:20270312T220000|DTEND:20270313T060000|RRULE:FREQ=DAILY;COUNT=3";
    let skipped = "DTSTART:20270313T023000|DTEND:20270313T090000|RRULE:FREQ=DAILY;COUNT=2";
    assert_reads(&[
        (calendar("", &[nights]), "Mar 12 22:00-06:00; Mar 13 22:00-06:00; Mar 14 22:00-06:00"),
        (calendar("", &[skipped]), "Mar 13 02:30-09:00; Mar 14 03:30-09:00"),
    ]);
}

#[test]
fn an_endless_series_is_read_for_26_weeks_and_says_so() {
    let file = calendar("", &["SUMMARY:Bar|DTSTART:20190103T090000|DURATION:PT8H|RRULE:FREQ=WEEKLY"]);
    let reading = read(file.as_bytes(), &options(&[])).unwrap();
    assert_eq!(reading.shifts.len(), 26);
    assert_eq!(reading.skipped, ["Read the repeats of “Bar” only from Jan 7, 2027 until Jul 8, 2027."]);
}

#[test]
fn too_much_repetition_is_refused() {
    assert_refused(series("RRULE:FREQ=SECONDLY", &[]), "four times a day");
    assert_refused(
        calendar("", &["DTSTART:10000101T090000|DURATION:PT1H|RRULE:FREQ=DAILY"]),
        "repeats too much",
    );
    let decade = Options { to: "2037-01-01".parse().ok(), ..options(&[]) };
    assert!(outline(series("RRULE:FREQ=DAILY", &[]), &decade).contains("600 shifts"));
}

#[test]
fn what_is_no_shift_is_skipped_with_its_reason() {
    let events = [
        "SUMMARY:Fair|DTSTART;VALUE=DATE:20270111",
        "SUMMARY:Bar|DTSTART:20270111T090000|DURATION:PT8H|STATUS:CANCELLED",
        "SUMMARY:Call|DTSTART:20270111T090000|DTEND:20270111T090000",
    ];
    let reading = read(calendar("", &events).as_bytes(), &options(&[])).unwrap();
    let reasons = ["“Fair”: it lasts all day", "“Bar”: it is cancelled", "“Call”: it ends when it starts"];
    assert_eq!(
        (reading.shifts, reading.skipped),
        (vec![], reasons.map(|it| format!("Skipped {it}.")).into())
    );
    assert_refused(calendar("", &["DTSTART:20270111T090000|DTEND:20270111T080000"]), "ends before it starts");
    assert_refused(&series("", &[])[..60], "cut off");
}

#[test]
fn a_title_survives_escapes_and_a_fold_inside_a_character() {
    let file = series(r"SUMMARY:Café\, east\nside|BEGIN:VALARM|SUMMARY:Wake|END:VALARM", &[]);
    let (before, after) = file.as_bytes().split_at(file.find('é').unwrap() + 1);
    assert_eq!(
        outline([before, b"\r\n ", after].concat(), &options(&[])),
        "Jan 11 09:00-17:00 Café, east side"
    );
}
