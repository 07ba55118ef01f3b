use super::*;
use reqwest::Method;

#[tokio::test]
async fn a_burst_of_posts_is_one_message_to_those_who_opted_in_and_are_qualified() {
    let app = App::start().await;
    let (ana, ben, cy, far) = (
        app.member("Ana").await,
        app.member("Ben").await,
        app.member("Cy").await,
        app.qualified("Far", Rank::Cast, &[]).await,
    );
    for member in [&ana, &ben, &far] {
        choose(member, &["new_post.email"]).await;
    }
    for title in ["First", "Second", "Third"] {
        board::post(&app, &ana, &[("title", title)]).await.unwrap();
        app.settle().await;
        app.advance(TimeDelta::seconds(40));
    }
    let mail = app.one_mail(&ben.email).await;
    assert!(
        mail.subject == "3 new posts on your board"
            && mail.text.contains("First")
            && mail.text.contains("Third")
    );
    for member in [&ana, &cy, &far] {
        assert!(member.inbox().await.is_empty(), "{}", member.email);
    }
    board::post(&app, &ana, &[]).await.unwrap();
    app.settle().await;
    assert!(ben.inbox().await[0].starts_with("New shift: Sat, Jan 9"));
}

#[tokio::test(flavor = "multi_thread")]
async fn a_post_for_two_thousand_returns_before_any_is_told_and_then_all_are() {
    let app = App::start().await;
    let ana = app.member("Ana").await;
    app.sql(
        "insert into users (id, display_name, email, password_hash, rank, is_demo, created_at, verified_at)
         select gen_random_uuid(), 'Crowd C.', n || '@example.org', '', 'cast', false, now(), now() from generate_series(1, 2000) as n;
         insert into proficiencies select id, location_id, job_role_id from users, proficiencies on conflict do nothing;
         insert into notification_channels select id, 'new_post', '{email}' from users",
    )
    .await;
    board::post(&app, &ana, &[]).await.unwrap();
    assert_eq!(app.count("notifications").await, 0);
    app.settle().await;
    app.advance(TimeDelta::minutes(2));
    let (jobs, stop) = (callboard::server::jobs(&app.site), Default::default());
    tokio::select! {
        _ = join_all((0..16).map(|_| jobs.work(&app.site, &stop))) => {}
        () = eventually("all are told", async || app.smtp.count() >= 2000) => {}
    }
    assert_eq!((app.smtp.count(), app.smtp.take("2000@example.org").len()), (2000, 1));
}

#[tokio::test]
async fn quiet_hours_hold_mail_and_what_is_read_meanwhile_is_never_sent() {
    let app = App::start().await;
    let (ana, ben) = (app.member("Ana").await, app.member("Ben").await);
    ana.act("inbox/save_preferences", &[("quiet_from", "22:00")]).await.beside("quiet_until");
    ana.act(
        "inbox/save_preferences",
        &[("channels", "reply.email"), ("quiet_from", "22:00"), ("quiet_until", "07:00")],
    )
    .await
    .unwrap();
    for time in ["2027-01-04 23:00", "2027-01-05 06:59"] {
        app.site.clock.set(at(time));
        reply_to(&app, &ana, &ben).await;
        assert!(app.mail(&ana.email).await.is_empty());
    }
    ana.press("inbox/open", &ana.view("inbox/list", "").await["items"][0]["id"]).await.unwrap();
    app.advance(TimeDelta::minutes(1));
    app.one_mail(&ana.email).await;
}

#[tokio::test]
async fn one_click_unsubscribes_from_one_kind_and_opening_the_link_does_not() {
    let app = App::start().await;
    let (ana, ben, mail_program) = (app.member("Ana").await, app.member("Ben").await, app.visitor());
    reply_to(&app, &ana, &ben).await;
    let mail = app.one_mail(&ana.email).await;
    assert!(mail.raw.contains("List-Unsubscribe-Post: List-Unsubscribe=One-Click"));
    let link = format!("/unsubscribe{}", mail.text.rsplit_once("/unsubscribe").unwrap().1.trim());
    mail_program.page(&link).await;
    reply_to(&app, &ana, &ben).await;
    app.one_mail(&ana.email).await;

    assert_eq!(
        mail_program
            .send(mail_program.request(Method::POST, &link).body("List-Unsubscribe=One-Click"))
            .await
            .status(),
        200
    );
    reply_to(&app, &ana, &ben).await;
    assert!(app.mail(&ana.email).await.is_empty());
    assert_eq!(ana.inbox().await.len(), 3);
    assert!(
        ana.view("inbox/preferences", "")
            .await
            .to_string()
            .contains(r#""chosen":["account.email","account.push"]"#)
    );
    assert_eq!(mail_program.get("/unsubscribe?key=x&kind=reply").await.status(), 404);
}

#[tokio::test(flavor = "multi_thread")]
async fn no_mail_is_lost_when_smtp_is_down_and_the_app_is_killed() {
    let (folder, database, smtp) =
        (tempfile::tempdir().unwrap(), Database::create().await, Smtp::start().await);
    let settings = [("DATABASE_URL", &*database.url()), ("SMTP_URL", &smtp.url)];
    smtp.set_down(true);
    let first = Process::start(folder.path(), &["serve"], &settings);
    let people = ["a@example.org", "b@example.org", "c@example.org"];
    for email in people {
        crate::accounts::register(&first.visitor(), &[("email", email)]).await.unwrap();
    }
    let pool = sqlx::PgPool::connect(&database.url()).await.unwrap();
    eventually("a letter has failed", async || {
        sqlx::query("select from jobs where attempts > 0").fetch_one(&pool).await.is_ok()
    })
    .await;
    first.kill();

    smtp.set_down(false);
    let second = Process::start(folder.path(), &["serve"], &settings);
    eventually("every letter has arrived", async || smtp.count() >= people.len()).await;
    for email in people {
        second.visitor().act("accounts/verify", &[("token", &smtp.take(email)[0].token())]).await.unwrap();
    }
}
