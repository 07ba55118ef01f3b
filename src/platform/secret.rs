//! Random secrets for cookies and links. Only their hashes are stored.

use base64::prelude::*;
use sha2::{Digest, Sha256};

pub fn generate() -> String {
    BASE64_URL_SAFE_NO_PAD.encode(rand::random::<[u8; 32]>())
}

/// A fast hash is enough: there are 256 random bits to guess.
pub fn hash(secret: &str) -> Vec<u8> {
    Sha256::digest(secret).to_vec()
}
