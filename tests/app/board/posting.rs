use super::*;

#[tokio::test]
async fn an_overlap_warns_and_two_taps_on_confirm_make_one_post() {
    let app = App::start().await;
    let ana = app.member("Ana").await;
    post(&app, &ana, &[]).await.unwrap();
    let second = [("title", "Mid"), ("start", "14:00"), ("end", "20:00"), ("request_key", "k")];
    let warning = post(&app, &ana, &with(&second, &[("confirmed", "false")])).await.unwrap_err();
    assert!(warning.code == Code::Confirm && warning.message.contains("“Opener”"), "{warning}");
    let (first_tap, second_tap) = tokio::join!(post(&app, &ana, &second), post(&app, &ana, &second));
    assert_eq!(first_tap.unwrap(), second_tap.unwrap());
    assert_eq!(board(&ana, "", "title").await, ["Opener", "Mid"]);
}

#[tokio::test]
async fn a_night_shift_ends_the_next_day_whatever_the_clocks_do() {
    let app = App::start().await;
    let ana = app.member("Ana").await;
    post(&app, &ana, &[("date", "2027-01-08"), ("start", "20:00"), ("end", "02:00")]).await.unwrap();
    let saturday = &ana.view("board/list", "from=2027-01-09&to=2027-01-09").await["listing"]["cards"][0];
    assert_eq!(saturday["when"], "Fri, Jan 8 · 8:00 PM to 2:00 AM (next day) · 6 h");
    assert_eq!(saturday["badges"][0]["label"], "Begins Friday");

    for (night, morning, length) in [("2027-11-06", "2027-11-07", "9 h"), ("2027-03-13", "2027-03-14", "7 h")]
    {
        let id = post(&app, &ana, &[("date", night), ("start", "22:00"), ("end", "06:00")]).await.unwrap();
        let when = text(&open(&ana, &id).await.unwrap()["card"]["when"]);
        assert!(when.ends_with(&format!("6:00 AM (next day) · {length}")), "{when}");
        post(&app, &ana, &[("date", morning), ("start", "06:00"), ("confirmed", "false")]).await.unwrap();
    }
}

#[tokio::test]
async fn of_thirty_posts_at_once_fourteen_go_up() {
    let app = App::start().await;
    let ana = app.member("Ana").await;
    let outcomes = join_all((0..30).map(|_| post(&app, &ana, &[]))).await;
    assert_eq!(outcomes.iter().flatten().count(), 14);
    assert!(
        outcomes.iter().all(|outcome| outcome.as_ref().err().is_none_or(|error| error.code == Code::TooMany))
    );

    ana.press("board/deactivate", outcomes.iter().flatten().next().unwrap()).await.unwrap();
    post(&app, &ana, &[("kind", "request"), ("times", "1")]).await.unwrap();
    app.advance(TimeDelta::hours(24) - TimeDelta::seconds(1));
    assert_eq!(post(&app, &ana, &[]).await.code(), Code::TooMany);
    app.advance(TimeDelta::seconds(1));
    post(&app, &ana, &[]).await.unwrap();
}

#[tokio::test]
async fn each_mistake_is_named_beside_its_field() {
    let app = App::start().await;
    let ana = app.member("Ana").await;
    let (elsewhere, long) = (app.add_work("Kiosk", "Custodial").await.to_string(), "é".repeat(501));
    for (field, value, message) in [
        ("title", " ", "Enter a title"),
        ("date", "2027-02-30", "Choose a date"),
        ("date", "2027-01-03", "passed"),
        ("date", "2029-01-03", "next year"),
        ("start", "25:00", "Choose a time"),
        ("ways", "", "trade, giveaway or both"),
        ("comments", &long, "500 characters"),
        ("work", &elsewhere, "your proficiencies"),
    ] {
        assert!(post(&app, &ana, &[(field, value)]).await.beside(field).contains(message), "{field}");
    }
    assert!(
        post(&app, &ana, &[("date", "2027-01-04"), ("start", "09:30")])
            .await
            .beside("start")
            .contains("30 minutes")
    );
    assert!(post(&app, &ana, &[("kind", "request")]).await.beside("times").contains("at least one"));
}

#[tokio::test]
async fn only_the_owner_edits_and_only_moderators_see_what_changed() {
    let app = App::start().await;
    let (ana, cy) = (app.member("Ana").await, app.ranked("Cy", Rank::CoPro).await);
    let id = post(&app, &ana, &[]).await.unwrap();
    assert_eq!(post(&app, &cy, &[("id", &id)]).await.code(), Code::NotFound);
    assert_eq!(cy.press("board/deactivate", &id).await.code(), Code::NotFound);

    post(&app, &ana, &[("id", &id), ("title", "Closer")]).await.unwrap();
    let changes = json!([{ "field": "Title", "before": "Opener", "after": "Closer" }]);
    assert_eq!(open(&cy, &id).await.unwrap()["edits"][0]["changes"], changes);
    assert_eq!(open(&ana, &id).await.unwrap()["edits"], json!([]));

    ana.press("board/deactivate", &id).await.unwrap();
    assert_eq!(post(&app, &ana, &[("id", &id)]).await.code(), Code::Conflict);
    assert_eq!(open(&cy, &id).await.code(), Code::NotFound);
    assert_eq!(ana.view("board/mine", "").await["cards"][0]["badges"][0]["label"], "Deactivated");
}
