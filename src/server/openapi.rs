//! `/api/openapi.json`, put together from the routes' own annotations.

use crate::{
    accounts, booking,
    platform::{Error, FieldError, Site, profile::Area},
};
use axum::{Json, extract::State};
use serde_json::{Value, json};
use utoipa::OpenApi;

#[derive(OpenApi)]
#[openapi(info(title = "Callboard"), components(schemas(Error, FieldError)))]
struct Document;

pub async fn document(State(site): State<Site>) -> Json<Value> {
    let mut document = Document::openapi().merge_from(accounts::Document::openapi());
    if site.has(Area::Booking) {
        document.merge(booking::Document::openapi());
    }
    document.info.license = None;
    let mut document = json!(document);
    document["components"]["securitySchemes"] = json!({ "token": { "type": "http", "scheme": "bearer" } });
    let refusal = json!({ "description": "Refused", "content": { "application/json": { "schema": { "$ref": "#/components/schemas/Error" } } } });
    let paths = document["paths"].as_object_mut().into_iter().flat_map(|paths| paths.values_mut());
    for operation in paths.filter_map(Value::as_object_mut).flat_map(|methods| methods.values_mut()) {
        operation["responses"]["4XX"] = refusal.clone();
    }
    Json(document)
}
