use super::Value;
use std::{
    io::Write,
    process::{Command, Stdio},
};

/// The calendar's events, as ical.js reads them. Its lines must be well formed too.
pub fn events(calendar: &str) -> Value {
    assert!(calendar.split("\r\n").all(|line| line.len() <= 75 && !line.contains('\n')), "{calendar}");
    let script = concat!(env!("CARGO_MANIFEST_DIR"), "/end2end/support/calendar.js");
    let mut node =
        Command::new("node").arg(script).stdin(Stdio::piped()).stdout(Stdio::piped()).spawn().unwrap();
    node.stdin.take().unwrap().write_all(calendar.as_bytes()).unwrap();
    serde_json::from_slice(&node.wait_with_output().unwrap().stdout).unwrap()
}
