use super::{Browser, Database, Rank, Smtp, smtp::Mail};
use callboard::{
    accounts::{
        password::Password,
        proficiencies::{self, Work, catalog},
    },
    platform::{Site, clock::Clock, db, profile::Profile, settings::Settings},
    server,
};
use chrono::{DateTime, NaiveDateTime, TimeDelta, Utc};
use clap::Parser;
use sqlx::AssertSqlSafe;
use tokio::{net::TcpListener, sync::OnceCell};
use tokio_util::sync::CancellationToken;
use uuid::Uuid;

pub const PASSWORD: &str = "a long password";

/// A wall-clock time in New York, such as `2027-01-04 09:00`.
pub fn at(local: &str) -> DateTime<Utc> {
    let local = NaiveDateTime::parse_from_str(local, "%Y-%m-%d %H:%M").unwrap();
    callboard::time::resolve(chrono_tz::America::New_York, local)
}

/// The real router on a port of its own. Its clock stands at Monday 2027-01-04 09:00 until a test moves it,
/// and its jobs run when a test asks.
pub struct App {
    pub site: Site,
    pub smtp: Smtp,
    pub database: Database,
    /// What every member is qualified for, unless the test says otherwise.
    pub work: Work,
}

impl App {
    pub async fn start() -> Self {
        Self::start_with(&[], |_| ()).await
    }

    pub async fn start_with(flags: &[&str], adjust: impl FnOnce(&mut Profile)) -> Self {
        let (database, smtp) = (Database::create().await, Smtp::start().await);
        let listener = TcpListener::bind("127.0.0.1:0").await.unwrap();
        let address = listener.local_addr().unwrap().to_string();
        let usual = ["callboard", "--addr", &address, "--smtp-url", &smtp.url];
        let settings = Settings::parse_from(usual.iter().chain(flags));
        let mut profile = Profile::load(&settings.profile).unwrap();
        adjust(&mut profile);
        let pool = db::open(database.url().parse().unwrap()).await.unwrap();
        let site = Site::new(settings, profile, pool, Clock::stopped_at(at("2027-01-04 09:00"))).unwrap();
        proficiencies::stock_catalog(&site).await.unwrap();
        server::jobs(&site).schedule_recurring(&site).await.unwrap();

        let serving = site.clone();
        tokio::spawn(async move { server::serve(&serving, listener, &CancellationToken::new()).await });
        let mut app = Self { site, smtp, database, work: Work::default() };
        app.work = app.add_work("River Ride", "Attractions").await;
        app
    }

    pub async fn add_work(&self, location: &str, job_role: &str) -> Work {
        let mut tx = self.site.begin().await.unwrap();
        let location_id = catalog::add_location(&mut tx, 1, location, None).await.unwrap().id;
        let job_role_id = catalog::add_job_role(&mut tx, job_role, None).await.unwrap().id;
        tx.commit().await.unwrap();
        Work { location_id, job_role_id }
    }

    pub fn visitor(&self) -> Browser {
        Browser::new(&self.site.link(""))
    }

    /// "Ana" is "Ana T.", at ana@example.org, and signed in.
    pub async fn member(&self, name: &str) -> Browser {
        self.ranked(name, Rank::Cast).await
    }

    pub async fn ranked(&self, name: &str, rank: Rank) -> Browser {
        self.qualified(name, rank, &[self.work]).await
    }

    pub async fn qualified(&self, name: &str, rank: Rank, works: &[Work]) -> Browser {
        static HASH: OnceCell<String> = OnceCell::const_new();
        let hash = HASH.get_or_init(async || Password::parse(PASSWORD).unwrap().hash().await.unwrap()).await;
        let mut browser = self.visitor();
        (browser.id, browser.email) = (Uuid::new_v4(), format!("{}@example.org", name.to_lowercase()));
        sqlx::query(
            "insert into users (id, display_name, email, password_hash, rank, is_demo, created_at, verified_at)
             values ($1, $2, $3, $4, $5, false, $6, $6)",
        )
        .bind(browser.id)
        .bind(format!("{name} T."))
        .bind(&browser.email)
        .bind(hash)
        .bind(rank)
        .bind(self.site.now())
        .execute(&self.site.db)
        .await
        .unwrap();
        for Work { location_id, job_role_id } in works {
            self.sql(&format!(
                "insert into proficiencies values ('{}', {location_id}, {job_role_id})",
                browser.id
            ))
            .await;
        }
        browser.sign_in(&browser.email, PASSWORD).await.unwrap();
        browser
    }

    /// Many signed-in members, made without hashing a password for each.
    pub async fn crowd(&self, size: usize) -> Vec<Browser> {
        self.sql(&format!(
        "with crowd as (
           insert into users (id, display_name, email, password_hash, rank, is_demo, created_at, verified_at)
           select gen_random_uuid(), 'Crowd C.', n || '@example.org', '', 'cast', false, '{now}', '{now}' from generate_series(1, {size}) as n
           returning id
         )
         insert into logins (id, user_id, token_hash, user_agent, created_at, last_seen_at)
         select id, id, sha256(id::text::bytea), '', '{now}', '{now}' from crowd",
        now = self.site.now()
    ))
    .await;
        let visitor = self.visitor();
        self.texts("select id::text from logins where id = user_id")
            .await
            .iter()
            .map(|token| visitor.with_login(token))
            .collect()
    }

    pub fn advance(&self, by: TimeDelta) {
        self.site.clock.set(self.site.now() + by);
    }

    /// Runs every job that is due.
    pub async fn work_off(&self) {
        let jobs = server::jobs(&self.site);
        while jobs.run_one(&self.site).await.unwrap() {}
    }

    /// Like `work_off`, and no job may fail.
    pub async fn settle(&self) {
        self.work_off().await;
        assert_eq!(self.texts("select last_error from jobs where last_error is not null").await, [""; 0]);
    }

    pub async fn mail(&self, to: &str) -> Vec<Mail> {
        self.settle().await;
        self.smtp.take(to)
    }

    pub async fn one_mail(&self, to: &str) -> Mail {
        let mut mail = self.mail(to).await;
        assert_eq!(
            mail.len(),
            1,
            "mail to {to}: {:?}",
            mail.iter().map(|mail| &mail.subject).collect::<Vec<_>>()
        );
        mail.remove(0)
    }

    pub async fn invites(&self, to: &str) -> super::Value {
        self.mail(to).await.iter().filter_map(Mail::invite).collect()
    }

    pub async fn sql(&self, statement: &str) {
        sqlx::raw_sql(AssertSqlSafe(statement)).execute(&self.site.db).await.unwrap();
    }

    pub async fn texts(&self, query: &str) -> Vec<String> {
        sqlx::query_scalar(AssertSqlSafe(query)).fetch_all(&self.site.db).await.unwrap()
    }

    /// `rows` is what follows `from`.
    pub async fn count(&self, rows: &str) -> i64 {
        let query = AssertSqlSafe(format!("select count(*) from {rows}"));
        sqlx::query_scalar(query).fetch_one(&self.site.db).await.unwrap()
    }

    /// Every row of every table, as text.
    pub async fn everything_stored(&self) -> String {
        let mut rows = Vec::new();
        for table in self.texts("select tablename::text from pg_tables where schemaname = 'public'").await {
            rows.extend(self.texts(&format!("select stored::text from {table} as stored")).await);
        }
        rows.join("\n")
    }
}
