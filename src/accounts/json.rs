//! The JSON routes, for scripts.

use super::logins;
use crate::platform::{
    Result, Site,
    http::{self, Route, client::Client},
};
use axum::{Extension, Json, body::Bytes, extract::State, http::header, response::IntoResponse, routing::post};
use serde::Deserialize;
use serde_json::json;

pub fn routes() -> Vec<Route> {
    vec![("/api/auth/login", post(login))]
}

#[derive(Deserialize)]
struct Login {
    email: String,
    password: String,
}

async fn login(State(site): State<Site>, Extension(client): Extension<Client>, body: Bytes) -> Result<impl IntoResponse> {
    let Login { email, password } = http::json(&body)?;
    let (account, cookie) = logins::sign_in(&site, &client, &email, &password).await?;
    let user = json!({ "id": account.id, "displayName": account.display_name, "email": account.email, "rank": account.rank });
    Ok(([(header::SET_COOKIE, cookie)], Json(user)))
}
