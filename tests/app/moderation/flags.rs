use crate::{board, support::*};
use callboard::platform::{Done, Result};

async fn flag(member: &Browser, target: &str, id: impl ToString) -> Result<Done> {
    member.act("flags/raise", &[("target", target), ("id", &id.to_string()), ("reason", "fake")]).await
}

async fn queue(leader: &Browser) -> Vec<String> {
    column(&leader.view("flags/queue", "").await["flags"], "id")
}

async fn resolve(leader: &Browser, id: &str, outcome: &str) -> Result<Done> {
    leader.act("flags/resolve", &[("id", id), ("outcome", outcome), ("note", "Not your shift")]).await
}

#[tokio::test]
async fn a_flag_reaches_the_leaders_who_cover_it_and_its_subject_hears_only_of_action() {
    let app = App::start().await;
    let (ana, ben, cy) = (app.member("Ana").await, app.member("Ben").await, app.member("Cy").await);
    let (lee, far) = (app.ranked("Lee", Rank::Leader).await, app.qualified("Far", Rank::Leader, &[]).await);
    let post = board::post(&app, &ana, &[]).await.unwrap();
    assert_eq!(flag(&ana, "post", &post).await.code(), Code::Conflict);
    assert_eq!(
        flag(&app.qualified("Sam", Rank::Cast, &[]).await, "post", &post).await.code(),
        Code::NotFound
    );
    for member in [&ben, &ben, &cy, &lee] {
        flag(member, "post", &post).await.unwrap();
    }
    let flags = queue(&lee).await;
    assert_eq!((flags.len(), queue(&far).await.len()), (3, 0));
    assert_eq!(lee.inbox().await, ["2 new flags"]);
    assert_eq!(far.press("flags/dismiss", &flags[0]).await.code(), Code::Conflict);

    lee.press("flags/dismiss", &flags[0]).await.unwrap();
    assert!(ana.inbox().await.is_empty() && !ana.page("/profile/data.json").await.contains("dismissed"));
    assert_eq!(board::board(&ben, "", "id").await, [&*post]);

    let (first, second) =
        tokio::join!(resolve(&lee, &flags[1], "removed"), resolve(&lee, &flags[2], "removed"));
    assert_ne!(first.is_ok(), second.is_ok());
    assert!(board::board(&ben, "", "id").await.is_empty() && queue(&lee).await.is_empty());
    let told = app.one_mail(&ana.email).await;
    assert!(told.text.contains("Not your shift") && !told.text.contains("Cy"));
}

#[tokio::test]
async fn a_flagged_reply_is_removed_and_a_flagged_profile_deactivated() {
    let app = App::start().await;
    let (ana, ben, lee) =
        (app.member("Ana").await, app.member("Ben").await, app.ranked("Lee", Rank::Leader).await);
    let post = board::post(&app, &ana, &[]).await.unwrap();
    ben.act("board/reply", &[("post", &post), ("body", "Rude words")]).await.unwrap();
    flag(&ana, "reply", text(&board::open(&ana, &post).await.unwrap()["replies"][0]["id"])).await.unwrap();
    flag(&ana, "person", ben.id).await.unwrap();
    let flags = queue(&lee).await;
    resolve(&lee, &flags[0], "removed").await.unwrap();
    assert!(!ana.page(&format!("/board/posts/{post}")).await.contains("Rude words"));
    resolve(&lee, &flags[1], "removed").await.beside("outcome");
    resolve(&lee, &flags[1], "deactivated").await.unwrap();
    assert!(!ben.is_signed_in().await);
}

#[tokio::test]
async fn a_flag_on_the_only_leader_goes_to_an_admin_and_none_deactivates_an_admin() {
    let app = App::start().await;
    let (ana, lee, ada) = (
        app.member("Ana").await,
        app.ranked("Lee", Rank::Leader).await,
        app.qualified("Ada", Rank::Admin, &[]).await,
    );
    flag(&ana, "person", lee.id).await.unwrap();
    assert_eq!((queue(&lee).await.len(), queue(&ada).await.len()), (0, 1));
    assert_eq!((lee.inbox().await.len(), ada.inbox().await.len()), (0, 1));

    flag(&ana, "person", app.ranked("Abe", Rank::Admin).await.id).await.unwrap();
    resolve(&lee, &queue(&lee).await[0], "deactivated").await.beside("outcome");
}

#[tokio::test]
async fn a_member_sends_twenty_flags_a_day() {
    let app = App::start().await;
    let (ana, mut posts) = (app.member("Ana").await, Vec::new());
    for owner in [app.member("Ben").await, app.member("Cy").await] {
        posts.extend(join_all((0..12).map(|_| board::post(&app, &owner, &[]))).await.into_iter().flatten());
    }
    assert_eq!(
        join_all(posts.iter().map(|post| flag(&ana, "post", post))).await.iter().flatten().count(),
        20
    );
    assert_eq!(app.count("flags").await, 20);
}
