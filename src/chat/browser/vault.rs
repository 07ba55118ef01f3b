//! This browser's secrets, as JSON in IndexedDB.

use crate::platform::{Code, Error, Result};
use serde::{Serialize, de::DeserializeOwned};

/// Reads, changes and writes one record in one transaction, so that two tabs take turns.
pub async fn change<T: Default + Serialize + DeserializeOwned, R>(
    key: &str,
    apply: impl FnOnce(&mut T) -> R,
) -> Result<R> {
    let (mut apply, mut answer) = (Some(apply), None);
    let mut rewrite = |stored: Option<String>| {
        let mut record =
            stored.map_or_else(|| Some(T::default()), |json| serde_json::from_slice(json.as_bytes()).ok())?;
        answer = Some(apply.take()?(&mut record));
        serde_json::to_string(&record).ok()
    };
    transact(key, &mut rewrite).await.and(answer).ok_or_else(|| {
        Error::new(
            Code::Unavailable,
            "This browser cannot store chat keys. Allow site data, or leave private browsing.",
        )
    })
}

type Rewrite<'a> = &'a mut dyn FnMut(Option<String>) -> Option<String>;

#[cfg(feature = "hydrate")]
async fn transact(key: &str, rewrite: Rewrite<'_>) -> Option<()> {
    use idb::{DatabaseEvent, Factory, ObjectStoreParams, TransactionMode};
    use wasm_bindgen::JsValue;
    const STORE: &str = "records";

    let mut opening = Factory::new().ok()?.open("callboard-chat", Some(1)).ok()?;
    opening.on_upgrade_needed(|event| {
        event
            .database()
            .and_then(|database| database.create_object_store(STORE, ObjectStoreParams::new()))
            .ok();
    });
    let database = opening.await.ok()?;
    let transaction = database.transaction(&[STORE], TransactionMode::ReadWrite).ok()?;
    let (store, key) = (transaction.object_store(STORE).ok()?, JsValue::from_str(key));
    let before = store.get(key.clone()).ok()?.await.ok()?.and_then(|stored| stored.as_string());
    let after = rewrite(before.clone())?;
    if before.as_ref() != Some(&after) {
        store.put(&JsValue::from_str(&after), Some(&key)).ok()?.await.ok()?;
    }
    let outcome = transaction.await.ok()?;
    database.close();
    outcome.is_committed().then_some(())
}

/// The server keeps no secrets.
#[cfg(not(feature = "hydrate"))]
async fn transact(_: &str, _: Rewrite<'_>) -> Option<()> {
    None
}
