//! What the JSON routes share. Whatever is wrong with a request, the answer is an `Error`.

use crate::platform::{Code, Error, Result};
use axum::{
    body::Bytes,
    extract::{FromRequest, FromRequestParts, Path, Query, Request},
    http::request::Parts,
};
use serde::{Serialize, de::DeserializeOwned};
use uuid::Uuid;

pub struct Body<T>(pub T);
pub struct Parameters<T>(pub T);
pub struct Id(pub Uuid);

#[derive(Serialize, utoipa::ToSchema)]
pub struct Message {
    message: &'static str,
}

pub fn message(message: &'static str) -> axum::Json<Message> {
    axum::Json(Message { message })
}

impl<S: Send + Sync, T: DeserializeOwned> FromRequest<S> for Body<T> {
    type Rejection = Error;

    async fn from_request(request: Request, state: &S) -> Result<Self> {
        let bytes = Bytes::from_request(request, state).await.map_err(Error::internal)?;
        let malformed = |error| {
            Error::new(
                Code::Malformed,
                format!("The request body is not the JSON that this route takes: {error}."),
            )
        };
        serde_json::from_slice(&bytes).map(Self).map_err(malformed)
    }
}

impl<S: Send + Sync, T: DeserializeOwned> FromRequestParts<S> for Parameters<T> {
    type Rejection = Error;

    async fn from_request_parts(request: &mut Parts, _: &S) -> Result<Self> {
        Query::try_from_uri(&request.uri)
            .map(|Query(parsed)| Self(parsed))
            .map_err(|error| Error::new(Code::Malformed, error.body_text()))
    }
}

impl<S: Send + Sync> FromRequestParts<S> for Id {
    type Rejection = Error;

    async fn from_request_parts(request: &mut Parts, state: &S) -> Result<Self> {
        Path::from_request_parts(request, state)
            .await
            .map(|Path(id)| Self(id))
            .map_err(|_| Error::not_found())
    }
}
