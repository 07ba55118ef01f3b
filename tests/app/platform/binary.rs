use crate::{accounts::registration, support::*};

#[tokio::test(flavor = "multi_thread")]
async fn a_new_site_gets_one_admin_survives_a_kill_and_stops_its_postgres() {
    let folder = tempfile::tempdir().unwrap();
    let first = Process::start(folder.path(), &["serve"], &[]);
    let token = first.printed.split("token=").nth(1).unwrap().lines().next().unwrap();
    let browser = first.visitor();
    browser.act("accounts/set_up", &registration(&[("token", token)])).await.unwrap();
    let again = registration(&[("token", token), ("email", "second@example.org")]);
    assert_eq!(first.visitor().act("accounts/set_up", &again).await.code(), Code::Conflict);
    first.kill();

    let second = Process::start(folder.path(), &["serve"], &[]);
    assert!(!second.printed.contains("token="));
    let browser = second.visitor();
    browser.sign_in("siobhan@example.org", PASSWORD).await.unwrap();
    assert_eq!(browser.view("accounts/profile", "").await["rank"], "Admin");
    browser.act("accounts/forgot_password", &[("email", "siobhan@example.org")]).await.unwrap();
    let files = || folder.path().join("mail").read_dir().into_iter().flatten().flatten();
    eventually("mail is in a file", async || {
        files().any(|file| file.path().extension().is_some_and(|end| end == "eml"))
    })
    .await;

    let running = folder.path().join("postgres/data/postmaster.pid");
    assert!(running.exists());
    drop(second);
    assert!(!running.exists());
}

#[test]
fn a_bad_setting_stops_start_up_with_its_name() {
    for (name, value, named) in [
        ("CALLBOARD_ADDR", "everywhere", "CALLBOARD_ADDR"),
        ("CALLBOARD_URL", "shifts.example.org", "CALLBOARD_URL"),
        ("CALLBOARD_URL", "https://shifts.example.org", "SMTP_URL"),
        ("CALLBOARD_PROFILE", "nope", "CALLBOARD_PROFILE"),
        ("CALLBOARD_REQUEST_LIMIT", "lots", "CALLBOARD_REQUEST_LIMIT"),
        ("CALLBOARD_TRUSTED_PROXIES", "all", "CALLBOARD_TRUSTED_PROXIES"),
        ("DATABASE_URL", "mysql://localhost", "DATABASE_URL"),
        ("SMTP_URL", "mail", "SMTP_URL"),
    ] {
        let said = Process::refusal(&["serve"], &[(name, value)]);
        assert!(said.contains(named), "{said}");
    }
}

#[tokio::test(flavor = "multi_thread")]
async fn the_smallest_demo_fills_a_page_and_leaves_real_accounts_alone() {
    let (folder, database) = (tempfile::tempdir().unwrap(), Database::create().await);
    let demo = Process::start(
        folder.path(),
        &["demo", "--members", "1", "--posts", "1"],
        &[("DATABASE_URL", &database.url())],
    );
    let browser = demo.visitor();
    browser.sign_in("cast1@example.com", "callboard-demo").await.unwrap();
    assert_eq!(browser.page("/board").await.matches("<article").count(), 30);

    let app = App::start().await;
    let ana = app.member("Ana").await;
    assert!(Process::refusal(&["demo"], &[("DATABASE_URL", &app.database.url())]).contains("real accounts"));
    assert!(ana.is_signed_in().await);
}

#[test]
fn cargo_leptos_and_the_server_read_the_same_options() {
    let options = |file: &str| file.parse::<toml::Table>().unwrap()["package"]["metadata"]["leptos"].clone();
    let (server, cargo) =
        (options(include_str!("../../../Leptos.toml")), options(include_str!("../../../Cargo.toml")));
    for (key, value) in server.as_table().unwrap() {
        assert_eq!(&cargo[key], value, "{key}");
    }
}
