use crate::{
    chat::{
        api::{self, pack},
        model::ExportRequest,
        protocol::{self, Content, Identity, Line, export},
    },
    platform::{Error, Result},
};
use js_sys::{Array, Function, Reflect};
use leptos::prelude::{document, window};
use uuid::Uuid;
use wasm_bindgen::{JsCast, JsValue};

pub async fn approve(identity: Identity, chat: Uuid, request: ExportRequest) -> Result {
    let shares = export::approve(&identity, &request.my_shares, &request.requester.key);
    api::approve_export(chat, request.id, pack(&shares)).await
}

/// Combines the shares, decrypts the chat and saves it as text.
pub async fn download(identity: Identity, chat: Uuid, title: String) -> Result {
    let keys = export::combine(&identity, &api::release_export(chat).await?);
    let (mut pages, mut before) = (Vec::new(), None);
    loop {
        let page = api::read_exported(chat, before).await?;
        pages.push(protocol::read(&keys, &page).iter().map(written).collect::<String>());
        before = page.earlier;
        if before.is_none() {
            break;
        }
    }
    pages.push(format!("{title}\n\n"));
    pages.reverse();
    save(&format!("{title}.txt"), &pages.concat())
        .map_err(|_| Error::conflict("This browser could not save the file."))
}

/// Further lines are indented, so that none can pass for a message of its own.
fn written(Line { message, content, is_edited, .. }: &Line) -> String {
    let words = match content {
        Content::Text(text) => format!("{}: {}", message.name, text.replace(['\n', '\r'], "\n    ")),
        Content::Notice(notice) => format!("[{notice}]"),
        other => format!("{} [{}]", message.name, other.words()),
    };
    format!("{} {}  {words}{}\n", message.day, message.time, if *is_edited { " (edited)" } else { "" })
}

fn save(name: &str, text: &str) -> Result<(), JsValue> {
    let blob = web_sys::Blob::new_with_str_sequence(&Array::of1(&text.into()))?;
    let urls = Reflect::get(&window(), &"URL".into())?;
    let url = Reflect::get(&urls, &"createObjectURL".into())?.dyn_into::<Function>()?.call1(&urls, &blob)?;
    let link = document().create_element("a")?;
    link.set_attribute("href", &url.as_string().unwrap_or_default())?;
    link.set_attribute("download", name)?;
    link.unchecked_into::<web_sys::HtmlElement>().click();
    Ok(())
}
