use crate::support::*;
use reqwest::Method;
use tokio::io::AsyncWriteExt;

#[tokio::test]
async fn a_page_runs_only_scripts_that_carry_its_nonce() {
    let app = App::start().await;
    let response = app.visitor().get("/").await;
    let headers = response.headers().clone();
    let policy = headers["content-security-policy"].to_str().unwrap();
    assert!(!policy.contains("'unsafe-inline'") && policy.contains("frame-ancestors 'none'"));
    assert_eq!(
        (&headers["x-content-type-options"], &headers["cache-control"]),
        (&"nosniff".parse().unwrap(), &"no-store".parse().unwrap())
    );
    let nonce = policy.split("'nonce-").nth(1).unwrap().split('\'').next().unwrap();
    let page = response.text().await.unwrap();
    assert!(page.split("<script").skip(1).all(|script| script.split('>').next().unwrap().contains(nonce)));
}

#[tokio::test]
async fn odd_requests_get_an_answer_and_never_a_server_error() {
    let app = App::start().await;
    let ana = app.member("Ana").await;
    for path in
        ["/nope", "/board/posts/%ff", "/board/posts/%00", "//board", "/api/nope", "/pkg/nope.js", "/%"]
    {
        assert_eq!(ana.get(path).await.status(), 404, "{path}");
    }
    for path in ["/board?q=%ff%00&after=%", "/inbox?after=-9223372036854775809", "/verify?token=%00"] {
        ana.page(path).await;
    }
    assert_eq!(ana.act("board/nope", &[]).await.code(), Code::NotFound);
    assert_eq!(ana.act("board/save", &[("overtime", "maybe")]).await.code(), Code::Malformed);
    assert_eq!(ana.act("board/save", &[("comments", &"x".repeat(270_000))]).await.code(), Code::TooLarge);
    assert_eq!(ana.upload("board/save", &[("title", "")], &[0; 270_000]).await.code(), Code::Invalid);
    assert_eq!(ana.get("/api/health").await.json::<Value>().await.unwrap()["status"], "ok");
}

#[tokio::test]
async fn the_request_limit_counts_accounts_apart_and_never_static_files() {
    let app = App::start_with(&["--request-limit", "5"], |_| ()).await;
    let (ana, ben, visitor) = (app.member("Ana").await, app.member("Ben").await, app.visitor());
    for _ in 0..5 {
        ana.page("/terms").await;
        let request = visitor
            .request(Method::GET, "/terms")
            .header("x-forwarded-for", format!("192.0.2.{}", rand::random::<u8>()));
        visitor.send(request).await;
    }
    for limited in [&ana, &visitor] {
        let response = limited.get("/terms").await;
        assert!(response.status() == 429 && response.headers().contains_key("retry-after"));
        assert_eq!(limited.get("/icon.svg").await.status(), 200);
    }
    ben.page("/terms").await;
    app.advance(TimeDelta::minutes(15));
    ana.page("/terms").await;
}

#[tokio::test]
async fn a_request_runs_to_its_end_when_its_connection_drops() {
    let app = App::start().await;
    app.member("Ana").await;
    let mut blocker = app.site.begin().await.unwrap();
    blocker.lock("links:ana@example.org").await.unwrap();

    let body = "_action=/api/accounts/forgot_password&email=ana@example.org";
    let head = format!("POST / HTTP/1.1\r\nHost: x\r\nContent-Length: {}\r\n\r\n", body.len());
    let mut connection = tokio::net::TcpStream::connect(app.site.settings.addr).await.unwrap();
    connection.write_all((head + body).as_bytes()).await.unwrap();
    let waiting = "pg_stat_activity where wait_event = 'advisory' and datname = current_database()";
    eventually("the request is halfway", async || app.count(waiting).await == 1).await;
    drop(connection);
    app.visitor().page("/terms").await;

    blocker.commit().await.unwrap();
    eventually("it has finished", async || app.count("jobs where kind = 'accounts.link'").await == 1).await;
}
