use crate::support::*;

async fn titles(member: &Browser, query: &str) -> Vec<String> {
    column(&member.view("tickets/list", query).await["lists"][0][0], "title")
}

#[tokio::test]
async fn a_ticket_is_for_its_owner_and_admins_alone() {
    let app = App::start().await;
    let (ana, lee, ada) = (
        app.member("Ana").await,
        app.ranked("Lee", Rank::Leader).await,
        app.ranked("Ada", Rank::Admin).await,
    );
    let id = ana.make("tickets/save", &[("title", "Café locker"), ("priority", "high")]).await.unwrap();
    for action in ["save", "triage", "move", "comment", "delete"] {
        assert_eq!(
            lee.act(&format!("tickets/{action}"), &[("id", &id), ("title", "Mine"), ("body", "Hi")])
                .await
                .code(),
            Code::NotFound,
            "{action}"
        );
    }
    assert_eq!(lee.get(&format!("/tickets/{id}")).await.status(), 404);
    assert!(titles(&lee, "").await.is_empty());

    ana.act("tickets/triage", &[("id", &id), ("priority", "high"), ("assignee", &ada.id.to_string())])
        .await
        .unwrap();
    ada.act("tickets/triage", &[("id", &id), ("assignee", &lee.id.to_string())]).await.beside("assignee");
    for (query, found) in [
        ("q=cafe&priority=high&status=todo&assignee=nobody", 1),
        ("q=%231", 1),
        ("priority=low", 0),
        ("status=done", 0),
    ] {
        assert_eq!(titles(&ada, query).await.len(), found, "{query}");
    }
    ada.press("tickets/delete", &id).await.unwrap();
    assert!(titles(&ana, "").await.is_empty() && ana.inbox().await[0].contains("deleted your ticket"));
}

#[tokio::test]
async fn comments_thread_and_news_goes_to_the_owner_and_the_assignee() {
    let app = App::start().await;
    let (ana, ada, abe) =
        (app.member("Ana").await, app.ranked("Ada", Rank::Admin).await, app.ranked("Abe", Rank::Admin).await);
    let (id, other) = (
        ana.make("tickets/save", &[("title", "Locker")]).await.unwrap(),
        ada.make("tickets/save", &[("title", "Other")]).await.unwrap(),
    );
    ada.act("tickets/triage", &[("id", &id), ("status", "in_progress"), ("assignee", &ada.id.to_string())])
        .await
        .unwrap();
    for body in ["Which one?", "Separately"] {
        ada.act("tickets/comment", &[("id", &id), ("body", body)]).await.unwrap();
    }
    let threads = async || ana.read("tickets/ticket", &[("id", &id)]).await.unwrap()["threads"].take();
    let reply = [
        ("id", &*id),
        ("parent", &text(&threads().await[0][0]["id"])),
        ("body", "114"),
        ("request_key", "k"),
    ];
    assert_eq!(ada.act("tickets/comment", &with(&reply, &[("id", &other)])).await.code(), Code::NotFound);
    join_all([ana.act("tickets/comment", &reply), ana.act("tickets/comment", &reply)]).await;
    assert_eq!(column(&threads().await[0], "body"), ["Which one?", "114"]);
    assert_eq!([ana.inbox().await.len(), ada.inbox().await.len(), abe.inbox().await.len()], [3, 2, 2]);
}
