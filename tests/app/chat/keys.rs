use super::*;
use callboard::chat::protocol::Identity;

#[tokio::test]
async fn someone_without_keys_yet_gets_what_was_sent_before() {
    let team = Team::start().await;
    let (ana, bo) = (team.client("Ana").await, team.app.member("Bo").await);
    let chat = ana.direct(bo.id).await.unwrap();
    ana.say(chat, "Welcome").await.unwrap();
    let bo = Client::new(bo).await;
    assert_eq!(bo.sees(chat).await, [Content::Waiting]);
    ana.help().await;
    assert_eq!(bo.sees(chat).await, [said("Welcome")]);
}

#[tokio::test]
async fn a_login_alone_opens_no_history() {
    let team = Team::start().await;
    let (ana, bo, chat) = team.pair().await;
    ana.say(chat, "Before").await.unwrap();
    let elsewhere = Client::new(bo.browser.clone()).await;
    assert_eq!(elsewhere.view("chat/account", "").await["key"], bo.identity.public);
    assert_eq!(elsewhere.sees(chat).await, [Content::Lost]);

    elsewhere.read("chat/publish", &[("key", &elsewhere.identity.public), ("afresh", "true")]).await.unwrap();
    elsewhere.sees(chat).await;
    ana.help().await;
    ana.say(chat, "After").await.unwrap();
    assert_eq!(elsewhere.sees(chat).await, [Content::Lost, said("After")]);
    assert_eq!(bo.inbox().await, ["Your chat keys were replaced"]);
}

#[tokio::test]
async fn an_approval_goes_only_to_the_device_that_asked_and_in_time() {
    let team = Team::start().await;
    let (ana, tablet) = (team.client("Ana").await, Identity::generate());
    let sealed = ana.identity.seal_to(&tablet.public).unwrap();
    let approval = [("key", tablet.public.as_str()), ("sealed", &sealed)];
    assert_eq!(ana.read("chat/approve_link", &approval).await.code(), Code::Conflict);
    ana.read("chat/ask_to_link", &approval).await.unwrap();
    ana.read("chat/approve_link", &approval).await.unwrap();
    let sealed = text(&ana.view("chat/account", "").await["link_sealed"]);
    assert_eq!(tablet.receive(&ana.identity.public, &sealed).unwrap().secret(), ana.identity.secret());
    assert!(Identity::generate().receive(&ana.identity.public, &sealed).is_none());
    team.app.advance(TimeDelta::minutes(15));
    assert_eq!(ana.read("chat/approve_link", &approval).await.code(), Code::Conflict);
}

#[tokio::test]
async fn deleting_a_member_removes_their_keys() {
    let team = Team::start().await;
    let (ana, bo, chat) = team.pair().await;
    bo.say(chat, "Goodbye").await.unwrap();
    bo.act("accounts/delete", &[("password", PASSWORD), ("confirmed", "true")]).await.unwrap();
    team.app.settle().await;
    for table in ["chat_identities", "chat_grants", "chat_members"] {
        assert_eq!(team.app.count(&format!("{table} where user_id = '{}'", bo.id)).await, 0);
    }
    assert_eq!(ana.sees(chat).await, [said("Goodbye")]);
    assert_eq!(ana.say(chat, "Wait").await.code(), Code::Conflict);
}
