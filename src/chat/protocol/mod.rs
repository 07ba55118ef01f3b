//! The cryptography, with no input or output of its own. `docs/encryption.md` describes each format.

pub mod export;
mod identity;
mod pins;
mod reading;
mod session;
pub mod wire;

pub use identity::{Identity, PublicKey, safety_number};
pub use pins::Pins;
pub use reading::{Content, Line, read};
pub use session::{Act, Draft, Outbound, forward, is_signed, ratchet_index};

use base64::prelude::*;

const VERSION: u8 = 1;
pub const LONGEST_MESSAGE: usize = 4000;

fn encode(parts: &[&[u8]]) -> String {
    BASE64_URL_SAFE_NO_PAD.encode([&[VERSION][..], &parts.concat()].concat())
}

fn decode(text: &str) -> Option<Vec<u8>> {
    Some(BASE64_URL_SAFE_NO_PAD.decode(text).ok()?.strip_prefix(&[VERSION])?.to_vec())
}

/// Says what a signature, hash or seal is for, so that none can stand in for another.
fn context(purpose: &str, subject: impl std::fmt::Display) -> Vec<u8> {
    format!("callboard/{VERSION}/{purpose}/{subject}").into_bytes()
}
