use super::*;

async fn weekend_east(crew: &Crew) -> (String, [Browser; 5]) {
    let (responder, shadow, spanish) = (
        crew.add("Responder", &[]).await,
        crew.add("Shadow", &[]).await,
        crew.add("Language:Spanish", &[]).await,
    );
    let (observer, car) =
        (crew.add("Training:Legal observer", &[]).await, crew.add("Equipment:Car", &[]).await);
    let shift = [
        ("title", "Weekend East"),
        ("date", "2027-01-08"),
        ("start", "16:00"),
        ("end", "20:00"),
        ("end_day", "3"),
        ("repeat", "weekly"),
        ("wanted", &spanish),
    ];
    let observers = [
        ("name_0", "Observer"),
        ("least_0", "2"),
        ("needs_0", &responder),
        ("needs_0", &observer),
        ("from_0", "20:00"),
        ("until_0", "02:00"),
    ];
    let driver = [
        ("name_1", "Driver"),
        ("needs_1", &responder),
        ("needs_1", &car),
        ("from_1", "20:00"),
        ("until_1", "02:00"),
    ];
    let shadows = [
        ("name_2", "Shadow"),
        ("unlimited_2", "true"),
        ("needs_2", &shadow),
        ("from_2", "20:00"),
        ("until_2", "00:00"),
    ];
    let id = crew
        .shift(
            &[&shift[..], &observers, &driver, &shadows, &[("name_3", "Equipment"), ("most_3", "2")]]
                .concat(),
        )
        .await
        .unwrap();
    let people = [
        crew.member("Abe", &[&responder, &observer, &car]).await,
        crew.member("Ben", &[&responder, &observer]).await,
        crew.member("Cy", &[&responder, &observer]).await,
        crew.member("Dee", &[&shadow]).await,
        crew.member("Eva", &[&spanish]).await,
    ];
    (id, people)
}

#[tokio::test]
async fn weekend_east_says_what_it_needs_at_each_step() {
    let crew = Crew::start().await;
    let (id, [abe, ben, cy, dee, eva]) = weekend_east(&crew).await;
    assert_eq!(
        crew.status(&id).await,
        "Needs 2 Observers, 1 Driver, 1 Shadow, 1 Equipment and someone who speaks Spanish"
    );
    for (member, position, status) in [
        (&ben, 0, "Needs 1 Observer, 1 Driver, 1 Shadow, 1 Equipment and someone who speaks Spanish"),
        (&cy, 0, "Needs 1 Driver, 1 Shadow, 1 Equipment and someone who speaks Spanish"),
        (&dee, 2, "Needs 1 Driver, 1 Equipment and someone who speaks Spanish"),
        (&crew.admin, 3, "Needs 1 Driver and someone who speaks Spanish"),
        (&abe, 1, "Needs someone who speaks Spanish"),
        (&eva, 3, "Fully staffed"),
    ] {
        crew.act(member, "join", &id, position, &[]).await.unwrap();
        assert_eq!(crew.status(&id).await, status);
    }
    assert_eq!(crate::schedule::agenda(&abe).await, ["Fri, Jan 8 · 8:00 PM to 2:00 AM (next day) · 6 h"]);
    let before = crew.page(&id).await;
    crew.edit(&id, &[("reach", "all")]).await.unwrap();
    assert_eq!((crew.page(&id).await, abe.inbox().await), (before, vec![]));

    crew.app.site.clock.set(at("2027-01-09 01:00"));
    assert!(
        !text(&crew.page(&id).await["card"]["on_now"]).contains("Dee")
            && text(&crew.page(&id).await["card"]["on_now"]).contains("Abe T. (Driver)")
    );
    assert!(
        crew.admin.page("/rosters/hours.csv?from=2027-01-08&to=2027-01-10").await.contains("Eva T.,1,52.00")
    );
    assert_eq!(abe.get("/rosters/hours.csv?from=2027-01-08&to=2027-01-10").await.status(), 404);
}

#[tokio::test]
async fn filling_it_does_not_spend_the_only_driver_as_an_observer() {
    let crew = Crew::start().await;
    let (id, [_, ben, ..]) = weekend_east(&crew).await;
    let proposal = async || crew.admin.read("coordinate/proposal", &[("id", &id)]).await.unwrap();
    let (first, busy) =
        (proposal().await, crate::schedule::add(&crew.app, &ben, "2027-01-08", "21:00", "23:00").await);
    assert!(
        first["outcome"] == "Fully staffed"
            && column(&first["choices"], "label").iter().any(|label| label.starts_with("Driver: Abe"))
    );
    let values = column(&first["choices"], "value");
    let form: Vec<_> =
        values.iter().map(|value| ("proposed", value.as_str())).chain([("id", &*id)]).collect();
    assert_eq!(crew.admin.act("coordinate/fill", &form).await.code(), Code::Conflict);
    assert_ne!(proposal().await["outcome"], "Fully staffed");

    let query = format!("position={}", text(&crew.page(&id).await["positions"][3]["id"]));
    let people = column(
        &crew.admin.read("rosters/picker", &[("id", &id), ("query", &query)]).await.unwrap()["people"],
        "detail",
    );
    assert_eq!(
        [&people[0], &people[5]],
        ["Qualified · free · covers Spanish · 0 h in 4 weeks", "Qualified · busy then · 0 h in 4 weeks"]
    );
    assert_eq!(ben.read("rosters/picker", &[("id", &id), ("query", &query)]).await.code(), Code::NotFound);
    ben.press("schedule/delete", busy).await.unwrap();
    crew.admin.act("coordinate/fill", &form).await.unwrap();
    assert_eq!(crew.status(&id).await, "Fully staffed");
}

#[tokio::test]
async fn dashr_takes_any_number_and_its_reps_can_invite() {
    let crew = Crew::start().await;
    let (first, second) = (
        crew.add("De La Raza rep", &["manage_shifts"]).await,
        crew.add("Other Org rep", &["manage_shifts"]).await,
    );
    let positions = [
        ("name_0", "De La Raza rep"),
        ("needs_0", &first),
        ("name_1", "Other Org rep"),
        ("needs_1", &second),
        ("name_2", "Volunteer"),
    ];
    let id = crew
        .shift(&with(
            &positions,
            &[("unlimited_0", "true"), ("unlimited_1", "true"), ("unlimited_2", "true")],
        ))
        .await
        .unwrap();
    let (rosa, omar, val) = (
        crew.member("Rosa", &[&first]).await,
        crew.member("Omar", &[&second]).await,
        crew.member("Val", &[]).await,
    );
    assert_eq!(crew.status(&id).await, "Needs 1 De La Raza rep, 1 Other Org rep and 1 Volunteer");
    crew.act(&rosa, "join", &id, 0, &[]).await.unwrap();
    let invitation = [("member", &*val.id.to_string()), ("invite", "true")];
    assert_eq!(crew.act(&rosa, "assign", &id, 1, &invitation).await.code(), Code::Conflict);
    crew.act(&rosa, "assign", &id, 2, &invitation).await.unwrap();
    assert_eq!(crew.status(&id).await, "Needs 1 Other Org rep and 1 Volunteer");
    for volunteer in crew.app.crowd(5).await.iter().chain([&val]) {
        crew.act(volunteer, "join", &id, 2, &[]).await.unwrap();
    }
    assert_eq!(crew.status(&id).await, "Needs 1 Other Org rep");
    crew.act(&omar, "join", &id, 1, &[]).await.unwrap();
    assert_eq!(crew.status(&id).await, "Fully staffed");
}
