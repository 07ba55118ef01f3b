use super::*;

#[tokio::test]
async fn the_poster_hears_of_a_reply_and_repliers_hear_the_answer() {
    let app = App::start().await;
    let (ana, ben) = (app.member("Ana").await, app.member("Ben").await);
    let id = post(&app, &ana, &[]).await.unwrap();
    for _ in 0..2 {
        ben.act("board/reply", &[("post", &id), ("body", "I can!"), ("request_key", "k")]).await.unwrap();
    }
    assert!(app.one_mail(&ana.email).await.text.contains("I can!"));
    ana.act("board/reply", &[("post", &id), ("body", "Thanks")]).await.unwrap();
    assert!(app.one_mail(&ben.email).await.subject.starts_with("Ana T. replied"));
    assert_eq!(ana.inbox().await.len(), 1);

    let anas = &ana.view("inbox/list", "").await["items"][0]["id"];
    assert_eq!(ben.press("inbox/open", anas).await.code(), Code::NotFound);
    assert!(!ben.page(&format!("/board/posts/{id}")).await.contains(&ana.email));
    ana.press("board/deactivate", &id).await.unwrap();
    assert_eq!(ben.act("board/reply", &[("post", &id), ("body", "Late")]).await.code(), Code::Conflict);
}

#[tokio::test]
async fn markup_typed_in_any_field_stays_text() {
    const MARKUP: &str = "\"'></textarea></title></script><xmp>&lt;\r\nBcc: x";
    let app = App::start().await;
    let work = app.add_work(MARKUP, MARKUP).await;
    let (ana, cy) =
        (app.qualified("Ana", Rank::Cast, &[work]).await, app.qualified("Cy", Rank::CoPro, &[work]).await);
    let form = [("work", &*work.to_string()), ("title", MARKUP), ("comments", MARKUP)];
    let id = post(&app, &ana, &with(&form, &[("title", "Plain")])).await.unwrap();
    post(&app, &ana, &with(&form, &[("id", &id)])).await.unwrap();
    cy.act("board/reply", &[("post", &id), ("body", MARKUP)]).await.unwrap();

    let search = form_urlencoded::byte_serialize(MARKUP.as_bytes()).collect::<String>();
    let mut pages = vec![cy.page(&format!("/board/posts/{id}")).await];
    assert!(pages[0].contains("<title>\"'&gt;&lt;/textarea&gt;"));
    for path in [
        "/",
        "/board/mine",
        "/inbox",
        &format!("/board/posts/{id}/edit"),
        &format!("/board?q={search}"),
        &format!("/profile/proficiencies?q={search}"),
    ] {
        pages.push(ana.page(path).await);
    }
    let names = [
        "first_name",
        "last_name",
        "email",
        "password",
        "phone",
        "identity_1",
        "title",
        "date",
        "start",
        "end",
        "comments",
    ];
    let typed = names.map(|name| (name, MARKUP));
    for (browser, page, action) in [
        (&app.visitor(), "/register", "accounts/register"),
        (&app.visitor(), "/login", "accounts/sign_in"),
        (&ana, "/profile", "accounts/edit_profile"),
        (&ana, "/board/new", "board/save"),
    ] {
        pages.push(
            browser
                .send(browser.form(page, action, &typed).header("accept", "text/html"))
                .await
                .text()
                .await
                .unwrap(),
        );
    }
    let mail = app.one_mail(&ana.email).await;
    assert!(!mail.raw.split("\r\n\r\n").next().unwrap().contains("\nBcc:"));
    for page in pages.into_iter().chain([mail.html]) {
        assert!(page.contains("&lt;xmp&gt;") && !page.contains("<xmp"), "{page}");
    }
}
