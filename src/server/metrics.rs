//! Prometheus metrics, on an address of their own so that they are never public by accident.

use crate::platform::{Error, Result, Site, jobs::failures};
use axum::{
    Router,
    extract::{Request, State},
    http::header,
    middleware::Next,
    response::{IntoResponse, Response},
    routing::get,
};
use prometheus_client::{
    metrics::{
        family::Family,
        gauge::ConstGauge,
        histogram::{Histogram, exponential_buckets},
    },
    registry::Registry,
};
use std::{sync::LazyLock, time::Instant};

type Timings = Family<[(&'static str, u16); 1], Histogram>;

static REQUESTS: LazyLock<Timings> =
    LazyLock::new(|| Family::new_with_constructor(|| Histogram::new(exponential_buckets(0.001, 2.5, 10))));

pub async fn observe(request: Request, next: Next) -> Response {
    let started = Instant::now();
    let response = next.run(request).await;
    REQUESTS
        .get_or_create(&[("status", response.status().as_u16())])
        .observe(started.elapsed().as_secs_f64());
    response
}

pub fn router(site: &Site) -> Router {
    Router::new().route("/metrics", get(report)).with_state(site.clone())
}

async fn report(State(site): State<Site>) -> Result<impl IntoResponse> {
    let mut registry = Registry::with_prefix("callboard");
    registry.register("request_seconds", "Time to answer a request", REQUESTS.clone());
    let mut gauges = vec![
        ("live_streams", "Open event streams in this process", site.live.count() as i64),
        ("database_connections", "Open connections in this process", site.db.size().into()),
    ];
    // With the database down, the rest is still worth reporting.
    if let (Ok(due), Ok(failed)) = (failures::due(&site).await, failures::count(&site).await) {
        gauges.extend([
            ("jobs_due", "Jobs waiting for a worker", due),
            ("jobs_failed", "Jobs whose last try failed", failed),
        ]);
    }
    for (name, help, value) in gauges {
        registry.register(name, help, ConstGauge::new(value));
    }
    let mut text = String::new();
    prometheus_client::encoding::text::encode(&mut text, &registry).map_err(Error::internal)?;
    Ok(([(header::CONTENT_TYPE, "application/openmetrics-text; version=1.0.0; charset=utf-8")], text))
}
