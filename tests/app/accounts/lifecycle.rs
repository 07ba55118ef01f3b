use crate::{board, support::*};

#[tokio::test]
async fn an_idle_member_is_mailed_once_at_three_months_and_deactivated_at_five() {
    let app = App::start().await;
    let (ana, ben, ada) =
        (app.member("Ana").await, app.member("Ben").await, app.ranked("Ada", Rank::Admin).await);
    app.site.clock.set(at("2027-03-20 09:00"));
    ben.page("/board").await;
    for (day, letters) in [("2027-04-03", 0), ("2027-04-05", 1), ("2027-04-06", 0), ("2027-06-03", 0)] {
        app.site.clock.set(at(&format!("{day} 09:00")));
        let mail = app.mail(&ana.email).await;
        assert_eq!(mail.len(), letters, "{day}");
        assert!(mail.iter().all(|mail| mail.text.contains("Hey ya, Pal.")));
    }
    assert_eq!(app.count("users where is_active").await, 3);

    app.site.clock.set(at("2027-06-05 09:00"));
    let way_back = app.one_mail(&ana.email).await.token();
    assert_eq!(app.texts("select email from users where not is_active").await, [&*ana.email]);
    assert!(app.mail(&ben.email).await.is_empty() && app.mail(&ada.email).await.is_empty());
    ana.act("accounts/reactivate", &[("token", &way_back)]).await.unwrap();
    app.advance(TimeDelta::hours(2));
    app.settle().await;
    ana.sign_in(&ana.email, PASSWORD).await.unwrap();
}

#[tokio::test]
async fn a_member_who_left_can_come_back_unless_a_moderator_has_since_deactivated_them() {
    let app = App::start().await;
    let (ana, lee) = (app.member("Ana").await, app.ranked("Lee", Rank::Leader).await);
    let post = board::post(&app, &ana, &[]).await.unwrap();
    ana.act("accounts/deactivate", &[]).await.unwrap();
    assert!(!ana.is_signed_in().await);
    let card = lee.view("board/list", "").await["listing"]["cards"][0].to_string();
    assert!(card.contains("Ana T.") && card.contains("Poster no longer active"));
    assert_eq!(lee.act("board/reply", &[("post", &post), ("body", "Hi")]).await.code(), Code::Conflict);

    assert!(ana.sign_in(&ana.email, PASSWORD).await.beside("email").contains("emailed you a link"));
    let way_back = app.one_mail(&ana.email).await.token();
    lee.act("people/deactivate", &[("id", &ana.id.to_string()), ("note", "Fake posts")]).await.unwrap();
    assert_eq!(ana.act("accounts/reactivate", &[("token", &way_back)]).await.code(), Code::Conflict);
    assert!(ana.sign_in(&ana.email, PASSWORD).await.beside("email").contains("Ask a Leader"));
}

#[tokio::test]
async fn a_member_downloads_their_data_then_deletes_their_account() {
    let app = App::start().await;
    let (ana, ben) = (app.member("Ana").await, app.member("Ben").await);
    ana.act("accounts/edit_profile", &[("first_name", "Ana"), ("last_name", "T"), ("phone", "407 824 0123")])
        .await
        .unwrap();
    board::post(&app, &ana, &[]).await.unwrap();
    board::post(&app, &ben, &[("title", "Bens")]).await.unwrap();
    let data = ana.page("/profile/data.json").await;
    assert!(["Opener", "+14078240123", "River Ride", &ana.email].iter().all(|mine| data.contains(mine)));
    assert!(!data.contains("Bens") && !data.contains("hash"));

    ana.act("accounts/delete", &[("password", "wrong")]).await.beside("password");
    ana.act("accounts/delete", &[("password", PASSWORD)]).await.unwrap();
    app.settle().await;
    assert_eq!(ana.sign_in(&ana.email, PASSWORD).await.code(), Code::SignIn);
    app.advance(TimeDelta::hours(2));
    app.settle().await;
    let stored = app.everything_stored().await;
    assert!(!stored.contains(&ana.email) && !stored.contains("8240123") && stored.contains("user_deleted"));
    assert!(board::board(&ben, "q=opener", "byline").await[0].starts_with("Ana T."));
    super::register(&app.visitor(), &[("email", &ana.email)]).await.unwrap();
}
