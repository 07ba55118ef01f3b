use crate::support::*;
use reqwest::Method;

#[tokio::test]
async fn a_scanner_cannot_use_up_a_reset_link_and_its_owner_can_once() {
    let app = App::start().await;
    let (ana, browser) = (app.member("Ana").await, app.visitor());
    browser.act("accounts/forgot_password", &[("email", " ANA@example.org")]).await.unwrap();
    let mail = app.one_mail(&ana.email).await;
    for method in [Method::HEAD, Method::GET, Method::GET] {
        assert_eq!(browser.request(method, &mail.link()).send().await.unwrap().status(), 200);
    }
    let reset = async |password| {
        browser.act("accounts/reset_password", &[("token", &mail.token()), ("password", password)]).await
    };
    assert!(reset("short").await.beside("password").contains("8 to 256"));
    reset("a newer password").await.unwrap();
    assert_eq!(reset("a third password").await.code(), Code::Conflict);

    assert!(!ana.is_signed_in().await);
    assert_eq!(browser.sign_in(&ana.email, PASSWORD).await.code(), Code::SignIn);
    browser.sign_in(&ana.email, "a newer password").await.unwrap();
}

#[tokio::test]
async fn thirty_people_on_one_address_get_in_while_one_account_is_throttled() {
    let app = App::start().await;
    let (ana, browser) = (app.member("Ana").await, app.visitor());
    let guesses = join_all((0..8).map(|_| browser.sign_in(&ana.email, "a wrong password"))).await;
    assert_eq!(guesses.into_iter().map(Refused::code).filter(|code| *code == Code::SignIn).count(), 5);
    for number in 0..30 {
        assert!(app.member(&format!("Member{number}")).await.is_signed_in().await);
    }
    assert_eq!(browser.sign_in(&ana.email, PASSWORD).await.code(), Code::TooMany);
    app.advance(TimeDelta::minutes(15));
    for _ in 0..6 {
        browser.sign_in(&ana.email, PASSWORD).await.unwrap();
    }
}

#[tokio::test]
async fn the_json_route_sets_a_cookie_that_signing_out_revokes() {
    let app = App::start().await;
    let (ana, script) = (app.member("Ana").await, app.visitor());
    let login = async |body| script.send(script.request(Method::POST, "/api/auth/login").json(&body)).await;
    assert_eq!(login(json!({ "email": ana.email })).await.status(), 400);
    assert_eq!(login(json!({ "email": ana.email, "password": "wrong" })).await.status(), 401);
    let response = login(json!({ "email": ana.email, "password": PASSWORD })).await;
    let cookie = response.headers()["set-cookie"].to_str().unwrap();
    assert!(cookie.contains("HttpOnly") && cookie.contains("SameSite=Lax"));

    let with_old_cookie = script.request(Method::GET, "/profile");
    script.act("accounts/sign_out", &[]).await.unwrap();
    assert_eq!(with_old_cookie.send().await.unwrap().headers()["location"], "/login?next=%2Fprofile");
    assert!(ana.is_signed_in().await);
}

#[tokio::test]
async fn signing_in_leads_only_to_this_site() {
    let app = App::start().await;
    let ana = app.member("Ana").await;
    for (next, goto) in [
        ("/board?q=a", "/board?q=a"),
        ("//example.org", "/"),
        ("/\\example.org", "/"),
        ("https://example.org", "/"),
    ] {
        let done = ana
            .act("accounts/sign_in", &[("email", &ana.email), ("password", PASSWORD), ("next", next)])
            .await;
        assert_eq!(done.unwrap().goto.unwrap(), goto);
    }
}
