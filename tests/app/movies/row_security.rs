//! Raw SQL under the role that requests take, with none of the application's checks in the way.

use super::*;
use callboard::movies::access;
use sqlx::AssertSqlSafe;

/// How many rows the statement read or changed, or Postgres's refusal.
async fn run(app: &App, person: &Browser, statement: &str) -> Result<u64, String> {
    let mut tx = access::reading(&app.site, person.id).await.unwrap();
    let done = sqlx::raw_sql(AssertSqlSafe(statement)).execute(tx.db()).await;
    done.map(|done| done.rows_affected()).map_err(|error| error.to_string())
}

async fn refused(app: &App, person: &Browser, statement: &str, why: &str) {
    let outcome = run(app, person, statement).await;
    assert!(outcome.as_ref().is_err_and(|error| error.contains(why)), "{statement}: {outcome:?}");
}

fn insert(list: &List, added_by: &Browser) -> String {
    format!(
        "insert into movies (list_id, added_by, title, title_key, genres, awaits_match, added_at)
         values ('{}', '{}', 'Heat', 'heat', '{{}}', false, now())",
        list.id, added_by.id,
    )
}

#[tokio::test]
async fn a_non_member_reads_and_changes_nothing() {
    let app = App::start().await;
    let (ana, cy) = (app.member("Ana").await, guest(&app, "Cy").await);
    let list = List::of(&ana, &[]).await;
    list.add(&ana, "Jaws", &[]).await;
    list.act(&ana, "roll", &[]).await.unwrap();
    for statement in [
        "select from movies",
        "select from movie_lists",
        "select from movie_members",
        "select from movie_rolls",
        "select id from movie_people where name = 'Ana T.'",
        "update movie_people set colour = 'red' where name = 'Ana T.'",
        "update movies set watched_at = now()",
        "delete from movies",
        "delete from movie_lists",
        "delete from movie_members",
    ] {
        assert_eq!(
            (run(&app, &ana, statement).await, run(&app, &cy, statement).await),
            (Ok(1), Ok(0)),
            "{statement}"
        );
    }
    refused(&app, &cy, &insert(&list, &cy), "row-level security").await;
    let join =
        format!("insert into movie_members values (default, '{}', '{}', false, now())", list.id, cy.id);
    refused(&app, &cy, &join, "permission denied").await;
    for secret in ["recovery_hash from movie_people", "from movie_logins", "from movie_secrets", "from users"]
    {
        refused(&app, &cy, &format!("select {secret}"), "permission denied").await;
    }
}

#[tokio::test]
async fn a_member_forges_no_adder_and_promotes_nobody() {
    let app = App::start().await;
    let (ana, ben) = (app.member("Ana").await, app.member("Ben").await);
    let list = List::of(&ana, &[&ben]).await;
    list.add(&ana, "Jaws", &[]).await;
    assert_eq!(run(&app, &ben, &insert(&list, &ben)).await, Ok(1));
    refused(&app, &ben, &insert(&list, &ana), "row-level security").await;
    refused(&app, &ben, &format!("update movies set added_by = '{}'", ben.id), "permission denied").await;
    for statement in [
        "update movie_members set is_admin = true",
        "update movie_lists set name = 'Mine'",
        "update movie_people set colour = 'red' where name = 'Ana T.'",
        "delete from movie_members where is_admin",
        "delete from movie_lists",
    ] {
        assert_eq!(run(&app, &ben, statement).await, Ok(0), "{statement}");
    }
}

#[tokio::test]
async fn every_table_is_guarded_and_the_role_ends_with_its_transaction() {
    let app = App::start().await;
    assert_eq!(app.count("pg_tables where tablename like 'movie%' and not rowsecurity").await, 0);
    assert_eq!(app.count("pg_tables where tableowner = 'callboard_movies'").await, 0);
    app.sql("select movie_prepare_role()").await;
    let ana = app.member("Ana").await;
    List::of(&ana, &[]).await.add(&ana, "Jaws", &[]).await;
    let roles =
        join_all((0..30).map(|_| app.texts("select current_user::text where movie_person() is null"))).await;
    assert!(roles.iter().all(|role| role.len() == 1 && role[0] != "callboard_movies"));
}
