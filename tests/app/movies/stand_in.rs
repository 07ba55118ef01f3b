//! A local TMDB, with invented films.

use crate::support::*;
use axum::{
    Json, Router,
    http::{HeaderMap, StatusCode, Uri},
};
use callboard::platform::Query;
use std::sync::{Arc, Mutex, MutexGuard};

pub const KEY: &str = "k3y0fth3standin";
pub const TOKEN: &str = "a.read.token";

#[derive(Clone, Copy, Default)]
pub enum Mood {
    #[default]
    Helpful,
    Failing(u16),
    Silent,
}

#[derive(Default)]
pub struct State {
    pub mood: Mood,
    pub films: Vec<Value>,
    pub calls: Vec<String>,
}

#[derive(Clone)]
pub struct Tmdb {
    pub url: String,
    state: Arc<Mutex<State>>,
}

pub fn videos(key: &str) -> Value {
    json!({ "results": [
        { "site": "Vimeo", "type": "Trailer", "official": true, "key": "1" },
        { "site": "YouTube", "type": "Trailer", "official": true, "key": "x&list=../" },
        { "site": "YouTube", "type": "Trailer", "official": false, "key": "fanmade" },
        { "site": "YouTube", "type": "Trailer", "official": true, "key": key },
    ] })
}

impl Tmdb {
    pub async fn start() -> Self {
        let films = vec![
            json!({ "id": 1, "title": "Harbor Lights", "release_date": "1999-05-01", "poster_path": "/one.jpg",
                    "genre_ids": [18, 10749], "adult": false, "videos": videos("first") }),
            json!({ "id": 2, "title": "Harbor Fog", "release_date": "", "poster_path": null, "genre_ids": [] }),
            json!({ "id": 3, "title": "Harbor After Dark", "poster_path": "/three.jpg", "adult": true }),
        ];
        let listener = tokio::net::TcpListener::bind("127.0.0.1:0").await.unwrap();
        let url = format!("http://{}/3", listener.local_addr().unwrap());
        let tmdb = Self { url, state: Arc::new(Mutex::new(State { films, ..State::default() })) };
        let serving = tmdb.clone();
        let answer = async move |uri: Uri, headers: HeaderMap| {
            let Some((status, body)) = serving.answer(&uri, &headers) else {
                return std::future::pending().await;
            };
            (StatusCode::from_u16(status).unwrap(), Json(body))
        };
        tokio::spawn(axum::serve(listener, Router::new().fallback(answer)).into_future());
        tmdb
    }

    pub async fn app(&self, key: &str) -> App {
        let images = format!("{}/images", self.url);
        App::start_with(
            &["--tmdb-api-key", key, "--tmdb-base-url", &self.url, "--tmdb-image-base-url", &images],
            |_| (),
        )
        .await
    }

    pub fn state(&self) -> MutexGuard<'_, State> {
        self.state.lock().unwrap()
    }

    /// The paths asked for since the last time.
    pub fn take_paths(&self) -> Vec<String> {
        self.state().calls.drain(..).map(|call| call.split('?').next().unwrap().into()).collect()
    }

    fn answer(&self, uri: &Uri, headers: &HeaderMap) -> Option<(u16, Value)> {
        let (mut state, query) = (self.state(), Query::new(uri.query().unwrap_or_default()));
        state.calls.push(uri.to_string());
        let refusal = |status| Some((status, json!({ "status_code": 7, "status_message": uri.to_string() })));
        let bearer = headers.get("authorization").is_some_and(|given| *given == format!("Bearer {TOKEN}"));
        match state.mood {
            Mood::Silent => return None,
            Mood::Failing(status) => return refusal(status),
            Mood::Helpful if query.get("api_key") != KEY && !bearer => return refusal(401),
            Mood::Helpful if query.get("include_adult") != "false" => return refusal(422),
            Mood::Helpful => {}
        }
        if let Ok(id) = uri.path().trim_start_matches("/3/movie/").parse::<i64>() {
            let Some(mut film) = state.films.iter().find(|film| film["id"] == id).cloned() else {
                return refusal(404);
            };
            let ids = film["genre_ids"].take();
            film["genres"] =
                ids.as_array().into_iter().flatten().map(|id| json!({ "id": id, "name": "" })).collect();
            return Some((200, film));
        }
        let found = state
            .films
            .iter()
            .filter(|film| text(&film["title"]).to_lowercase().contains(&query.get("query")));
        Some((200, json!({ "page": 1, "results": found.collect::<Vec<_>>() })))
    }
}
