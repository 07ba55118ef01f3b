use super::Value;
use axum::{
    Json, Router,
    body::Bytes,
    http::{HeaderMap, StatusCode, Uri},
};
use std::{
    collections::VecDeque,
    sync::{Arc, Mutex},
};

/// Stands in for an outside HTTP service. It answers 201 unless it has been given something else to say.
#[derive(Clone, Default)]
pub struct Service {
    pub url: String,
    calls: Arc<Mutex<Vec<Call>>>,
    answers: Arc<Mutex<VecDeque<(u16, Value)>>>,
}

pub struct Call {
    pub path: String,
    pub headers: HeaderMap,
    pub body: Bytes,
}

impl Service {
    pub async fn start() -> Self {
        let listener = tokio::net::TcpListener::bind("127.0.0.1:0").await.unwrap();
        let service = Self { url: format!("http://{}", listener.local_addr().unwrap()), ..Self::default() };
        let serving = service.clone();
        let answer = async move |uri: Uri, headers: HeaderMap, body: Bytes| {
            serving.calls.lock().unwrap().push(Call { path: uri.path().into(), headers, body });
            let (status, body) = serving.answers.lock().unwrap().pop_front().unwrap_or((201, Value::Null));
            (StatusCode::from_u16(status).unwrap(), Json(body))
        };
        tokio::spawn(axum::serve(listener, Router::new().fallback(answer)).into_future());
        service
    }

    pub fn will_answer(&self, status: u16, body: Value) {
        self.answers.lock().unwrap().push_back((status, body));
    }

    pub fn take(&self) -> Vec<Call> {
        std::mem::take(&mut self.calls.lock().unwrap())
    }
}
