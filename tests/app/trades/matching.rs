use super::*;

async fn suggestions(member: &Browser) -> Value {
    member.view("trades/matches", "").await["suggestions"].take()
}

#[tokio::test]
async fn both_sides_hear_when_an_offer_starts_in_a_requests_times() {
    let app = App::start().await;
    let (ana, ben, cy) = (app.member("Ana").await, app.member("Ben").await, app.member("Cy").await);
    board::post(&app, &ben, &[("kind", "request"), ("date", "2027-01-08"), ("times", "4")]).await.unwrap();
    board::post(&app, &cy, &[("kind", "request"), ("times", "4"), ("times", "1")]).await.unwrap();
    app.settle().await;
    let post = board::post(&app, &ana, &[("start", "05:59")]).await.unwrap();
    app.settle().await;
    assert_eq!(
        [ana.inbox().await, ben.inbox().await, cy.inbox().await],
        [&["1 request matches your shift"][..], &["A shift matches your request"], &[]]
    );

    board::post(&app, &ana, &[("id", &post), ("start", "06:00")]).await.unwrap();
    app.settle().await;
    assert_eq!(cy.inbox().await.len(), 1);
    assert_eq!(column(&cy.view("trades/matches", "").await["posts"], "id"), [post]);
    assert_eq!(ben.view("trades/matches", "").await["posts"], json!([]));
}

#[tokio::test]
async fn an_offer_that_matches_two_thousand_requests_reaches_the_last() {
    let app = App::start().await;
    let (ana, ben) = (app.member("Ana").await, app.member("Ben").await);
    board::post(&app, &ben, &[("kind", "request"), ("times", "1")]).await.unwrap();
    app.settle().await;
    app.sql(
        "with crowd as (
           insert into users (id, display_name, email, password_hash, rank, is_demo, created_at, verified_at)
           select gen_random_uuid(), 'Crowd C.', n || '@example.org', '', 'cast', false, now(), now() from generate_series(2, 2000) as n
           returning id
         )
         insert into posts overriding user value
         select (jsonb_populate_record(posts, jsonb_build_object('id', gen_random_uuid(), 'owner_id', crowd.id))).* from posts, crowd",
    )
    .await;
    board::post(&app, &ana, &[]).await.unwrap();
    assert_eq!(app.count("notifications").await, 0);
    app.settle().await;
    assert_eq!(app.count("notifications where title = 'A shift matches your request'").await, 2000);
}

#[tokio::test]
async fn a_swap_is_suggested_only_while_both_are_free_and_shows_nothing_unposted() {
    let app = App::start().await;
    let (ana, ben) = (app.member("Ana").await, app.member("Ben").await);
    board::post(&app, &ana, &[("ways", "trade")]).await.unwrap();
    board::post(&app, &ben, &[("ways", "trade"), ("start", "14:00"), ("end", "22:00")]).await.unwrap();
    schedule::add(&app, &ben, "2027-01-15", "06:00", "07:00").await;
    let found = suggestions(&ana).await;
    assert_eq!(column(&found, "title"), ["Swap with Ben T."]);
    assert!(!found.to_string().contains("Jan 15"));

    schedule::add(&app, &ben, "2027-01-09", "09:00", "11:00").await;
    assert_eq!(suggestions(&ana).await, json!([]));
    assert_eq!(
        ana.press("trades/propose", text(&found[0]["id"])).await.unwrap_err().message,
        "That trade is no longer possible."
    );
}

#[tokio::test]
async fn a_ring_takes_effect_only_when_all_three_accept() {
    let app = App::start().await;
    let works = [app.work, app.add_work("Kiosk", "Custodial").await, app.add_work("Dock", "Concierge").await];
    let mut people = Vec::new();
    for (index, name) in ["Ana", "Ben", "Cy"].into_iter().enumerate() {
        let member = app.qualified(name, Rank::Cast, &[works[index], works[(index + 1) % 3]]).await;
        board::post(
            &app,
            &member,
            &[("ways", "trade"), ("work", &works[index].to_string()), ("date", &format!("2027-01-1{index}"))],
        )
        .await
        .unwrap();
        people.push(member);
    }
    let [ana, ben, cy] = &people[..] else { unreachable!() };
    let days = async || {
        join_all(people.iter().map(schedule::agenda))
            .await
            .concat()
            .iter()
            .map(|when| when[..3].to_owned())
            .collect::<Vec<_>>()
    };
    let found = suggestions(ana).await;
    assert_eq!(column(&found, "title"), ["Three-way with Ben T. and Cy T."]);
    assert_eq!(ben.press("trades/propose", text(&found[0]["id"])).await.code(), Code::Conflict);

    let id = ana.make("trades/propose", &[("id", &text(&found[0]["id"]))]).await.unwrap();
    agree(ben, &id).await.unwrap();
    assert_eq!(days().await, ["Sun", "Mon", "Tue"]);
    agree(cy, &id).await.unwrap();
    assert_eq!(days().await, ["Mon", "Tue", "Sun"]);
    ben.press("trades/back_out", &id).await.unwrap();
    assert_eq!(days().await, ["Sun", "Mon", "Tue"]);
}
