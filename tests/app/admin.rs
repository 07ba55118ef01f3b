use crate::{accounts::register, support::*};

async fn entries(admin: &Browser, search: &str) -> Vec<String> {
    column(&admin.view("admin/catalog", &format!("q={search}")).await["rows"]["rows"], "title")
}

#[tokio::test]
async fn a_catalog_file_reads_the_same_however_it_was_saved() {
    let app = App::start().await;
    let ada = app.ranked("Ada", Rank::Admin).await;
    let import = async |file: &[u8]| ada.upload("admin/import_catalog", &[], file).await;
    let clean = "Property,Location,Job role\nSprings,\"Café, east\",Barista\nSprings,Dock,\n";
    assert_eq!(import(clean.as_bytes()).await.unwrap().notice.unwrap(), "Imported 4 new entries.");
    let utf16: Vec<u8> = format!("\u{feff}{clean}").encode_utf16().flat_map(u16::to_le_bytes).collect();
    for saved in [
        &utf16[..],
        b"sep=;\r\nROLE; location;property\r\nBarista;Caf\xe9, east;Springs\r\n\r\n",
        b"location\tproperty\rDock\tSprings",
    ] {
        assert_eq!(import(saved).await.unwrap().notice.unwrap(), "Imported 0 new entries.");
    }
    assert_eq!(entries(&ada, "springs").await, ["Café, east", "Dock", "Springs"]);

    assert!(import(b"Property,Location\nHarbor,Pier\n,Orphan").await.beside("file").contains("Orphan"));
    assert!(import(b"Harbor,Pier").await.beside("file").contains("first row"));
    assert!(import(&[b'a'; 1024 * 1024 + 1]).await.beside("file").contains("1 MB"));
    assert!(entries(&ada, "harbor").await.is_empty());
}

#[tokio::test]
async fn an_admin_adds_renames_and_removes_entries_and_each_step_is_logged() {
    let app = App::start().await;
    let ada = app.ranked("Ada", Rank::Admin).await;
    ada.act("admin/add_entry", &[("what", "property"), ("name", "Harbor")]).await.unwrap();
    ada.act("admin/add_entry", &[("what", "property"), ("name", "harbor")]).await.beside("name");
    ada.act("entries/approve", &[("id", "property-5"), ("name", "Harbour")]).await.unwrap();
    assert_eq!(entries(&ada, "harbo").await, ["Harbour"]);
    assert_eq!(ada.press("entries/reject", "property-1").await.code(), Code::Conflict);
    ada.press("entries/reject", "property-5").await.unwrap();
    assert!(entries(&ada, "harbo").await.is_empty());
    assert_eq!(
        column(&ada.view("admin/audit", "q=ada").await[1]["rows"], "title"),
        ["Entry removed", "Entry renamed", "Entry added"]
    );
}

#[tokio::test]
async fn an_invite_only_site_admits_as_many_as_an_invite_allows() {
    let app = App::start_with(&[], |profile| profile.invite_only = true).await;
    let (ada, browser) = (app.ranked("Ada", Rank::Admin).await, app.visitor());
    let invite = async || {
        let done =
            ada.act("admin/invite", &[("label", "Poster"), ("uses", "2"), ("days", "1")]).await.unwrap();
        done.goto.unwrap().split_once("code=").unwrap().1.to_owned()
    };
    let join = async |code: &str, number: i32| {
        register(&browser, &[("token", code), ("email", &format!("new{number}@example.org"))]).await
    };
    assert!(browser.page("/register").await.contains("By invitation"));
    assert_eq!(join("", 0).await.code(), Code::Forbidden);

    let (used, expired, revoked) = (invite().await, invite().await, invite().await);
    assert!(browser.page(&format!("/register?invite={used}")).await.contains("Create your account"));
    assert_eq!(join_all((0..5).map(|number| join(&used, number))).await.iter().flatten().count(), 2);
    ada.press("admin/revoke_invite", 3).await.unwrap();
    assert_eq!(join(&revoked, 6).await.code(), Code::Forbidden);
    app.advance(TimeDelta::days(1));
    assert_eq!(join(&expired, 7).await.code(), Code::Forbidden);
}

#[tokio::test]
async fn a_failed_job_is_listed_and_goes_out_on_retry() {
    let app = App::start().await;
    let ada = app.ranked("Ada", Rank::Admin).await;
    app.smtp.set_down(true);
    register(&app.visitor(), &[]).await.unwrap();
    app.work_off().await;
    app.smtp.set_down(false);
    ada.press("admin/retry", &column(&ada.view("admin/jobs", "").await["rows"], "id")[0]).await.unwrap();
    app.one_mail("siobhan@example.org").await;
}

#[tokio::test(flavor = "multi_thread")]
async fn a_locked_out_operator_gets_back_in_from_the_shell() {
    let app = App::start().await;
    let (ana, folder) = (app.member("Ana").await, tempfile::tempdir().unwrap());
    ana.act("accounts/deactivate", &[]).await.unwrap();
    app.site.clock.set(chrono::Utc::now());
    let url = app.database.url();
    let run = |arguments: &[&str]| {
        String::from_utf8(
            Process::command(folder.path(), arguments, &[("DATABASE_URL", &url)]).output().unwrap().stdout,
        )
        .unwrap()
    };
    run(&["admin", "grant", "ANA@example.org"]);
    assert_eq!(run(&["admin", "list"]), "ana@example.org\tAna T.\n");
    let link = run(&["admin", "reset-link", &ana.email]);
    ana.act(
        "accounts/reset_password",
        &[("token", link.trim().split_once("token=").unwrap().1), ("password", "a new password")],
    )
    .await
    .unwrap();
    ana.sign_in(&ana.email, "a new password").await.unwrap();
    ana.page("/admin").await;
    assert!(
        Process::refusal(&["admin", "grant", "who@example.org"], &[("DATABASE_URL", &url)])
            .contains("No account")
    );
}
