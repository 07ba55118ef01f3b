use super::*;
use std::collections::HashSet;

async fn roll(list: &List, mood: &str) -> (String, bool) {
    list.act(&list.admin, "roll", &[("mood", mood)]).await.unwrap();
    let roll = &list.page("").await["roll"];
    (text(&roll["winner"]["film"]["title"]), roll["unmatched"] == true)
}

#[tokio::test]
async fn the_dice_reach_past_the_first_page_and_never_a_watched_movie() {
    let app = App::start().await;
    let list = List::of(&app.member("Ana").await, &[]).await;
    assert_eq!(list.act(&list.admin, "roll", &[]).await.code(), Code::Conflict);
    list.fill(20).await.unwrap();
    app.sql("update movies set watched_at = added_at where title in ('Film 2', 'Film 19')").await;
    let mut winners = HashSet::new();
    eventually("all 18 have won", async || {
        let (winner, _) = roll(&list, "").await;
        assert!(!["Film 2", "Film 19"].contains(&winner.as_str()));
        winners.insert(winner);
        winners.len() == 18
    })
    .await;
}

#[tokio::test]
async fn a_mood_narrows_the_pool_or_says_that_it_could_not() {
    let app = App::start().await;
    let list = List::of(&app.member("Ana").await, &[]).await;
    list.import(b"Title,Year,Genres\nBig,1999,Comedy\nElf,2000,Comedy\nSaw,2004,Horror\nUndated,,Comedy\n")
        .await
        .unwrap();
    for _ in 0..5 {
        assert_eq!(roll(&list, "Scared").await, ("Saw".into(), false));
        assert_eq!(roll(&list, "retro").await, ("Big".into(), false));
        assert_eq!(roll(&list, "nostalgic, funny").await, ("Big".into(), false));
    }
    for mood in ["western", "nostalgic horror", "purple"] {
        assert!(roll(&list, mood).await.1, "{mood}");
    }
    list.act(&list.admin, "roll", &[("mood", &"x".repeat(101))]).await.beside("mood");
}

#[tokio::test]
async fn everyone_on_a_list_sees_its_roll_but_a_roll_at_home_is_private() {
    let app = App::start().await;
    let (ana, ben) = (app.member("Ana").await, app.member("Ben").await);
    let (shared, own) = (List::of(&ana, &[&ben]).await, List::of(&ana, &[]).await);
    let jaws = shared.add(&ana, "Jaws", &[]).await;
    own.add(&ana, "Big", &[("genres", "35")]).await;
    ana.act("movies/roll", &[("mood", "comedy")]).await.unwrap();
    assert_eq!(home(&ana).await["roll"]["winner"]["film"]["title"], "Big");
    let bens = async || shared.read(&ben, "").await.unwrap()["roll"].take();
    assert_eq!((&home(&ben).await["roll"], bens().await), (&Value::Null, Value::Null));

    shared.act(&ana, "roll", &[("request_key", "k")]).await.unwrap();
    let first = bens().await;
    assert_eq!((&first["by"], &first["fresh"]), (&json!("Ana T."), &json!(true)));
    app.advance(TimeDelta::minutes(1));
    shared.act(&ana, "roll", &[("request_key", "k")]).await.unwrap();
    assert_eq!((&bens().await["id"], &bens().await["fresh"]), (&first["id"], &json!(false)));
    ben.act("movies/set_watched", &[("id", &jaws), ("watched", "true")]).await.unwrap();
    assert_eq!(bens().await, Value::Null);
}

#[tokio::test]
async fn without_tmdb_a_visitor_rolls_among_well_known_films() {
    let app = App::start().await;
    let visitor = app.visitor();
    visitor.act("movies/spin", &[("mood", "classic western")]).await.unwrap();
    let landing = &visitor.view("movies/home", "").await["Landing"];
    assert_eq!(
        (&landing["spin"]["winner"]["title"], &landing["spin"]["turns_reels"]),
        (&json!("High Noon"), &json!(false))
    );
    assert_eq!(column(&landing["reel"], "image"), ["null"; 20]);
    assert_eq!(app.count("movie_people").await, 0);
}
