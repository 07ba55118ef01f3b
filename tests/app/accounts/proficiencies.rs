use crate::support::*;

#[tokio::test]
async fn a_suggestion_is_usable_at_once_and_found_however_it_is_spelled() {
    let app = App::start().await;
    let (ana, ben) = (app.member("Ana").await, app.member("Ben").await);
    let suggest = async |name| {
        ana.act("proficiencies/suggest_location", &[("property", "1"), ("name", name)]).await.unwrap().goto
    };
    assert_eq!(suggest("Milo's Café").await, suggest(" MILO’S  cafe").await);
    for search in ["q=milo’s", "q=cafe"] {
        let found = &ben.view("proficiencies/picker", search).await["step"]["Location"]["found"];
        assert_eq!(column(found, "name"), ["Milo's Café"]);
        let picked = [
            ("location", &*text(&found[0]["id"])),
            ("job_roles", "1"),
            ("job_roles", "2"),
            ("new_job_role", "Barista"),
        ];
        ben.act("proficiencies/add", &picked).await.unwrap();
    }
    let mine = &ben.view("proficiencies/picker", "").await["mine"];
    assert_eq!(column(mine, "job_role"), ["Attractions", "Barista", "Concierge", "Attractions"]);
    assert_eq!(column(mine, "pending"), ["true", "true", "true", "false"]);
}

#[tokio::test]
async fn a_member_suggests_ten_names_a_day() {
    let app = App::start().await;
    let ana = app.member("Ana").await;
    let suggest = async |number: i32| {
        ana.act("proficiencies/suggest_location", &[("property", "1"), ("name", &format!("Kiosk {number}"))])
            .await
    };
    assert_eq!(join_all((0..15).map(&suggest)).await.iter().flatten().count(), 10);
    assert_eq!(app.count("locations where approved_at is null").await, 10);
    app.advance(TimeDelta::hours(24));
    suggest(99).await.unwrap();
}
