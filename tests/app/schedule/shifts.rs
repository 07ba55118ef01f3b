use super::*;
use crate::board;

#[tokio::test]
async fn a_night_counts_towards_each_week_that_it_touches_and_a_clash_is_a_warning() {
    let app = App::start().await;
    let (ana, ben) = (app.member("Ana").await, app.member("Ben").await);
    let night = add(&app, &ana, "2027-01-09", "20:00", "02:00").await;
    assert_eq!(column(&ana.view("schedule/view", "").await["weeks"], "hours"), ["4 h", "2 h", "0 h", "0 h"]);
    assert_eq!(
        ana.view("schedule/view", "view=week&date=2027-01-10").await["weeks"][0]["days"][0]["bars"],
        json!([[0, 120]])
    );
    assert_eq!(ana.view("schedule/view", "view=month").await["weeks"][1]["days"][6]["start"], "8p");

    let clashing = [("date", "2027-01-10"), ("start", "01:00"), ("end", "05:00")];
    assert_eq!(ana.act("schedule/save", &clashing).await.code(), Code::Confirm);
    assert_eq!(ben.act("schedule/save", &with(&clashing, &[("id", &night)])).await.code(), Code::NotFound);
    assert_eq!(ben.press("schedule/delete", &night).await.code(), Code::NotFound);
    assert_eq!(
        ben.read("board/editor", &[("id", ""), ("query", &format!("shift={night}"))]).await.code(),
        Code::NotFound
    );
    ana.act("schedule/save", &with(&clashing, &[("id", &night)])).await.unwrap();
    assert_eq!(agenda(&ana).await, ["Sun, Jan 10 · 1:00 AM to 5:00 AM · 4 h"]);
}

#[tokio::test]
async fn an_offer_is_on_its_owners_schedule_and_leaves_the_board_with_its_shift() {
    let app = App::start().await;
    let ana = app.member("Ana").await;
    let post = board::post(&app, &ana, &[]).await.unwrap();
    board::post(&app, &ana, &[("id", &post), ("start", "09:00"), ("end", "17:00")]).await.unwrap();
    assert_eq!(agenda(&ana).await, ["Sat, Jan 9 · 9:00 AM to 5:00 PM · 8 h"]);
    ana.press("schedule/delete", &app.texts("select id::text from commitments").await[0]).await.unwrap();
    app.settle().await;
    assert!(board::board(&ana, "", "id").await.is_empty());
}

#[tokio::test]
async fn a_feed_needs_its_secret_which_can_be_replaced_and_revoked() {
    let app = App::start().await;
    let (ana, calendar_app) = (app.member("Ana").await, app.visitor());
    let title = format!("Gate 2, east; \\ {}", "é".repeat(60));
    ana.act(
        "schedule/save",
        &[("date", "2027-01-09"), ("start", "10:00"), ("end", "18:00"), ("title", &title)],
    )
    .await
    .unwrap();
    add(&app, &app.member("Ben").await, "2027-01-09", "11:00", "12:00").await;
    let (old, path) = (feed(&ana).await, feed(&ana).await);
    let events = calendar::events(&calendar_app.page(&path).await);
    assert_eq!(
        (column(&events, "title"), column(&events, "end")),
        (vec![title], vec!["2027-01-09T23:00:00.000Z".into()])
    );
    ana.act("schedule/revoke_feed", &[]).await.unwrap();
    for dead in [&*old, &path, "/schedule/feed.ics"] {
        assert_eq!(calendar_app.get(dead).await.status(), 404);
    }
}

#[tokio::test]
async fn a_reminder_comes_once_at_the_chosen_time() {
    let app = App::start().await;
    let (ana, ben) = (app.member("Ana").await, app.member("Ben").await);
    ben.press("schedule/set_reminder", 0).await.unwrap();
    for member in [&ana, &ben] {
        add(&app, member, "2027-01-09", "10:00", "18:00").await;
    }
    for (time, letters) in [("07:59", 0), ("08:00", 1), ("08:05", 0), ("09:59", 0)] {
        app.site.clock.set(at(&format!("2027-01-09 {time}")));
        assert_eq!(app.mail(&ana.email).await.len(), letters, "{time}");
    }
    assert_eq!(
        (ana.inbox().await, ben.inbox().await),
        (vec!["Reminder: Shift, today at 10:00 AM".into()], vec![])
    );
}
