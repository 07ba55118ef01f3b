use super::*;
use crate::platform::deny_by_default::walk;

async fn recover(browser: &Browser, code: &str) -> Result<Done> {
    browser.act("movies/recover", &[("code", code)]).await
}

#[tokio::test]
async fn a_guest_reaches_no_other_area_and_not_the_master_admin() {
    let app = App::start().await;
    let ana = guest(&app, "Ana").await;
    walk(&app, &ana, |path| path.contains("movies") && !path.contains("admin")).await;
    assert_eq!(app.count("users").await, 0);
}

#[tokio::test]
async fn a_name_has_rules_and_next_stays_inside_movies() {
    let app = App::start().await;
    for name in ["", " \u{200b}", "<b>", &"é".repeat(31)] {
        app.visitor().act("movies/start", &[("name", name)]).await.beside("name");
    }
    let zoe = app.visitor();
    for _ in 0..2 {
        let done = zoe
            .act("movies/start", &[("name", "Zoë 映画"), ("colour", "teal"), ("next", "//example.org")])
            .await;
        assert_eq!(done.unwrap().goto.unwrap(), "/movies/code?next=%2Fmovies");
    }
    assert_eq!(home(&zoe).await["me"], json!({ "name": "Zoë 映画", "colour": "teal" }));
    zoe.act("movies/set_face", &[("name", "Zo"), ("colour", "pink")]).await.unwrap();
    assert_eq!(app.texts("select name || colour from movie_people").await, ["Zopink"]);
}

#[tokio::test]
async fn a_recovery_code_is_shown_once_never_stored_and_works_once() {
    let app = App::start().await;
    let ana = guest(&app, "Ana").await;
    let code = recovery_code(&ana).await;
    assert!(code.len() == 24 && code.chars().all(|letter| letter.is_ascii_alphanumeric()));
    ana.act("movies/code_saved", &[]).await.unwrap();
    assert_eq!(recovery_code(&ana).await, "null");
    let stored = app.everything_stored().await;
    assert!(!stored.contains(&code) && stored.contains("$argon2id$v=19$m=19456,t=2,p=1$"));

    let (devices, spaced) =
        ([app.visitor(), app.visitor(), app.visitor()], format!(" {} {}", &code[..4], &code[4..]));
    let claims = join_all(devices.iter().map(|device| recover(device, &spaced))).await;
    assert_eq!(claims.iter().filter(|claim| claim.is_ok()).count(), 1);
    let winner = &devices[claims.iter().position(Result::is_ok).unwrap()];
    assert_eq!(home(winner).await["me"]["name"], "Ana");
    recover(&app.visitor(), &code).await.beside("code");
    recover(&app.visitor(), &recovery_code(winner).await).await.unwrap();
}

#[tokio::test]
async fn five_wrong_codes_block_an_address_for_15_minutes() {
    let app = App::start().await;
    let (code, device) = (recovery_code(&guest(&app, "Ana").await).await, app.visitor());
    let guesses = join_all((0..8).map(|_| recover(&device, "wrong"))).await;
    assert_eq!(guesses.into_iter().map(Refused::code).filter(|&code| code == Code::Invalid).count(), 5);
    assert_eq!(recover(&device, &code).await.code(), Code::TooMany);
    app.advance(TimeDelta::minutes(15));
    recover(&device, &code).await.unwrap();
}

#[tokio::test]
async fn a_new_code_ends_the_old_one_and_the_other_devices() {
    let app = App::start().await;
    let (lost, laptop) = (guest(&app, "Ana").await, app.visitor());
    recover(&laptop, &recovery_code(&lost).await).await.unwrap();
    let old = recovery_code(&laptop).await;
    laptop.act("movies/new_code", &[]).await.unwrap();
    assert_eq!(lost.read("movies/account", &[]).await.code(), Code::SignIn);
    recover(&lost, &old).await.beside("code");
    laptop.act("movies/sign_out", &[]).await.unwrap();
    assert_eq!(app.count("movie_logins").await, 0);
}

#[tokio::test]
async fn a_guest_who_becomes_a_member_keeps_their_lists() {
    let app = App::start().await;
    let (browser, account) = (guest(&app, "Annie").await, app.member("Ana").await);
    let (alone, shared) = (List::of(&browser, &[]).await, List::of(&browser, &[&account]).await);
    alone.add(&browser, "Jaws", &[]).await;
    assert_eq!(browser.act("movies/adopt", &[]).await.code(), Code::SignIn);

    browser.sign_in(&account.email, PASSWORD).await.unwrap();
    assert_eq!(home(&browser).await["guest"], "Annie");
    browser.act("movies/adopt", &[]).await.unwrap();
    assert_eq!(admins(&app).await, ["Ana T.", "Ana T."]);
    assert_eq!(
        alone.read(&account, "").await.unwrap()["unwatched"]["movies"][0]["added_by"]["name"],
        "Ana T."
    );
    assert_eq!(shared.read(&account, "").await.unwrap()["list"]["creator"], "Ana T.");
    assert_eq!(app.count("movie_people").await, 1);
    assert!(account.page("/profile/data.json").await.contains("Jaws"));
}

#[tokio::test]
async fn with_movies_off_there_is_nothing_there() {
    let app = App::start_with(&[], |profile| profile.areas.clear()).await;
    let ana = app.member("Ana").await;
    for path in
        ["/movies", "/movies/start", "/movies/privacy", "/movies/new", "/movies/offline", "/movies/data.json"]
    {
        assert_eq!(ana.get(path).await.status(), 404, "{path}");
    }
    assert_eq!(app.visitor().act("movies/start", &[("name", "Bo")]).await.code(), Code::NotFound);
    assert_eq!(app.count("jobs where kind like 'movies.%'").await, 0);
}
