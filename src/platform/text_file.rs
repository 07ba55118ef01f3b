//! Turns a file's bytes into text.

/// Follows a byte-order mark, and otherwise reads UTF-8.
pub fn decode(bytes: &[u8]) -> String {
    encoding_rs::UTF_8.decode(bytes).0.into_owned()
}
