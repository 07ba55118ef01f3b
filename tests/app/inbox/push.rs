use super::*;
use base64::prelude::*;
use callboard::platform::{Done, Result};
use web_push_native::{
    jwt_simple::prelude::{ECDSAP256PublicKeyLike, ES256PublicKey, NoCustomClaims},
    p256::{SecretKey, elliptic_curve::sec1::ToEncodedPoint},
};

const AUTH: [u8; 16] = [9; 16];
const ENDPOINT: &str = "https://fcm.googleapis.com/fcm/send/device";

fn device_key() -> SecretKey {
    SecretKey::from_slice(&[7; 32]).unwrap()
}

async fn subscribe(member: &Browser, endpoint: &str) -> Result<Done> {
    let key = BASE64_URL_SAFE_NO_PAD.encode(device_key().public_key().to_encoded_point(false));
    member
        .act(
            "inbox/start_push",
            &[("endpoint", endpoint), ("p256dh", &key), ("auth", &BASE64_URL_SAFE_NO_PAD.encode(AUTH))],
        )
        .await
}

async fn start() -> (App, Service, Browser, Browser) {
    let service = Service::start().await;
    let app = App::start_with(&["--push-base-url", &service.url], |_| ()).await;
    let (ana, ben) = (app.member("Ana").await, app.member("Ben").await);
    subscribe(&ana, ENDPOINT).await.unwrap();
    (app, service, ana, ben)
}

#[tokio::test]
async fn a_push_is_signed_by_the_site_and_readable_by_the_device_until_it_signs_out() {
    let (app, service, ana, ben) = start().await;
    reply_to(&app, &ana, &ben).await;
    app.settle().await;
    let call = service.take().remove(0);
    assert!(
        call.path == "/fcm/send/device"
            && call.headers.contains_key("ttl")
            && call.headers["content-encoding"] == "aes128gcm"
    );
    let message: Value = serde_json::from_slice(
        &web_push_native::decrypt(call.body.into(), &device_key(), &AUTH.into()).unwrap(),
    )
    .unwrap();
    assert!(message["body"] == "I can!" && text(&message["link"]).starts_with("/board/posts/"));

    let site_key = text(&ana.view("inbox/preferences", "").await["push_key"]);
    let (token, key) = call.headers["authorization"]
        .to_str()
        .unwrap()
        .strip_prefix("vapid t=")
        .unwrap()
        .split_once(", k=")
        .unwrap();
    assert_eq!(key, site_key);
    let key = ES256PublicKey::from_bytes(&BASE64_URL_SAFE_NO_PAD.decode(key).unwrap()).unwrap();
    assert_eq!(
        key.verify_token::<NoCustomClaims>(token, None).unwrap().audiences.unwrap().into_string().unwrap(),
        "https://fcm.googleapis.com"
    );

    reply_to(&app, &ana, &ben).await;
    ana.act("accounts/sign_out", &[]).await.unwrap();
    app.settle().await;
    assert!(service.take().is_empty());
}

#[tokio::test]
async fn a_throttled_push_is_retried_and_a_dead_subscription_is_dropped() {
    let (app, service, ana, ben) = start().await;
    service.will_answer(429, Value::Null);
    service.will_answer(410, Value::Null);
    reply_to(&app, &ana, &ben).await;
    app.work_off().await;
    assert_eq!(app.count("push_subscriptions").await, 1);
    app.advance(TimeDelta::minutes(1));
    app.settle().await;
    assert_eq!((service.take().len(), app.count("push_subscriptions").await), (2, 0));
    assert_eq!(app.smtp.take(&ana.email).len(), 1);

    assert_eq!(subscribe(&ana, &service.url).await.code(), Code::Invalid);
    assert_eq!(
        ana.act("inbox/start_push", &[("endpoint", ENDPOINT), ("p256dh", "AAAA")]).await.code(),
        Code::Invalid
    );
}
