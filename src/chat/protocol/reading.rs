//! From a transcript, which the server could have changed, to lines that can be shown.

use super::{
    Draft, Identity, session,
    wire::{Kind, Message, Session, Transcript},
};
use std::collections::BTreeSet;
use uuid::Uuid;
use vodozemac::megolm::{DecryptionError, InboundGroupSession};

#[derive(Clone, Debug, PartialEq)]
pub enum Content {
    Text(String),
    Notice(String),
    Deleted,
    Waiting,
    Lost,
    Rejected,
}

impl Content {
    pub fn words(&self) -> &str {
        match self {
            Self::Text(text) | Self::Notice(text) => text,
            Self::Deleted => "This message was deleted.",
            Self::Waiting => "Waiting for a key. It arrives when someone who has it opens Chat.",
            Self::Lost => "The key to this message is gone.",
            Self::Rejected => "Rejected: this message was altered, repeated or not sent by this person.",
        }
    }
}

#[derive(Clone, Debug, PartialEq)]
pub struct Line {
    pub message: Message,
    pub content: Content,
    /// The identities that signed its text and its edit.
    pub signers: Vec<String>,
    pub is_edited: bool,
    /// Who, and with what.
    pub reactions: Vec<(Uuid, String)>,
    /// The name and words that it replies to.
    pub quote: Option<(String, String)>,
}

type Opened<'a> = (&'a Session, Result<InboundGroupSession, Content>);

pub fn read(keys: &[Identity], transcript: &Transcript) -> Vec<Line> {
    let mut sessions: Vec<Opened> =
        transcript.sessions.iter().map(|session| (session, open(keys, transcript.chat, session))).collect();
    let (mut lines, mut seen) = (Vec::<Line>::new(), BTreeSet::new());
    for message in &transcript.messages {
        let (content, signers) = match decrypt(transcript.chat, message, &mut sessions) {
            Ok(_) if !seen.insert(message.id) => (Content::Rejected, Vec::new()),
            Ok((text, signer)) => (Content::Text(text), vec![signer]),
            Err(content) => (content, Vec::new()),
        };
        let target = lines.iter_mut().find(|line| Some(line.message.id) == message.target);
        match (message.kind, content, target) {
            (Kind::Edit, Content::Text(text), Some(line))
                if line.message.sender == message.sender && line.message.kind == Kind::Say =>
            {
                (line.content, line.is_edited) = (Content::Text(text), true);
                line.signers.extend(signers);
            }
            (Kind::Edit, Content::Text(_), Some(_)) => {
                lines.push(line(message, Content::Rejected, Vec::new()))
            }
            (Kind::React, Content::Text(emoji), Some(line)) => {
                line.reactions.retain(|(who, _)| *who != message.sender);
                line.reactions
                    .extend((!emoji.is_empty()).then(|| (message.sender, emoji.chars().take(4).collect())));
            }
            (Kind::Say | Kind::Notice, content, _) | (_, content @ Content::Rejected, _) => {
                lines.push(line(message, content, signers))
            }
            _ => {}
        }
    }
    for at in 0..lines.len() {
        lines[at].quote = lines[at].message.target.map(|target| {
            match lines.iter().find(|line| line.message.id == target) {
                Some(line) => (line.message.name.clone(), line.content.words().chars().take(120).collect()),
                None => (String::new(), "An earlier message".into()),
            }
        });
    }
    lines.retain(|line| transcript.earlier.is_none_or(|first| line.message.number >= first));
    lines
}

fn line(message: &Message, content: Content, signers: Vec<String>) -> Line {
    Line { message: message.clone(), content, signers, is_edited: false, reactions: Vec::new(), quote: None }
}

fn open(keys: &[Identity], chat: Uuid, session: &Session) -> Result<InboundGroupSession, Content> {
    let Session { id, sender, sender_key, epoch, signature, .. } = session;
    if !session::is_signed(chat, *sender, *epoch, id, sender_key, signature) {
        return Err(Content::Rejected);
    }
    let sealed =
        session.sealed.as_ref().ok_or(if session.is_lost { Content::Lost } else { Content::Waiting })?;
    let key = keys.iter().find(|key| Some(&key.public) == session.sealed_to.as_ref()).ok_or(Content::Lost)?;
    session::open(key, id, sealed).ok_or(Content::Rejected)
}

/// The text, and the identity that vouches for it.
fn decrypt(chat: Uuid, message: &Message, sessions: &mut [Opened]) -> Result<(String, String), Content> {
    if message.kind == Kind::Notice {
        return Err(Content::Notice(message.body.clone()));
    }
    if message.body.is_empty() {
        return Err(Content::Deleted);
    }
    let named = |(session, _): &&mut Opened| {
        Some(&session.id) == message.session.as_ref() && session.sender == message.sender
    };
    let (session, ratchet) = sessions.iter_mut().find(named).ok_or(Content::Rejected)?;
    let ciphertext = session::parse(&message.body).ok_or(Content::Rejected)?;
    let plain = ratchet.as_mut().map_err(|content| content.clone())?.decrypt(&ciphertext).map_err(
        |error| match error {
            DecryptionError::UnknownMessageIndex(..) => Content::Waiting,
            _ => Content::Rejected,
        },
    )?;
    let Draft { id, chat: written_in, sender, act } =
        serde_json::from_slice(&plain.plaintext).map_err(|_| Content::Rejected)?;
    let is_as_filed = (id, written_in, sender, act.kind, act.target)
        == (message.id, chat, message.sender, message.kind, message.target);
    if is_as_filed { Ok((act.text, session.sender_key.clone())) } else { Err(Content::Rejected) }
}
