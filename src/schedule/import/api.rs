use super::model::{Review, Source};
use crate::platform::{ById, Done, Result};
use leptos::prelude::*;
use std::collections::BTreeMap;
#[cfg(feature = "ssr")]
use {
    super::{pending, review},
    crate::{
        accounts::signed_in,
        platform::{Error, text},
        schedule::reader,
    },
};

/// What can be imported here.
#[server(endpoint = "import/formats")]
pub async fn read_formats() -> Result<String> {
    signed_in()?;
    let formats = match tokio::task::spawn_blocking(reader::reads_screenshots)
        .await
        .map_err(Error::internal)?
    {
        true => "A screenshot, or an .ics, CSV or .xlsx file.",
        false => {
            "An .ics, CSV or .xlsx file. This site cannot read screenshots, because Tesseract is not installed."
        }
    };
    Ok(format!("{formats} Up to {} MB and {} shifts.", reader::MOST_BYTES >> 20, reader::MOST_SHIFTS))
}

#[server(endpoint = "import/start")]
pub async fn start_import(form: Source) -> Result<Done> {
    let (site, me) = signed_in()?;
    let (file, field) = match (form.file.bytes(), form.text.trim()) {
        (file, _) if !file.is_empty() => (file, "file"),
        (_, "") => return Err(Error::field("text", "Paste your schedule, or choose a file.")),
        (_, text) => (text.into(), "text"),
    };
    pending::read(&site, me.id, file, Vec::new(), field).await?;
    Ok(Done::goto("/schedule/review"))
}

#[server(endpoint = "import/review")]
pub async fn read_review() -> Result<Review> {
    let (site, me) = signed_in()?;
    review::read(&site, me.id).await
}

#[server(endpoint = "import/answer")]
pub async fn answer_question(form: ById<String>) -> Result<Done> {
    let (site, me) = signed_in()?;
    pending::answer(&site, me.id, form.id).await?;
    Ok(Done::stay())
}

#[server(endpoint = "import/finish")]
pub async fn finish_import(form: BTreeMap<String, String>) -> Result<Done> {
    let (site, me) = signed_in()?;
    let mut tx = site.begin().await?;
    let added = review::apply(&mut tx, &site, me.id, &form).await?;
    tx.commit().await?;
    Ok(Done::goto("/schedule").saying(format!("Added {}.", text::count(added, "shift", "shifts"))))
}
