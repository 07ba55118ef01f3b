//! The private Postgres that runs in the data folder when `DATABASE_URL` is unset.

use anyhow::{Context, Result, bail, ensure};
use nix::unistd::{Uid, User};
use sha2::{Digest, Sha256};
use sqlx::postgres::PgConnectOptions;
use std::{
    fs::{self, File},
    os::unix::{
        fs::{DirBuilderExt, MetadataExt, PermissionsExt, chown},
        net::UnixStream,
        process::CommandExt,
    },
    path::{Path, PathBuf},
    process::{Command, Stdio},
};

/// The longest folder name that leaves room for the socket's in a `sockaddr_un`.
const LONGEST_SOCKET_FOLDER: usize = 85;

/// Stops the server when dropped, unless another Callboard process is in charge of it.
pub struct PrivatePostgres {
    cluster: PathBuf,
    sockets: PathBuf,
    programs: PathBuf,
    /// Postgres refuses root, so root runs it as someone else.
    user: Option<User>,
    /// The kernel releases this on any exit, which is how a restart after `kill -9` takes over.
    lock: Option<File>,
}

impl PrivatePostgres {
    pub fn start(data_dir: &Path) -> Result<Self> {
        let data_dir = data_dir.canonicalize()?;
        let home = data_dir.join("postgres");
        let cluster = home.join("data");
        let lock = File::create(data_dir.join("postgres.lock"))?;
        let mut postgres = Self {
            programs: programs(fs::read_to_string(cluster.join("PG_VERSION")).ok())?,
            sockets: socket_folder(&home),
            cluster,
            user: unprivileged_user()?,
            lock: None,
        };
        if lock.try_lock().is_err() {
            ensure!(
                postgres.is_running(),
                "Another Callboard is starting or stopping in {}.",
                data_dir.display()
            );
            return Ok(postgres);
        }
        postgres.make_reachable(&data_dir)?;
        postgres.make_private_folder(&home)?;
        postgres.make_private_folder(&postgres.sockets)?;
        if !postgres.cluster.exists() {
            postgres.create(&home)?;
        }
        if !postgres.is_running() {
            postgres.launch(&home.join("log"))?;
        }
        postgres.lock = Some(lock);
        Ok(postgres)
    }

    pub fn options(&self) -> PgConnectOptions {
        PgConnectOptions::new_without_pgpass()
            .socket(&self.sockets)
            .port(5432)
            .username("callboard")
            .database("postgres")
    }

    fn is_running(&self) -> bool {
        UnixStream::connect(self.sockets.join(".s.PGSQL.5432")).is_ok()
    }

    fn make_reachable(&self, data_dir: &Path) -> Result<()> {
        let Some(user) = &self.user else { return Ok(()) };
        let_through(data_dir)?;
        ensure!(
            self.command("test").arg("-x").arg(data_dir).status()?.success(),
            "Postgres will not run as root, and the user `{}` cannot reach {}. \
             Set CALLBOARD_DATA_DIR to a folder that it can, such as /var/lib/callboard.",
            user.name,
            data_dir.display()
        );
        Ok(())
    }

    fn make_private_folder(&self, folder: &Path) -> Result<()> {
        let owner = self.user.as_ref().map_or(Uid::effective(), |user| user.uid).as_raw();
        if !folder.exists() {
            fs::DirBuilder::new().mode(0o700).create(folder)?;
            chown(folder, Some(owner), None)?;
        }
        ensure!(
            fs::symlink_metadata(folder)?.uid() == owner,
            "{} belongs to another user.",
            folder.display()
        );
        Ok(())
    }

    /// Renamed into place at the end, so that an interrupted first start leaves nothing half made.
    fn create(&self, home: &Path) -> Result<()> {
        let draft = home.join("draft");
        if draft.exists() {
            fs::remove_dir_all(&draft)?;
        }
        let mut initdb = self.command(self.programs.join("initdb"));
        run(initdb.args(["-U", "callboard", "-A", "trust", "-E", "UTF8", "--no-locale", "-D"]).arg(&draft))?;
        Ok(fs::rename(draft, &self.cluster)?)
    }

    fn launch(&self, log: &Path) -> Result<()> {
        let quoted = self.sockets.to_string_lossy().replace('\'', r"'\''");
        let options = format!("-h '' -p 5432 -k '\"{quoted}\"' -c jit=off -c log_error_verbosity=terse");
        run(self.pg_ctl("start").args(["-o", &options, "-l"]).arg(log))
            .with_context(|| format!("The private Postgres did not start; see {}", log.display()))
    }

    fn pg_ctl(&self, action: &str) -> Command {
        let mut command = self.command(self.programs.join("pg_ctl"));
        command.args([action, "-sw", "-D"]).arg(&self.cluster);
        command
    }

    fn command(&self, program: impl AsRef<std::ffi::OsStr>) -> Command {
        let mut command = Command::new(program);
        command.current_dir("/").stdin(Stdio::null());
        if let Some(user) = &self.user {
            command.uid(user.uid.as_raw()).gid(user.gid.as_raw());
        }
        command
    }
}

impl Drop for PrivatePostgres {
    fn drop(&mut self) {
        if self.lock.is_some()
            && let Err(error) = run(self.pg_ctl("stop").args(["-m", "fast"]))
        {
            tracing::warn!(%error, "the private Postgres did not stop");
        }
    }
}

/// When we are root, lets the user that Postgres runs as pass through one of our folders, but not list it.
pub fn let_through(folder: &Path) -> Result<()> {
    if Uid::effective().is_root() {
        fs::set_permissions(folder, fs::Permissions::from_mode(fs::metadata(folder)?.mode() | 0o001))?;
    }
    Ok(())
}

fn run(command: &mut Command) -> Result<()> {
    let output = command.output()?;
    ensure!(output.status.success(), "{}", String::from_utf8_lossy(&output.stderr).trim());
    Ok(())
}

fn unprivileged_user() -> Result<Option<User>> {
    if !Uid::effective().is_root() {
        return Ok(None);
    }
    let user = User::from_name("postgres")?.or(User::from_name("nobody")?);
    user.map(Some)
        .context("Postgres will not run as root, and there is no `postgres` or `nobody` user to run it.")
}

fn socket_folder(home: &Path) -> PathBuf {
    if home.as_os_str().len() <= LONGEST_SOCKET_FOLDER {
        return home.into();
    }
    let digest = Sha256::digest(home.as_os_str().as_encoded_bytes());
    let name: String = digest[..8].iter().map(|byte| format!("{byte:02x}")).collect();
    format!("/tmp/callboard-{name}").into()
}

/// The folder of Postgres's programs: those of the version that made the cluster, else the newest.
pub fn programs(version: Option<String>) -> Result<PathBuf> {
    let versions =
        version.and_then(|version| version.trim().parse().ok()).map_or(15..=40, |only| only..=only);
    let versioned = versions.rev().flat_map(|version: u8| {
        [
            format!("/usr/lib/postgresql/{version}/bin"),
            format!("/usr/pgsql-{version}/bin"),
            format!("/opt/homebrew/opt/postgresql@{version}/bin"),
        ]
    });
    let path = std::env::var_os("PATH").unwrap_or_default();
    match versioned
        .map(PathBuf::from)
        .chain(std::env::split_paths(&path))
        .find(|folder| folder.join("initdb").exists())
    {
        Some(folder) => Ok(folder),
        None => {
            bail!("Postgres's programs were not found. Install PostgreSQL 15 or later, or set DATABASE_URL.")
        }
    }
}
