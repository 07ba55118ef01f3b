use super::*;
use callboard::accounts::DEMO_PASSWORD;
use nix::{
    sys::signal::{Signal, kill},
    unistd::Pid,
};
use std::{fs, process::Child};

struct Running(Child);

impl Drop for Running {
    fn drop(&mut self) {
        kill(Pid::from_raw(self.0.id() as i32), Signal::SIGTERM).ok();
        self.0.wait().ok();
    }
}

#[tokio::test(flavor = "multi_thread")]
async fn what_is_written_is_in_no_log_and_no_file_of_the_real_binary() {
    let folder = tempfile::tempdir().unwrap();
    let path = folder.path().join("output");
    let output = fs::File::create(&path).unwrap();
    let mut command = Process::command(folder.path(), &["demo"], &[("CALLBOARD_LOG", "debug")]);
    let site = Running(command.stdout(output.try_clone().unwrap()).stderr(output).spawn().unwrap());
    let url =
        || Some(fs::read_to_string(&path).ok()?.split_once(" is at http")?.1.split_once('\n')?.0.to_owned());
    eventually("the demo serves", async || url().is_some()).await;

    let mut browser = Browser::new(&format!("http{}", url().unwrap()));
    browser.sign_in("cast1@example.com", DEMO_PASSWORD).await.unwrap();
    browser.id = text(&browser.view("chat/account", "").await["id"]).parse().unwrap();
    let maya = Client::new(browser).await;
    let chat = text(&maya.view("chat/list", "").await["chats"][0]["id"]).parse().unwrap();
    maya.say(chat, "a jar of marmalade").await.unwrap();
    assert_eq!(maya.sees(chat).await, [said("a jar of marmalade")]);
    drop(site);

    let holds = |words| {
        std::process::Command::new("grep").args(["-rqF", words]).arg(folder.path()).status().unwrap().code()
    };
    assert_eq!((holds("Weekend East"), holds("a jar of marmalade")), (Some(0), Some(1)));
}
