use super::*;
use reqwest::Method;

const EVENTS: &str = "/api/calendar/events";

#[tokio::test]
async fn each_bad_event_gets_its_status_and_field() {
    let (app, admin) = start().await;
    let event = |start: &str| json!({ "title": "Coaching", "startTime": start });
    for (start, problem) in [
        ("2027-01-07T15:30:00-05:00", "ends by 4:00 PM"),
        ("2027-01-03T10:00:00-05:00", "passed"),
        ("9999-01-01T15:00:00Z", "two years"),
    ] {
        let (status, error) = admin.json("POST", EVENTS, event(start)).await;
        assert!(
            status == 422
                && error["fields"][0]["field"] == "startTime"
                && text(&error["message"]).contains(problem),
            "{error}"
        );
    }
    assert_eq!(admin.send(admin.request(Method::POST, EVENTS).body("{")).await.status(), 400);
    assert_eq!(admin.json("GET", &format!("{EVENTS}?days=soon"), Value::Null).await.0, 400);
    assert_eq!(app.visitor().json("GET", &format!("{EVENTS}?adminOnly=true"), Value::Null).await.0, 401);
    assert_eq!(
        app.ranked("Lee", Rank::Leader).await.json("POST", EVENTS, event("2027-01-07T15:00:00Z")).await.0,
        403
    );

    let (status, made) = admin.json("POST", EVENTS, event("2027-01-07T20:00:00Z")).await;
    assert_eq!(
        (status, &made["endTime"], &made["capacity"]),
        (201, &json!("2027-01-07T21:00:00Z"), &json!(2))
    );
    let change = json!({ "startTime": "2027-01-07T20:30:00Z", "durationMinutes": 30 });
    assert_eq!(
        admin.json("PATCH", &format!("{EVENTS}/{}", text(&made["id"])), change).await.1["title"],
        "Coaching"
    );
    for (query, found) in [("", 1), ("?days=3", 0), ("?endHour=15", 0), ("?startHour=15&endHour=16", 1)] {
        assert_eq!(
            app.visitor()
                .json("GET", &format!("{EVENTS}{query}"), Value::Null)
                .await
                .1
                .as_array()
                .unwrap()
                .len(),
            found,
            "{query}"
        );
    }
}

#[tokio::test]
async fn someone_elses_booking_or_account_looks_missing() {
    let (app, admin) = start().await;
    let (ana, ben, event) =
        (app.member("Ana").await, app.member("Ben").await, slot(&admin, &[]).await.unwrap());
    let booking = book(&ana, &event).await;
    assert_eq!(ben.json("GET", &format!("/api/bookings?eventId={event}"), Value::Null).await.1, json!([]));
    for (method, path) in [
        ("GET", format!("/api/bookings?userId={}", ana.id)),
        ("DELETE", format!("/api/bookings/{booking}")),
        ("GET", format!("/api/users/{}/profile", ana.id)),
        ("DELETE", format!("/api/users/{}", ana.id)),
    ] {
        assert_eq!(
            (ben.json(method, &path, Value::Null).await.0, admin.json(method, &path, Value::Null).await.0),
            (404, 200),
            "{path}"
        );
    }
}

#[tokio::test]
async fn a_token_opens_only_the_json_routes_until_the_password_is_reset() {
    let app = App::start().await;
    let (ana, script) = (app.member("Ana").await, app.visitor());
    let made = ana
        .act("accounts/create_api_token", &[("label", "Script"), ("password", PASSWORD)])
        .await
        .unwrap()
        .goto
        .unwrap();
    let token = made.split_once('=').unwrap().1;
    let status = async |method, path| {
        script.send(script.request(method, path).bearer_auth(token)).await.status().as_u16()
    };
    assert_eq!(
        (status(Method::GET, "/api/bookings").await, status(Method::POST, "/api/accounts/profile").await),
        (200, 401)
    );
    assert!(!script.with_login(token).is_signed_in().await);

    script.json("POST", "/api/auth/request-password-reset", json!({ "email": ana.email })).await;
    let reset = json!({ "token": app.one_mail(&ana.email).await.token(), "newPassword": "a newer password" });
    assert_eq!(script.json("POST", "/api/auth/reset-password", reset).await.0, 200);
    assert_eq!(status(Method::GET, "/api/bookings").await, 401);
}
