use serde::{Deserialize, Serialize};

/// A file from a form. The form handler passes it to the server function as base64.
#[derive(Clone, Debug, Default, Serialize, Deserialize)]
#[serde(transparent)]
pub struct Upload(String);

#[cfg(feature = "ssr")]
impl Upload {
    /// Empty when no file was chosen.
    pub fn bytes(&self) -> Vec<u8> {
        use base64::prelude::*;
        BASE64_URL_SAFE_NO_PAD.decode(&self.0).unwrap_or_default()
    }
}
