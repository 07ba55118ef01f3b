//! Web Push: one subscription for each signed-in device.

use super::model::Subscription;
use crate::platform::{
    Code, Error, Result, Site, Tx,
    jobs::{GiveUp, Job},
};
use anyhow::bail;
use base64::prelude::*;
use serde::{Deserialize, Serialize};
use url::Url;
use uuid::Uuid;
use web_push_native::{
    WebPushBuilder,
    jwt_simple::algorithms::ES256KeyPair,
    p256::{PublicKey, SecretKey, elliptic_curve::sec1::ToEncodedPoint},
};

/// An endpoint is a member's input, and the server will post to it. A leading dot admits any subdomain.
const SERVICES: [&str; 6] = [
    "fcm.googleapis.com",
    "android.googleapis.com",
    "jmt17.google.com",
    "updates.push.services.mozilla.com",
    ".notify.windows.com",
    ".push.apple.com",
];

fn known_service(endpoint: &str) -> Option<Url> {
    let url = Url::parse(endpoint).ok().filter(|_| endpoint.len() <= 2048)?;
    let host = url.domain()?;
    let known = SERVICES
        .iter()
        .any(|known| if known.starts_with('.') { host.ends_with(known) } else { host == *known });
    let plain = url.scheme() == "https"
        && url.port().is_none()
        && url.username().is_empty()
        && url.password().is_none();
    (known && plain).then_some(url)
}

/// Made the first time that anyone needs it.
pub async fn public_key(site: &Site) -> Result<String> {
    sqlx::query!(
        "insert into push_key (secret) values ($1) on conflict do nothing",
        ES256KeyPair::generate().to_bytes()
    )
    .execute(&site.db)
    .await?;
    let secret = sqlx::query_scalar!("select secret from push_key").fetch_one(&site.db).await?;
    let public = SecretKey::from_slice(&secret).map_err(Error::internal)?.public_key();
    Ok(BASE64_URL_SAFE_NO_PAD.encode(public.to_encoded_point(false)))
}

pub async fn is_on(site: &Site, device: Uuid) -> Result<bool> {
    let found = sqlx::query!("select login_id from push_subscriptions where login_id = $1", device);
    Ok(found.fetch_optional(&site.db).await?.is_some())
}

pub async fn subscribe(tx: &mut Tx, device: Uuid, subscription: &Subscription) -> Result {
    let refuse = |message| Error::new(Code::Invalid, message);
    let endpoint = known_service(&subscription.endpoint)
        .ok_or_else(|| refuse("This browser's push service is not one that we send to."))?;
    let decode = |key: &str| BASE64_URL_SAFE_NO_PAD.decode(key.trim_end_matches('=')).unwrap_or_default();
    let (public_key, auth) = (decode(&subscription.p256dh), decode(&subscription.auth));
    if PublicKey::from_sec1_bytes(&public_key).is_err() || auth.len() != 16 {
        return Err(refuse("This browser's push keys could not be read."));
    }
    unsubscribe(tx, device).await?;
    sqlx::query!(
        "insert into push_subscriptions (login_id, endpoint, public_key, auth) values ($1, $2, $3, $4)
         on conflict (endpoint) do update set login_id = $1, public_key = $3, auth = $4",
        device,
        endpoint.as_str(),
        public_key,
        auth,
    )
    .execute(tx.db())
    .await?;
    Ok(())
}

pub async fn unsubscribe(tx: &mut Tx, device: Uuid) -> Result {
    sqlx::query!("delete from push_subscriptions where login_id = $1", device).execute(tx.db()).await?;
    Ok(())
}

/// The service worker reads this same JSON.
#[derive(Serialize, Deserialize)]
pub struct Push {
    pub device: Uuid,
    pub title: String,
    pub body: String,
    pub link: String,
}

impl Job for Push {
    const KIND: &str = "inbox.push";

    async fn run(self, site: &Site, tx: &mut Tx) -> anyhow::Result<()> {
        let found = sqlx::query!(
            "select endpoint, public_key, auth, secret from push_subscriptions, push_key where login_id = $1",
            self.device,
        );
        let Some(to) = found.fetch_optional(tx.db()).await? else { return Ok(()) };
        let contact = site
            .profile
            .contact
            .email
            .as_ref()
            .map_or_else(|| site.link(""), |email| format!("mailto:{email}"));
        let auth = <[u8; 16]>::try_from(&*to.auth)?.into();
        let request =
            WebPushBuilder::new(to.endpoint.parse()?, PublicKey::from_sec1_bytes(&to.public_key)?, auth)
                .with_vapid(&ES256KeyPair::from_bytes(&to.secret)?, &contact)
                .build(serde_json::to_vec(&self)?)?;
        let mut request = reqwest::Request::try_from(request)?;
        if let Some(base) = &site.settings.push_base_url {
            let path = request.url().path().to_owned();
            request.url_mut().clone_from(base);
            request.url_mut().set_path(&path);
        }
        // The URL is a secret between the browser and us, so it stays out of errors.
        let status = site.http.execute(request).await.map_err(reqwest::Error::without_url)?.status();
        match status.as_u16() {
            200..300 => Ok(()),
            404 | 410 => Ok(unsubscribe(tx, self.device).await?),
            429 | 500.. => bail!("the push service answered {status}"),
            _ => Err(GiveUp(format!("the push service answered {status}")).into()),
        }
    }
}

#[cfg(test)]
mod tests {
    use super::known_service;

    #[test]
    fn only_https_to_a_known_push_service_is_an_endpoint() {
        for known in ["https://fcm.googleapis.com/fcm/send/a", "https://web.push.apple.com:443/a"] {
            assert!(known_service(known).is_some(), "{known}");
        }
        for other in [
            "http://fcm.googleapis.com/a",
            "https://fcm.googleapis.com:8443/a",
            "https://fcm.googleapis.com.example.org/a",
            "https://fcm.googleapis.com@example.org/a",
            "https://notpush.apple.com/a",
            "https://127.0.0.1/a",
        ] {
            assert!(known_service(other).is_none(), "{other}");
        }
    }
}
