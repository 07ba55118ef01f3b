use super::{
    stand_in::{KEY, Mood, TOKEN, Tmdb, videos},
    *,
};

async fn start() -> (Tmdb, App, List) {
    let tmdb = Tmdb::start().await;
    let app = tmdb.app(KEY).await;
    let list = List::of(&guest(&app, "Ana").await, &[]).await;
    (tmdb, app, list)
}

async fn found(list: &List, search: &str) -> Vec<String> {
    let page = list.page(&format!("q={search}")).await;
    page["search"]["found"].as_array().unwrap().iter().map(|film| text(&film[1]["title"])).collect()
}

/// Runs what is due, and then the refreshes that it spread over the next minute.
async fn pass(app: &App, days: i64) {
    for wait in [TimeDelta::days(days), TimeDelta::minutes(1)] {
        app.advance(wait);
        app.settle().await;
    }
}

#[tokio::test]
async fn a_search_is_cached_and_gaps_and_adult_titles_are_handled() {
    let (tmdb, app, list) = start().await;
    assert_eq!(found(&list, "Harbor").await, ["Harbor Lights", "Harbor Fog"]);
    list.add(&list.admin, "Forged", &[("tmdb_id", "1")]).await;
    assert_eq!(found(&list, "harbor+").await, ["Harbor Fog"]);
    assert_eq!(tmdb.take_paths(), ["/3/search/movie", "/3/movie/1"]);
    for _ in 0..2 {
        list.add(&list.admin, "", &[("tmdb_id", "2")]).await;
    }
    for missing in ["3", "4", "../1"] {
        assert_eq!(list.act(&list.admin, "add", &[("tmdb_id", missing)]).await.code(), Code::NotFound);
    }

    let shelf = &list.page("").await["unwatched"];
    assert_eq!(titles(shelf), ["Harbor Fog", "Harbor Lights"]);
    assert_eq!(
        shelf["movies"][0]["film"],
        json!({ "title": "Harbor Fog", "year": null, "image": null, "genres": [] })
    );
    assert_eq!(shelf["movies"][1]["trailer"], "https://www.youtube.com/watch?v=first");
    let page = list.admin.get(&format!("/movies/lists/{}", list.id)).await;
    let policy = page.headers()["content-security-policy"].to_str().unwrap();
    assert!(policy.contains(&format!("img-src 'self' {};", tmdb.url.trim_end_matches("/3"))));
    assert!(page.text().await.unwrap().contains("/images/w342/one.jpg"));

    tmdb.take_paths();
    app.advance(TimeDelta::hours(6));
    found(&list, "harbor").await;
    assert_eq!(tmdb.take_paths(), ["/3/search/movie"]);
}

#[tokio::test]
async fn a_read_access_token_goes_in_a_header() {
    let tmdb = Tmdb::start().await;
    let app = tmdb.app(TOKEN).await;
    assert_eq!(found(&List::of(&app.member("Ana").await, &[]).await, "fog").await, ["Harbor Fog"]);
    assert!(!tmdb.state().calls[0].contains(TOKEN));
}

#[tokio::test]
async fn each_failure_is_named_leads_to_adding_by_hand_and_shows_the_key_nowhere() {
    let log = tempfile::NamedTempFile::new().unwrap();
    let logger =
        tracing_subscriber::fmt().with_max_level(tracing::Level::DEBUG).with_writer(log.reopen().unwrap());
    // With only one subscriber, tracing asks whichever thread logs a line first whether anyone wants it.
    let _second = tracing::Dispatch::new(tracing_subscriber::registry());
    let _logging = tracing::subscriber::set_default(logger.finish());
    let (tmdb, app, list) = start().await;
    let mut shown = String::new();
    for (mood, cause) in [
        (Mood::Silent, "did not answer in time"),
        (Mood::Failing(401), "refused this site"),
        (Mood::Failing(503), "not working"),
        (Mood::Failing(200), "not working"),
        (Mood::Failing(429), "busy"),
    ] {
        tmdb.state().mood = mood;
        let page = list.admin.page(&format!("/movies/lists/{}?q=harbor", list.id)).await;
        assert!(page.contains(cause) && page.contains("Add by hand"), "{cause}");
        shown += &page;
    }
    shown += &list.act(&list.admin, "add", &[("tmdb_id", "1")]).await.unwrap_err().message;
    list.add(&list.admin, "Harbor Lights", &[]).await;
    let visitor = app.visitor();
    visitor.act("movies/spin", &[]).await.unwrap();
    assert!(visitor.view("movies/home", "").await["Landing"]["spin"].is_object());
    app.work_off().await;

    let (stored, log) = (app.everything_stored().await, std::fs::read_to_string(log).unwrap());
    assert!(stored.contains("TMDB is busy") && log.contains("a request to TMDB failed"));
    assert!([shown, stored, log].iter().all(|text| !text.contains(KEY)));
}

#[tokio::test]
async fn the_reel_is_replaced_every_two_weeks_and_a_visitor_rolls_on_tmdb() {
    let (tmdb, app, _) = start().await;
    let visitor = app.visitor();
    let landing = async || visitor.view("movies/home", "").await["Landing"].take();
    app.settle().await;
    tmdb.state().films[0] = json!({ "id": 9, "title": "Newer", "poster_path": "/nine.jpg" });
    for (days, title) in [(13, "Harbor Lights"), (1, "Newer")] {
        pass(&app, days).await;
        assert_eq!(column(&landing().await["reel"], "title"), [title]);
    }
    visitor.act("movies/spin", &[("mood", "retro, scared")]).await.unwrap();
    let asked = tmdb.state().calls.pop().unwrap();
    assert!(asked.contains("with_genres=27%7C53%7C9648&primary_release_date.lte=1999-12-31"), "{asked}");
    assert!(["Newer", "Harbor Fog"].contains(&text(&landing().await["spin"]["winner"]["title"]).as_str()));
}

#[tokio::test]
async fn only_missing_trailers_are_sought_and_the_rest_is_refreshed_monthly() {
    let (tmdb, app, list) = start().await;
    app.settle().await;
    for id in ["1", "2"] {
        list.add(&list.admin, "", &[("tmdb_id", id)]).await;
    }
    tmdb.state().films.iter_mut().for_each(|film| film["videos"] = videos("second"));
    tmdb.state().films[0]["title"] = "Harbour Lights".into();
    tmdb.take_paths();
    pass(&app, 14).await;
    assert!(!tmdb.take_paths().contains(&"/3/movie/1".into()));
    let stored = async || {
        app.texts("select concat_ws(' ', title, substr(trailer_url, 33)) from movies order by number").await
    };
    assert_eq!(stored().await, ["Harbor Lights first", "Harbor Fog second"]);
    pass(&app, 16).await;
    assert_eq!(stored().await, ["Harbour Lights first", "Harbor Fog second"]);

    tmdb.state().films[1]["adult"] = true.into();
    pass(&app, 30).await;
    assert_eq!(stored().await, ["Harbour Lights first", "Harbor Fog"]);
}

#[tokio::test]
async fn imported_titles_are_matched_in_the_background_once_tmdb_answers() {
    let (tmdb, app, list) = start().await;
    list.import(b"Name,Year\nharbor lights,2000\nHarbor,1999\nHarbor After Dark,\n").await.unwrap();
    list.fill(14).await.unwrap();
    tmdb.state().mood = Mood::Failing(429);
    app.work_off().await;
    tmdb.state().mood = Mood::Helpful;
    app.advance(TimeDelta::minutes(1));
    app.settle().await;
    assert_eq!(
        app.texts("select title || poster_path from movies where tmdb_id is not null").await,
        ["harbor lights/one.jpg"]
    );
    assert_eq!((app.count("movies").await, app.count("movies where awaits_match").await), (17, 0));
}
