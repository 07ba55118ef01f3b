//! `callboard schedule`: a dry run of an import.

use crate::schedule::reader::{self, MOST_BYTES, Options, Reading, Unreadable};
use anyhow::{Context, Result, anyhow};
use chrono::{NaiveDate, Utc};
use chrono_tz::Tz;
use std::{
    fs::File,
    io::{self, Read, Write},
    path::PathBuf,
};

#[derive(clap::Args)]
pub struct Args {
    /// Text, .ics, CSV, .xlsx or a screenshot
    file: PathBuf,
    /// The time zone of times that name none [default: the site's]
    #[arg(long)]
    zone: Option<Tz>,
    /// The day that dates without a year are near to
    #[arg(long, value_name = "DATE")]
    today: Option<NaiveDate>,
    /// Leave out shifts that start before this day
    #[arg(long, value_name = "DATE")]
    from: Option<NaiveDate>,
    /// Leave out shifts that start on or after this day
    #[arg(long, value_name = "DATE")]
    to: Option<NaiveDate>,
    /// Answer a question that the file raised; may be repeated
    #[arg(long = "answer", value_name = "VALUE")]
    answers: Vec<String>,
}

pub fn run(args: Args, default_zone: Tz) -> Result<()> {
    let Args { file, zone, today, from, to, answers } = args;
    let mut bytes = vec![];
    File::open(&file)
        .and_then(|opened| opened.take(MOST_BYTES as u64 + 1).read_to_end(&mut bytes))
        .with_context(|| format!("Cannot read {}", file.display()))?;
    let zone = zone.unwrap_or(default_zone);
    let today = today.unwrap_or_else(|| Utc::now().with_timezone(&zone).date_naive());
    let reading = reader::read(&bytes, &Options { zone, today, from, to, answers }).map_err(explain)?;
    match print(&reading) {
        Err(error) if error.kind() == io::ErrorKind::BrokenPipe => Ok(()),
        printed => Ok(printed?),
    }
}

fn print(reading: &Reading) -> io::Result<()> {
    for shift in &reading.shifts {
        let [start, end] = [shift.span.start, shift.span.end].map(|instant| instant.format("%FT%TZ"));
        writeln!(io::stdout(), "{start}\t{end}\t{}", shift.title)?;
        shift.doubts.iter().try_for_each(|doubt| writeln!(io::stderr(), "Check {start}: {doubt}"))?;
    }
    reading.skipped.iter().try_for_each(|sentence| writeln!(io::stderr(), "{sentence}"))
}

fn explain(unreadable: Unreadable) -> anyhow::Error {
    match unreadable {
        Unreadable::Refused(why) => anyhow!(why),
        Unreadable::Question { text, choices } => {
            let flag = |(value, label): &(String, String)| {
                format!("\n  --answer '{}'  {label}", value.replace('\'', r"'\''"))
            };
            anyhow!("{text} Run this again with one of:{}", choices.iter().map(flag).collect::<String>())
        }
    }
}
