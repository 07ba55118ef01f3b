//! Protocol messages travel as JSON in one form field, which keeps 500 sealed keys within a request's limit.

mod chats;
mod exports;
mod keys;
mod messages;

pub use {chats::*, exports::*, keys::*, messages::*};

pub fn pack(value: &impl serde::Serialize) -> String {
    serde_json::to_string(value).unwrap_or_default()
}

#[cfg(feature = "ssr")]
mod inside {
    use crate::{
        accounts::{Member, signed_in},
        platform::{Result, Site, Tx, profile::Area},
    };

    pub fn enter() -> Result<(Site, Member)> {
        Site::current().require(Area::Chat)?;
        signed_in()
    }

    pub async fn begin() -> Result<(Tx, Member)> {
        let (site, me) = enter()?;
        Ok((site.begin().await?, me))
    }

    pub async fn finish<T>(tx: Tx, answer: T) -> Result<T> {
        tx.commit().await.map(|()| answer)
    }

    pub fn unpack<T: serde::de::DeserializeOwned>(json: &str) -> Result<T> {
        serde_json::from_str(json).map_err(|_| crate::chat::server::malformed())
    }
}
