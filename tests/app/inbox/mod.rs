mod alerts;
mod push;
mod texts;

use crate::{board, support::*};

/// Sets all of the member's channels, each as `kind.channel`.
pub async fn choose(member: &Browser, channels: &[&str]) {
    let form: Vec<_> = channels.iter().map(|channel| ("channels", *channel)).collect();
    member.act("inbox/save_preferences", &form).await.unwrap();
}

/// Gives `owner` a reply to be told about.
async fn reply_to(app: &App, owner: &Browser, replier: &Browser) {
    let post = board::post(app, owner, &[]).await.unwrap();
    replier.act("board/reply", &[("post", &post), ("body", "I can!")]).await.unwrap();
}
