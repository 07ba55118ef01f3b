use crate::schedule::reader::{
    read,
    tests::{assert_reads, assert_refused, options, outline},
};
use chrono::{Days, NaiveTime, TimeDelta};
use proptest::{prelude::*, sample::select};

#[test]
fn every_usual_spelling_of_a_date_reads_the_same() {
    let spellings = "2027-01-13|2027/1/13|20270113|1/13/2027|13/01/27|13.01.2027|13. 1. 2027|13.1.|\
        13.01|1-13|1/13|01-13-2027|Jan 13|Jan. 13th, 2027|January 13 2027|JAN13|13 Jan|\
        13th of January|13-Jan-27|13 Jan 27|13JAN2027|Jan-13-2027|Jan 13, '27|Wed, Jan 13|Wed. 1/13|\
        Jan 13 (Wed)|Wednesday the 13th of January|2027-Jan-13|miércoles 13 de enero de 2027|\
        Mi, 13. Januar 2027|mercredi 13 janvier|2027年1月13日|１／１３|- **Jan 13**:";
    let hours = ["9:00 AM - 5:30 PM", "09:00-17:30", "0900-1730", "9am to 5:30pm", "- 9.00 – 17.30"];
    let lines = spellings.split('|').flat_map(|date| hours.map(|hours| format!("{date} {hours}")));
    assert_reads(&lines.map(|line| (line, "Jan 13 09:00-17:30")).collect::<Vec<_>>());
}

#[test]
fn every_usual_spelling_of_hours_reads_the_same() {
    let spellings = "4pm-12am|4p-12a|4 p.m. to 12 a.m.|4:00\u{202f}PM — 12:00\u{202f}AM|4-12am|\
        4pm-midnight|16-24|16:00-00:00|16:00:00-00:00:00|16h-0h|16h00 à 00h00|16.00 bis 24.00 Uhr|\
        1600-0000|from 4 PM until 12 AM|4:00 PM 12:00 AM|4pm-12am EST|22:00-06:00 UTC+1|\
        Start: 4pm End: 12am|4pm - Jan 14 12am|16:00 → 00:00 (+1)|4:00:00 PM,12:00:00 AM|\
        4pm-12am (8 hrs)|\n4:00 PM\n12:00 AM|\n4:00 PM\nto\n12:00 AM";
    let lines = spellings.split('|').map(|hours| (format!("Jan 13 {hours}"), "Jan 13 16:00-00:00"));
    assert_reads(&lines.collect::<Vec<_>>());
}

#[test]
fn hours_take_their_day_and_title_from_the_lines_around_them() {
    let two = "Jan 11 09:00-17:00 Bar; Jan 12 22:00-06:00 Sun Deck";
    assert_reads(&[
        ("Mon Jan 11 9am-5pm Bar\nTue Jan 12 10pm-6am Sun Deck\nTotal: 16:00", two),
        ("Bar 9am-5pm Jan 11\nSun Deck 10pm-6am Jan 12", two),
        ("Rota\nJan 11\nMonday\n9am-5pm\nBar\nJan 12\nTuesday\n10pm-6am\nSun Deck\nJan 13\nOff", two),
        ("Jan 11\nBar\n9am-5pm\nJan 12\nSun Deck\n10pm-6am", two),
        ("Bar\nJan 11\n9am-5pm\nSun Deck\nJan 12\n10pm-6am", two),
        ("Week of Jan 10\nSun off\nMon 9am-5pm Bar\nTue 10pm-6am Sun Deck", two),
        ("Week ending 1/16\nMonday: 9am-5pm Bar\nTuesday: 10pm-6am Sun Deck", two),
        ("Jan 10 - 16, 2027\nMon\n11\n9am-5pm\nBar\nTue\n12\n10pm-6am\nSun Deck", two),
        ("January 2027\nMON 9am-5pm\n11 Bar", "Jan 11 09:00-17:00 Bar"),
        ("Mon 9am-5pm Jan 18", "Jan 18 09:00-17:00"),
        ("JAN\n11\n9am-5pm Bar\nJAN\n12\n10pm-6am Sun Deck", two),
        ("Jan 11 9am-5pm Bar\nLunch 12:00-12:30\nJan 12 10pm-6am Sun Deck\nJan 13 9am-5pm Cancelled", two),
        ("2027-01-11,09:00,17:00,Bar\n2027-01-12,22:00,06:00,\"Sun Deck\"", two),
        (
            "2027-01-11T14:00:00Z 2027-01-11T22:00:00Z Bar\n\
             2027-01-12T22:00-05:00/2027-01-13T06:00-05:00 Sun Deck",
            two,
        ),
        ("Jan 11 9am-5pm Bar\nJan 12 10pm-6am Sun Deck\nJan 13\n9am-5pm\nDoor\nCancelled\nJan 14 off", two),
    ]);
}

#[test]
fn a_line_can_hold_several_shifts_and_other_numbers() {
    assert_reads(&[
        ("Jan 11 7am-11am, 4pm-8pm", "Jan 11 07:00-11:00; Jan 11 16:00-20:00"),
        ("Jan 11 9am-5pm, Jan 12 1pm-9pm", "Jan 11 09:00-17:00; Jan 12 13:00-21:00"),
        ("Jan 11 9am-5pm Bar; Jan 12 1pm-9pm Door", "Jan 11 09:00-17:00 Bar; Jan 12 13:00-21:00 Door"),
        ("Jan 11-12 9am-5pm", "Jan 11 09:00-17:00; Jan 12 09:00-17:00"),
        ("11-12 Jan 9am-5pm", "Jan 11 09:00-17:00; Jan 12 09:00-17:00"),
        ("Jan 11, 13 9am-5pm", "Jan 11 09:00-17:00; Jan 13 09:00-17:00"),
        ("Week of Jan 10\nMon-Tue 9am-5pm", "Jan 11 09:00-17:00; Jan 12 09:00-17:00"),
        ("Week of Jan 10\nMon/Wed 9am-5pm", "Jan 11 09:00-17:00; Jan 13 09:00-17:00"),
        ("Jan 11 9am-5pm Gates 1-4", "Jan 11 09:00-17:00 Gates 1-4"),
        ("Jan 11 9am-5pm (break 1pm-1:30pm)", "Jan 11 09:00-17:00"),
        ("Jan 11 9am-5pm 1/2 day", "Jan 11 09:00-17:00 1/2 day"),
        ("Sun 24 - 9:45 AM - 6:00 PM", "Jan 24 09:45-18:00?"),
        ("1. Jan 11 9am-5pm\n2. Jan 27 9am-5pm", "Jan 11 09:00-17:00; Jan 27 09:00-17:00"),
        ("Gate 2 Jan 11 9am-5pm", "Jan 11 09:00-17:00 Gate 2"),
        ("Jan 11 9am-5pm\nJan 12 call 555-1234", "Jan 11 09:00-17:00"),
        ("Jan 11 24:00-08:00", "Jan 12 00:00-08:00?"),
        ("Jan 11 16:00 - Jan 11 24:00", "Jan 11 16:00-00:00"),
        ("1/13/2027,9:00,17:00,0:30,7:30", "Jan 13 00:30-07:30?; Jan 13 09:00-17:00"),
        ("Jan 11 2000-0400", "Jan 11 20:00-04:00"),
        ("Jan 11 2000 - 0400", "Jan 11 20:00-04:00"),
        ("11 Jan 22 - 6", "Jan 11 22:00-06:00"),
        ("Jan 11 09:00-17:00, 22:00-06:00", "Jan 11 09:00-17:00; Jan 11 22:00-06:00"),
    ]);
}

#[test]
fn a_guess_is_marked_as_a_doubt() {
    assert_reads(&[
        ("Jan 11 9-5", "Jan 11 09:00-17:00?"),
        ("Mon 1/11 9-5", "Jan 11 09:00-17:00?"),
        ("9-5 Jan 11", "Jan 11 09:00-17:00?"),
        ("Jan 11 3:30-11:00", "Jan 11 15:30-23:00?"),
        ("Jan 11 8-9pm", "Jan 11 20:00-21:00?"),
        ("Jan 11 9:00-5:00\nJan 12 13:00-21:00", "Jan 11 09:00-17:00?; Jan 12 13:00-21:00"),
        ("Jan 11 5:00-11:00\nJan 12 13:00-21:00", "Jan 11 05:00-11:00; Jan 12 13:00-21:00"),
        ("Jan 11 09:00-05:00", "Jan 11 09:00-05:00?"),
        ("Tue Jan 11 9am-5pm", "Jan 11 09:00-17:00?"),
        ("Monday 9am-5pm", "Jan 11 09:00-17:00?"),
        ("Mon 11 9am-5pm", "Jan 11 09:00-17:00?"),
        ("tomorrow 9am-5pm", "Jan 8 09:00-17:00?"),
        ("Jan 11 9am-5pm PST", "Jan 11 12:00-20:00?"),
        ("Jan 11, 2029 9am-5pm", "2029 Jan 11 09:00-17:00?"),
        ("Jan 11\n9am-1pm\nJam 12\n2pm-6pm", "Jan 11 09:00-13:00 Jam 12; Jan 11 14:00-18:00?"),
        ("9am-5pm\nJan 11\n1pm-9pm\nJan 12", "Jan 11 09:00-17:00?; Jan 12 13:00-21:00?"),
        ("My shifts, Jan 7\n9am-5pm\nJan 11\n1pm-9pm\nJan 12", "Jan 11 09:00-17:00?; Jan 12 13:00-21:00?"),
    ]);
}

#[test]
fn day_and_month_are_told_apart_by_evidence_or_by_asking() {
    assert_reads(&[
        ("2/3/2027 9am-5pm", "asks month-first | day-first"),
        ("2/3/2027 9am-5pm\n2/13/2027 off", "Feb 3 09:00-17:00"),
        ("Tue 2/3/2027 9am-5pm", "Mar 2 09:00-17:00"),
        ("02.03.2027 9am-5pm", "Mar 2 09:00-17:00"),
        ("3/3/2027 9am-5pm", "Mar 3 09:00-17:00"),
        ("2/3/2027 10pm - 2/4/2027 6am", "Feb 3 22:00-06:00"),
        ("1/13/2027 9am-5pm\n14/1/2027 9am-5pm", "asks month-first | day-first"),
        ("Dec 30 9am-5pm\nJan 2 9am-5pm", "2026 Dec 30 09:00-17:00; Jan 2 09:00-17:00"),
    ]);
    assert_eq!(outline("2/3/2027 9am-5pm", &options(&["day-first"])), "Mar 2 09:00-17:00");
}

#[test]
fn what_cannot_be_read_is_reported() {
    let text =
        "Jan 11 9am-5pm\nJan 12 4pm-close\nFeb 30 9am-5pm\nJan 14 25:00-26:70\nJan 15 early\nJan 16 off";
    let reading = read(text.as_bytes(), &options(&[])).unwrap();
    assert_eq!((reading.shifts.len(), reading.skipped.len()), (1, 4), "{reading:?}");
    assert_refused("9am-5pm Bar", "it has no date");
    assert_refused("Mon Tue Wed\n9am-5pm 1pm-9pm", "several days");
}

#[test]
fn tables_are_read_by_their_headers() {
    let two = "Jan 12 09:00-17:00 Bar; Jan 13 22:00-06:00 Door";
    assert_reads(&[
        ("Place;End;Start;Day;Date\nBar;17;9;Tue;12.01.2027\nDoor;6;22;Wed;13.01.2027", two),
        ("Date\tShift\tRole\nJan 12\t9am-5pm\tBar\nJan 13\t10pm-6am\tDoor\nTotal\t16", two),
        (
            "| Date | In | Out | Job |\n|---|---|---|---|\n| 1/12 | 0900 | 1700 | Bar |\n\
             | 1/13 | 2200 | 600 | Door |",
            two,
        ),
        ("Date,Start,Hours,Role\n1/12/27,9:00 AM,8,Bar\n1/13/27,10:00 PM,8.0,Door", two),
        ("Date,Start,End,Role\n46399,0.375,0.7083333333,Bar\n46400,0.9166666667,0.25,Door", two),
        (
            "Start,End,Title\n2027-01-12T14:00Z,2027-01-12T22:00Z,Bar\n2027-01-13 22:00,2027-01-14 06:00,Door",
            two,
        ),
        (
            "Date,Start,End,Role\n2027-01-12 00:00:00,09:00,17:00,Bar\n2027-01-13T00:00:00Z,22:00,06:00,Door",
            two,
        ),
        ("Date,Start,End,Break Start,Break End,Site\n1/12,9a,5p,1p,2p,Bar\n1/13,10p,6a,,,Door", two),
        ("Date,Start,End,Site,Status\n1/12,9a,5p,Bar,\n1/13,10p,6a,Door,\n1/14,9a,5p,Bar,Canceled", two),
        ("Date,Start,End,Site\nJan 12, 2027,9am,5pm,Bar\nJan 13, 2027,10pm,6am,Door", two),
        ("Päivä;Alku;Loppu;Paikka\n12.01.2027;9.00;17.00;Bar\n13.01.2027;22.00;6.00;Door", two),
        (
            "Subject,Start Date,Start Time,End Date,End Time,All Day Event\n\
             Bar,1/12/2027,9:00 AM,1/12/2027,5:00 PM,False\n\
             Door,1/13/2027,10:00 PM,1/14/2027,6:00 AM,False\nFair,1/15/2027,12:00 AM,1/16/2027,12:00 AM,True",
            two,
        ),
        ("Name,Mon 1/11,Tue 1/12,Wed 1/13\nAda,OFF,9am-5pm Bar,\"10pm-6am\nDoor\"", two),
        ("January 2027\nMon,Tue,Wed\n11,12,13\n,9am-5pm Bar,10pm-6am Door", two),
        ("Date,Start,End,Time zone\n2027-01-12,09:00,17:00,Europe/London", "Jan 12 04:00-12:00?"),
        ("Date,Start,End\n1/13,7am,11am\n,4pm,8pm", "Jan 13 07:00-11:00; Jan 13 16:00-20:00?"),
        ("Date,In,Out,In,Out\n1/13,7am,11am,4pm,8pm", "Jan 13 07:00-11:00; Jan 13 16:00-20:00"),
    ]);
}

#[test]
fn a_team_rota_asks_whose_shifts_to_read() {
    for rota in [
        "Employee,Date,Start,End\nAda,1/13,9am,5pm\nBo,1/13,1pm,9pm",
        "Name,Wed 1/13,Thu 1/14\nAda,9am-5pm,9am-5pm\nBo,1pm-9pm,off",
        ",Jan 13,,Jan 14,\n,In,Out,In,Out\nAda,9am,5pm,9am,5pm\nBo,1pm,9pm,,",
        "Date,Ada,Bo\nJan 13,9am-5pm,1pm-9pm\nJan 14,9am-5pm,",
    ] {
        assert_eq!(outline(rota, &options(&[])), "asks name:Ada | name:Bo | all-names", "{rota}");
        assert_eq!(outline(rota, &options(&["name:Bo"])), "Jan 13 13:00-21:00", "{rota}");
    }
}

const DATES: [&str; 8] =
    ["%F", "%a %b %-d", "%A, %B %-d, %Y", "%-d %b %Y", "%d-%b-%y", "%d.%m.%Y", "%-m/%-d/%Y", "%m/%d"];
const TIMES: [&str; 6] = ["%H:%M", "%-I:%M %p", "%I:%M%P", "%H:%M:%S", "%Hh%M", "%H.%M"];
const LAYOUTS: [&str; 7] = [
    "{date} {start} - {end} Bar",
    "{date}\n{start}–{end}\nBar",
    "Bar: {start} to {end}, {date}",
    "{date}\t{start}\t{end}\tBar",
    "Date;Start;End;Place\n{date};{start};{end};Bar",
    "Place,From,To,Date\nBar,{start},{end},\"{date}\"",
    "Date|Hours|Place\n{date}|{start}-{end}|Bar",
];

proptest! {
    #![proptest_config(ProptestConfig { cases: 2000, ..crate::platform::seeded() })]
    #[test]
    fn any_shift_reads_the_same_however_it_is_written(
        (day, start, length) in (0..60u64, 0..96i64, 1..64i64),
        (dates, times, layout) in (select(&DATES[..]), select(&TIMES[..]), select(&LAYOUTS[..])),
    ) {
        let date = options(&[]).today + Days::new(day);
        let [start, end] = [start, start + length].map(|it| NaiveTime::MIN + TimeDelta::minutes(15 * it));
        let text = layout
            .replace("{date}", &date.format(dates).to_string())
            .replace("{start}", &start.format(times).to_string())
            .replace("{end}", &end.format(times).to_string());
        let expected = format!("{} {}-{} Bar", date.format("%b %-d"), start.format("%R"), end.format("%R"));
        let got = outline(&text, &options(&["month-first"]));
        // 10:00-11:00 could be either half of the day, so there a doubt is the right answer.
        let open = [start, end].iter().all(|time| ("10".."13").contains(&time.to_string().as_str()));
        prop_assert!(got == expected || open && got.contains('?'), "{text:?} gave {got}");
    }
}
