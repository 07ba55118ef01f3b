use super::serve;
use crate::{
    demo,
    platform::{postgres, settings::Settings},
};

pub async fn run(mut settings: Settings, size: demo::Size) -> anyhow::Result<()> {
    settings.demo = true;
    settings.create_data_dir()?;
    postgres::let_through(&settings.data_dir)?;
    settings.data_dir.push("demo");
    let (listener, stop) = serve::listen(&mut settings).await?;
    let (site, _postgres) = super::open(settings).await?;
    demo::fill(&site, &size).await?;
    println!("Sign in as cast1@example.com, with the password {}", crate::accounts::DEMO_PASSWORD);
    serve::serve(&site, listener, &stop).await
}
