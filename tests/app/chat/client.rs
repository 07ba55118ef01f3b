use crate::support::*;
use callboard::{
    chat::protocol::{
        self, Act, Content, Draft, Identity, Line, Outbound,
        wire::{Envelope, Kind, Outcome, Transcript, Want},
    },
    platform::Result,
};
use serde::{Serialize, de::DeserializeOwned};
use std::{collections::HashMap, sync::Mutex};
use uuid::Uuid;

/// A member who speaks the protocol as their browser would.
pub struct Client {
    pub browser: Browser,
    pub identity: Identity,
    sessions: Mutex<HashMap<Uuid, Outbound>>,
}

impl std::ops::Deref for Client {
    type Target = Browser;

    fn deref(&self) -> &Browser {
        &self.browser
    }
}

impl Client {
    pub async fn new(browser: Browser) -> Self {
        let identity = Identity::generate();
        browser.read("chat/publish", &[("key", &identity.public)]).await.unwrap();
        Self { browser, identity, sessions: Mutex::default() }
    }

    pub async fn call<T: DeserializeOwned>(
        &self,
        endpoint: &str,
        chat: Uuid,
        payload: &impl Serialize,
    ) -> Result<T> {
        let fields = [("id", &*chat.to_string()), ("json", &json!(payload).to_string())];
        Ok(serde_json::from_value(self.read(&format!("chat/{endpoint}"), &fields).await?).unwrap())
    }

    pub async fn direct(&self, with: Uuid) -> Result<Uuid> {
        Ok(self.make("chat/direct", &[("id", &with.to_string())]).await?.parse().unwrap())
    }

    pub async fn start_session(&self, chat: Uuid) -> Result {
        let keyring = self.call("keyring", chat, &()).await?;
        let (outbound, opening, grants) = Outbound::start(&self.identity, chat, self.id, &keyring);
        assert_eq!(self.call::<Outcome>("open_session", chat, &opening).await?, Outcome::Accepted);
        self.sessions.lock().unwrap().insert(chat, outbound);
        self.call("grant", chat, &grants).await
    }

    pub fn encrypt(&self, chat: Uuid, kind: Kind, target: Option<Uuid>, text: &str) -> Option<Envelope> {
        let mut sessions = self.sessions.lock().unwrap();
        let (next, envelope) = sessions.remove(&chat)?.encrypt(&Draft::new(
            chat,
            self.id,
            Act { kind, target, text: text.into() },
        ));
        sessions.insert(chat, next);
        Some(envelope)
    }

    pub async fn write(&self, chat: Uuid, kind: Kind, target: Option<Uuid>, text: &str) -> Result<Uuid> {
        for _ in 0..2 {
            if let Some(envelope) = self.encrypt(chat, kind, target, text)
                && self.call::<Outcome>("send", chat, &envelope).await? == Outcome::Accepted
            {
                return Ok(envelope.id);
            }
            self.start_session(chat).await?;
        }
        panic!("a new session was stale");
    }

    pub async fn say(&self, chat: Uuid, text: &str) -> Result<Uuid> {
        self.write(chat, Kind::Say, None, text).await
    }

    pub async fn help(&self) {
        for (chat, wants) in self.call::<Vec<(Uuid, Vec<Want>)>>("wants", Uuid::nil(), &()).await.unwrap() {
            let grants: Vec<_> =
                wants.iter().map(|want| protocol::forward(&self.identity, want).unwrap()).collect();
            self.call::<()>("grant", chat, &grants).await.unwrap();
        }
    }

    pub async fn transcript(&self, chat: Uuid) -> Result<Transcript> {
        Ok(serde_json::from_value(self.call::<Value>("room", chat, &()).await?["transcript"].take()).unwrap())
    }

    pub fn lines(&self, transcript: &Transcript) -> Vec<Line> {
        let mut lines = protocol::read(std::slice::from_ref(&self.identity), transcript);
        lines.retain(|line| line.message.kind != Kind::Notice);
        lines
    }

    pub fn contents(&self, transcript: &Transcript) -> Vec<Content> {
        self.lines(transcript).into_iter().map(|line| line.content).collect()
    }

    pub async fn sees(&self, chat: Uuid) -> Vec<Content> {
        self.contents(&self.transcript(chat).await.unwrap())
    }
}
