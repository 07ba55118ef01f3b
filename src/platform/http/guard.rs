//! The guard against dropped connections and overload.
//!
//! When a client disconnects, hyper drops the request's future, and a Leptos render that is dropped halfway
//! is never freed. So each request runs to its end in a task of its own. That also means that a form is
//! never half handled because a phone lost its signal.

use crate::platform::{Error, Result};
use axum::{body::Body, extract::Request, middleware::Next, response::Response};
use std::time::Duration;
use tokio::sync::{Semaphore, SemaphorePermit};

const AT_ONCE: usize = 512;
const PATIENCE: Duration = Duration::from_secs(60);

static SLOTS: Semaphore = Semaphore::const_new(AT_ONCE);

/// Past the limit, a request is refused at once and not queued.
pub fn slot() -> Result<SemaphorePermit<'static>> {
    SLOTS.try_acquire().map_err(|_| Error::busy())
}

pub async fn run_to_the_end(request: Request, next: Next) -> Result<Response> {
    let slot = slot()?;
    let task = tokio::spawn(tokio::time::timeout(PATIENCE, async move {
        let _slot = slot;
        let (parts, body) = next.run(request).await.into_parts();
        let body = axum::body::to_bytes(body, usize::MAX).await.map_err(Error::internal)?;
        Ok(Response::from_parts(parts, Body::from(body)))
    }));
    task.await.map_err(Error::internal)?.map_err(|_| Error::busy())?
}
