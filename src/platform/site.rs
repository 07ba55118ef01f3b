use super::{
    Error, Result, Tx, clock::Clock, limits::RequestCounter, live::Hub, mail::Mailer, profile::Area,
    profile::Profile, readers::Readers, settings::Settings,
};
use crate::time::Moment;
use chrono::{DateTime, Utc};
use reqwest::redirect::Policy;
use sqlx::PgPool;
use std::{sync::Arc, time::Duration};

/// Everything that a request or a job works with. Cheap to clone.
#[derive(Clone)]
pub struct Site(Arc<Shared>);

pub struct Shared {
    pub db: PgPool,
    pub readers: Readers,
    pub clock: Clock,
    pub settings: Settings,
    pub profile: Profile,
    pub mailer: Mailer,
    /// For outside services. It follows no redirects.
    pub http: reqwest::Client,
    pub live: Hub,
    pub requests: RequestCounter,
}

impl Site {
    pub fn new(settings: Settings, profile: Profile, db: PgPool, clock: Clock) -> anyhow::Result<Self> {
        let mailer = Mailer::new(&settings, &profile)?;
        settings.twilio()?;
        let http =
            reqwest::Client::builder().redirect(Policy::none()).timeout(Duration::from_secs(20)).build()?;
        let (live, requests) = Default::default();
        Ok(Self(Arc::new(Shared {
            readers: Readers::beside(&db),
            db,
            clock,
            settings,
            profile,
            mailer,
            http,
            live,
            requests,
        })))
    }

    /// The site of the page or server function being served.
    pub fn current() -> Self {
        leptos::prelude::expect_context()
    }

    pub fn now(&self) -> DateTime<Utc> {
        self.clock.now()
    }

    /// Now, in the site's zone.
    pub fn moment(&self) -> Moment {
        Moment { now: self.now(), zone: self.profile.time_zone }
    }

    pub async fn begin(&self) -> Result<Tx> {
        Ok(Tx::new(self.db.begin().await?, self.now()))
    }

    /// An absolute link, for mail.
    pub fn link(&self, path: &str) -> String {
        format!("{}{path}", self.settings.origin())
    }

    pub fn has(&self, area: Area) -> bool {
        self.profile.areas.contains(&area)
    }

    pub fn require(&self, area: Area) -> Result {
        if self.has(area) { Ok(()) } else { Err(Error::not_found()) }
    }
}

impl std::ops::Deref for Site {
    type Target = Shared;

    fn deref(&self) -> &Shared {
        &self.0
    }
}
