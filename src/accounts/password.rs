//! Argon2id with the library's defaults: 19,456 KiB, 2 passes, 1 lane.

use crate::platform::{Error, Result};
use argon2::{
    Argon2,
    password_hash::{PasswordHasher, PasswordVerifier, phc::PasswordHash},
};
use std::{sync::LazyLock, time::Duration};
use tokio::sync::{Semaphore, SemaphorePermit};
use unicode_normalization::UnicodeNormalization;

const LENGTHS: std::ops::RangeInclusive<usize> = 8..=256;
const PATIENCE: Duration = Duration::from_secs(15);

/// Each hash holds a core and 19 MB, so a rush of sign-ins queues here and leaves room for pages.
static TURNS: LazyLock<Semaphore> =
    LazyLock::new(|| Semaphore::new(std::thread::available_parallelism().map_or(1, usize::from).clamp(1, 4)));

#[derive(Default)]
pub struct Password(String);

impl Password {
    pub fn parse(typed: &str) -> Result<Self, String> {
        match LENGTHS.contains(&typed.chars().count()) {
            true => Ok(Self(typed.into())),
            false => Err(format!("Use {} to {} characters.", LENGTHS.start(), LENGTHS.end())),
        }
    }

    pub async fn hash(self) -> Result<String> {
        Turn::wait().await?.run(move || hash(&self.0)).await?
    }
}

pub struct Turn(SemaphorePermit<'static>);

impl Turn {
    pub async fn wait() -> Result<Self> {
        // Those waiting hold request slots, which pages need too.
        static QUEUE: Semaphore = Semaphore::const_new(128);
        let _in_line = QUEUE.try_acquire().map_err(|_| Error::busy())?;
        let permit = tokio::time::timeout(PATIENCE, TURNS.acquire()).await.map_err(|_| Error::busy())?;
        permit.map(Self).map_err(Error::internal)
    }

    /// With no stored hash it does the same work, so that timing does not tell who has an account.
    pub async fn verify(self, typed: &str, stored: Option<String>) -> Result<bool> {
        let typed = typed.to_owned();
        self.run(move || match stored.as_deref().map(PasswordHash::new) {
            Some(Ok(stored)) => Argon2::default().verify_password(normal(&typed).as_bytes(), &stored).is_ok(),
            _ => {
                std::hint::black_box(hash(&typed).ok());
                false
            }
        })
        .await
    }

    async fn run<T: Send + 'static>(self, work: impl FnOnce() -> T + Send + 'static) -> Result<T> {
        let working = tokio::task::spawn_blocking(move || {
            let _permit = self.0;
            work()
        });
        working.await.map_err(Error::internal)
    }
}

fn hash(typed: &str) -> Result<String> {
    Ok(Argon2::default().hash_password(normal(typed).as_bytes()).map_err(Error::internal)?.to_string())
}

/// Keyboards differ in how they spell an accent.
fn normal(typed: &str) -> String {
    typed.nfc().collect()
}
