use super::*;

const IMDB: &str = "Position,Const,Title,Title Type,Year,Genres\n\
                    1,tt1,Amélie,Movie,2001,\"Comedy, Romance\"\n2,tt2,Lost,TV Series,2004,Drama\n\
                    3,tt3,=1+1,Movie,,\n4,tt1,Amélie,Movie,2001,Comedy\n";

#[tokio::test]
async fn an_import_says_what_it_left_out_and_a_bad_file_adds_nothing() {
    let app = App::start().await;
    let list = List::of(&guest(&app, "Ana").await, &[]).await;
    assert!(list.import(b"Title,Year\nJaws,1975\nHeat,soon\n").await.beside("file").contains("soon"));
    let notice = list.import(IMDB.as_bytes()).await.unwrap().notice.unwrap();
    assert_eq!(notice, "Added 2 movies. Left out as already here: 1. Left out as not a film: 1.");
    let utf_16: Vec<_> = IMDB.encode_utf16().flat_map(u16::to_be_bytes).collect();
    assert!(list.import(&utf_16).await.unwrap().notice.unwrap().starts_with("Added 0 movies."));
    assert_eq!(titles(&list.page("").await["unwatched"]), ["=1+1", "Amélie"]);
}

#[tokio::test]
async fn an_export_runs_no_formula_and_imports_as_it_was() {
    let app = App::start().await;
    let ana = guest(&app, "@na").await;
    let (first, second) = (List::of(&ana, &[]).await, List::of(&ana, &[]).await);
    first.import(IMDB.as_bytes()).await.unwrap();
    app.sql("update movies set watched_at = added_at where year = 2001").await;
    let export = async |list: &List| {
        ana.get(&format!("/movies/lists/{}/export.csv", list.id)).await.bytes().await.unwrap()
    };
    let file = export(&first).await;
    let expected = "\u{feff}Title,Year,Genres,Watched,Added by,tmdbID\nAmélie,2001,\"Comedy, Romance\",yes,'@na,\n'=1+1,,,no,'@na,\n";
    assert_eq!(str::from_utf8(&file).unwrap(), expected);
    second.import(&file).await.unwrap();
    assert_eq!(export(&second).await, file);
    let data = ana.page("/movies/data.json").await;
    assert!(data.contains("Amélie") && !data.contains("recovery"));
}
