use crate::{board::post, support::*};

async fn titles(leader: &Browser, query: &str) -> Vec<String> {
    column(&leader.view("archive/list", query).await["listing"]["cards"], "title")
}

#[tokio::test]
async fn the_archive_holds_what_left_the_board_for_ninety_days() {
    let app = App::start().await;
    let (ana, lee) = (app.member("Ana").await, app.qualified("Lee", Rank::Leader, &[]).await);
    post(&app, &ana, &[("title", "Expires")]).await.unwrap();
    ana.press("board/deactivate", post(&app, &ana, &[("title", "Withdrawn")]).await.unwrap()).await.unwrap();
    assert_eq!(titles(&lee, "").await, ["Withdrawn"]);

    app.advance(TimeDelta::days(45));
    assert_eq!(titles(&lee, "q=ana expires&from=2027-01-09&property=1").await, ["Expires"]);
    assert!(titles(&lee, "tab=requests").await.is_empty() && titles(&lee, "to=2027-01-08").await.is_empty());
    app.advance(TimeDelta::days(45));
    assert_eq!(titles(&lee, "").await, ["Withdrawn", "Expires"]);
    app.advance(TimeDelta::seconds(1));
    assert!(titles(&lee, "").await.is_empty());
}

#[tokio::test]
async fn an_export_holds_no_formula_and_is_for_leaders() {
    let app = App::start().await;
    let (ana, lee) = (app.ranked("Zoë", Rank::CoPro).await, app.ranked("Lee", Rank::Leader).await);
    let id = post(&app, &ana, &[("title", "=1+1"), ("comments", "a, \"b\";@SUM(A1)\n -2")]).await.unwrap();
    ana.press("board/deactivate", id).await.unwrap();
    assert_eq!(ana.get("/archive.csv").await.status(), 404);

    let file = lee.get("/archive.csv").await.bytes().await.unwrap();
    let rows: Vec<_> = csv::Reader::from_reader(&*file).records().flatten().collect();
    assert_eq!(
        [&rows[0][1], &rows[0][4], &rows[0][8], &rows[0][14]],
        ["Zoë T.", "'=1+1", "2027-01-09 10:00", "a, \"b\";'@SUM(A1)\n '-2"]
    );
}
