//! The JSON routes for accounts.

use super::{Email, Rank, api_tokens::Caller, lifecycle, logins, recovery, store};
use crate::platform::{
    Error, Result, Site,
    http::{
        Route,
        client::Client,
        json::{Body, Id, Message, message},
    },
};
use axum::{
    Extension, Json,
    extract::State,
    http::header,
    response::IntoResponse,
    routing::{delete, get, post},
};
use chrono::{DateTime, Utc};
use serde::{Deserialize, Serialize};
use utoipa::{OpenApi, ToSchema};
use uuid::Uuid;

#[derive(OpenApi)]
#[openapi(paths(login, request_reset, reset, profile, delete_user))]
pub struct Document;

pub fn routes() -> Vec<Route> {
    vec![
        ("/api/auth/login", post(login)),
        ("/api/auth/request-password-reset", post(request_reset)),
        ("/api/auth/reset-password", post(reset)),
        ("/api/users/{id}/profile", get(profile)),
        ("/api/users/{id}", delete(delete_user)),
    ]
}

#[derive(Serialize, ToSchema)]
#[serde(rename_all = "camelCase")]
struct User {
    id: Uuid,
    display_name: String,
    email: String,
    phone: Option<String>,
    /// `cast`, `copro`, `leader` or `admin`.
    #[schema(value_type = String)]
    rank: Rank,
    /// `ADMIN` or `USER`.
    role: &'static str,
    created_at: DateTime<Utc>,
    last_login_at: Option<DateTime<Utc>>,
}

impl From<store::Account> for User {
    fn from(
        store::Account { id, display_name, email, phone, rank, created_at, last_login_at, .. }: store::Account,
    ) -> Self {
        Self {
            id,
            display_name,
            email,
            phone,
            rank,
            role: if rank == Rank::Admin { "ADMIN" } else { "USER" },
            created_at,
            last_login_at,
        }
    }
}

#[derive(Deserialize, ToSchema)]
struct Login {
    email: String,
    password: String,
}

/// Sign in, and set the login cookie
#[utoipa::path(post, path = "/api/auth/login", request_body = Login, responses((status = 200, body = User)))]
async fn login(
    State(site): State<Site>,
    Extension(client): Extension<Client>,
    Body(login): Body<Login>,
) -> Result<impl IntoResponse> {
    let (account, cookie) = logins::sign_in(&site, &client, &login.email, &login.password).await?;
    Ok(([(header::SET_COOKIE, cookie)], Json(User::from(account))))
}

#[derive(Deserialize, ToSchema)]
struct ResetRequest {
    email: String,
}

/// Mail a reset link
#[utoipa::path(post, path = "/api/auth/request-password-reset", request_body = ResetRequest, responses((status = 200, body = Message)))]
async fn request_reset(State(site): State<Site>, Body(request): Body<ResetRequest>) -> Result<Json<Message>> {
    recovery::request(
        &site,
        &Email::parse(&request.email).map_err(|problem| Error::field("email", problem))?,
    )
    .await?;
    Ok(message("If that address has an account, a link is on its way."))
}

#[derive(Deserialize, ToSchema)]
#[serde(rename_all = "camelCase")]
struct Reset {
    token: String,
    #[schema(min_length = 8, max_length = 256)]
    new_password: String,
}

/// Set a password with a reset link's token
#[utoipa::path(post, path = "/api/auth/reset-password", request_body = Reset, responses((status = 200, body = Message)))]
async fn reset(State(site): State<Site>, Body(reset): Body<Reset>) -> Result<Json<Message>> {
    recovery::reset(&site, &reset.token, &reset.new_password)
        .await
        .map_err(|error| error.renaming(&[("password", "newPassword")]))?;
    Ok(message("The password is changed."))
}

/// Read your own account, or as an Admin anyone's
#[utoipa::path(get, path = "/api/users/{id}/profile", params(("id" = Uuid, Path)), responses((status = 200, body = User)), security(("token" = [])))]
async fn profile(State(site): State<Site>, caller: Caller, Id(id): Id) -> Result<Json<User>> {
    caller.may_act_for(id)?;
    Ok(Json(store::by_id(&site.db, id).await?.into()))
}

/// Delete your own account, or as an Admin anyone's
#[utoipa::path(delete, path = "/api/users/{id}", params(("id" = Uuid, Path)), responses((status = 200, body = Message)), security(("token" = [])))]
async fn delete_user(State(site): State<Site>, caller: Caller, Id(id): Id) -> Result<Json<Message>> {
    caller.may_act_for(id)?;
    let mut tx = site.begin().await?;
    let account = lifecycle::take_turn(&mut tx, id).await?;
    lifecycle::delete(&mut tx, Some(caller.0.id), &account).await?;
    tx.commit().await?;
    Ok(message("The account is deleted."))
}
