use serde::{Deserialize, Serialize};

/// A URL's query string. Filters and page cursors live there, so links and the back button keep them.
#[derive(Clone, Debug, Default, PartialEq, Serialize, Deserialize)]
#[serde(transparent)]
pub struct Query(String);

impl Query {
    pub fn new(text: &str) -> Self {
        Self(text.trim_start_matches('?').into())
    }

    /// Empty when absent.
    pub fn get(&self, name: &str) -> String {
        form_urlencoded::parse(self.0.as_bytes())
            .find(|(key, _)| key == name)
            .map(|(_, value)| value.replace('\0', ""))
            .unwrap_or_default()
    }

    pub fn has(&self, name: &str) -> bool {
        !self.get(name).is_empty()
    }

    pub fn parsed<T: std::str::FromStr>(&self, name: &str) -> Option<T> {
        self.get(name).parse().ok()
    }

    /// A copy with `name` set. Empty values are left out.
    pub fn with(&self, name: &str, value: &str) -> Self {
        let others = form_urlencoded::parse(self.0.as_bytes()).filter(|(key, _)| key != name);
        let pairs = others.chain([(name.into(), value.into())]).filter(|(_, value)| !value.is_empty());
        Self(form_urlencoded::Serializer::new(String::new()).extend_pairs(pairs).finish())
    }

    pub fn at(&self, path: &str) -> String {
        if self.0.is_empty() { path.into() } else { format!("{path}?{}", self.0) }
    }
}
