use super::Browser;
use nix::{
    sys::signal::{Signal, kill},
    unistd::Pid,
};
use std::{
    io::{BufRead, BufReader},
    path::Path,
    process::{Child, Command, Stdio},
};

/// The real binary, serving.
pub struct Process {
    child: Child,
    pub url: String,
    /// What it printed while starting.
    pub printed: String,
}

impl Process {
    pub fn command(folder: &Path, arguments: &[&str], settings: &[(&str, &str)]) -> Command {
        let mut command = Command::new(env!("CARGO_BIN_EXE_callboard"));
        command.args(arguments).current_dir(folder).env_clear().env("PATH", std::env::var("PATH").unwrap());
        command.envs([("CALLBOARD_ADDR", "127.0.0.1:0"), ("CALLBOARD_LOG", "error")]);
        command.env("CALLBOARD_DATA_DIR", folder).envs(settings.iter().copied());
        command
    }

    pub fn start(folder: &Path, arguments: &[&str], settings: &[(&str, &str)]) -> Self {
        let child = Self::command(folder, arguments, settings).stdout(Stdio::piped()).spawn().unwrap();
        let mut process = Self { child, url: String::new(), printed: String::new() };
        let mut lines = BufReader::new(process.child.stdout.take().unwrap()).lines();
        while process.url.is_empty() {
            let line = lines.next().expect("callboard ended before it served").unwrap();
            process.url.extend(line.split_once(" is at ").map(|(_, url)| url));
            process.printed += &format!("{line}\n");
        }
        std::thread::spawn(|| lines.count());
        process
    }

    /// What it says when it refuses to run.
    pub fn refusal(arguments: &[&str], settings: &[(&str, &str)]) -> String {
        let output =
            Self::command(tempfile::tempdir().unwrap().path(), arguments, settings).output().unwrap();
        assert!(!output.status.success());
        String::from_utf8(output.stderr).unwrap()
    }

    pub fn visitor(&self) -> Browser {
        Browser::new(&self.url)
    }

    pub fn megabytes(&self) -> u64 {
        let printed = Command::new("ps")
            .args(["-o", "rss=", "-p", &self.child.id().to_string()])
            .output()
            .unwrap()
            .stdout;
        String::from_utf8(printed).unwrap().trim().parse::<u64>().unwrap() / 1024
    }

    /// As `kill -9` does.
    pub fn kill(mut self) {
        self.child.kill().unwrap();
        self.child.wait().unwrap();
    }
}

impl Drop for Process {
    fn drop(&mut self) {
        if let Ok(None) = self.child.try_wait() {
            kill(Pid::from_raw(self.child.id() as i32), Signal::SIGTERM).unwrap();
            self.child.wait().unwrap();
        }
    }
}
