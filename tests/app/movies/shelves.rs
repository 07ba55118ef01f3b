use super::*;

#[tokio::test]
async fn a_movie_is_added_once_watched_unwatched_and_deleted_by_anyone_on_the_list() {
    let app = App::start().await;
    let (ana, ben) = (app.member("Ana").await, app.member("Ben").await);
    let list = List::of(&ana, &[&ben]).await;
    list.act(&ana, "add", &[("title", " ")]).await.beside("title");
    list.act(&ana, "add", &[("title", "Jaws"), ("year", "75")]).await.beside("year");
    let amelie = [("year", "2001"), ("genres", "35"), ("genres", "10749"), ("genres", "1")];
    let (id, _) = tokio::join!(list.add(&ana, "Amélie", &amelie), list.add(&ben, "amelie", &amelie));
    list.add(&ana, "Jaws", &[("genres", "27")]).await;
    assert_eq!(
        column(&list.page("q=AMEL").await["unwatched"]["movies"][0]["film"]["genres"], "label"),
        ["Comedy", "Romance"]
    );
    assert_eq!(titles(&list.page("genre=27").await["unwatched"]), ["Jaws"]);
    assert!(text(&list.page("q=%25").await["search"]["note"]).contains("not set up"));

    for (watched, count) in [("true", 1), ("true", 1), ("false", 0)] {
        ben.act("movies/set_watched", &[("id", &id), ("watched", watched)]).await.unwrap();
        let page = list.page("").await;
        assert_eq!((titles(&page["watched"]).len(), titles(&page["unwatched"]).len()), (count, 2 - count));
        assert_eq!((&page["list"]["movies"], &page["list"]["watched"]), (&json!(2), &json!(count)));
    }
    ben.press("movies/delete", &id).await.unwrap();
    assert_eq!(ana.press("movies/delete", &id).await.code(), Code::NotFound);
    assert_eq!(home(&ana).await["lists"][0]["movies"], 1);
}

#[tokio::test]
async fn pages_neither_skip_nor_repeat_while_the_list_changes() {
    let app = App::start().await;
    let list = List::of(&app.member("Ana").await, &[]).await;
    list.fill(30).await.unwrap();
    let (mut seen, mut after) = (Vec::new(), String::new());
    while after != "null" {
        let shelf = &list.page(&format!("after={after}")).await["unwatched"];
        assert_eq!(titles(shelf).len(), 12.min(30 - seen.len()));
        seen.extend(titles(shelf));
        after = text(&shelf["after"]);
        list.add(&list.admin, &format!("Late {after}"), &[]).await;
    }
    assert_eq!(seen, (1..=30).rev().map(|number| format!("Film {number}")).collect::<Vec<_>>());
}

#[tokio::test]
async fn a_refresh_reaches_the_same_last_movie() {
    let app = App::start().await;
    let list = List::of(&app.member("Ana").await, &[]).await;
    list.fill(40).await.unwrap();
    let last = text(&list.page("").await["unwatched"]["after"]);
    list.add(&list.admin, "Late", &[]).await;
    let shelf = &list.page(&format!("show=36&through={last}")).await["unwatched"];
    assert_eq!((titles(shelf).len(), text(&shelf["after"])), (13, last));
}

#[tokio::test]
async fn a_list_holds_5000_and_opens_with_12() {
    let app = App::start().await;
    let list = List::of(&app.member("Ana").await, &[]).await;
    assert!(list.fill(5001).await.beside("file").contains("5,000"));
    list.fill(4999).await.unwrap();
    let (one, other) = ([("title", "Jaws")], [("title", "Heat")]);
    let (one, other) = tokio::join!(list.act(&list.admin, "add", &one), list.act(&list.admin, "add", &other));
    assert_ne!(one.is_ok(), other.is_ok());
    assert_eq!(app.count("movies").await, 5000);
    assert_eq!(titles(&list.page("").await["unwatched"]).len(), 12);
    assert_eq!(titles(&list.page("show=99999").await["unwatched"]).len(), 1000);
}

#[tokio::test]
async fn markup_stays_text_and_a_panel_opens_without_javascript() {
    const MARKUP: &str = "\"'></title></script><xmp>";
    let app = App::start().await;
    let list = List::of(&app.member("Ana").await, &[]).await;
    let id = list.add(&list.admin, MARKUP, &[]).await;
    list.act(&list.admin, "roll", &[("mood", MARKUP)]).await.unwrap();
    for page in [&format!("?open={id}"), "?q=%3Cxmp%3E", "/offline"] {
        let html = list.admin.page(&format!("/movies/lists/{}{page}", list.id)).await;
        assert!(html.contains("&lt;xmp&gt;") && !html.contains("<xmp"), "{html}");
        assert_eq!(html.contains("Watched It"), page.contains("open"));
        assert!(html.contains("not endorsed, certified, or otherwise approved by TMDB"));
    }
}
