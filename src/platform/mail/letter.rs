//! One layout for every mail, as text and as HTML.

use crate::platform::{Site, Tx, jobs::Job};
use lettre::{
    Message,
    message::{
        Attachment, Mailbox, MultiPart, SinglePart,
        header::{ContentTransferEncoding, ContentType, HeaderName, HeaderValue},
    },
};
use serde::{Deserialize, Serialize};

#[derive(Clone, Debug, Default, Serialize, Deserialize)]
#[serde(default)]
pub struct Letter {
    pub to: String,
    pub name: String,
    pub subject: String,
    pub paragraphs: Vec<String>,
    /// A label and a path on this site.
    pub button: Option<(String, String)>,
    /// A path on this site that turns such mail off when it is posted to.
    pub unsubscribe: Option<String>,
    /// An iTIP method and the calendar that carries it.
    pub invite: Option<(String, String)>,
}

impl Job for Letter {
    const KIND: &str = "mail";

    async fn run(self, site: &Site, _: &mut Tx) -> anyhow::Result<()> {
        super::send(site, &self).await
    }
}

impl Letter {
    pub fn new(to: impl Into<String>, name: impl Into<String>, subject: impl Into<String>) -> Self {
        Self { to: to.into(), name: name.into(), subject: subject.into(), ..Self::default() }
    }

    pub fn say(mut self, paragraph: impl Into<String>) -> Self {
        self.paragraphs.extend(Some(paragraph.into()).filter(|paragraph| !paragraph.is_empty()));
        self
    }

    pub fn button(self, label: &str, path: impl Into<String>) -> Self {
        Self { button: Some((label.into(), path.into())), ..self }
    }

    pub(super) fn message(&self, site: &Site) -> anyhow::Result<Message> {
        let from = &site.mailer.from;
        let mut message = Message::builder()
            .from(from.clone())
            .to(Mailbox::new(Some(one_line(&self.name)), self.to.parse()?))
            .subject(one_line(&self.subject))
            .date(site.now().into())
            .message_id(Some(format!("<{}@{}>", uuid::Uuid::new_v4(), from.email.domain())));
        if let Some(contact) = site.profile.contact.email.as_ref().and_then(|email| email.parse().ok()) {
            message = message.reply_to(contact);
        }
        if let Some(path) = &self.unsubscribe {
            let header = |name, value| HeaderValue::new(HeaderName::new_from_ascii_str(name), value);
            message = message
                .raw_header(header("List-Unsubscribe", format!("<{}>", site.link(path))))
                .raw_header(header("List-Unsubscribe-Post", "List-Unsubscribe=One-Click".into()));
        }
        let body = MultiPart::alternative_plain_html(self.text(site), self.html(site));
        let Some((method, calendar)) = &self.invite else { return Ok(message.multipart(body)?) };
        // Mail programs act on the inline copy; the attached one is for those that do not.
        let inline = SinglePart::builder()
            .header(ContentType::parse(&format!("text/calendar; method={method}; charset=UTF-8"))?)
            .header(ContentTransferEncoding::Base64)
            .body(calendar.clone());
        let attached = Attachment::new("invite.ics".into())
            .body(calendar.clone(), ContentType::parse("application/ics")?);
        Ok(message.multipart(MultiPart::mixed().multipart(body.singlepart(inline)).singlepart(attached))?)
    }

    fn text(&self, site: &Site) -> String {
        let mut parts = vec![format!("Hi {},", self.name)];
        parts.extend(self.paragraphs.iter().cloned());
        parts.extend(self.button.iter().map(|(label, path)| format!("{label}: {}", site.link(path))));
        parts.push(format!("-- \n{}", footer(site)));
        parts.extend(self.unsubscribe.iter().map(|path| format!("Stop these emails: {}", site.link(path))));
        parts.join("\n\n")
    }

    fn html(&self, site: &Site) -> String {
        let paragraphs: String =
            self.paragraphs.iter().map(|text| format!("<p>{}</p>", escape(text))).collect();
        let button = self.button.as_ref().map_or(String::new(), |(label, path)| {
            format!(
                "<p><a href=\"{}\" style=\"display:inline-block;padding:12px 20px;border-radius:10px;\
                 background:#075750;color:#fff;font-weight:600;text-decoration:none\">{}</a></p>",
                escape(&site.link(path)),
                escape(label)
            )
        });
        let unsubscribe = self.unsubscribe.as_ref().map_or(String::new(), |path| {
            format!(
                "<br><a href=\"{}\" style=\"color:inherit\">Stop these emails</a>",
                escape(&site.link(path))
            )
        });
        format!(
            "<!doctype html><html lang=\"en\"><body style=\"margin:0;padding:24px;background:#f8f4ec;\
             color:#18232b;font:16px/1.5 system-ui,sans-serif\"><div style=\"max-width:560px;margin:auto\">\
             <p style=\"font-size:20px;font-weight:700;color:#075750\">{}</p><p>Hi {},</p>{paragraphs}{button}\
             <p style=\"font-size:13px;color:#434d54\">{}{unsubscribe}</p></div></body></html>",
            escape(&site.profile.name),
            escape(&self.name),
            escape(&footer(site)),
        )
    }
}

fn footer(site: &Site) -> String {
    let lines = [site.profile.name.clone(), site.profile.contact_line(), site.profile.disclaimer.clone()];
    lines.into_iter().filter(|line| !line.is_empty()).collect::<Vec<_>>().join("\n")
}

/// Also breaks up `=?`, which a mail program would decode as the start of an encoded word.
fn one_line(text: &str) -> String {
    text.replace(char::is_control, " ").replace("=?", "= ?")
}

fn escape(text: &str) -> String {
    text.replace('&', "&amp;")
        .replace('<', "&lt;")
        .replace('>', "&gt;")
        .replace('"', "&quot;")
        .replace('\n', "<br>")
}
