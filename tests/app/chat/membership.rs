use super::*;
use callboard::chat::protocol::wire::{Kind, Outcome};

#[tokio::test]
async fn someone_who_came_and_went_cannot_open_what_is_sent_afterwards() {
    let team = Team::start().await;
    let (ana, bo, cy) = (team.client("Ana").await, team.client("Bo").await, team.client("Cy").await);
    let shift = [
        ("title", "Outreach"),
        ("date", "2027-01-10"),
        ("start", "09:00"),
        ("end", "13:00"),
        ("name_0", "Helper"),
        ("least_0", "3"),
    ];
    let occurrence = team.admin.make("coordinate/save", &shift).await.unwrap();
    let position = text(
        &team.admin.read("rosters/occurrence", &[("id", &occurrence)]).await.unwrap()["positions"][0]["id"],
    );
    let place = [("id", occurrence.as_str()), ("position", &position)];
    for member in [&ana, &bo] {
        member.act("rosters/join", &place).await.unwrap();
    }
    let chat = team
        .group(&[("groups", &team.app.texts("select id::text from roster_shifts").await[0])])
        .await
        .unwrap();
    ana.say(chat, "m1").await.unwrap();

    cy.act("rosters/join", &place).await.unwrap();
    assert_eq!(column(&cy.view("chat/list", "").await["chats"], "title"), ["Crew"]);
    assert_eq!(cy.sees(chat).await, [Content::Waiting]);
    bo.help().await;
    let kept = cy.transcript(chat).await.unwrap();
    assert_eq!(cy.contents(&kept), [said("m1")]);
    cy.act("rosters/leave", &place).await.unwrap();

    let under_the_old_key = ana.encrypt(chat, Kind::Say, None, "m2").unwrap();
    assert_eq!(ana.call("send", chat, &under_the_old_key).await, Ok(Outcome::Stale));
    ana.say(chat, "m2").await.unwrap();
    assert_eq!(cy.transcript(chat).await.code(), Code::NotFound);

    let mut leaked = bo.transcript(chat).await.unwrap();
    assert_eq!(bo.contents(&leaked), [said("m1"), said("m2")]);
    assert_ne!(leaked.sessions[0].id, leaked.sessions[1].id);
    leaked.sessions[0] = kept.sessions[0].clone();
    leaked.sessions[1].sealed_to = Some(cy.identity.public.clone());
    for sealed in [leaked.sessions[1].sealed.clone(), kept.sessions[0].sealed.clone()] {
        leaked.sessions[1].sealed = sealed;
        assert_eq!(cy.contents(&leaked), [said("m1"), Content::Rejected]);
    }
    assert_eq!(team.app.count(&format!("chat_grants where user_id = '{}'", cy.id)).await, 0);
}

#[tokio::test]
async fn a_chat_removes_reports_or_keeps_those_who_stop_qualifying() {
    let team = Team::start().await;
    let ana = team.client("Ana").await;
    let role = team.role("Responder", &[], &[&ana]).await;
    let mut chats = Vec::new();
    for rule in ["remove", "notify", "keep"] {
        chats.push(team.group(&[("title", rule), ("groups", &role), ("on_lapse", rule)]).await.unwrap());
    }
    team.give(&role, &ana, false).await;
    for _ in 0..2 {
        team.app.advance(TimeDelta::minutes(2));
        team.app.settle().await;
    }
    assert_eq!(team.admin.inbox().await, ["1 person no longer qualifies for notify"]);
    for (chat, stays) in chats.into_iter().zip([false, true, true]) {
        assert_eq!(ana.transcript(chat).await.is_ok(), stays);
    }
}

#[tokio::test]
async fn whoever_leaves_or_is_removed_stays_out_until_added() {
    let team = Team::start().await;
    let (ana, bo) = (team.client("Ana").await, team.client("Bo").await);
    let chat = team.group(&[("groups", &team.role("Responder", &[], &[&ana, &bo]).await)]).await.unwrap();
    let about_bo = [("id", &*chat.to_string()), ("member", &bo.id.to_string())];
    assert_eq!(ana.act("chat/remove", &about_bo).await.code(), Code::NotFound);
    assert_eq!(ana.press("chat/delete", chat).await.code(), Code::NotFound);
    assert_eq!(ana.act("chat/save", &[("title", "Mine")]).await.code(), Code::NotFound);
    ana.press("chat/leave", chat).await.unwrap();
    team.admin.act("chat/remove", &about_bo).await.unwrap();
    for member in [&ana, &bo] {
        assert_eq!(member.say(chat, "Hello").await.code(), Code::NotFound);
    }
    team.admin.act("chat/add", &about_bo).await.unwrap();
    bo.say(chat, "Back again").await.unwrap();
    assert_eq!(team.admin.read("chat/room", &about_bo).await.code(), Code::NotFound);
}

#[tokio::test]
async fn windows_limit_what_is_served_what_keys_open_and_what_is_kept() {
    let team = Team::start().await;
    let (ana, eve, cy) = (team.client("Ana").await, team.client("Eve").await, team.client("Cy").await);
    team.role("Keeper", &["encryption_admin"], &[&eve]).await;
    let role = team.role("Responder", &[], &[&ana, &eve]).await;
    let chat =
        team.group(&[("groups", &role), ("retention_hours", "168"), ("access_hours", "12")]).await.unwrap();
    ana.say(chat, "early").await.unwrap();
    team.app.advance(TimeDelta::hours(12));
    ana.say(chat, "late").await.unwrap();
    assert_eq!(ana.sees(chat).await, [said("late")]);

    team.give(&role, &cy, true).await;
    cy.sees(chat).await;
    ana.help().await;
    let mut everything = eve.transcript(chat).await.unwrap();
    assert_eq!(eve.contents(&everything), [said("early"), said("late")]);
    everything.sessions = cy.transcript(chat).await.unwrap().sessions;
    assert_eq!(cy.contents(&everything), [Content::Waiting, said("late")]);

    team.app.advance(TimeDelta::hours(156));
    assert_eq!(eve.sees(chat).await, [said("late")]);
    team.app.advance(TimeDelta::hours(12));
    team.app.settle().await;
    assert_eq!(team.app.count("chat_messages").await + team.app.count("chat_grants").await, 0);
}

#[tokio::test]
async fn life_retention_and_access_come_in_that_order_of_size() {
    let team = Team::start().await;
    let ana = team.client("Ana").await;
    let role = team.role("Responder", &[], &[&ana]).await;
    let a_day = [
        ("groups", role.as_str()),
        ("starts", "2027-01-05T09:00"),
        ("ends", "2027-01-06T09:00"),
        ("retention_hours", "12"),
    ];
    for wrong in [
        ("ends", "2027-01-05T09:00"),
        ("retention_hours", "25"),
        ("access_hours", "13"),
        ("approvals_needed", "0"),
        ("starts", "soon"),
    ] {
        team.group(&with(&a_day, &[wrong])).await.beside(wrong.0);
    }
    let chat = team.group(&a_day).await.unwrap();
    for is_open in [false, true, false] {
        assert_eq!(ana.say(chat, "Hello").await.is_ok(), is_open);
        team.app.advance(TimeDelta::hours(24));
    }
}

#[tokio::test]
async fn a_creator_who_was_removed_cannot_let_themselves_back_in() {
    let team = Team::start().await;
    let ana = team.client("Ana").await;
    team.role("Organiser", &["create_group_chat"], &[&ana]).await;
    let form = [("title", "Hers"), ("approvals_needed", "2"), ("include_me", "true")];
    ana.act("chat/save", &form).await.unwrap();
    let chat = &team.app.texts("select id::text from chats").await[0];
    let about_ana = [("id", chat.as_str()), ("member", &ana.id.to_string())];
    ana.act("chat/save", &with(&form, &[("id", chat)])).await.unwrap();
    team.admin.act("chat/remove", &about_ana).await.unwrap();
    assert_eq!(ana.act("chat/add", &about_ana).await.code(), Code::NotFound);
    assert_eq!(ana.act("chat/save", &with(&form, &[("id", chat)])).await.code(), Code::NotFound);
}

#[tokio::test]
async fn a_change_that_lets_more_be_read_is_named_and_audited() {
    let team = Team::start().await;
    let ana = team.client("Ana").await;
    let role = team.role("Responder", &[], &[&ana]).await;
    let chat = team.group(&[("groups", &role), ("access_hours", "12")]).await.unwrap();
    team.group(&[("id", &chat.to_string()), ("groups", &role), ("access_hours", "48")]).await.unwrap();
    let messages = ana.transcript(chat).await.unwrap().messages;
    assert!(messages.iter().any(|message| message.body.ends_with("changed how far back members can read.")));
    assert_eq!(team.app.count("audit_log where action = 'chat_changed'").await, 1);
}
