use crate::{
    accounts,
    platform::{Site, settings::Settings},
    server,
};
use anyhow::{Context, Result};
use tokio::{
    net::TcpListener,
    signal::unix::{SignalKind, signal},
};
use tokio_util::sync::CancellationToken;

pub async fn run(mut settings: Settings) -> Result<()> {
    settings.require_mail()?;
    let (listener, stop) = listen(&mut settings).await?;
    let (site, _postgres) = super::open(settings).await?;
    accounts::proficiencies::stock_catalog(&site).await?;
    if let Some(link) = accounts::setup_link(&site).await? {
        println!("This site has no admin yet. Create one within a day at {link}");
    }
    serve(&site, listener, &stop).await
}

/// Takes the port and the stop signals first, so that neither can leave a Postgres running behind us.
pub async fn listen(settings: &mut Settings) -> Result<(TcpListener, CancellationToken)> {
    let address = settings.addr;
    let listener = TcpListener::bind(address)
        .await
        .with_context(|| format!("CALLBOARD_ADDR: cannot listen on {address}"))?;
    settings.addr = listener.local_addr()?;
    let stop = CancellationToken::new();
    for kind in [SignalKind::interrupt(), SignalKind::terminate(), SignalKind::hangup()] {
        let (mut signal, stop) = (signal(kind)?, stop.clone());
        tokio::spawn(async move { signal.recv().await.inspect(|()| stop.cancel()) });
    }
    Ok((listener, stop))
}

pub async fn serve(site: &Site, listener: TcpListener, stop: &CancellationToken) -> Result<()> {
    crate::movies::check_settings(site)?;
    if let Some(address) = site.settings.metrics_addr {
        let listener = TcpListener::bind(address)
            .await
            .with_context(|| format!("CALLBOARD_METRICS_ADDR: cannot listen on {address}"))?;
        println!("Metrics: http://{}/metrics", listener.local_addr()?);
        tokio::spawn(axum::serve(listener, server::metrics::router(site)).into_future());
    }
    println!("{} is at {}", site.profile.name, site.link(""));
    tracing::info!(address = %site.settings.addr, "serving");
    tokio::try_join!(server::serve(site, listener, stop), server::work(site, stop))?;
    tokio::time::timeout(std::time::Duration::from_secs(2), site.db.close()).await.ok();
    tracing::info!("stopped");
    Ok(())
}
