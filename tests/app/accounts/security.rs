use crate::support::*;
use callboard::platform::{Done, Result};

async fn ask_for(member: &Browser, email: &str, confirmed: &str) -> Result<Done> {
    member
        .act("accounts/change_email", &[("email", email), ("password", PASSWORD), ("confirmed", confirmed)])
        .await
}

async fn move_to(app: &App, member: &Browser, email: &str) -> String {
    ask_for(member, email, "true").await.unwrap();
    let token = app.one_mail(email).await.token();
    assert!(member.is_signed_in().await);
    app.visitor().act("accounts/confirm_email", &[("token", &token)]).await.unwrap();
    assert!(!member.is_signed_in().await);
    member.sign_in(email, PASSWORD).await.unwrap();
    text(&member.view("accounts/profile", "").await["rank"])
}

#[tokio::test]
async fn a_staff_address_promotes_and_leaving_it_demotes_after_a_warning() {
    let app = App::start().await;
    let ana = app.member("Ana").await;
    assert_eq!(move_to(&app, &ana, "ana@disney.com").await, "CoPro");
    assert!(app.one_mail("ana@example.org").await.text.contains("ana@disney.com"));
    assert!(
        ask_for(&ana, "home@example.org", "false").await.unwrap_err().message.contains("from CoPro to Cast")
    );
    assert_eq!(move_to(&app, &ana, "home@example.org").await, "Cast");
    let history = column(&ana.view("accounts/security", "").await["history"]["rows"], "detail").concat();
    assert!(
        history.contains("From ana@example.org to ana@disney.com")
            && history.contains("From ana@disney.com to home@")
    );
}

#[tokio::test]
async fn a_granted_rank_and_an_admins_survive_an_email_change() {
    let app = App::start().await;
    assert_eq!(move_to(&app, &app.ranked("Lee", Rank::Leader).await, "lee2@example.org").await, "Leader");
    let ada = app.ranked("Ada", Rank::Admin).await;
    move_to(&app, &ada, "ada@disney.com").await;
    assert_eq!(move_to(&app, &ada, "ada2@example.org").await, "Admin");
}

#[tokio::test]
async fn an_email_change_cannot_take_an_address_or_outlive_the_password() {
    let app = App::start().await;
    let (ana, ben) = (app.member("Ana").await, app.member("Ben").await);
    ana.act("accounts/change_email", &[("email", "new@example.org"), ("password", "wrong")])
        .await
        .beside("password");
    assert_eq!(ask_for(&ana, &ben.email, "false").await, ask_for(&ana, "new@example.org", "false").await);
    assert!(app.mail(&ben.email).await.is_empty());
    let anas = app.one_mail("new@example.org").await.token();
    ask_for(&ben, "new@example.org", "false").await.unwrap();
    let bens = app.one_mail("new@example.org").await.token();

    ben.act("accounts/change_password", &[("password", PASSWORD), ("new_password", "another password")])
        .await
        .unwrap();
    assert_eq!(ben.act("accounts/confirm_email", &[("token", &bens)]).await.code(), Code::Conflict);
    move_to(&app, &app.member("Cy").await, "new@example.org").await;
    assert_eq!(ana.act("accounts/confirm_email", &[("token", &anas)]).await.code(), Code::Conflict);
}

#[tokio::test]
async fn a_member_signs_out_their_own_devices_and_a_new_password_signs_out_the_rest() {
    let app = App::start().await;
    let (ana, ben, phone) = (app.member("Ana").await, app.member("Ben").await, app.visitor());
    let form = phone.form("/", "accounts/sign_in", &[("email", &ana.email), ("password", PASSWORD)]);
    phone.send(form.header("user-agent", "Mozilla/5.0 (iPhone; like Mac OS X) CriOS/140 Safari/604")).await;
    let device = &ana.view("accounts/security", "").await["devices"]["rows"][0];
    assert_eq!(device["title"], "Chrome on iPhone");
    ben.press("accounts/sign_out_device", text(&device["id"])).await.unwrap();
    assert!(phone.is_signed_in().await);
    ana.press("accounts/sign_out_device", text(&device["id"])).await.unwrap();
    assert!(!phone.is_signed_in().await);

    phone.sign_in(&ana.email, PASSWORD).await.unwrap();
    ana.act("accounts/change_password", &[("password", PASSWORD), ("new_password", "another password")])
        .await
        .unwrap();
    assert!(!phone.is_signed_in().await);
    assert_eq!(
        column(&ana.view("accounts/security", "").await["history"]["rows"], "title"),
        ["Password changed"]
    );
}

#[tokio::test]
async fn a_staff_address_does_not_undo_a_demotion() {
    let app = App::start().await;
    let (cy, lee) = (app.ranked("Cy", Rank::CoPro).await, app.ranked("Lee", Rank::Leader).await);
    lee.act("people/set_rank", &[("id", &cy.id.to_string()), ("rank", "cast")]).await.unwrap();
    assert_eq!(move_to(&app, &cy, "cy@disney.com").await, "Cast");
}

#[tokio::test]
async fn a_new_password_ends_reset_links_and_a_reset_ends_the_calendar_feed() {
    let app = App::start().await;
    let ana = app.member("Ana").await;
    let feed = crate::schedule::feed(&ana).await;
    let link = async || {
        ana.act("accounts/forgot_password", &[("email", &ana.email)]).await.unwrap();
        app.mail(&ana.email).await.pop().unwrap().token()
    };
    let reset = async |token: String| {
        ana.act("accounts/reset_password", &[("token", &token), ("password", PASSWORD)]).await
    };
    let kept = link().await;
    ana.act("accounts/change_password", &[("password", PASSWORD), ("new_password", "another password")])
        .await
        .unwrap();
    assert_eq!(reset(kept).await.code(), Code::Conflict);
    reset(link().await).await.unwrap();
    app.settle().await;
    assert_eq!(app.visitor().get(&feed).await.status(), 404);
}
