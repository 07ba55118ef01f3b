use super::*;
use totp_rs::{Builder, Secret};

const SECRET: &str = "MFRGGZDFMZTWQ2LKNNWG23TPOBYXE43U";

async fn start() -> App {
    App::start_with(&["--master-admin-username", "boss", "--master-admin-totp-secret", SECRET], |_| ()).await
}

fn code(app: &App) -> String {
    let totp = Builder::new().with_secret(Secret::try_from_base32(SECRET).unwrap()).build().unwrap();
    totp.generate(app.site.now().timestamp() as u64).to_string()
}

async fn sign_in(browser: &Browser, username: &str, code: &str) -> Result<Done> {
    browser.act("movies/admin_sign_in", &[("username", username), ("code", code)]).await
}

#[tokio::test]
async fn it_is_off_without_its_settings_and_bad_ones_are_named() {
    let app = App::start().await;
    assert_eq!(app.visitor().get("/movies/admin").await.status(), 404);
    assert_eq!(sign_in(&app.visitor(), "", "").await.code(), Code::NotFound);
    for secret in ["", "MFRGGZDF", "not base32!"] {
        let app = App::start_with(
            &["--master-admin-username", "boss", "--master-admin-totp-secret", secret],
            |_| (),
        )
        .await;
        let problem = callboard::movies::check_settings(&app.site).unwrap_err();
        assert!(problem.to_string().contains("MASTER_ADMIN_TOTP_SECRET"));
    }
}

#[tokio::test]
async fn a_code_works_once_and_a_session_lasts_8_hours() {
    let app = start().await;
    let (browsers, first) = ([app.visitor(), app.visitor()], code(&app));
    sign_in(&browsers[0], "other", &first).await.beside("code");
    let tries = join_all(browsers.iter().map(|browser| sign_in(browser, "boss", &first))).await;
    assert_ne!(tries[0].is_ok(), tries[1].is_ok());
    let boss = &browsers[usize::from(tries[1].is_ok())];
    app.advance(TimeDelta::hours(8) - TimeDelta::seconds(1));
    assert!(boss.view("movies/admin", "").await.is_object());
    app.advance(TimeDelta::seconds(1));
    assert!(boss.view("movies/admin", "").await.is_null());

    let form = boss.form("/", "movies/admin_sign_in", &[("username", "boss"), ("code", &code(&app))]);
    let response = boss.send(form).await;
    let cookie = response.headers()["set-cookie"].to_str().unwrap();
    assert!(cookie.contains("HttpOnly") && cookie.contains("SameSite=Strict"), "{cookie}");
    boss.act("movies/admin_sign_out", &[]).await.unwrap();
    assert!(boss.view("movies/admin", "").await.is_null());
}

#[tokio::test]
async fn five_wrong_codes_block_an_address() {
    let app = start().await;
    for _ in 0..5 {
        sign_in(&app.visitor(), "boss", "000000").await.beside("code");
    }
    assert_eq!(sign_in(&app.visitor(), "boss", &code(&app)).await.code(), Code::TooMany);
}

#[tokio::test]
async fn it_finds_and_deletes_lists_and_people_but_never_an_account() {
    let app = start().await;
    let (boss, ana, zoe) = (app.visitor(), app.ranked("Ana", Rank::Admin).await, guest(&app, "Zoë").await);
    let list = List::of(&ana, &[&zoe]).await;
    assert_eq!(ana.press("movies/admin_delete_list", &list.id).await.code(), Code::SignIn);
    sign_in(&boss, "boss", &code(&app)).await.unwrap();
    for (query, name) in
        [("q=frid", "Fridays"), (&format!("q={}", list.id), "Fridays"), ("people=1&q=zoe", "Zoë")]
    {
        assert_eq!(column(&boss.view("movies/admin", query).await["rows"]["rows"], "title"), [name]);
    }
    assert!(boss.page(&format!("/movies/admin/lists/{}", list.id)).await.contains("Ana T. (admin)"));

    boss.press("movies/admin_delete_person", ana.id).await.unwrap();
    assert!(ana.is_signed_in().await);
    assert_eq!(admins(&app).await, ["Zoë"]);
    boss.press("movies/admin_delete_list", &list.id).await.unwrap();
    boss.press("movies/admin_delete_person", zoe.id).await.unwrap();
    assert_eq!((app.count("movie_lists").await, app.count("movie_people").await), (0, 0));
    assert_eq!(app.count("audit_log where action like 'movie%'").await, 3);
}
