use crate::support::*;
use callboard::platform::{jobs, mail::Letter};

async fn enqueue(app: &App, to: &str, commit: bool) {
    let mut tx = app.site.begin().await.unwrap();
    jobs::enqueue(&mut tx, &Letter::new(to, "Ana T.", "Hello")).await.unwrap();
    if commit {
        tx.commit().await.unwrap();
    }
}

#[tokio::test]
async fn competing_workers_run_each_committed_job_once() {
    let app = App::start().await;
    for index in 0..20 {
        enqueue(&app, "ana@example.org", index % 2 == 0).await;
    }
    join_all((0..4).map(|_| app.work_off())).await;
    assert_eq!(app.smtp.count(), 10);
}

#[tokio::test]
async fn a_failed_job_waits_and_is_retried_unless_that_cannot_help() {
    let app = App::start().await;
    enqueue(&app, "ana@example.org", true).await;
    enqueue(&app, "nobody@example.org", true).await;
    app.smtp.set_down(true);
    app.work_off().await;
    app.smtp.set_down(false);
    app.work_off().await;
    assert_eq!(app.smtp.count(), 0);

    app.advance(TimeDelta::seconds(4));
    app.work_off().await;
    assert_eq!(app.smtp.count(), 1);
    assert_eq!(
        app.count("jobs where failed_at is not null and last_error like '%no such mailbox%'").await,
        1
    );
}
