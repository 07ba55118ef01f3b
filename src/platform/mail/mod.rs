//! Mail: over SMTP, or into files when there is no mail server.

mod letter;

pub use letter::Letter;

use super::{Site, jobs::GiveUp, profile::Profile, settings::Settings};
use anyhow::{Context, Result, anyhow};
use lettre::{Address, AsyncSmtpTransport, AsyncTransport, Tokio1Executor, message::Mailbox};
use std::{path::PathBuf, time::Duration};

const PATIENCE: Duration = Duration::from_secs(30);

pub struct Mailer {
    pub from: Mailbox,
    route: Route,
}

enum Route {
    Smtp(AsyncSmtpTransport<Tokio1Executor>),
    Files(PathBuf),
}

impl Mailer {
    pub fn new(settings: &Settings, profile: &Profile) -> Result<Self> {
        let host = settings.url.as_ref().and_then(|url| url.domain()).unwrap_or("localhost");
        let address: Address =
            (settings.mail_from.clone().unwrap_or(format!("callboard@{host}")).trim().parse()).map_err(
                |_| anyhow!("CALLBOARD_MAIL_FROM must be an email address, such as shifts@example.com."),
            )?;
        let route = match settings.smtp() {
            Some(url) => Route::Smtp(
                AsyncSmtpTransport::<Tokio1Executor>::from_url(url)
                    .context(
                        "SMTP_URL must look like smtps://user:password@host or smtp://host:587?tls=required",
                    )?
                    .build(),
            ),
            None => Route::Files(settings.data_dir.join("mail")),
        };
        Ok(Self { from: Mailbox::new(Some(profile.name.clone()), address), route })
    }

    /// Connects and signs in, but sends nothing.
    pub async fn probe(&self) -> Result<String> {
        match &self.route {
            Route::Files(folder) => Ok(format!("written to {}", folder.display())),
            Route::Smtp(server) => {
                anyhow::ensure!(
                    tokio::time::timeout(PATIENCE, server.test_connection()).await??,
                    "The server in SMTP_URL hung up."
                );
                Ok("the server answers".into())
            }
        }
    }

    /// Where mail is written, when it is not sent.
    pub fn folder(&self) -> Option<&PathBuf> {
        match &self.route {
            Route::Files(folder) => Some(folder),
            Route::Smtp(_) => None,
        }
    }
}

/// Sends now. Only jobs call this; everything else enqueues the letter.
pub async fn send(site: &Site, letter: &Letter) -> Result<()> {
    let message = letter.message(site).map_err(|error| GiveUp(format!("{error:#}")))?;
    match &site.mailer.route {
        Route::Smtp(server) => match tokio::time::timeout(PATIENCE, server.send(message)).await? {
            Ok(_) => Ok(()),
            // 55x is about this letter. Any other refusal, a wrong password say, the operator can mend.
            Err(error) if error.status().is_some_and(|code| u16::from(code) / 10 == 55) => {
                Err(GiveUp(error.to_string()).into())
            }
            Err(error) => Err(error.into()),
        },
        Route::Files(folder) => {
            tokio::fs::DirBuilder::new().recursive(true).mode(0o700).create(folder).await?;
            let name = format!("{}-{}", site.now().format("%Y%m%dT%H%M%S%6f"), uuid::Uuid::new_v4().simple());
            let draft = folder.join(name);
            tokio::fs::write(&draft, message.formatted()).await?;
            tokio::fs::rename(&draft, draft.with_extension("eml")).await?;
            let link = letter.button.as_ref().map_or(String::new(), |(_, path)| site.link(path));
            println!("Mail to {}: {link}", letter.to);
            Ok(())
        }
    }
}
