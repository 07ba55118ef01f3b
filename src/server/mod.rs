//! Puts the areas together as one HTTP service and one set of background tasks.

mod admit;
mod connections;
mod events;
pub mod metrics;
mod openapi;
mod pages;

use crate::{
    accounts, board, booking, chat, demo, inbox, moderation, movies,
    platform::{
        self, Result, Site, assets,
        http::{self, forms, guard, security},
        jobs::Registry,
        live,
        profile::Area,
    },
    rosters, schedule, shell, today,
};
use axum::{
    Json, Router,
    extract::{Request, State},
    middleware::{from_fn, from_fn_with_state},
    routing::{get, post},
};
use std::time::Duration;
use tokio::net::TcpListener;
use tokio_util::sync::CancellationToken;
use tower_http::{CompressionLevel, compression::CompressionLayer};

const WORKERS: usize = 4;
/// How long open requests and running jobs get to finish at shutdown.
const GRACE: Duration = Duration::from_secs(10);

pub fn jobs(site: &Site) -> Registry {
    let mut jobs = Registry::default();
    platform::register_jobs(&mut jobs);
    if site.settings.backup_days > 0 && !site.settings.demo {
        jobs.every::<platform::backup::Daily>(chrono::TimeDelta::days(1));
    }
    accounts::register_jobs(&mut jobs);
    inbox::register_jobs(&mut jobs);
    movies::register_jobs(&mut jobs, site);
    booking::register_jobs(&mut jobs);
    rosters::register_jobs(&mut jobs, site);
    chat::register_jobs(&mut jobs, site);
    if site.has(Area::Board) {
        board::register_jobs(&mut jobs);
    }
    // Last, so that the areas above can hand on a deleted member's commitments before these are erased.
    schedule::register_jobs(&mut jobs);
    jobs
}

/// The routes that are neither pages nor server functions.
pub fn routes(site: &Site) -> Vec<http::Route> {
    [
        accounts::routes(),
        inbox::routes(),
        moderation::routes(),
        schedule::routes(),
        rosters::routes(),
        booking::routes(site),
        today::routes(),
        movies::routes(),
        demo::routes(site),
    ]
    .into_iter()
    .flatten()
    .collect()
}

pub fn router(site: &Site) -> Router {
    let _ = any_spawner::Executor::init_tokio();
    let call = |State(site): State<Site>, request: Request| async move { forms::call(&site, request).await };
    let functions = leptos::server_fn::axum::server_fn_paths().map(|(path, _)| (path, post(call)));
    functions
        .chain(routes(site))
        .fold(Router::new(), |router, (path, handler)| router.route(path, handler))
        .fallback(pages::serve)
        .layer(axum::extract::DefaultBodyLimit::disable()) // `admit` has read each body within its own limit.
        .layer(from_fn(guard::run_to_the_end))
        .layer(CompressionLayer::new().quality(CompressionLevel::Precise(3)))
        .route("/api/live", get(events::stream))
        .layer(from_fn_with_state(site.clone(), admit::admit))
        .route("/api/health", get(health))
        .route("/api/openapi.json", get(openapi::document))
        .merge(assets::router())
        .merge(shell::installable::router())
        .with_state(site.clone())
        .layer(from_fn_with_state(site.clone(), security::headers))
        .layer(from_fn(http::log))
        .layer(from_fn(metrics::observe))
}

async fn health(State(site): State<Site>) -> Result<Json<serde_json::Value>> {
    sqlx::query!("select 1 as one").fetch_one(&site.db).await.map_err(|_| platform::Error::unreachable())?;
    Ok(Json(serde_json::json!({ "status": "ok", "version": env!("CARGO_PKG_VERSION") })))
}

/// Serves requests and live events until `stop`.
pub async fn serve(site: &Site, listener: TcpListener, stop: &CancellationToken) -> anyhow::Result<()> {
    let relay = live::relay(site.clone(), live::listen(site).await?);

    let share_counts = async {
        while !stop.is_cancelled() {
            stop.run_until_cancelled(tokio::time::sleep(Duration::from_secs(1))).await;
            let _ = site.requests.share(&site.db, site.now()).await;
        }
        site.live.end_all();
        tokio::time::sleep(GRACE).await;
    };
    tokio::select! {
        () = connections::accept(listener, router(site), stop) => Ok(()),
        () = relay => Ok(()),
        () = share_counts => Ok(()),
    }
}

/// Runs jobs until `stop`.
pub async fn work(site: &Site, stop: &CancellationToken) -> anyhow::Result<()> {
    let jobs = jobs(site);
    jobs.schedule_recurring(site).await?;
    tokio::select! {
        _ = futures::future::join_all((0..WORKERS).map(|_| jobs.work(site, stop))) => {}
        () = async { stop.cancelled().await; tokio::time::sleep(GRACE).await } => {}
    }
    Ok(())
}
