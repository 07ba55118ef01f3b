use super::*;

const PASTED: &str = "Sat 1/9 3:30pm-12:30am Closer\nMon 1/11 9am-5pm Opener\nTue 1/12 9am-5pm Opener";

async fn review(member: &Browser) -> Value {
    member.view("import/review", "").await
}

/// Sends the review as its form would, with `changes`.
async fn finish(member: &Browser, changes: &Fields<'_>) -> callboard::platform::Result<String> {
    let mut fields = Vec::new();
    for (number, line) in review(member).await["Shifts"]["lines"].as_array().unwrap().iter().enumerate() {
        fields.extend(
            ["keep", "title", "date", "start", "end"]
                .map(|name| (format!("{name}_{number}"), text(&line[name]))),
        );
    }
    let fields: Vec<_> = fields.iter().map(|(name, value)| (name.as_str(), value.as_str())).collect();
    Ok(member.act("import/finish", &with(&fields, changes)).await?.notice.unwrap())
}

#[tokio::test]
async fn a_review_marks_duplicates_and_clashes_takes_corrections_and_a_second_import_adds_nothing() {
    let app = App::start().await;
    let ana = app.member("Ana").await;
    add(&app, &ana, "2027-01-11", "09:00", "17:00").await;
    add(&app, &ana, "2027-01-12", "16:00", "20:00").await;
    ana.act("import/start", &[("text", PASTED)]).await.unwrap();
    let lines = &review(&ana).await["Shifts"]["lines"];
    assert_eq!(
        [&lines[1]["badges"][0]["label"], &lines[2]["badges"][0]["label"]],
        ["Already there", "Clash"]
    );
    assert_eq!(review(&app.member("Ben").await).await, "Nothing");

    finish(&ana, &[("end_2", "")]).await.beside("end_2");
    assert_eq!(finish(&ana, &[("title_0", "Late")]).await.unwrap(), "Added 2 shifts.");
    assert_eq!(agenda(&ana).await[0], "Sat, Jan 9 · 3:30 PM to 12:30 AM (next day) · 9 h");
    let utf16: Vec<u8> = format!("\u{feff}{PASTED}").encode_utf16().flat_map(u16::to_be_bytes).collect();
    ana.upload("import/start", &[], &utf16).await.unwrap();
    assert_eq!(finish(&ana, &[]).await.unwrap(), "Added 0 shifts.");
}

#[tokio::test]
async fn an_ambiguous_file_gets_a_question_and_an_unreadable_one_its_cause() {
    let app = App::start().await;
    let ana = app.member("Ana").await;
    ana.upload("import/start", &[], b"Date;Start;End\n02/03/2027;09:00;17:00\n04/03/2027;09:00;17:00")
        .await
        .unwrap();
    let choices = column(&review(&ana).await["Question"]["choices"], "value");
    ana.press("import/answer", "neither").await.beside("id");
    ana.press("import/answer", &choices[0]).await.unwrap();
    assert_eq!(review(&ana).await["Shifts"]["lines"].as_array().unwrap().len(), 2);

    assert!(ana.upload("import/start", &[], &vec![b' '; 9 << 20]).await.beside("file").contains("8 MB"));
    ana.upload("import/start", &[], b"\x89PNG\r\n\x1a\ncut short").await.beside("file");
    ana.act("import/start", &[]).await.beside("text");
}
