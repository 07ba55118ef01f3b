use super::*;
use callboard::chat::protocol::wire::{Kind, Outcome, Transcript};

#[tokio::test]
async fn what_is_written_is_nowhere_on_the_server() {
    let team = Team::start().await;
    let (ana, bo, chat) = team.pair().await;
    for _ in 0..2 {
        ana.say(chat, "marmalade").await.unwrap();
        team.app.advance(TimeDelta::minutes(3));
        team.app.settle().await;
    }
    assert_eq!(bo.inbox().await, ["New messages from Ana T."]);
    assert_eq!(bo.view("chat/list", "").await["chats"][0]["unread"], 2);
    assert_eq!(bo.sees(chat).await, [said("marmalade"), said("marmalade")]);
    assert_eq!(bo.view("chat/list", "").await["chats"][0]["unread"], 0);
    assert!(!team.app.everything_stored().await.contains("marmalade"));
    assert!(team.app.mail(&bo.email).await.iter().all(|mail| !mail.raw.contains("marmalade")));

    for endpoint in ["chat/room", "chat/details", "chat/keyring", "chat/editor", "chat/export"] {
        assert_eq!(team.admin.read(endpoint, &[("id", &chat.to_string())]).await.code(), Code::NotFound);
    }
    bo.press("chat/delete", chat).await.unwrap();
    assert_eq!(team.app.count("chat_messages").await + team.app.count("chat_sessions").await, 0);
}

#[tokio::test]
async fn racing_requests_make_one_chat_and_one_message() {
    let team = Team::start().await;
    let (ana, bo) = (team.client("Ana").await, team.client("Bo").await);
    let chats = join_all([ana.direct(bo.id), bo.direct(ana.id)]).await;
    assert_eq!(chats[0], chats[1]);
    let chat = chats[0].clone().unwrap();
    ana.start_session(chat).await.unwrap();
    let envelope = ana.encrypt(chat, Kind::Say, None, "once").unwrap();
    for outcome in join_all((0..5).map(|_| ana.call("send", chat, &envelope))).await {
        assert_eq!(outcome, Ok(Outcome::Accepted));
    }
    assert_eq!(bo.sees(chat).await, [said("once")]);
}

#[tokio::test]
async fn anyone_replies_and_reacts_and_only_the_writer_edits_and_deletes() {
    let team = Team::start().await;
    let (ana, bo, chat) = team.pair().await;
    let first = ana.say(chat, "At 5").await.unwrap();
    bo.write(chat, Kind::Say, Some(first), "See you").await.unwrap();
    for emoji in ["😮", "👍"] {
        bo.write(chat, Kind::React, Some(first), emoji).await.unwrap();
    }
    ana.write(chat, Kind::Edit, Some(first), "At 6").await.unwrap();
    assert_eq!(bo.write(chat, Kind::Edit, Some(first), "Never").await.code(), Code::NotFound);
    let lines = bo.lines(&bo.transcript(chat).await.unwrap());
    assert_eq!((&lines[0].content, lines[0].is_edited), (&said("At 6"), true));
    assert_eq!(lines[0].reactions, [(bo.id, "👍".into())]);
    assert_eq!(lines[1].quote, Some(("Ana T.".into(), "At 6".into())));

    let message = [("id", &*chat.to_string()), ("message", &first.to_string())];
    assert_eq!(bo.read("chat/unsend", &message).await.code(), Code::NotFound);
    ana.read("chat/unsend", &message).await.unwrap();
    assert_eq!(bo.sees(chat).await, [Content::Deleted, said("See you")]);
    assert_eq!(team.app.count("chat_messages where body <> ''").await, 1);
}

#[tokio::test]
async fn history_comes_fifty_at_a_time() {
    let team = Team::start().await;
    let (ana, bo, chat) = team.pair().await;
    let first = ana.say(chat, "first").await.unwrap();
    for _ in 0..50 {
        ana.write(chat, Kind::Say, Some(first), "later").await.unwrap();
    }
    let latest = bo.transcript(chat).await.unwrap();
    assert_eq!(bo.contents(&latest), vec![said("later"); 50]);
    assert_eq!(bo.lines(&latest)[49].quote.as_ref().unwrap().1, "first");
    let query = [("id", &*chat.to_string()), ("query", &format!("before={}", latest.earlier.unwrap()))];
    let earlier: Transcript =
        serde_json::from_value(bo.read("chat/room", &query).await.unwrap()["transcript"].take()).unwrap();
    assert_eq!((bo.contents(&earlier), earlier.earlier), (vec![said("first")], None));
}

#[tokio::test]
async fn muting_silences_a_chat_and_blocking_closes_it() {
    let team = Team::start().await;
    let (ana, bo, chat) = team.pair().await;
    bo.press("chat/mute", chat).await.unwrap();
    ana.say(chat, "Hello").await.unwrap();
    team.app.advance(TimeDelta::minutes(3));
    team.app.settle().await;
    assert_eq!(bo.inbox().await, [""; 0]);
    bo.press("chat/block", ana.id).await.unwrap();
    assert_eq!(ana.say(chat, "Hello?").await.code(), Code::Conflict);
    assert_eq!(bo.sees(chat).await, [said("Hello")]);
    let group = team.group(&[("groups", &team.role("Responder", &[], &[&ana, &bo]).await)]).await.unwrap();
    ana.say(group, "Hello, all").await.unwrap();
    assert_eq!(bo.sees(group).await, []);
    ana.press("chat/delete", chat).await.unwrap();
    assert_eq!(ana.direct(bo.id).await.code(), Code::Conflict);
    bo.press("chat/unblock", ana.id).await.unwrap();
    ana.direct(bo.id).await.unwrap();
}

#[tokio::test]
async fn a_report_shows_leaders_one_message_and_outlives_the_chat() {
    let team = Team::start().await;
    let (ana, bo, chat) = team.pair().await;
    let rude = ana.say(chat, "Rude").await.unwrap();
    let report = [("id", &*chat.to_string()), ("message", &rude.to_string()), ("quote", "Rude")];
    assert_eq!(team.admin.read("chat/report", &report).await.code(), Code::NotFound);
    bo.read("chat/report", &report).await.unwrap();
    ana.press("chat/delete", chat).await.unwrap();
    assert_eq!(bo.read("chat/reports", &[]).await.code(), Code::NotFound);
    let reports = team.admin.view("chat/reports", "").await;
    assert_eq!(column(&reports[0]["rows"], "detail"), ["Rude"]);
    team.admin.press("chat/close_report", text(&reports[0]["rows"][0]["id"])).await.unwrap();
    assert!(!team.app.everything_stored().await.contains("Rude"));
}
