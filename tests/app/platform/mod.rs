mod binary;
pub mod deny_by_default;
mod faults;
mod http;
mod jobs;
mod junk;
mod operations;
mod queries;
