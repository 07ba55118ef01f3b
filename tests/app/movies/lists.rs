use super::*;

#[tokio::test]
async fn a_list_is_made_once_and_joined_by_its_code_however_typed() {
    let app = App::start().await;
    let (ana, ben) = (guest(&app, "Ana").await, app.member("Ben").await);
    ana.act("movies/create_list", &[("name", &"x".repeat(51))]).await.beside("name");
    let form = [("name", "Fridays"), ("request_key", "k")];
    assert!(join_all((0..3).map(|_| ana.act("movies/create_list", &form))).await.iter().all(Result::is_ok));
    assert_eq!(app.count("movie_lists").await, 1);

    let code = text(&home(&ana).await["lists"][0]["invite_code"]);
    for typed in [code.to_lowercase().replace('-', "  "), code.replace('-', "")] {
        ben.act("movies/join", &[("code", &typed)]).await.unwrap();
    }
    let card = &home(&ben).await["lists"][0];
    assert_eq!((&card["creator"], &card["invite_code"]), (&json!("Ana"), &Value::Null));
    assert_eq!(app.count("movie_members").await, 2);
}

#[tokio::test]
async fn ten_wrong_codes_block_an_address_and_right_ones_do_not_count() {
    let app = App::start().await;
    let (ana, ben) = (app.member("Ana").await, app.member("Ben").await);
    let list = List::of(&ana, &[&ben, &ben]).await;
    let guesses = join_all((0..13).map(|_| ben.act("movies/join", &[("code", "NO-GO")]))).await;
    assert_eq!(guesses.into_iter().map(Refused::code).filter(|&code| code == Code::Invalid).count(), 10);
    assert_eq!(ben.act("movies/join", &[("code", &list.code)]).await.code(), Code::TooMany);
    app.advance(TimeDelta::minutes(15));
    ben.act("movies/join", &[("code", &list.code)]).await.unwrap();
}

#[tokio::test]
async fn only_the_admin_manages_and_a_stranger_finds_nothing() {
    let app = App::start().await;
    let (ana, ben, cy) =
        (app.member("Ana").await, app.member("Ben").await, app.ranked("Cy", Rank::Admin).await);
    let list = List::of(&ana, &[&ben]).await;
    let movie = list.add(&ana, "Jaws", &[]).await;
    let fields = [("name", "Mine"), ("person", &ana.id.to_string()), ("title", "Heat")];
    for action in ["rename_list", "new_invite", "remove_member", "delete_list"] {
        assert_eq!(list.act(&ben, action, &fields).await.code(), Code::NotFound, "{action}");
    }
    for action in ["add", "roll", "leave", "import", "delete_list"] {
        assert_eq!(list.act(&cy, action, &fields).await.code(), Code::NotFound, "{action}");
    }
    for action in ["movies/delete", "movies/set_watched"] {
        assert_eq!(cy.press(action, &movie).await.code(), Code::NotFound);
    }
    for page in ["", "/settings", "/import", "/export.csv", "/offline"] {
        assert_eq!(cy.get(&format!("/movies/lists/{}{page}", list.id)).await.status(), 404, "{page}");
    }
    assert!(!ben.page(&format!("/movies/lists/{}/settings", list.id)).await.contains(&list.code));

    list.act(&ana, "rename_list", &fields).await.unwrap();
    list.act(&ana, "new_invite", &[]).await.unwrap();
    cy.act("movies/join", &[("code", &list.code)]).await.beside("code");
    assert_eq!(list.act(&ana, "remove_member", &fields).await.code(), Code::Conflict);
    assert_eq!(list.read(&ben, "").await.unwrap()["list"]["name"], "Mine");
    list.act(&ana, "remove_member", &[("person", &ben.id.to_string())]).await.unwrap();
    assert_eq!(list.read(&ben, "").await.code(), Code::NotFound);
    list.act(&ana, "delete_list", &[]).await.unwrap();
    assert_eq!(app.count("movies").await, 0);
}

#[tokio::test]
async fn an_admin_leaves_by_naming_an_heir_and_the_last_one_takes_the_list() {
    let app = App::start().await;
    let (ana, ben) = (app.member("Ana").await, app.member("Ben").await);
    let list = List::of(&ana, &[&ben]).await;
    for heir in ["", &ana.id.to_string(), &list.id] {
        assert_eq!(list.act(&ana, "leave", &[("person", heir)]).await.code(), Code::Conflict);
    }
    list.act(&ana, "leave", &[("person", &ben.id.to_string())]).await.unwrap();
    assert_eq!(admins(&app).await, ["Ben T."]);
    assert_eq!(list.read(&ana, "").await.code(), Code::NotFound);
    list.act(&ben, "leave", &[]).await.unwrap();
    assert_eq!(app.count("movie_lists").await, 0);
}

#[tokio::test]
async fn people_who_go_at_once_never_leave_a_list_without_an_admin() {
    let app = App::start().await;
    let (ana, ben, cy) = (app.member("Ana").await, app.member("Ben").await, app.member("Cy").await);
    let heir = [("person", &*ben.id.to_string())];
    for round in 1..=8 {
        let list = List::of(&ana, &[&ben, &cy]).await;
        let (left, erased) = tokio::join!(list.act(&ana, "leave", &heir), ben.act("movies/erase_me", &[]));
        erased.unwrap();
        assert!(left.is_ok() || left.code() == Code::Conflict);
        assert_eq!(admins(&app).await.len(), round);
    }
}

#[tokio::test]
async fn a_person_is_on_at_most_50_lists() {
    let app = App::start().await;
    let ana = app.member("Ana").await;
    let made = join_all((0..52).map(|_| ana.act("movies/create_list", &[("name", "Another")]))).await;
    assert_eq!(made.iter().filter(|made| made.is_ok()).count(), 50);
}

#[tokio::test]
async fn a_guest_hears_their_list_until_they_are_removed() {
    let app = App::start().await;
    let (ana, ben) = (app.member("Ana").await, guest(&app, "Ben").await);
    let list = List::of(&ana, &[&ben]).await;
    let mut heard = String::new();
    let mut events = ben.get("/api/live").await;
    // The stream may still be ended by the news that Ben has joined, and then a browser opens another.
    while !heard.contains("data: movies") {
        list.add(&ana, "Jaws", &[]).await;
        match events.chunk().await.unwrap() {
            Some(chunk) => heard += str::from_utf8(&chunk).unwrap(),
            None => events = ben.get("/api/live").await,
        }
    }
    list.act(&ana, "remove_member", &[("person", &ben.id.to_string())]).await.unwrap();
    while events.chunk().await.unwrap().is_some() {}
    assert_eq!(app.count(&format!("movie_members where person_id = '{}'", ben.id)).await, 0);
}
