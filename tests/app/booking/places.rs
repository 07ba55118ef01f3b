use super::*;

#[tokio::test(flavor = "multi_thread")]
async fn of_two_hundred_requests_two_are_confirmed_and_the_database_refuses_a_third() {
    let (app, admin) = start().await;
    let event = slot(&admin, &[]).await.unwrap();
    let crowd = app.crowd(200).await;
    let answers = join_all(
        crowd.iter().map(|member| member.json("POST", "/api/bookings", json!({ "eventId": event }))),
    )
    .await;
    assert_eq!(answers.iter().filter(|(status, _)| *status == 201).count(), 2);
    assert_eq!(
        answers
            .iter()
            .filter(|(status, body)| *status == 409 && text(&body["message"]).contains("waitlist"))
            .count(),
        198
    );

    let third = "insert into bookings (id, event_id, user_id, status, notes, created_at, updated_at)
                 select gen_random_uuid(), id, admin_id, 'CONFIRMED', '', now(), now() from events";
    assert!(
        sqlx::query(third).execute(&app.site.db).await.unwrap_err().to_string().contains("not_overbooked")
    );
}

#[tokio::test]
async fn of_two_who_confirm_the_last_place_one_is_offered_the_waitlist() {
    let (app, admin) = start().await;
    let (event, ana, ben) =
        (slot(&admin, &[("capacity", "1")]).await.unwrap(), app.member("Ana").await, app.member("Ben").await);
    let form = [("id", &*event)];
    let (first, second) = tokio::join!(ana.act("booking/book", &form), ben.act("booking/book", &form));
    assert_ne!(first.is_ok(), second.is_ok());
    let page = if first.is_ok() { ben } else { ana }.page(&format!("/booking/slots/{event}")).await;
    assert!(page.contains("Join the waitlist") && page.contains("1/1 Fully booked"));
}

#[tokio::test]
async fn a_freed_place_goes_to_the_first_in_line_however_it_is_freed() {
    let (app, admin) = start().await;
    let (event, mut people, mut bookings) = (slot(&admin, &[]).await.unwrap(), Vec::new(), Vec::new());
    for name in ["A", "B", "C", "D", "E", "F"] {
        people.push(app.member(name).await);
        bookings.push(book(&people[people.len() - 1], &event).await);
    }
    people[0].press("booking/cancel", &bookings[0]).await.unwrap();
    assert_eq!(confirmed(&app).await, ["B T.", "C T."]);
    book(&people[0], &event).await;

    assert!(
        slot(&admin, &[("id", &event), ("capacity", "1")])
            .await
            .beside("capacity")
            .contains("2 places are booked")
    );
    slot(&admin, &[("id", &event), ("capacity", "4")]).await.unwrap();
    assert_eq!(confirmed(&app).await, ["B T.", "C T.", "D T.", "E T."]);
    assert!(
        app.one_mail("e@example.org").await.text.contains("next on the waitlist")
            && app.mail("f@example.org").await.is_empty()
    );

    people[1].act("accounts/delete", &[("password", PASSWORD)]).await.unwrap();
    app.settle().await;
    assert_eq!(confirmed(&app).await, ["C T.", "D T.", "E T.", "F T."]);
}

#[tokio::test]
async fn a_move_to_a_full_slot_keeps_the_first_and_a_clash_is_a_warning() {
    let (app, admin) = start().await;
    let (ana, ben) = (app.member("Ana").await, app.member("Ben").await);
    let mut slots = Vec::new();
    for start in ["10:00", "11:00", "14:00"] {
        slots.push(slot(&admin, &[("start", start), ("capacity", "1")]).await.unwrap());
    }
    let booking = book(&ana, &slots[0]).await;
    book(&ben, &slots[1]).await;
    admin.act("events/book_for", &[("id", &slots[0]), ("email", &ben.email)]).await.unwrap();
    crate::schedule::add(&app, &ana, "2027-01-07", "14:30", "20:00").await;
    let move_to = async |member: &Browser, slot: &str, confirmed| {
        member.act("booking/book", &[("id", slot), ("moving", &booking), ("confirmed", confirmed)]).await
    };
    assert_eq!(move_to(&ana, &slots[1], "true").await.code(), Code::Conflict);
    assert_eq!(move_to(&ben, &slots[2], "true").await.code(), Code::NotFound);
    assert_eq!(move_to(&ana, &slots[2], "false").await.code(), Code::Confirm);
    assert_eq!(crate::schedule::feed_starts(&app, &ana).await[0], "2027-01-07T15:00:00.000Z");

    move_to(&ana, &slots[2], "true").await.unwrap();
    assert_eq!(crate::schedule::feed_starts(&app, &ana).await[0], "2027-01-07T19:00:00.000Z");
    assert_eq!(confirmed(&app).await.len(), 3);
    assert!(!ben.page(&format!("/booking/slots/{}", slots[2])).await.contains("Ana"));
    assert_eq!(admin.view("admin/home", "").await[1]["utilisation"], 100);
}

#[tokio::test]
async fn a_weekly_pattern_is_previewed_made_once_and_kept_as_a_template() {
    let (app, admin) = start().await;
    let pattern = "title=Clinic&Mon=true&Wed=true&from=2027-01-04&to=2027-01-11&opens=13:00&closes=16:00&minutes=90&capacity=3";
    let preview = admin.view("events/preview", pattern).await;
    assert_eq!(column(&preview["preview"]["Ok"], "detail"), ["1:00 PM, 2:30 PM"; 3]);
    assert!(
        text(&admin.view("events/preview", &pattern.replace("16:00", "18:00")).await["preview"]["Err"])
            .contains("ends by 4:00 PM")
    );
    join_all([admin.press("events/create_many", pattern), admin.press("events/create_many", pattern)]).await;
    assert_eq!(app.count("events").await, 6);
    assert_eq!(app.visitor().view("booking/openings", "").await["slots"].as_array().unwrap().len(), 4);
    let template = text(&admin.view("events/preview", "").await["templates"][0][1]);
    assert_eq!(admin.view("events/preview", &template).await["count"], 10);
}
