use crate::support::*;
use callboard::platform::postgres::PrivatePostgres;
use reqwest::Method;
use sqlx::PgPool;
use std::sync::Mutex;
use tokio::{
    io::{AsyncReadExt, AsyncWriteExt},
    net::TcpStream,
};

const DEMO: &[&str] = &["demo", "--request-limit", "0"];

async fn cast(site: &Process, number: usize) -> Browser {
    let browser = site.visitor();
    browser.sign_in(&format!("cast{number}@example.com"), "callboard-demo").await.unwrap();
    browser
}

#[tokio::test(flavor = "multi_thread")]
async fn two_processes_share_logins_limits_live_events_and_jobs() {
    let (folder, database, smtp) =
        (tempfile::tempdir().unwrap(), Database::create().await, Smtp::start().await);
    let settings =
        [("DATABASE_URL", &*database.url()), ("SMTP_URL", &smtp.url), ("CALLBOARD_REQUEST_LIMIT", "40")];
    let [one, two] = [0, 1].map(|_| Process::start(folder.path(), &["demo"], &settings));
    let maya = cast(&one, 1).await;
    let mut stream = maya.at(&two.url).get("/api/live").await;
    maya.act("tickets/save", &[("title", "Help")]).await.unwrap();
    while !String::from_utf8_lossy(&stream.chunk().await.unwrap().unwrap()).contains("data: tickets") {}

    for (attempt, site) in [&one, &two].repeat(3).into_iter().enumerate() {
        assert_eq!(
            site.visitor().sign_in("cast2@example.com", "wrong").await.code(),
            if attempt < 5 { Code::SignIn } else { Code::TooMany }
        );
    }
    let pool = PgPool::connect(&database.url()).await.unwrap();
    let count = async |query| sqlx::query_scalar::<_, i64>(query).fetch_one(&pool).await.unwrap();
    sqlx::query("with idle as (update users set last_seen_at = now() - interval '100 days' where email = 'cast9@example.com')
                 update jobs set run_at = now() where kind = 'accounts.inactivity'").execute(&pool).await.unwrap();
    eventually("the sweep has run", async || {
        count("select count(inactivity_mailed_at) from users").await == 1
    })
    .await;
    eventually("the queue is empty", async || {
        count("select count(*) from jobs where kind = 'mail'").await == 0
    })
    .await;
    assert_eq!(
        (
            smtp.take("cast9@example.com").len(),
            count("select count(*) from jobs where kind = 'accounts.inactivity'").await
        ),
        (1, 1)
    );

    // Counts start afresh each quarter of an hour, so the rest must not straddle one.
    let seconds_left = 900 - chrono::Utc::now().timestamp().unsigned_abs() % 900;
    if seconds_left < 30 {
        tokio::time::sleep(std::time::Duration::from_secs(seconds_left + 1)).await;
    }
    join_all((0..40).map(|_| maya.get("/terms"))).await;
    eventually("the count is shared", async || {
        count("select coalesce(max(requests), 0) from request_counts").await >= 40
    })
    .await;
    let mut allowed = 0;
    while maya.at(&two.url).get("/terms").await.status() == 200 {
        allowed += 1;
        tokio::time::sleep(std::time::Duration::from_millis(300)).await;
    }
    assert!(allowed < 39, "the second process kept a count of its own");
}

#[tokio::test(flavor = "multi_thread")]
async fn a_kill_and_a_postgres_restart_under_writes_lose_nothing_acknowledged() {
    let (folder, smtp) = (tempfile::tempdir().unwrap(), Smtp::start().await);
    let postgres = PrivatePostgres::start(folder.path()).unwrap();
    let options = postgres.options();
    let url = format!(
        "postgres://callboard@localhost/{}?host={}",
        options.get_database().unwrap(),
        options.get_socket().unwrap().display()
    );
    let start = || {
        Process::start(
            folder.path(),
            DEMO,
            &[("DATABASE_URL", &url), ("SMTP_URL", &smtp.url), ("CALLBOARD_LOG", "off")],
        )
    };
    let first = start();
    let people = join_all((1..=4).map(|number| cast(&first, number))).await;
    let events = column(&people[0].json("GET", "/api/calendar/events?days=14", Value::Null).await.1, "id");
    let (origin, acknowledged) = (Mutex::new(first.url.clone()), Mutex::new(Vec::new()));

    let writing = join_all(people.iter().map(async |member| {
        for event in &events {
            eventually("the booking is answered", async || {
                let request = member
                    .at(&origin.lock().unwrap())
                    .request(Method::POST, "/api/bookings")
                    .json(&json!({ "eventId": event, "waitlist": true }));
                let Ok(response) = request.send().await else { return false };
                let status = response.status();
                let booking = response.json::<Value>().await.ok().filter(|_| status == 201);
                acknowledged.lock().unwrap().extend(booking);
                !status.is_server_error()
            })
            .await;
        }
    }));
    let breaking = async {
        let reached = async |count| {
            eventually("writes are under way", async || acknowledged.lock().unwrap().len() >= count).await
        };
        reached(10).await;
        first.kill();
        let second = start();
        origin.lock().unwrap().clone_from(&second.url);
        let stream = people[0].at(&second.url).get("/api/live").await;
        reached(50).await;
        drop(postgres);
        let postgres = PrivatePostgres::start(folder.path()).unwrap();
        // The stream's end is what makes a browser read its page again.
        stream.text().await.unwrap();
        (second, postgres)
    };
    let (_, _running) = tokio::join!(writing, breaking);

    let pool = PgPool::connect(&url).await.unwrap();
    let texts = async |query| sqlx::query_scalar::<_, String>(query).fetch_all(&pool).await.unwrap();
    eventually("all mail has gone", async || {
        texts("select kind from jobs where kind = 'mail'").await.is_empty()
    })
    .await;
    let overbooked = "select title from events where (select count(*) from bookings where event_id = events.id and status = 'CONFIRMED') not between booked_count and least(booked_count, capacity)";
    assert_eq!(texts(overbooked).await, [""; 0]);
    let stored = texts("select id::text from bookings").await;
    let mail: String = (1..=4)
        .flat_map(|number| smtp.take(&format!("cast{number}@example.com")))
        .map(|mail| mail.text)
        .collect();
    for booking in acknowledged.lock().unwrap().iter() {
        assert!(
            stored.contains(&text(&booking["id"]))
                && (booking["status"] == "WAITING" || mail.contains(&text(&booking["id"]))),
            "{booking}"
        );
    }
}

#[tokio::test(flavor = "multi_thread")]
async fn a_shutdown_answers_the_request_in_hand() {
    let (folder, database) = (tempfile::tempdir().unwrap(), Database::create().await);
    let site = Process::start(folder.path(), &["serve"], &[("DATABASE_URL", &database.url())]);
    let (pool, browser, address) =
        (PgPool::connect(&database.url()).await.unwrap(), site.visitor(), site.url.replace("http://", ""));
    let mut blocker = pool.begin().await.unwrap();
    sqlx::query("lock table limit_hits").execute(&mut *blocker).await.unwrap();
    let stopping = async {
        let waiting = "select from pg_stat_activity where wait_event = 'relation' and datname = current_database() and query like '%frees_at%'";
        eventually("the request is halfway", async || sqlx::query(waiting).fetch_one(&pool).await.is_ok())
            .await;
        let stopped = tokio::task::spawn_blocking(|| drop(site));
        eventually("it takes no more", async || TcpStream::connect(&address).await.is_err()).await;
        blocker.commit().await.unwrap();
        stopped.await.unwrap();
    };
    tokio::join!(browser.act("accounts/forgot_password", &[("email", "ana@example.org")]), stopping)
        .0
        .unwrap();
}

#[tokio::test(flavor = "multi_thread")]
async fn thirty_thousand_dropped_connections_leave_memory_flat() {
    let (folder, database) = (tempfile::tempdir().unwrap(), Database::create().await);
    let site = Process::start(
        folder.path(),
        &["serve", "--request-limit", "0"],
        &[("DATABASE_URL", &database.url()), ("CALLBOARD_LOG", "off")],
    );
    let drop_some = async |count: usize| {
        let dropper = async || {
            for _ in 0..count / 10 {
                let mut connection = TcpStream::connect(site.url.replace("http://", "")).await.unwrap();
                connection.write_all(b"GET /booking HTTP/1.1\r\nHost: x\r\n\r\n").await.unwrap();
                tokio::time::sleep(std::time::Duration::from_millis(4)).await;
            }
        };
        join_all((0..10).map(|_| dropper())).await;
        eventually("it has caught up", async || site.visitor().get("/booking").await.status() == 200).await;
        site.megabytes()
    };
    let (warm, after) = (drop_some(6000).await, drop_some(30_000).await);
    assert!(after < warm + 50, "from {warm} MB to {after} MB");
}

#[tokio::test]
async fn slow_oversized_and_malformed_requests_are_refused() {
    let app = App::start().await;
    let answer = async |sent: String| {
        let (mut connection, mut answer) =
            (TcpStream::connect(app.site.settings.addr).await.unwrap(), Vec::new());
        connection.write_all(sent.as_bytes()).await.ok();
        connection.read_to_end(&mut answer).await.ok();
        String::from_utf8_lossy(&answer).split(' ').nth(1).unwrap_or("closed").to_owned()
    };
    let requests = [
        "GET / HTTP/1.1\r\nHost: x\r\nNever-Finished: ".into(),
        "POST / HTTP/1.1\r\nHost: x\r\nContent-Length: 10\r\n\r\nhalf".into(),
        "POST / HTTP/1.1\r\nHost: x\r\nConnection: close\r\nContent-Length: 9999999999\r\n\r\n".into(),
        format!("GET / HTTP/1.1\r\n{}\r\n", "Many: headers\r\n".repeat(200)),
        "\u{1}nonsense\r\n\r\n".into(),
    ];
    assert_eq!(join_all(requests.map(&answer)).await, ["closed", "408", "413", "431", "400"]);
}
