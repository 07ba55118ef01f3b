use crate::support::*;
use sqlx::{AssertSqlSafe, PgPool};

/// A digest of each table's rows, and where each sequence stands.
async fn contents(database: &Database) -> Vec<String> {
    let pool = PgPool::connect(&database.url()).await.unwrap();
    let texts = async |query: String| {
        sqlx::query_scalar::<_, String>(AssertSqlSafe(query)).fetch_all(&pool).await.unwrap()
    };
    let mut contents =
        texts("select concat_ws(' ', sequencename, last_value) from pg_sequences order by 1".into()).await;
    for table in
        texts("select tablename::text from pg_tables where schemaname = 'public' order by 1".into()).await
    {
        contents.extend(texts(format!("select concat_ws(' ', '{table}', count(*), md5(string_agg(one::text, '' order by one::text))) from {table} as one")).await);
    }
    contents
}

#[tokio::test(flavor = "multi_thread")]
async fn a_backup_restores_every_table_into_an_empty_database_and_no_other() {
    let (folder, original, copy) =
        (tempfile::tempdir().unwrap(), Database::create().await, Database::create().await);
    drop(Process::start(folder.path(), &["demo"], &[("DATABASE_URL", &original.url())]));
    let run = |arguments: &[&str], database: &Database| {
        let output = Process::command(folder.path(), arguments, &[("DATABASE_URL", &database.url())])
            .output()
            .unwrap();
        if output.status.success() { Ok(()) } else { Err(String::from_utf8(output.stderr).unwrap()) }
    };
    run(&["backup", "site.dump"], &original).unwrap();
    assert!(run(&["backup", "site.dump"], &original).unwrap_err().contains("exists"));
    let whole = std::fs::read(folder.path().join("site.dump")).unwrap();
    std::fs::write(folder.path().join("cut.dump"), &whole[..whole.len() - 2000]).unwrap();
    run(&["restore", "cut.dump"], &copy).unwrap_err();

    run(&["restore", "site.dump"], &copy).unwrap();
    let restored = contents(&copy).await;
    assert!(restored.iter().any(|table| table.starts_with("users 60 ")));
    assert_eq!(restored, contents(&original).await);
    assert!(run(&["restore", "site.dump"], &copy).unwrap_err().contains("not empty"));

    let serving = Process::start(folder.path(), &["demo"], &[("DATABASE_URL", &copy.url())]);
    let browser = serving.visitor();
    browser.sign_in("cast1@example.com", "callboard-demo").await.unwrap();
    browser.page("/movies").await;
}

#[tokio::test]
async fn a_daily_backup_is_kept_seven_days() {
    let folder = tempfile::tempdir().unwrap();
    let app = App::start_with(&["--data-dir", folder.path().to_str().unwrap()], |_| ()).await;
    for days in [1, 6, 0] {
        app.settle().await;
        app.advance(TimeDelta::days(days));
    }
    let mut kept: Vec<_> =
        folder.path().join("backups").read_dir().unwrap().map(|file| file.unwrap().file_name()).collect();
    kept.sort();
    assert_eq!(kept, ["callboard-2027-01-05.dump", "callboard-2027-01-11.dump"]);
}

#[tokio::test(flavor = "multi_thread")]
async fn check_names_what_is_wrong() {
    let (folder, database, smtp) =
        (tempfile::tempdir().unwrap(), Database::create().await, Smtp::start().await);
    let check = |url: &str| {
        Process::command(
            folder.path(),
            &["check", "--mail-to", "ana@example.org"],
            &[("DATABASE_URL", url), ("SMTP_URL", &smtp.url)],
        )
        .output()
        .unwrap()
    };
    assert!(check(&database.url()).status.success() && smtp.take("ana@example.org").len() == 1);
    smtp.set_down(true);
    let failed = check(&database.url().replace("/test_", "/missing_"));
    let printed = String::from_utf8(failed.stdout).unwrap();
    assert!(
        !failed.status.success() && printed.contains("FAILED  database") && printed.contains("FAILED  mail"),
        "{printed}"
    );
}

#[tokio::test(flavor = "multi_thread")]
async fn metrics_are_only_on_their_own_address() {
    let (folder, database) = (tempfile::tempdir().unwrap(), Database::create().await);
    let site = Process::start(
        folder.path(),
        &["serve"],
        &[("DATABASE_URL", &database.url()), ("CALLBOARD_METRICS_ADDR", "127.0.0.1:0")],
    );
    assert_eq!(site.visitor().get("/metrics").await.status(), 404);
    let metrics = Browser::new(site.printed.lines().find_map(|line| line.strip_prefix("Metrics: ")).unwrap())
        .page("")
        .await;
    assert!(
        metrics.contains("callboard_request_seconds_count{status=\"404\"} 1")
            && metrics.contains("callboard_jobs_failed 0"),
        "{metrics}"
    );
}
