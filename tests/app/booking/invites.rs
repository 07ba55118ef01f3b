use super::*;

#[tokio::test]
async fn a_booking_is_one_calendar_entry_through_two_moves_and_a_cancellation() {
    let (app, admin) = start().await;
    let (zoe, ben, event) =
        (app.member("Zoe").await, app.member("Ben").await, slot(&admin, &[]).await.unwrap());
    zoe.act("accounts/edit_profile", &[("first_name", "Zoë"), ("last_name", "O’Hara")]).await.unwrap();
    book(&ben, &event).await;
    let note = format!("Gate 2, east; bring ID\n{}", "é".repeat(100));
    let booking =
        text(&zoe.json("POST", "/api/bookings", json!({ "eventId": event, "notes": note })).await.1["id"]);
    slot(&admin, &[("id", &event), ("start", "11:00")]).await.unwrap();
    zoe.act(
        "booking/book",
        &[("id", &slot(&admin, &[("start", "13:00")]).await.unwrap()), ("moving", &booking)],
    )
    .await
    .unwrap();
    zoe.press("booking/cancel", &booking).await.unwrap();

    let mail = app.mail(&zoe.email).await;
    let invites: Value = mail.iter().filter_map(|mail| mail.invite()).collect();
    assert_eq!(column(&invites, "method"), ["REQUEST", "REQUEST", "REQUEST", "CANCEL"]);
    assert_eq!(column(&invites, "sequence"), ["0", "1", "2", "3"]);
    assert_eq!(
        column(&invites, "start").iter().map(|start| &start[11..13]).collect::<Vec<_>>(),
        ["15", "16", "18", "18"]
    );
    assert_eq!(column(&invites, "uid"), vec![format!("{booking}@callboard"); 4]);
    assert_eq!(column(&invites, "organizer"), ["mailto:callboard@localhost"; 4]);
    assert_eq!(invites[0]["attendees"], json!(["Zoë O. mailto:zoe@example.org"]));
    assert!(text(&invites[0]["description"]).contains(&note));
    assert!(
        mail[0].subject == "Booking Confirmed - Coaching on Thu, Jan 7"
            && mail[3].text.contains("Your request")
    );
    assert!(mail.iter().all(|mail| !mail.text.contains("Ben")));
    assert_eq!(app.mail(&admin.email).await.len(), 4);
}

#[tokio::test]
async fn a_deleted_event_cancels_everyone_and_keeps_their_history() {
    let (app, admin) = start().await;
    let (ana, ben, event) =
        (app.member("Ana").await, app.member("Ben").await, slot(&admin, &[("capacity", "1")]).await.unwrap());
    book(&ana, &event).await;
    book(&ben, &event).await;
    admin.act("events/delete", &[("id", &event), ("reason", "The room is flooded.")]).await.unwrap();
    assert_eq!(column(&app.invites(&ana.email).await, "method"), ["REQUEST", "CANCEL"]);
    let waiting = app.one_mail(&ben.email).await;
    assert!(
        waiting.subject.starts_with("Event Cancelled")
            && waiting.text.contains("flooded")
            && waiting.invite().is_none()
    );
    assert_eq!(admin.json("GET", "/api/calendar/events?adminOnly=true", Value::Null).await.1, json!([]));
    assert_eq!(
        ana.json("GET", "/api/bookings?includeHistory=true", Value::Null).await.1[0]["event"]["title"],
        "Coaching"
    );
    assert!(crate::schedule::agenda(&ana).await.is_empty());
}

#[tokio::test]
async fn reminders_come_a_day_and_an_hour_before() {
    let (app, admin) = start().await;
    let ana = app.member("Ana").await;
    book(&ana, &slot(&admin, &[]).await.unwrap()).await;
    app.one_mail(&ana.email).await;
    for (time, letters) in
        [("06 09:58", 0), ("06 10:00", 1), ("07 08:58", 0), ("07 09:00", 1), ("07 09:30", 0)]
    {
        app.site.clock.set(at(&format!("2027-01-{time}")));
        assert_eq!(app.mail(&ana.email).await.len(), letters, "{time}");
    }
}
