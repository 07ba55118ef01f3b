use super::*;
use schedule::agenda;

#[tokio::test]
async fn an_accepted_claim_moves_the_shift_everywhere_and_an_edit_after_it_is_refused() {
    let app = App::start().await;
    let (ana, ben, cy) = (app.member("Siobhán").await, app.member("Ben").await, app.member("Cy").await);
    app.sql("update users set email = 'ana@example.org' where display_name = 'Siobhán T.'").await;
    let post = board::post(&app, &ana, &[]).await.unwrap();
    let (bens, cys) =
        (claim(&ben, &post, &[("note", "Happy to")]).await.unwrap(), claim(&cy, &post, &[]).await.unwrap());
    assert_eq!(claim(&ben, &post, &[]).await.unwrap(), bens);
    assert_eq!(
        (trade(&cy, &bens).await.code(), agree(&cy, &bens).await.code()),
        (Code::NotFound, Code::NotFound)
    );
    assert_eq!(agree(&ben, &bens).await.code(), Code::Conflict);

    agree(&ana, &bens).await.unwrap();
    assert_eq!(agree(&ana, &cys).await.code(), Code::Conflict);
    assert!(cy.inbox().await[0].contains("went to someone else"));
    assert_eq!(
        board::post(&app, &ana, &[("id", &post), ("start", "09:00"), ("end", "17:00")]).await.code(),
        Code::Conflict
    );
    assert_eq!(
        ben.press("schedule/delete", &app.texts("select id::text from commitments").await[0]).await.code(),
        Code::Conflict
    );
    assert_eq!((agenda(&ana).await, agenda(&ben).await), (vec![], vec![SATURDAY.into()]));
    assert_eq!(
        (schedule::feed_starts(&app, &ana).await, schedule::feed_starts(&app, &ben).await),
        (vec![], vec!["2027-01-09T15:00:00.000Z".into()])
    );

    ben.press("trades/back_out", &bens).await.unwrap();
    assert_eq!((agenda(&ana).await, agenda(&ben).await), (vec![SATURDAY.into()], vec![]));
    assert_eq!(trade(&ana, &bens).await.unwrap()["links"][0][0], "Post it again");
    let (anas, bens) = (app.invites("ana@example.org").await, app.invites(&ben.email).await);
    assert_eq!(
        [column(&anas, "method"), column(&bens, "method")],
        [["CANCEL", "REQUEST"], ["REQUEST", "CANCEL"]]
    );
    assert!(bens[0]["uid"] == bens[1]["uid"] && bens[0]["sequence"].as_i64() < bens[1]["sequence"].as_i64());
    assert_eq!(anas[1]["attendees"], json!(["Siobhán T. mailto:ana@example.org"]));
}

#[tokio::test]
async fn of_twenty_acceptances_at_once_one_wins() {
    let app = App::start().await;
    let ana = app.member("Ana").await;
    let (post, mut claims) = (board::post(&app, &ana, &[]).await.unwrap(), Vec::new());
    for number in 0..20 {
        claims.push(claim(&app.member(&format!("Member{number}")).await, &post, &[]).await.unwrap());
    }
    let outcomes = join_all(claims.iter().map(|claim| agree(&ana, claim))).await;
    assert_eq!(
        outcomes.into_iter().filter_map(Result::err).map(|error| error.code).collect::<Vec<_>>(),
        [Code::Conflict; 19]
    );
    assert_eq!(app.count("commitments").await, 1);
}

#[tokio::test]
async fn a_part_is_given_away_and_rejoins_its_shift_when_the_trade_falls_through() {
    let app = App::start().await;
    let (ana, ben, lee) =
        (app.member("Ana").await, app.member("Ben").await, app.ranked("Lee", Rank::Leader).await);
    schedule::add(&app, &ana, "2027-01-09", "10:00", "18:00").await;
    let whole = board::post(&app, &ana, &[]).await.unwrap();
    let id =
        claim(&ben, &board::post(&app, &ana, &[("start", "12:00"), ("end", "14:00")]).await.unwrap(), &[])
            .await
            .unwrap();
    agree(&ana, &id).await.unwrap();
    assert_eq!(
        agenda(&ana).await,
        ["Sat, Jan 9 · 10:00 AM to 12:00 PM · 2 h", "Sat, Jan 9 · 2:00 PM to 6:00 PM · 4 h"]
    );
    assert_eq!(claim(&lee, &whole, &[]).await.code(), Code::Conflict);

    ben.press("trades/enter", &id).await.unwrap();
    assert_eq!(ben.press("trades/back_out", &id).await.code(), Code::Conflict);
    ana.press("trades/fall_through", &id).await.unwrap();
    assert_eq!(agenda(&ana).await, [SATURDAY]);
    let page = format!("/people/{}", ben.id);
    assert!(
        lee.page(&page).await.contains("1 fell through") && !ana.page(&page).await.contains("fell through")
    );
    ana.page(&text(&trade(&ana, &id).await.unwrap()["links"][1][1])).await;
}

#[tokio::test]
async fn a_trade_takes_a_shift_in_return_and_a_request_is_answered_with_one() {
    let app = App::start().await;
    let (ana, ben) = (app.member("Ana").await, app.member("Ben").await);
    let monday = schedule::add(&app, &ben, "2027-01-11", "09:00", "17:00").await;
    let post = board::post(&app, &ana, &[("ways", "trade")]).await.unwrap();
    claim(&ben, &post, &[]).await.beside("shift");
    assert_eq!(claim(&app.member("Cy").await, &post, &[("shift", &monday)]).await.code(), Code::NotFound);
    agree(&ana, &claim(&ben, &post, &[("shift", &monday)]).await.unwrap()).await.unwrap();
    assert_eq!(agenda(&ben).await, [SATURDAY]);

    let request = async |date| {
        board::post(&app, &ben, &[("kind", "request"), ("times", "1"), ("date", date)]).await.unwrap()
    };
    claim(&ana, &request("2027-01-13").await, &[("shift", &monday)]).await.beside("shift");
    agree(&ben, &claim(&ana, &request("2027-01-11").await, &[("shift", &monday)]).await.unwrap())
        .await
        .unwrap();
    assert_eq!((agenda(&ana).await.len(), agenda(&ben).await.len()), (0, 2));
}

#[tokio::test]
async fn clashes_rest_and_hours_are_shown_before_claiming_and_the_board_can_hide_them() {
    let app = App::start_with(&[], |profile| profile.schedule.max_weekly_hours = 15).await;
    let (ana, ben) = (app.member("Ana").await, app.member("Ben").await);
    schedule::add(&app, &ben, "2027-01-08", "20:00", "04:00").await;
    let post = board::post(&app, &ana, &[]).await.unwrap();
    board::post(&app, &ana, &[("title", "Clash"), ("date", "2027-01-08"), ("end", "21:00")]).await.unwrap();
    board::post(&app, &ana, &[("title", "Rested"), ("start", "12:00")]).await.unwrap();
    let warnings = board::open(&ben, &post).await.unwrap()["trading"]["claim"]["warnings"].to_string();
    assert!(
        warnings.contains("only 6 h of rest after") && warnings.contains("16 h, which is over 15"),
        "{warnings}"
    );
    assert_eq!(claim(&ben, &post, &[("confirmed", "false")]).await.code(), Code::Confirm);
    assert_eq!(board::board(&ben, "fits=true", "title").await, ["Rested"]);
}

#[tokio::test]
async fn a_claim_dies_with_an_edit_with_time_or_with_its_maker() {
    let app = App::start().await;
    let (ana, ben, cy) = (app.member("Ana").await, app.member("Ben").await, app.member("Cy").await);
    let post = board::post(&app, &ana, &[]).await.unwrap();
    let edited = claim(&ben, &post, &[]).await.unwrap();
    board::post(&app, &ana, &[("id", &post), ("end", "17:00")]).await.unwrap();
    assert_eq!(agree(&ana, &edited).await.code(), Code::Conflict);
    assert!(ben.inbox().await[0].contains("has changed"));

    let (left, late) = (claim(&cy, &post, &[]).await.unwrap(), claim(&ben, &post, &[]).await.unwrap());
    cy.act("accounts/deactivate", &[]).await.unwrap();
    assert!(agree(&ana, &left).await.unwrap_err().message.contains("no longer active"));
    app.site.clock.set(at("2027-01-09 09:30"));
    assert_eq!(agree(&ana, &late).await.code(), Code::Conflict);
}

#[tokio::test]
async fn a_deleted_takers_shift_goes_back_and_the_trends_follow() {
    let app = App::start().await;
    let (ana, ben, lee) =
        (app.member("Ana").await, app.member("Ben").await, app.ranked("Lee", Rank::Leader).await);
    let post = board::post(&app, &ana, &[]).await.unwrap();
    board::post(&app, &ana, &[("kind", "request"), ("times", "1")]).await.unwrap();
    lee.act("flags/raise", &[("target", "post"), ("id", &post), ("reason", "fake")]).await.unwrap();
    app.advance(TimeDelta::minutes(90));
    agree(&ana, &claim(&ben, &post, &[]).await.unwrap()).await.unwrap();
    let figures = json!([{ "name": "Attractions", "posts": 2, "covered": 1, "time_to_cover": "1 h 30 min", "flags": "1, oldest 1 h 30 min" }]);
    assert_eq!(lee.view("trends/read", "by=role").await["groups"], figures);

    ben.act("accounts/delete", &[("password", PASSWORD)]).await.unwrap();
    app.settle().await;
    assert_eq!(agenda(&ana).await, [SATURDAY]);
    assert_eq!(lee.view("trends/read", "").await["weeks"][0]["covered"], 0);
}

#[tokio::test]
async fn a_shifts_private_title_does_not_travel_with_it() {
    let app = App::start().await;
    let (ana, ben) = (app.member("Ana").await, app.member("Ben").await);
    ana.act(
        "schedule/save",
        &[("date", "2027-01-09"), ("start", "10:00"), ("end", "18:00"), ("title", "Clinic after")],
    )
    .await
    .unwrap();
    let id = claim(&ben, &board::post(&app, &ana, &[]).await.unwrap(), &[]).await.unwrap();
    agree(&ana, &id).await.unwrap();
    assert_eq!(app.texts("select title from commitments").await, ["Opener"]);
    ben.press("trades/back_out", &id).await.unwrap();
    assert_eq!(app.texts("select title from commitments").await, ["Clinic after"]);
}
