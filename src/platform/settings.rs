//! What an operator sets, by flag or environment. `docs/settings.md` describes each.

use anyhow::{Context, Result, ensure};
use ipnet::IpNet;
use sqlx::postgres::PgConnectOptions;
use std::{
    net::{IpAddr, SocketAddr},
    os::unix::fs::DirBuilderExt,
    path::PathBuf,
};
use url::{Host, Url};

#[derive(Clone, clap::Parser)]
#[command(next_help_heading = "Settings")]
pub struct Settings {
    /// A Postgres to use [default: a private one in the data folder]
    #[arg(long, env = "DATABASE_URL", hide_env_values = true, global = true)]
    pub database_url: Option<String>,

    /// Where the private Postgres and mail files live
    #[arg(long, env = "CALLBOARD_DATA_DIR", default_value_os_t = default_data_dir(), global = true)]
    pub data_dir: PathBuf,

    /// The address to listen on
    #[arg(long, env = "CALLBOARD_ADDR", default_value = "127.0.0.1:3000", value_parser = parse_addr, global = true)]
    pub addr: SocketAddr,

    /// The address that people open, and that links are built from [default: http://ADDR]
    #[arg(long, env = "CALLBOARD_URL", value_parser = parse_url, global = true)]
    pub url: Option<Url>,

    /// `wdwshiftx`, `community`, or the path of a profile file
    #[arg(long, env = "CALLBOARD_PROFILE", default_value = "wdwshiftx", global = true)]
    pub profile: String,

    /// The mail server, such as smtps://user:password@host [default: write mail to files]
    #[arg(long, env = "SMTP_URL", hide_env_values = true, global = true)]
    pub smtp_url: Option<String>,

    /// The address that mail comes from [default: callboard@ the URL's host]
    #[arg(long, env = "CALLBOARD_MAIL_FROM", global = true)]
    pub mail_from: Option<String>,

    /// Addresses or ranges whose X-Forwarded-For is believed, separated by commas
    #[arg(long, env = "CALLBOARD_TRUSTED_PROXIES", value_delimiter = ',', value_parser = parse_proxy, global = true)]
    pub trusted_proxies: Vec<IpNet>,

    /// Requests per account, or per address, in 15 minutes; 0 for no limit
    #[arg(long, env = "CALLBOARD_REQUEST_LIMIT", default_value = "1000", value_parser = parse_limit, global = true)]
    pub request_limit: u32,

    /// How many daily backups to keep in the data folder; 0 for none
    #[arg(long, env = "CALLBOARD_BACKUP_DAYS", default_value = "7", value_parser = parse_days, global = true)]
    pub backup_days: u16,

    /// A private address on which to serve Prometheus metrics [default: none]
    #[arg(long, env = "CALLBOARD_METRICS_ADDR", value_parser = parse_metrics_addr, global = true)]
    pub metrics_addr: Option<SocketAddr>,

    /// The Twilio account that sends text messages [default: none are sent]
    #[arg(long, env = "TWILIO_ACCOUNT_SID", global = true)]
    pub twilio_account_sid: Option<String>,

    /// That account's auth token
    #[arg(long, env = "TWILIO_AUTH_TOKEN", hide_env_values = true, global = true)]
    pub twilio_auth_token: Option<String>,

    /// The number that texts come from, or a Messaging Service SID
    #[arg(long, env = "TWILIO_FROM", global = true)]
    pub twilio_from: Option<String>,

    /// Where Twilio's API is
    #[arg(long, env = "TWILIO_BASE_URL", default_value = "https://api.twilio.com", global = true)]
    pub twilio_base_url: Url,

    /// For tests: sends every push message to this server, not to the browser's push service
    #[arg(long, env = "CALLBOARD_PUSH_BASE_URL", global = true)]
    pub push_base_url: Option<Url>,

    /// A TMDB API key or read access token [default: movies are added by hand]
    #[arg(long, env = "TMDB_API_KEY", hide_env_values = true, global = true)]
    pub tmdb_api_key: Option<String>,

    /// Where TMDB's API is
    #[arg(long, env = "TMDB_BASE_URL", default_value = "https://api.themoviedb.org/3", global = true)]
    pub tmdb_base_url: Url,

    /// Where TMDB's posters are
    #[arg(long, env = "TMDB_IMAGE_BASE_URL", default_value = "https://image.tmdb.org/t/p", global = true)]
    pub tmdb_image_base_url: Url,

    /// The name that signs in at /movies/admin [default: that page is off]
    #[arg(long, env = "MASTER_ADMIN_USERNAME", global = true)]
    pub master_admin_username: Option<String>,

    /// Its authenticator secret, in base32
    #[arg(long, env = "MASTER_ADMIN_TOTP_SECRET", hide_env_values = true, global = true)]
    pub master_admin_totp_secret: Option<String>,

    /// For tests: lets `POST /demo/clock` move the demo's clock forward
    #[arg(long, env = "CALLBOARD_TEST_CLOCK", hide = true, global = true)]
    pub test_clock: bool,

    #[arg(skip)]
    pub demo: bool,
}

pub struct Twilio<'a> {
    pub account: &'a str,
    pub token: &'a str,
    pub from: &'a str,
}

impl Settings {
    /// Scheme, host and port, with no slash after them.
    pub fn origin(&self) -> String {
        match &self.url {
            Some(url) => url.origin().ascii_serialization(),
            None if self.addr.ip().is_unspecified() => format!("http://127.0.0.1:{}", self.addr.port()),
            None => format!("http://{}", self.addr),
        }
    }

    pub fn is_https(&self) -> bool {
        self.url.as_ref().is_some_and(|url| url.scheme() == "https")
    }

    /// Whether people on other machines are expected.
    pub fn is_public(&self) -> bool {
        match self.url.as_ref().and_then(Url::host) {
            Some(Host::Domain(name)) => name != "localhost" && !name.ends_with(".localhost"),
            Some(Host::Ipv4(address)) => !address.is_loopback(),
            Some(Host::Ipv6(address)) => !address.is_loopback(),
            None => false,
        }
    }

    pub fn database(&self) -> Result<Option<PgConnectOptions>> {
        let Some(url) = self.database_url.as_deref().filter(|url| !url.is_empty()) else { return Ok(None) };
        let problem = "DATABASE_URL must look like postgres://user:password@host/database";
        ensure!(url.starts_with("postgres://") || url.starts_with("postgresql://"), "{problem}.");
        url.parse().map(Some).context(problem)
    }

    pub fn smtp(&self) -> Option<&str> {
        self.smtp_url.as_deref().filter(|url| !url.is_empty())
    }

    pub fn require_mail(&self) -> Result<()> {
        ensure!(
            !self.is_public() || self.smtp().is_some(),
            "SMTP_URL must be set when CALLBOARD_URL is public, or nobody could verify their email address."
        );
        Ok(())
    }

    pub fn twilio(&self) -> Result<Option<Twilio<'_>>> {
        let given = [&self.twilio_account_sid, &self.twilio_auth_token, &self.twilio_from];
        match given.map(|value| value.as_deref().map(str::trim).filter(|value| !value.is_empty())) {
            [Some(account), Some(token), Some(from)] => Ok(Some(Twilio { account, token, from })),
            [None, None, None] => Ok(None),
            _ => anyhow::bail!("TWILIO_ACCOUNT_SID, TWILIO_AUTH_TOKEN and TWILIO_FROM must be set together."),
        }
    }

    pub fn create_data_dir(&self) -> Result<()> {
        std::fs::DirBuilder::new()
            .recursive(true)
            .mode(0o711)
            .create(&self.data_dir)
            .with_context(|| format!("CALLBOARD_DATA_DIR: {} could not be created", self.data_dir.display()))
    }
}

fn default_data_dir() -> PathBuf {
    // Root's home is closed to the user that Postgres must run as.
    let home = dirs::data_dir().filter(|_| !nix::unistd::Uid::effective().is_root());
    home.unwrap_or_else(|| "/var/lib".into()).join("callboard")
}

fn parse_addr(text: &str) -> Result<SocketAddr, &'static str> {
    let numeric = text.trim().replace("localhost", "127.0.0.1");
    numeric.parse().map_err(|_| "CALLBOARD_ADDR must be an address and a port, such as 127.0.0.1:3000.")
}

fn parse_url(text: &str) -> Result<Url, &'static str> {
    Url::parse(text)
        .ok()
        .filter(|url| matches!(url.scheme(), "http" | "https") && url.path() == "/" && url.query().is_none())
        .ok_or("CALLBOARD_URL must be an http or https address with no path, such as https://shifts.example.com.")
}

fn parse_proxy(text: &str) -> Result<IpNet, &'static str> {
    let text = text.trim();
    text.parse()
        .or_else(|_| text.parse::<IpAddr>().map(IpNet::from))
        .map_err(|_| "CALLBOARD_TRUSTED_PROXIES must list addresses or ranges, such as 127.0.0.1,10.0.0.0/8.")
}

fn parse_limit(text: &str) -> Result<u32, &'static str> {
    text.trim().parse().map_err(|_| "CALLBOARD_REQUEST_LIMIT must be a whole number, or 0 for no limit.")
}

fn parse_days(text: &str) -> Result<u16, &'static str> {
    text.trim().parse().map_err(|_| "CALLBOARD_BACKUP_DAYS must be a whole number, or 0 for no backups.")
}

fn parse_metrics_addr(text: &str) -> Result<SocketAddr, &'static str> {
    parse_addr(text)
        .map_err(|_| "CALLBOARD_METRICS_ADDR must be an address and a port, such as 127.0.0.1:9090.")
}
