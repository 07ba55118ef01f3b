use super::*;
use crate::schedule::{agenda, feed_starts};

/// What ical.js makes of the same rule in New York.
fn independently(first: &str, rule: &str) -> Vec<String> {
    let change = |kind, from, to, start, days| {
        format!(
            "BEGIN:{kind}\nTZOFFSETFROM:{from}\nTZOFFSETTO:{to}\nDTSTART:{start}T020000\nRRULE:FREQ=YEARLY;{days}\nEND:{kind}"
        )
    };
    let calendar = format!(
        "BEGIN:VCALENDAR\nBEGIN:VTIMEZONE\nTZID:Site\n{}\n{}\nEND:VTIMEZONE\nBEGIN:VEVENT\nUID:1\nDTSTART;TZID=Site:{}T090000\nDURATION:PT4H\nRRULE:{rule}\nEND:VEVENT\nEND:VCALENDAR\n",
        change("DAYLIGHT", "-0500", "-0400", "20070311", "BYMONTH=3;BYDAY=2SU"),
        change("STANDARD", "-0400", "-0500", "20071104", "BYMONTH=11;BYDAY=1SU"),
        first.replace('-', ""),
    );
    column(&calendar::events(&calendar.replace('\n', "\r\n")), "start")
}

#[tokio::test]
async fn a_regulars_feed_agrees_with_an_independent_library_across_clock_changes() {
    for (date, repeat, days, rule, second) in [
        ("2027-03-07", "weekly", &[][..], "FREQ=WEEKLY", "2027-03-14T13:00"),
        ("2027-10-30", "weekly", &["Sat", "Mon"], "FREQ=WEEKLY;BYDAY=MO,SA", "2027-11-01T13:00"),
        ("2027-11-06", "daily", &[], "FREQ=DAILY", "2027-11-07T14:00"),
        ("2027-01-31", "monthly", &[], "FREQ=MONTHLY;BYMONTHDAY=-1", "2027-02-28T14:00"),
    ] {
        let crew = Crew::start().await;
        let form: Vec<_> =
            days.iter().map(|day| ("weekdays", *day)).chain([("date", date), ("repeat", repeat)]).collect();
        crew.act(&crew.admin, "join", &crew.shift(&form).await.unwrap(), 0, &[("every", "true")])
            .await
            .unwrap();
        let starts = feed_starts(&crew.app, &crew.admin).await;
        assert!(starts.len() > 4 && starts[1].starts_with(second), "{starts:?}");
        assert_eq!(starts, independently(date, rule)[..starts.len()]);
    }
}

#[tokio::test]
async fn a_monthly_shift_on_the_thirtieth_comes_back_after_february_and_keeps_its_regular() {
    let crew = Crew::start().await;
    let id = crew.shift(&[("date", "2027-01-30"), ("repeat", "monthly")]).await.unwrap();
    crew.act(&crew.admin, "join", &id, 0, &[("every", "true")]).await.unwrap();
    crew.edit(&crew.occurrences().await[1], &[("reach", "all"), ("title", "Renamed")]).await.unwrap();
    crew.app.advance(TimeDelta::days(40));
    crew.app.settle().await;
    let days: Vec<_> =
        feed_starts(&crew.app, &crew.admin).await.iter().map(|start| start[5..10].to_owned()).collect();
    assert_eq!(days, ["01-30", "02-28", "03-30", "04-30", "05-30", "06-30", "07-30"]);
}

#[tokio::test]
async fn an_edit_reaches_one_the_following_or_all_and_keeps_whom_it_can() {
    let crew = Crew::start().await;
    let id = crew.shift(&[("repeat", "weekly"), ("until", "2027-01-26"), ("least_0", "2")]).await.unwrap();
    let (ana, ben, ids) =
        (crew.member("Ana", &[]).await, crew.member("Ben", &[]).await, crew.occurrences().await);
    for member in [&ana, &ben] {
        crew.act(member, "join", &id, 0, &[("every", "true")]).await.unwrap();
    }
    let starts = async |member| {
        agenda(member)
            .await
            .iter()
            .map(|when| when.split(" to").next().unwrap().replace(" · ", " "))
            .collect::<Vec<_>>()
    };
    crew.edit(&ids[0], &[("reach", "one"), ("start", "10:00")]).await.unwrap();
    crew.edit(&ids[1], &[("reach", "following"), ("date", "2027-01-18"), ("least_0", "1")]).await.unwrap();
    assert_eq!(starts(&ana).await, ["Sun, Jan 10 10:00 AM", "Mon, Jan 18 9:00 AM", "Mon, Jan 25 9:00 AM"]);
    assert_eq!(starts(&ben).await, ["Sun, Jan 10 10:00 AM"]);
    assert!(
        crew.app.mail(&ben.email).await[1].text.contains("no longer have a place")
            && ana.inbox().await.len() == 2
    );

    crew.admin.act("coordinate/cancel", &[("id", &ids[1]), ("reach", "one")]).await.unwrap();
    crew.edit(&ids[2], &[("reach", "all"), ("start", "08:00")]).await.unwrap();
    assert_eq!(starts(&ana).await, ["Mon, Jan 11 8:00 AM", "Mon, Jan 25 8:00 AM"]);
    crew.admin.act("coordinate/cancel", &[("id", &ids[2]), ("reach", "following")]).await.unwrap();
    assert_eq!(starts(&ana).await, ["Mon, Jan 11 8:00 AM"]);
    assert_eq!(crew.act(&ben, "join", &ids[2], 0, &[]).await.code(), Code::Conflict);
}
