use crate::{accounts::register, support::*};

/// For each action: its form, the SQL that sets the scene, the SQL that holds once it is done, and who may do it.
/// The groups are the actor (Cast, CoPro, Leader, Admin); within a group, the target in the same order.
const TABLE: [(&str, &str, &str, &str, &str); 9] = [
    ("verify", "", "verified_at = null", "verified_at is not null", "---- ---- YYY- YYYY"),
    ("deactivate", "", "phone = null", "not is_active", "---- -Y-- YYY- YYYY"),
    (
        "reactivate",
        "",
        "deactivated_at = created_at, deactivated_as = 'moderated'",
        "is_active",
        "---- ---- YYY- YYYY",
    ),
    ("set_rank", "cast", "phone = null", "rank = 'cast'", ".--- .--- .YY- .YYY"),
    ("set_rank", "copro", "phone = null", "rank = 'copro'", "-.-- -.-- Y.Y- Y.YY"),
    ("set_rank", "leader", "phone = null", "rank = 'leader'", "--.- --.- -Y.- YY.Y"),
    ("set_rank", "admin", "phone = null", "rank = 'admin'", "---. ---. ---. YYY."),
    ("edit", "", "phone = null", "display_name = 'Edited N.'", "---- ---- ---- YYYY"),
    ("delete", "", "phone = null", "deleted_at is not null", "---- ---- ---- YYYY"),
];

#[tokio::test]
async fn every_action_by_every_rank_on_every_rank() {
    let app = App::start().await;
    let mut actors = Vec::new();
    for rank in Rank::ALL {
        actors.push(app.ranked(rank.as_str(), *rank).await);
    }
    for (action, rank, scene, done, grid) in TABLE {
        for (actor, row) in actors.iter().zip(grid.split(' ')) {
            for (target_rank, expected) in
                Rank::ALL.iter().zip(row.chars()).filter(|(_, expected)| *expected != '.')
            {
                let id = uuid::Uuid::new_v4().to_string();
                let email = format!("{id}@example.org");
                app.sql(&format!(
                    "insert into users (id, display_name, email, password_hash, rank, is_demo, created_at, verified_at)
                     values ('{id}', 'Target T.', '{email}', '', '{}', false, now(), now());
                     update users set {scene} where id = '{id}'",
                    target_rank.as_str()
                ))
                .await;
                let form = [
                    ("id", &*id),
                    ("rank", rank),
                    ("note", "Why"),
                    ("first_name", "Edited"),
                    ("last_name", "N"),
                    ("email", &email),
                ];
                let answer =
                    actor.act(&format!("people/{action}"), &form).await.err().map(|error| error.code);
                let changed = app.count(&format!("users where id = '{id}' and {done}")).await;
                let audited = app
                    .count(&format!("audit_log where subject_id = '{id}' and actor_id = '{}'", actor.id))
                    .await;
                let wanted = if expected == 'Y' { (None, 1, 1) } else { (Some(Code::NotFound), 0, 0) };
                assert_eq!(
                    (answer, changed, audited),
                    wanted,
                    "{} does {action} {rank} to {target_rank:?}",
                    actor.email
                );
            }
        }
    }
}

async fn demote(actor: &Browser, target: &Browser) -> callboard::platform::Result<callboard::platform::Done> {
    actor.act("people/set_rank", &[("id", &target.id.to_string()), ("rank", "cast")]).await
}

#[tokio::test]
async fn the_last_admin_stays_even_when_two_remove_each_other() {
    let app = App::start().await;
    let (ada, abe) = (app.ranked("Ada", Rank::Admin).await, app.ranked("Abe", Rank::Admin).await);
    let (first, second) = tokio::join!(demote(&ada, &abe), demote(&abe, &ada));
    assert_ne!(first.is_ok(), second.is_ok());
    let last = if first.is_ok() { ada } else { abe };
    assert_eq!(demote(&last, &last).await.code(), Code::Conflict);
    assert_eq!(last.act("accounts/deactivate", &[]).await.code(), Code::Conflict);
    assert_eq!(last.act("accounts/delete", &[("password", PASSWORD)]).await.code(), Code::Conflict);
}

#[tokio::test]
async fn a_demotion_or_a_deactivation_reaches_an_open_login_at_once() {
    let app = App::start().await;
    let (lee, liz) = (app.ranked("Lee", Rank::Leader).await, app.ranked("Liz", Rank::Leader).await);
    demote(&liz, &liz).await.unwrap();
    assert_eq!(liz.get("/moderation").await.status(), 404);
    lee.act("people/deactivate", &[("id", &liz.id.to_string()), ("note", "Left the company")]).await.unwrap();
    assert!(!liz.is_signed_in().await);
    assert!(app.one_mail(&liz.email).await.text.contains("Left the company"));
}

#[tokio::test]
async fn only_an_admin_sees_a_members_address_and_a_stranger_sees_nothing() {
    let app = App::start().await;
    let (ana, stranger) = (app.member("Ana").await, app.qualified("Sam", Rank::Cast, &[]).await);
    let page = format!("/people/{}", ana.id);
    assert_eq!(stranger.get(&page).await.status(), 404);
    for rank in Rank::ALL {
        let viewer = app.ranked(rank.as_str(), *rank).await;
        assert_eq!(viewer.page(&page).await.contains(&ana.email), *rank == Rank::Admin);
    }
}

#[tokio::test]
async fn a_leader_unblocks_an_address_then_finds_and_verifies_its_owner() {
    let app = App::start().await;
    let (lee, browser) = (app.ranked("Lee", Rank::Leader).await, app.visitor());
    for _ in 0..5 {
        register(&browser, &[("identity_1", "no")]).await.unwrap_err();
    }
    assert_eq!(
        column(&lee.view("people/blocked", "q=siob").await["rows"]["rows"], "id"),
        ["siobhan@example.org"]
    );
    lee.press("people/unblock", "siobhan@example.org").await.unwrap();
    register(&browser, &[]).await.unwrap();
    let found = column(&lee.view("people/list", "q=SIOBHÁN d").await["rows"]["rows"], "id");
    lee.press("people/verify", &found[0]).await.unwrap();
    browser.sign_in("siobhan@example.org", PASSWORD).await.unwrap();
}
