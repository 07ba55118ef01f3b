//! Screenshots, read by the `tesseract` program.

mod picture;

pub use picture::is_picture;

use super::{
    Unreadable,
    findings::Findings,
    refuse,
    written::{self, Line},
};
use regex::{Captures, Regex};
use std::{
    fs, io,
    process::{Command, Stdio},
    sync::LazyLock,
    thread,
    time::{Duration, Instant},
};

const LONGEST_WAIT: Duration = Duration::from_secs(30);
/// Tesseract's confidence in a word, out of 100, below which its digits are doubted.
const SURE: f32 = 80.0;

/// Whether Tesseract is installed, with its English model.
pub fn reads_screenshots() -> bool {
    let languages = Command::new("tesseract").arg("--list-langs").stdin(Stdio::null()).output();
    languages.is_ok_and(|output| String::from_utf8_lossy(&output.stdout).lines().any(|line| line == "eng"))
}

pub fn read(bytes: &[u8], found: &mut Findings) -> Result<(), Unreadable> {
    picture::check_size(bytes)?;
    if !reads_screenshots() {
        return refuse("Screenshots need Tesseract, which is not installed here. Paste the text instead.");
    }
    match recognise(&picture::prepare(bytes)?) {
        Ok(words) => written::read_lines(&lines(&words), found),
        Err(error) if error.kind() == io::ErrorKind::TimedOut => refuse(format!(
            "This picture took more than {} seconds to read. Crop it.",
            LONGEST_WAIT.as_secs()
        )),
        Err(error) => {
            refuse(format!("Tesseract could not read this picture ({error}). Paste the text instead."))
        }
    }
}

/// Tesseract's table of words.
fn recognise(picture: &[u8]) -> io::Result<String> {
    let folder = tempfile::tempdir()?;
    fs::write(folder.path().join("page.pgm"), picture)?;
    let mut tesseract = Command::new("tesseract")
        // Mode 6 reads across the page, which keeps a date beside its hours.
        .args(["page.pgm", "words", "-l", "eng", "--psm", "6", "-c", "tessedit_create_tsv=1"])
        .current_dir(folder.path())
        .env("OMP_THREAD_LIMIT", "1")
        .stdin(Stdio::null())
        .stdout(Stdio::null())
        .stderr(Stdio::null())
        .spawn()?;
    let started = Instant::now();
    while started.elapsed() < LONGEST_WAIT {
        match tesseract.try_wait()? {
            Some(status) if status.success() => return fs::read_to_string(folder.path().join("words.tsv")),
            Some(status) => return Err(io::Error::other(status.to_string())),
            None => thread::sleep(Duration::from_millis(20)),
        }
    }
    tesseract.kill()?;
    tesseract.wait()?;
    Err(io::ErrorKind::TimedOut.into())
}

fn lines(words: &str) -> Vec<Line> {
    let mut lines: Vec<Line> = vec![];
    for row in words.lines() {
        match (&row.split('\t').collect::<Vec<_>>()[..], lines.last_mut()) {
            (["4", ..], _) => lines.push(Line::default()),
            (["5", .., confidence, word], Some(line)) => {
                let unsure = word.contains(char::is_numeric) && confidence.parse().unwrap_or(0.0) < SURE;
                let (word, mended) = (word.trim_start_matches(['‘', '|', '=']), mend(word));
                line.blurred |= unsure || mended.is_some();
                line.text += &format!("{} ", mended.as_deref().unwrap_or(word));
            }
            _ => {}
        }
    }
    lines
}

/// Puts digits back where a time came out with their look-alikes: "Spm", "1O:3O".
fn mend(word: &str) -> Option<String> {
    static TIME: LazyLock<Regex> =
        LazyLock::new(|| Regex::new(r"\b[0-9OSlI]{1,2}(?::[0-9OSlI]{2}|[ap]m\b)").unwrap());
    let digits = |time: &Captures| time[0].replace('O', "0").replace('S', "5").replace(['l', 'I'], "1");
    Some(TIME.replace_all(word, digits).into_owned())
        .filter(|mended| mended != word && word.contains(char::is_numeric))
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn a_line_with_an_unsure_or_mended_number_is_blurred() {
        let word = |confidence: u8, text: &str| format!("4\t1\n5\t1\t{confidence}\t{text}\n");
        let table = [word(96, "9:30"), word(40, "9:30"), word(96, "Spm-1O:30pm"), word(40, "Sam")].concat();
        let lines: Vec<_> = lines(&table).into_iter().map(|line| (line.text, line.blurred)).collect();
        let expected = [("9:30 ", false), ("9:30 ", true), ("5pm-10:30pm ", true), ("Sam ", false)];
        assert_eq!(lines, expected.map(|(text, blurred)| (text.to_owned(), blurred)));
    }
}
