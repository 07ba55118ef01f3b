use mail_parser::{MessageParser, MimeHeaders};
use std::sync::{
    Arc, Mutex,
    atomic::{AtomicBool, Ordering},
};
use tokio::{
    io::{AsyncBufReadExt, AsyncWriteExt, BufReader},
    net::{TcpListener, TcpStream},
};

/// A mail server on loopback. It refuses any mailbox called `nobody`.
#[derive(Clone)]
pub struct Smtp {
    pub url: String,
    received: Arc<Mutex<Vec<Mail>>>,
    down: Arc<AtomicBool>,
}

#[derive(Clone, Debug)]
pub struct Mail {
    pub to: String,
    pub subject: String,
    pub text: String,
    pub html: String,
    pub raw: String,
}

impl Mail {
    /// The path and query of its button.
    pub fn link(&self) -> String {
        let url = self.text.split_whitespace().find(|word| word.starts_with("http://")).unwrap();
        format!("/{}", url.splitn(4, '/').nth(3).unwrap())
    }

    /// The event in its invite, if it has one.
    pub fn invite(&self) -> Option<super::Value> {
        let message = MessageParser::new().parse(&self.raw).unwrap();
        let part = message.parts.iter().find(|part| part.is_content_type("text", "calendar"))?;
        let event = super::calendar::events(part.text_contents().unwrap())[0].take();
        assert_eq!(event["method"], part.content_type().unwrap().attribute("method").unwrap());
        Some(event)
    }

    pub fn token(&self) -> String {
        self.link().split_once("token=").unwrap().1.into()
    }
}

impl Smtp {
    pub async fn start() -> Self {
        let listener = TcpListener::bind("127.0.0.1:0").await.unwrap();
        let url = format!("smtp://{}", listener.local_addr().unwrap());
        let server = Self { url, received: Arc::default(), down: Arc::default() };
        let serving = server.clone();
        tokio::spawn(async move {
            while let Ok((stream, _)) = listener.accept().await {
                tokio::spawn(serving.clone().converse(stream));
            }
        });
        server
    }

    /// While it is down it hangs up on everyone.
    pub fn set_down(&self, down: bool) {
        self.down.store(down, Ordering::Relaxed);
    }

    pub fn count(&self) -> usize {
        self.received.lock().unwrap().len()
    }

    pub fn take(&self, to: &str) -> Vec<Mail> {
        self.received.lock().unwrap().extract_if(.., |mail| mail.to == to).collect()
    }

    async fn converse(self, stream: TcpStream) -> std::io::Result<()> {
        stream.set_nodelay(true)?;
        let (reader, mut writer) = stream.into_split();
        let (mut lines, mut to, mut reply) = (BufReader::new(reader).lines(), String::new(), "220 ready");
        while !self.down.load(Ordering::Relaxed) {
            writer.write_all(format!("{reply}\r\n").as_bytes()).await?;
            let Some(line) = lines.next_line().await? else { break };
            reply = "250 ok";
            if let Some(address) = line.strip_prefix("RCPT TO:<") {
                to = address.trim_end_matches('>').into();
                reply = if to.starts_with("nobody@") { "550 no such mailbox" } else { reply };
            } else if line == "DATA" {
                writer.write_all(b"354 go on\r\n").await?;
                let mut raw = String::new();
                while let Some(line) = lines.next_line().await?.filter(|line| line != ".") {
                    raw += &format!("{}\r\n", line.strip_prefix('.').unwrap_or(&line));
                }
                let message = MessageParser::new().parse(&raw).unwrap();
                self.received.lock().unwrap().push(Mail {
                    to: to.clone(),
                    subject: message.subject().unwrap().into(),
                    text: message.body_text(0).unwrap().into(),
                    html: message.body_html(0).unwrap().into(),
                    raw: raw.clone(),
                });
            }
        }
        Ok(())
    }
}
