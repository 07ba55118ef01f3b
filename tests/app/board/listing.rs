use super::*;

#[tokio::test]
async fn a_board_holds_only_its_members_proficiencies() {
    let app = App::start().await;
    let other_role = app.add_work("River Ride", "Custodial").await;
    let (ana, ben) = (app.member("Ana").await, app.qualified("Ben", Rank::CoPro, &[other_role]).await);
    let id = post(&app, &ana, &[]).await.unwrap();
    assert!(board(&ben, &format!("role={}", app.work.job_role_id), "id").await.is_empty());
    assert_eq!(open(&ben, &id).await, open(&ben, &uuid::Uuid::new_v4().to_string()).await);
    assert_eq!(ben.get(&format!("/board/posts/{id}")).await.status(), 404);
    assert_eq!(ben.act("board/reply", &[("post", &id), ("body", "Hi")]).await.code(), Code::NotFound);
}

#[tokio::test]
async fn offers_page_by_start_then_newest_with_none_repeated_or_missed() {
    let app = App::start().await;
    let mut posted = Vec::new();
    for name in ["Ana", "Ben", "Cy"] {
        let owner = app.member(name).await;
        for index in 0..12 {
            let start = ["08:00", "09:00"][index % 2];
            posted.insert(0, (start, post(&app, &owner, &[("start", start)]).await.unwrap()));
        }
    }
    posted.sort_by_key(|(start, _)| *start);
    let dee = app.member("Dee").await;
    let first = &dee.view("board/list", "").await["listing"];
    let second = board(&dee, &format!("after={}", text(&first["after"])), "id").await;
    assert_eq!(second.len(), 6);
    assert_eq!(
        [column(&first["cards"], "id"), second].concat(),
        posted.into_iter().map(|(_, id)| id).collect::<Vec<_>>()
    );
}

#[tokio::test]
async fn requests_sort_by_their_times_of_day_as_sequences() {
    let app = App::start().await;
    let (ana, ben) = (app.member("Ana").await, app.member("Ben").await);
    let order = ["1", "12", "123", "1234", "124", "13", "134", "14", "2", "23", "234", "24", "3", "34", "4"];
    for index in 0..15 {
        let set = order[index * 7 % 15];
        let mut form = vec![("kind", "request"), ("comments", set)];
        form.extend((0..set.len()).rev().map(|at| ("times", &set[at..=at])));
        post(&app, [&ana, &ben][index % 2], &form).await.unwrap();
    }
    assert_eq!(board(&ana, "tab=requests", "comments").await, order);
    assert!(board(&ana, "", "id").await.is_empty());
}

#[tokio::test]
async fn posts_leave_on_the_second_with_no_job_run() {
    let app = App::start().await;
    let ana = app.member("Ana").await;
    post(&app, &ana, &[]).await.unwrap();
    post(&app, &ana, &[("kind", "request"), ("times", "4")]).await.unwrap();
    for (tab, leaves) in [("", "2027-01-09 09:30"), ("tab=requests", "2027-01-10 00:00")] {
        app.site.clock.set(at(leaves) - TimeDelta::seconds(1));
        assert_eq!(board(&ana, tab, "id").await.len(), 1);
        app.site.clock.set(at(leaves));
        assert!(board(&ana, tab, "id").await.is_empty());
    }
}

#[tokio::test]
async fn each_filter_narrows_the_board_and_a_garbled_one_is_ignored() {
    let app = App::start().await;
    let cafe = app.add_work("Milo's Café", "Custodial").await;
    let ana = app.qualified("Ana", Rank::Cast, &[app.work, cafe]).await;
    post(&app, &ana, &[("title", "A"), ("comments", "100% sure")]).await.unwrap();
    let work = cafe.to_string();
    post(
        &app,
        &ana,
        &[("title", "B"), ("work", &work), ("date", "2027-01-11"), ("ways", "trade"), ("overtime", "true")],
    )
    .await
    .unwrap();
    for (query, titles) in [
        ("q=milo’s", "B"),
        ("q=cafe", "B"),
        ("q=%25", "A"),
        ("kind=giveaway", "A"),
        ("kind=trade", "B"),
        ("kind=overtime", "B"),
        ("from=2027-01-10", "B"),
        ("to=2027-01-10", "A"),
        ("property=2", ""),
        (&format!("location={}", cafe.location_id), "B"),
        (&format!("role={}", app.work.job_role_id), "A"),
        ("from=soon&role=x&after=9.9&q=%00", "AB"),
    ] {
        assert_eq!(board(&ana, query, "title").await.concat(), titles, "{query}");
    }
}

#[tokio::test]
async fn a_live_event_reaches_only_the_qualified() {
    let app = App::start().await;
    let (ana, ben, cy) =
        (app.member("Ana").await, app.member("Ben").await, app.qualified("Cy", Rank::Cast, &[]).await);
    let (mut bens, cys) = (ben.get("/api/live").await, cy.get("/api/live").await);
    post(&app, &ana, &[]).await.unwrap();
    while !String::from_utf8_lossy(&bens.chunk().await.unwrap().unwrap()).contains("data: board") {}
    cy.act("accounts/sign_out", &[]).await.unwrap();
    assert!(!cys.text().await.unwrap().contains("board"));
}
