//! `/demo/mail`: the mail that the demo would have sent.

use crate::{
    platform::{Error, Result, Site},
    ui::{document::plain_page, each},
};
use axum::{extract::State, response::Html};
use leptos::prelude::*;
use mail_parser::MessageParser;
use std::path::Path;

const SHOWN: usize = 30;

pub async fn page(State(site): State<Site>) -> Result<Html<String>> {
    let folder = site.mailer.folder().ok_or_else(Error::not_found)?.clone();
    let files = tokio::task::spawn_blocking(move || newest(&folder)).await.map_err(Error::internal)?;
    let origin = site.link("/");
    Ok(plain_page(&site, "Demo mail", || {
        let letters = each(files.iter().filter_map(|bytes| MessageParser::new().parse(bytes)), |message| {
            let to = message.to().and_then(|to| to.first()?.address()).unwrap_or_default().to_owned();
            let text = message.body_text(0).unwrap_or_default().into_owned();
            let letter = text.split("-- ").next().unwrap_or_default().trim().to_owned();
            let link = letter.split_whitespace().rfind(|word| word.starts_with(&origin)).map(String::from);
            view! {
                <article class="card stack">
                    <h2>{message.subject().unwrap_or_default().to_owned()}</h2>
                    <p class="muted">"To " {to}</p>
                    <p class="text">{letter}</p>
                    {link.map(|link| view! { <a class="button primary" href=link>"Open its link"</a> })}
                </article>
            }
        });
        view! { <p>"The demo sends no mail. Its latest letters are here, newest first; reload for more."</p> {letters} }.into_any()
    }))
}

fn newest(folder: &Path) -> Vec<Vec<u8>> {
    let mut paths: Vec<_> =
        folder.read_dir().into_iter().flatten().flatten().map(|entry| entry.path()).collect();
    paths.retain(|path| path.extension().is_some_and(|extension| extension == "eml"));
    paths.sort();
    paths.iter().rev().take(SHOWN).filter_map(|path| std::fs::read(path).ok()).collect()
}
