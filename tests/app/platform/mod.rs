mod binary;
pub mod deny_by_default;
mod http;
mod jobs;
