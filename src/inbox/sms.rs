//! Text messages, through Twilio.

use super::{Kind, Notification, model::Channel, notify, preferences};
use crate::platform::{
    Site, Tx,
    jobs::{GiveUp, Job},
    limits::Limit,
};
use anyhow::bail;
use serde::{Deserialize, Serialize};
use uuid::Uuid;

/// Texts cost money, and nobody has shown that a number is theirs.
const TEXTS: Limit = Limit { name: "texts", most: 20, within: chrono::TimeDelta::hours(24), refusal: "" };

const OPTED_OUT: u32 = 21610;
const NOT_A_MOBILE: [u32; 2] = [21211, 21614];

#[derive(Serialize, Deserialize)]
pub struct Text {
    pub member: Uuid,
    pub body: String,
}

#[derive(Default, Deserialize)]
struct Refusal {
    code: u32,
}

impl Job for Text {
    const KIND: &str = "inbox.text";

    async fn run(self, site: &Site, tx: &mut Tx) -> anyhow::Result<()> {
        let phone = sqlx::query_scalar!("select phone from users where id = $1 and is_active", self.member);
        let Some((phone, twilio)) =
            phone.fetch_optional(tx.db()).await?.flatten().zip(site.settings.twilio()?)
        else {
            return Ok(());
        };
        if !TEXTS.allows(tx, self.member).await? {
            return Ok(());
        }
        let url = site
            .settings
            .twilio_base_url
            .join(&format!("/2010-04-01/Accounts/{}/Messages.json", twilio.account))?;
        let sender = if twilio.from.starts_with("MG") { "MessagingServiceSid" } else { "From" };
        let form = [("To", &*phone), (sender, twilio.from), ("Body", &self.body)];
        let response =
            site.http.post(url).basic_auth(twilio.account, Some(twilio.token)).form(&form).send().await?;
        let status = response.status();
        if status.is_success() {
            return Ok(());
        }
        let Refusal { code } = response.json().await.unwrap_or_default();
        let why = match (code, status.as_u16()) {
            (OPTED_OUT, _) => {
                "You replied STOP to one of our texts. To get them again, text START to the same number, then turn them on."
            }
            _ if NOT_A_MOBILE.contains(&code) => {
                "The number in your profile cannot receive texts. Correct it, then turn them on."
            }
            // A wrong token is the operator's to mend, and the text can wait for that.
            (_, 401 | 429 | 500..) => bail!("Twilio answered {status}, code {code}"),
            _ => return Err(GiveUp(format!("Twilio answered {status}, code {code}")).into()),
        };
        let on = sqlx::query_scalar!(
            r#"select kind as "kind: Kind" from notification_channels where user_id = $1 and 'sms' = any(channels)"#,
            self.member,
        );
        let on = on.fetch_all(tx.db()).await?;
        for &kind in &on {
            preferences::turn_off(tx, self.member, kind, Channel::Sms).await?;
        }
        if !on.is_empty() {
            let (title, link) = ("Your text messages are off".into(), "/inbox/settings".into());
            notify(tx, &[self.member], &Notification { kind: Kind::Account, title, body: why.into(), link })
                .await?;
        }
        Ok(())
    }
}
