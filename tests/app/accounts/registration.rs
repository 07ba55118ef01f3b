use super::*;

const EMAIL: &str = "siobhan@example.org";

#[tokio::test]
async fn a_link_opened_in_another_browser_verifies_and_the_first_carries_on_with_its_password() {
    let app = App::start().await;
    let (installed, other) = (app.visitor(), app.visitor());
    register(&installed, &[]).await.unwrap();
    let mail = app.one_mail(EMAIL).await;
    assert!(mail.text.contains("Siobhán D.") && mail.html.contains("Siobhán D."));

    other.page(&mail.link()).await;
    assert_eq!(installed.sign_in(EMAIL, PASSWORD).await.code(), Code::SignIn);
    let done = other.act("accounts/verify", &[("token", &mail.token())]).await.unwrap();
    assert_eq!(done.goto.unwrap(), "/profile/proficiencies");
    assert_eq!(other.act("accounts/verify", &[("token", &mail.token())]).await.code(), Code::Conflict);

    installed.sign_in(EMAIL, PASSWORD).await.unwrap();
    assert_eq!(installed.view("accounts/profile", "").await["rank"], "Cast");
    let stored = app.everything_stored().await;
    for secret in ["QWERT987", "04815162", PASSWORD, "Arcy", &mail.token()] {
        assert!(!stored.contains(secret), "{secret}");
    }
    assert!(stored.contains("$argon2id$v=19$m=19456,t=2,p=1$"));
}

#[tokio::test]
async fn only_the_staff_domain_itself_makes_a_copro() {
    let app = App::start().await;
    for (email, rank) in
        [("a@disney.com", "CoPro"), ("b@notdisney.com", "Cast"), ("c@disney.com.example.org", "Cast")]
    {
        let browser = app.visitor();
        register(&browser, &[("email", email)]).await.unwrap();
        browser.act("accounts/verify", &[("token", &app.one_mail(email).await.token())]).await.unwrap();
        assert_eq!(browser.view("accounts/profile", "").await["rank"], rank);
    }
}

#[tokio::test]
async fn a_link_expires_after_a_day_and_can_be_resent() {
    let app = App::start().await;
    let browser = app.visitor();
    register(&browser, &[]).await.unwrap();
    let old = app.one_mail(EMAIL).await.token();
    app.advance(TimeDelta::hours(24));
    assert_eq!(browser.act("accounts/verify", &[("token", &old)]).await.code(), Code::Conflict);
    browser.act("accounts/resend", &[("email", EMAIL)]).await.unwrap();
    browser.act("accounts/verify", &[("token", &app.one_mail(EMAIL).await.token())]).await.unwrap();
}

#[tokio::test]
async fn registering_someone_elses_pending_address_does_not_set_their_password() {
    let app = App::start().await;
    register(&app.visitor(), &[]).await.unwrap();
    register(&app.visitor(), &[("password", "someone else's")]).await.unwrap();
    let theirs = app.mail(EMAIL).await.remove(1);
    assert!(app.visitor().page(&theirs.link()).await.contains("Set the password once more"));
    app.visitor().act("accounts/verify", &[("token", &theirs.token())]).await.beside("password");
    app.visitor()
        .act("accounts/verify", &[("token", &theirs.token()), ("password", PASSWORD)])
        .await
        .unwrap();
    assert_eq!(app.visitor().sign_in(EMAIL, "someone else's").await.code(), Code::SignIn);
    app.visitor().sign_in(EMAIL, PASSWORD).await.unwrap();
}

#[tokio::test]
async fn no_answer_shows_whether_an_address_has_an_account() {
    let app = App::start().await;
    let (ana, visitor) = (app.member("Ana").await, app.visitor());
    for action in ["accounts/resend", "accounts/forgot_password", "accounts/register", "accounts/sign_in"] {
        let answer = async |email| {
            visitor.act(action, &registration(&[("email", email), ("password", "a wrong one")])).await
        };
        assert_eq!(answer(&ana.email).await, answer("new@example.org").await, "{action}");
    }
    visitor.sign_in(&ana.email, PASSWORD).await.unwrap();
}

#[tokio::test]
async fn a_failed_handshake_comes_back_filled_in_but_for_its_answers() {
    let app = App::start().await;
    let browser = app.visitor();
    let form =
        registration(&[("identity_2", "٠١٢٣٤٥٦٧"), ("_forget", "identity_1"), ("_forget", "identity_2")]);
    let response = browser
        .send(browser.form("/register", "accounts/register", &form).header("accept", "text/html"))
        .await;
    assert_eq!(response.status(), 422);
    let page = response.text().await.unwrap();
    assert!(page.contains("HubID or PERNER or both are not correct") && page.contains(r#"value="Siobhán""#));
    assert!(!page.contains("QWERT987") && !page.contains("٠١٢٣٤٥٦٧"));
    assert!(register(&browser, &[("terms", "false")]).await.beside("terms").contains("Agree"));
    assert_eq!(app.count("users").await, 0);
}

#[tokio::test]
async fn five_failures_block_an_email_but_not_its_account_nor_a_list_of_others() {
    let app = App::start().await;
    let (ana, browser) = (app.member("Ana").await, app.visitor());
    for email in [&ana.email, "b@example.org", "c@example.org", "d@example.org"] {
        for _ in 0..5 {
            register(&browser, &[("email", email), ("identity_1", "no")]).await.beside("identity_1");
        }
    }
    assert!(register(&browser, &[("email", "b@example.org")]).await.beside("email").contains("blocked"));
    register(&browser, &[("email", "d@example.org")]).await.unwrap();
    browser.sign_in(&ana.email, PASSWORD).await.unwrap();
}

#[tokio::test]
async fn the_community_profile_asks_for_no_employer_ids_and_names_no_employer() {
    let app = App::start_with(&["--profile", "community"], |_| ()).await;
    register(&app.visitor(), &[("identity_1", ""), ("identity_2", "")]).await.unwrap();
    for path in ["/", "/register", "/terms", "/privacy"] {
        let page = app.visitor().page(path).await;
        assert!(
            ["Disney", "HubID", "Cast Member", "WDWShiftX"].iter().all(|word| !page.contains(word)),
            "{path}"
        );
    }
}
