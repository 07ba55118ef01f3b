//! Who is in a chat, and the sealed keys and ciphertext that it keeps for them.

pub mod access;
pub mod details;
pub mod exports;
pub mod grants;
pub mod identities;
pub mod jobs;
pub mod lists;
pub mod membership;
pub mod messages;
pub mod reports;
pub mod room;
pub mod sessions;
pub mod settings;
pub mod transcript;

use crate::platform::{
    Code, Error, Result, Tx,
    live::{self, Audience},
};
use uuid::Uuid;

async fn refresh(tx: &mut Tx, chat: Uuid) -> Result {
    live::publish(tx, "chat", &[Audience::Room(chat)]).await
}

/// The server cannot look inside what is sealed, but it can keep it to the size that it should be.
fn check_sealed(sealed: &str) -> Result {
    well_formed(sealed.len() <= 400 && sealed.bytes().all(|byte| byte.is_ascii_graphic()))
}

pub fn well_formed(holds: bool) -> Result {
    if holds { Ok(()) } else { Err(malformed()) }
}

pub fn malformed() -> Error {
    Error::new(Code::Malformed, "That is not in a format that this site knows. Reload the page.")
}
