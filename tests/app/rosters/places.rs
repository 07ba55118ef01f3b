use super::*;
use crate::schedule::agenda;

#[tokio::test(flavor = "multi_thread")]
async fn of_fifty_joins_for_the_last_place_one_wins() {
    let crew = Crew::start().await;
    let (id, crowd) = (crew.shift(&[]).await.unwrap(), crew.app.crowd(50).await);
    let form = [("id", &*id), ("position", &text(&crew.page(&id).await["positions"][0]["id"]))];
    let outcomes = join_all(crowd.iter().map(|member| member.act("rosters/join", &form))).await;
    assert_eq!(
        outcomes.into_iter().filter_map(Result::err).map(|error| error.code).collect::<Vec<_>>(),
        [Code::Conflict; 49]
    );
    assert_eq!((crew.app.count("places").await, crew.app.count("commitments").await), (1, 1));
}

#[tokio::test]
async fn a_second_position_is_offered_as_a_move() {
    let crew = Crew::start().await;
    let (id, ana) = (
        crew.shift(&[("name_0", "Driver"), ("name_1", "Observer")]).await.unwrap(),
        crew.member("Ana", &[]).await,
    );
    crew.act(&ana, "join", &id, 0, &[]).await.unwrap();
    let form = [("member", &*ana.id.to_string()), ("confirmed", "true")];
    assert!(
        crew.act(&crew.admin, "assign", &id, 1, &form[..1])
            .await
            .unwrap_err()
            .message
            .contains("moves Ana T. from Driver to Observer")
    );
    assert_eq!(crew.act(&ana, "assign", &id, 1, &form).await.code(), Code::NotFound);
    crew.act(&crew.admin, "assign", &id, 1, &form).await.unwrap();
    assert_eq!((crew.status(&id).await, agenda(&ana).await.len()), ("Needs 1 Driver".into(), 1));
}

#[tokio::test]
async fn the_unqualified_ask_and_a_place_stays_mine_until_it_is_taken() {
    let crew = Crew::start().await;
    let (car, approver) =
        (crew.add("Equipment:Car", &[]).await, crew.add("Approver", &["approve_requests"]).await);
    let (ana, ben, cy) = (
        crew.member("Ana", &[]).await,
        crew.member("Ben", &[&car]).await,
        crew.member("Cy", &[&approver]).await,
    );
    let id = crew.shift(&[("needs_0", &car)]).await.unwrap();
    let [anas, bens, cys] = [&ana, &ben, &cy].map(|member| member.id.to_string());
    crew.act(&ana, "join", &id, 0, &[]).await.unwrap();
    assert!(crew.status(&id).await == "Needs 1 Helper" && cy.inbox().await[0].contains("asks to join"));
    assert_eq!(crew.act(&ana, "assign", &id, 0, &[("member", &anas)]).await.code(), Code::NotFound);
    assert_eq!(crew.act(&cy, "assign", &id, 0, &[("member", &bens)]).await.code(), Code::NotFound);
    crew.act(&cy, "assign", &id, 0, &[("member", &anas)]).await.unwrap();

    assert_eq!(crew.act(&ana, "hand_over", &id, 0, &[("member", &cys)]).await.code(), Code::Conflict);
    assert_eq!(crew.act(&ben, "take_over", &id, 0, &[("member", &anas)]).await.code(), Code::Conflict);
    crew.act(&ana, "hand_over", &id, 0, &[("member", &bens)]).await.unwrap();
    assert_eq!([agenda(&ana).await.len(), agenda(&ben).await.len()], [1, 0]);
    crew.act(&ben, "take_over", &id, 0, &[("member", &anas)]).await.unwrap();
    assert_eq!([agenda(&ana).await.len(), agenda(&ben).await.len()], [0, 1]);
}

#[tokio::test]
async fn nobody_grants_a_permission_that_they_lack() {
    let crew = Crew::start().await;
    let (keeper, planner) =
        (crew.add("Keeper", &["manage_crew"]).await, crew.add("Planner", &["manage_shifts"]).await);
    let kim = crew.member("Kim", &[&keeper]).await;
    let (me, anyone) = (kim.id.to_string(), callboard::rosters::crew::ANYONE.to_string());
    for (action, form) in [
        ("save", [("name", "New"), ("permissions", "manage_shifts"), ("id", "")]),
        ("save", [("name", "Anyone"), ("permissions", "manage_shifts"), ("id", &anyone)]),
        ("save", [("name", "Planner"), ("permissions", "manage_crew"), ("id", &planner)]),
        ("set_people", [("members", &me), ("give", "true"), ("id", &planner)]),
    ] {
        assert_eq!(kim.act(&format!("crew/{action}"), &form).await.code(), Code::Forbidden, "{form:?}");
    }
    kim.make("crew/save", &[("name", "Deputy"), ("permissions", "manage_crew")]).await.unwrap();
    crew.shift(&[("needs_0", &keeper)]).await.unwrap();
    assert!(kim.press("crew/delete", &keeper).await.unwrap_err().message.contains("Outreach"));
}

#[tokio::test]
async fn a_coordinator_is_warned_once_in_time_and_calls_on_the_qualified() {
    let crew = Crew::start().await;
    let car = crew.add("Equipment:Car", &[]).await;
    let (id, ana, ben) = (
        crew.shift(&[("needs_0", &car)]).await.unwrap(),
        crew.member("Ana", &[&car]).await,
        crew.member("Ben", &[]).await,
    );
    for (time, letters) in [("08 08:00", 0), ("08 09:00", 1), ("09 09:00", 0)] {
        crew.app.site.clock.set(at(&format!("2027-01-{time}")));
        assert_eq!(crew.app.mail(&crew.admin.email).await.len(), letters, "{time}");
    }
    crew.admin.press("coordinate/call", &id).await.unwrap();
    assert_eq!(crew.admin.press("coordinate/call", &id).await.code(), Code::TooMany);
    assert!(
        crew.app.one_mail(&ana.email).await.text.contains("Needs 1 Helper") && ben.inbox().await.is_empty()
    );
}

#[tokio::test]
async fn a_bad_shift_comes_back_with_the_error_beside_its_field() {
    let crew = Crew::start().await;
    for (field, changes, message) in [
        ("until_0", [("from_0", "10:00"), ("until_0", "14:00")], "inside the shift"),
        ("from_0", [("from_0", "08:00"), ("until_0", "10:00")], "outside the shift"),
        ("most_0", [("least_0", "3"), ("most_0", "2")], "below the minimum"),
        ("name_0", [("name_0", ""), ("least_0", "1")], "at least one position"),
        ("date", [("date", "2027-01-01"), ("repeat", "")], "still to come"),
    ] {
        assert!(crew.shift(&changes).await.beside(field).contains(message), "{field}");
    }
    assert_eq!(crew.app.count("roster_shifts").await, 0);
}

#[tokio::test]
async fn a_deactivated_members_place_is_freed_for_good() {
    let crew = Crew::start().await;
    let (id, ana) = (crew.shift(&[]).await.unwrap(), crew.member("Ana", &[]).await);
    crew.act(&ana, "join", &id, 0, &[]).await.unwrap();
    ana.act("accounts/deactivate", &[]).await.unwrap();
    crew.app.settle().await;
    crew.admin.press("people/reactivate", ana.id).await.unwrap();
    assert_eq!((crew.status(&id).await, crew.app.count("commitments").await), ("Needs 1 Helper".into(), 0));
}
