//! Request bodies are read whole, within a size and a time, before any handler sees them.

use crate::platform::{Code, Error, Result};
use axum::{body::Body, extract::Request, http::header};
use std::time::Duration;

pub struct Allowance {
    bytes: usize,
    time: Duration,
}

pub const ORDINARY: Allowance = Allowance { bytes: 256 * 1024, time: Duration::from_secs(15) };
/// For members' forms that hold a file.
pub const UPLOAD: Allowance = Allowance { bytes: 12 * 1024 * 1024, time: Duration::from_secs(120) };

pub async fn read(request: Request, allowance: Allowance) -> Result<Request> {
    let too_large = || {
        let size = match allowance.bytes / 1024 {
            kilobytes @ ..1024 => format!("{kilobytes} KB"),
            kilobytes => format!("{} MB", kilobytes / 1024),
        };
        Error::new(Code::TooLarge, format!("That is too much to send at once. The most is {size}."))
    };
    let (parts, body) = request.into_parts();
    if super::header_text(&parts.headers, header::CONTENT_LENGTH)
        .parse()
        .is_ok_and(|length: usize| length > allowance.bytes)
    {
        return Err(too_large());
    }
    let bytes = tokio::time::timeout(allowance.time, axum::body::to_bytes(body, allowance.bytes))
        .await
        .map_err(|_| {
            Error::new(Code::TimedOut, "That took too long to send. Check your connection, then try again.")
        })?
        .map_err(|_| too_large())?;
    Ok(Request::from_parts(parts, Body::from(bytes)))
}

pub fn is_multipart(request: &Request) -> bool {
    super::header_text(request.headers(), header::CONTENT_TYPE).starts_with("multipart/form-data")
}
