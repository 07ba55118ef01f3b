use super::*;
use callboard::accounts::lifecycle;

#[tokio::test]
async fn deleting_yourself_hands_on_your_lists_and_leaves_your_movies_unnamed() {
    let app = App::start().await;
    let (ana, ben, cy) = (guest(&app, "Annabel").await, app.member("Ben").await, app.member("Cy").await);
    let shared = List::of(&ana, &[&cy, &ben]).await;
    shared.add(&ana, "Jaws", &[]).await;
    List::of(&ana, &[]).await.add(&ana, "Heat", &[]).await;
    ana.act("movies/erase_me", &[]).await.unwrap();
    assert_eq!(admins(&app).await, ["Cy T."]);
    assert_eq!(shared.read(&ben, "").await.unwrap()["unwatched"]["movies"][0]["added_by"], Value::Null);
    let stored = app.everything_stored().await;
    assert!(!stored.contains("Annabel") && !stored.contains("Heat"));
}

#[tokio::test]
async fn a_guest_goes_after_12_idle_months_and_any_use_counts() {
    let app = App::start().await;
    let (ana, ben) = (guest(&app, "Ana").await, guest(&app, "Ben").await);
    let (list, code) = (List::of(&ana, &[&ben]).await, recovery_code(&ana).await);
    app.advance(TimeDelta::days(364));
    app.settle().await;
    assert_eq!(admins(&app).await, ["Ana"]);
    list.read(&ben, "").await.unwrap();

    app.advance(TimeDelta::days(1));
    assert_eq!(list.read(&ana, "").await.code(), Code::SignIn);
    app.visitor().act("movies/recover", &[("code", &code)]).await.beside("code");
    app.settle().await;
    assert_eq!((admins(&app).await, app.count("movie_people").await), (vec!["Ben".into()], 1));
}

#[tokio::test]
async fn deleting_an_account_hands_on_its_lists() {
    let app = App::start().await;
    let (ana, ben) = (app.member("Ana").await, guest(&app, "Ben").await);
    List::of(&ana, &[&ben]).await;
    let mut tx = app.site.begin().await.unwrap();
    let account = lifecycle::take_turn(&mut tx, ana.id).await.unwrap();
    lifecycle::delete(&mut tx, None, &account).await.unwrap();
    tx.commit().await.unwrap();
    app.settle().await;
    assert_eq!(admins(&app).await, ["Ben"]);
}
