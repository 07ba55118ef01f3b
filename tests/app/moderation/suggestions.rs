use crate::{board, support::*};

/// Suggests a location and posts there. Gives its entry's id, and the work.
async fn suggest(app: &App, member: &Browser, name: &str) -> (String, String) {
    app.advance(TimeDelta::minutes(1));
    let done =
        member.act("proficiencies/suggest_location", &[("property", "1"), ("name", name)]).await.unwrap();
    let location = done.goto.unwrap().rsplit('=').next().unwrap().to_owned();
    member.act("proficiencies/add", &[("location", &location), ("job_roles", "1")]).await.unwrap();
    let work = format!("{location}-1");
    board::post(app, member, &[("work", &work), ("title", name)]).await.unwrap();
    (format!("location-{location}"), work)
}

#[tokio::test]
async fn a_leader_approves_renames_merges_and_rejects_oldest_first() {
    let app = App::start().await;
    let (ana, ben, lee) =
        (app.member("Ana").await, app.member("Ben").await, app.ranked("Lee", Rank::Leader).await);
    let (kiosk, _) = suggest(&app, &ana, "kiosk").await;
    let (twin, _) = suggest(&app, &ana, "The river ride").await;
    let (junk, junk_work) = suggest(&app, &ana, "Junk").await;
    assert_eq!(column(&lee.view("entries/queue", "").await["rows"], "id"), [&*kiosk, &twin, &junk]);
    assert!(
        lee.view("shell/destinations", "").await.as_array().unwrap().iter().any(|place| place["count"] == 3)
    );

    assert!(
        lee.act("entries/approve", &[("id", &kiosk), ("name", "RIVER ride")])
            .await
            .beside("name")
            .contains("Merge")
    );
    lee.act("entries/approve", &[("id", &kiosk), ("name", "East Kiosk")]).await.unwrap();
    assert_eq!(lee.press("entries/reject", &kiosk).await.code(), Code::NotFound);

    lee.act("entries/merge", &[("id", &twin), ("into", "2")]).await.beside("into");
    lee.act("entries/merge", &[("id", &twin), ("into", &app.work.location_id.to_string())]).await.unwrap();
    assert_eq!(board::board(&ben, "", "title").await, ["The river ride"]);

    lee.press("entries/reject", &junk).await.unwrap();
    assert_eq!(
        column(&ana.view("proficiencies/picker", "").await["mine"], "location"),
        ["East Kiosk", "River Ride"]
    );
    assert_eq!(column(&lee.view("archive/list", "").await["listing"]["cards"], "title"), ["Junk"]);
    assert!(
        ana.inbox().await.iter().any(|title| title.contains("“Junk”") && title.contains("off the board"))
    );
    board::post(&app, &ana, &[("work", &junk_work)]).await.beside("work");
}

#[tokio::test]
async fn no_post_slips_in_while_its_location_is_being_rejected() {
    let app = App::start().await;
    let (ana, lee) = (app.member("Ana").await, app.ranked("Lee", Rank::Leader).await);
    let (junk, work) = suggest(&app, &ana, "Junk").await;
    let form = [("work", &*work)];
    let (_, rejected) = tokio::join!(
        join_all((0..10).map(|_| board::post(&app, &ana, &form))),
        lee.press("entries/reject", &junk)
    );
    rejected.unwrap();
    assert_eq!(app.count("posts where closed_at is null").await, 0);
}
