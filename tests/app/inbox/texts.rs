use super::*;

async fn start() -> (App, Service, Browser, Browser) {
    let twilio = Service::start().await;
    let flags = [
        "--twilio-base-url",
        &twilio.url,
        "--twilio-account-sid",
        "AC1",
        "--twilio-auth-token",
        "token",
        "--twilio-from",
        "+14075550100",
    ];
    let app = App::start_with(&flags, |_| ()).await;
    let (ana, ben) = (app.member("Ana").await, app.member("Ben").await);
    ana.act(
        "accounts/edit_profile",
        &[("first_name", "Ana"), ("last_name", "T"), ("phone", "(407) 824-0123")],
    )
    .await
    .unwrap();
    choose(&ana, &["reply.sms", "account.sms"]).await;
    (app, twilio, ana, ben)
}

#[tokio::test]
async fn a_throttled_text_is_sent_again() {
    let (app, twilio, ana, ben) = start().await;
    twilio.will_answer(429, json!({ "code": 20429, "message": "Too Many Requests", "status": 429 }));
    reply_to(&app, &ana, &ben).await;
    app.work_off().await;
    app.advance(TimeDelta::minutes(1));
    assert!(app.mail(&ana.email).await.is_empty());
    let calls = twilio.take();
    assert_eq!((calls.len(), &*calls[1].path), (2, "/2010-04-01/Accounts/AC1/Messages.json"));
    assert_eq!(calls[1].headers["authorization"], "Basic QUMxOnRva2Vu");
    assert!(
        calls[1].body.starts_with(b"To=%2B14078240123&From=%2B14075550100&Body=WDWShiftX%3A+Ben+T.+replied")
    );
}

#[tokio::test]
async fn an_opt_out_or_a_landline_turns_texts_off_and_says_why() {
    for (code, advice) in [(21610, "text START"), (21614, "cannot receive texts")] {
        let (app, twilio, ana, ben) = start().await;
        twilio.will_answer(400, json!({ "code": code, "message": "Refused", "status": 400 }));
        for _ in 0..2 {
            reply_to(&app, &ana, &ben).await;
            app.settle().await;
        }
        assert_eq!(twilio.take().len(), 1);
        assert!(ana.page("/inbox").await.contains(advice));
    }
}

#[tokio::test]
async fn without_twilio_the_settings_say_so() {
    let app = App::start().await;
    assert!(app.member("Ana").await.page("/inbox/settings").await.contains("Text messages are not set up"));
    assert!(
        Process::refusal(
            &["serve"],
            &[("TWILIO_FROM", "+14075550100"), ("DATABASE_URL", &app.database.url())]
        )
        .contains("TWILIO_AUTH_TOKEN")
    );
}
