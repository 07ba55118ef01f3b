use super::*;
use callboard::chat::protocol::{
    self, export,
    wire::{Share, Transcript},
};

async fn approve(admin: &Client, chat: Uuid) -> Vec<Share> {
    let mut request = admin.call::<Value>("export", chat, &()).await.unwrap()["request"].take();
    let mine: Vec<Share> = serde_json::from_value(request["my_shares"].take()).unwrap();
    let shares = export::approve(&admin.identity, &mine, &text(&request["requester"]["key"]));
    let fields = [
        ("id", &*chat.to_string()),
        ("request", &text(&request["id"])),
        ("json", &json!(shares).to_string()),
    ];
    for _ in 0..2 {
        admin.read("chat/approve_export", &fields).await.unwrap();
    }
    shares
}

#[tokio::test]
async fn an_export_takes_two_of_three_is_announced_and_replaces_the_key() {
    let team = Team::start().await;
    let (ana, eve, fay, gus) = (
        team.client("Ana").await,
        team.client("Eve").await,
        team.client("Fay").await,
        team.client("Gus").await,
    );
    team.role("Keeper", &["encryption_admin"], &[&eve, &fay, &gus]).await;
    let chat = team.group(&[("groups", &team.role("Responder", &[], &[&ana]).await)]).await.unwrap();
    ana.say(chat, "On record").await.unwrap();

    let request = [("id", &*chat.to_string()), ("reason", "An inquiry")];
    for outsider in [&ana.browser, &team.admin] {
        assert_eq!(outsider.act("chat/request_export", &request).await.code(), Code::NotFound);
    }
    eve.act("chat/request_export", &request).await.unwrap();
    assert!(export::combine(&eve.identity, &approve(&eve, chat).await).is_empty());
    assert_eq!(eve.call::<Value>("release_export", chat, &()).await.code(), Code::Conflict);
    assert_eq!(eve.call::<Value>("exported", chat, &()).await.code(), Code::NotFound);

    approve(&gus, chat).await;
    assert_eq!(gus.call::<Value>("release_export", chat, &()).await.code(), Code::NotFound);
    let keys =
        export::combine(&eve.identity, &eve.call::<Vec<Share>>("release_export", chat, &()).await.unwrap());
    ana.say(chat, "Afterwards").await.unwrap();
    let page: Transcript = eve.call("exported", chat, &()).await.unwrap();
    let exported: Vec<_> = protocol::read(&keys, &page).into_iter().map(|line| line.content).collect();
    let announcement = "Eve T. exported this chat, approved by Eve T., Gus T.";
    assert_eq!(exported[1..], [said("On record"), Content::Notice(announcement.into())]);
    assert_eq!(ana.transcript(chat).await.unwrap().messages[2].body, announcement);
    assert_eq!(team.app.count("audit_log where action = 'chat_exported'").await, 1);
    let sealed_to = team.app.texts("select export_key from chat_sessions order by number").await;
    assert!(sealed_to[0] == keys[0].public && sealed_to[1] != keys[0].public);

    let direct = ana.direct(eve.id).await.unwrap();
    assert_eq!(eve.call::<Value>("export", direct, &()).await.code(), Code::NotFound);
}
