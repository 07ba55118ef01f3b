use crate::platform::{backup, db, settings::Settings};
use anyhow::{Result, ensure};
use std::path::PathBuf;

pub async fn write(settings: Settings, file: Option<PathBuf>) -> Result<()> {
    let file = file
        .unwrap_or_else(|| chrono::Utc::now().format("callboard-%Y-%m-%dT%H%M%SZ.dump").to_string().into());
    ensure!(!file.exists(), "{} exists already. Name a new file.", file.display());
    let has_site = settings.database()?.is_some() || settings.data_dir.join("postgres").exists();
    ensure!(
        has_site,
        "There is no site in {}. Set DATABASE_URL or CALLBOARD_DATA_DIR as the server has them.",
        settings.data_dir.display()
    );
    let (database, _postgres) = super::database(&settings)?;
    backup::write(&database, &file).await?;
    println!("{}", file.display());
    Ok(())
}

pub async fn restore(settings: Settings, file: PathBuf) -> Result<()> {
    let (database, _postgres) = super::database(&settings)?;
    backup::restore(&database, &file).await?;
    let pool = db::open(database).await?;
    // An archive holds no roles.
    if let Err(error) = sqlx::query!("select from movie_prepare_role()").execute(&pool).await {
        eprintln!("Movies will not work until its database role is set up (see docs/movies.md): {error}");
    }
    sqlx::raw_sql("analyze").execute(&pool).await?;
    pool.close().await;
    println!("Restored {}.", file.display());
    Ok(())
}
