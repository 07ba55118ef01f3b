//! The one error type: what a page shows, a form marks and a JSON route returns.

use super::text_enum;
use leptos::server_fn::{
    codec::JsonEncoding,
    error::{FromServerFnError, ServerFnErrorErr},
};
use serde::{Deserialize, Serialize};

pub type Result<T = (), E = Error> = std::result::Result<T, E>;

text_enum! {
    Code {
        Malformed = "malformed",
        SignIn = "sign_in",
        Forbidden = "forbidden",
        NotFound = "not_found",
        TimedOut = "timed_out",
        Conflict = "conflict",
        /// Allowed, once the person has read the warning and sends the form again with `confirmed`.
        Confirm = "confirm",
        TooLarge = "too_large",
        Invalid = "invalid",
        TooMany = "too_many",
        Internal = "internal",
        Unavailable = "unavailable",
    }
}

#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
#[cfg_attr(feature = "ssr", derive(utoipa::ToSchema))]
pub struct Error {
    #[cfg_attr(feature = "ssr", schema(value_type = String))]
    pub code: Code,
    pub message: String,
    pub fields: Vec<FieldError>,
}

#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
#[cfg_attr(feature = "ssr", derive(utoipa::ToSchema))]
pub struct FieldError {
    pub field: String,
    pub message: String,
}

impl Error {
    pub fn new(code: Code, message: impl Into<String>) -> Self {
        Self { code, message: message.into(), fields: Vec::new() }
    }

    /// Shown beside the named field, which must be a visible one.
    pub fn field(field: &str, message: impl Into<String>) -> Self {
        Self::new(Code::Invalid, message).beside(field)
    }

    pub fn beside(mut self, field: &str) -> Self {
        self.fields.push(FieldError { field: field.into(), message: self.message.clone() });
        self
    }

    /// Also the answer for what exists but is someone else's.
    pub fn not_found() -> Self {
        Self::new(Code::NotFound, "That is not here. It may have been taken down, or it may not be for you.")
    }

    pub fn sign_in() -> Self {
        Self::new(Code::SignIn, "Sign in to continue.")
    }

    pub fn conflict(message: impl Into<String>) -> Self {
        Self::new(Code::Conflict, message)
    }

    pub fn unreachable() -> Self {
        Self::new(Code::Unavailable, "The site cannot be reached. Check your connection, then try again.")
    }

    pub fn status(&self) -> u16 {
        match self.code {
            Code::Malformed => 400,
            Code::SignIn => 401,
            Code::Forbidden => 403,
            Code::NotFound => 404,
            Code::TimedOut => 408,
            Code::Conflict | Code::Confirm => 409,
            Code::TooLarge => 413,
            Code::Invalid => 422,
            Code::TooMany => 429,
            Code::Internal => 500,
            Code::Unavailable => 503,
        }
    }
}

impl std::fmt::Display for Error {
    fn fmt(&self, formatter: &mut std::fmt::Formatter<'_>) -> std::fmt::Result {
        formatter.write_str(&self.message)
    }
}

impl std::error::Error for Error {}

impl FromServerFnError for Error {
    type Encoder = JsonEncoding;

    fn from_server_fn_error(error: ServerFnErrorErr) -> Self {
        match error {
            ServerFnErrorErr::Args(cause) | ServerFnErrorErr::MissingArg(cause) => {
                Self::new(Code::Malformed, format!("That request could not be read: {cause}."))
            }
            ServerFnErrorErr::Deserialization(_) if cfg!(feature = "ssr") => {
                Self::new(Code::Malformed, "That request is not valid UTF-8 text.")
            }
            _ => Self::unreachable(),
        }
    }

    #[cfg(feature = "ssr")]
    fn status_code(&self) -> axum::http::StatusCode {
        self.status().try_into().unwrap_or(axum::http::StatusCode::INTERNAL_SERVER_ERROR)
    }
}

#[cfg(feature = "ssr")]
pub use server::{Checks, parse_id};

#[cfg(feature = "ssr")]
mod server {
    use super::{Code, Error, FieldError, Result};

    impl Error {
        /// Logs the cause, and tells the person only that it was not their fault.
        pub fn internal(cause: impl std::fmt::Display) -> Self {
            tracing::error!(cause = format!("{cause:#}"), "internal error");
            Self::new(Code::Internal, "Something went wrong on our side. Try again in a moment.")
        }

        /// For a JSON route whose fields are not named as the form's are.
        pub fn renaming(mut self, names: &[(&str, &str)]) -> Self {
            for wrong in &mut self.fields {
                if let Some((_, renamed)) = names.iter().find(|(name, _)| *name == wrong.field) {
                    wrong.field = (*renamed).into();
                }
            }
            self
        }

        pub fn busy() -> Self {
            Self::new(Code::Unavailable, "The site is very busy. Try again in a few seconds.")
        }
    }

    impl From<sqlx::Error> for Error {
        fn from(error: sqlx::Error) -> Self {
            match error {
                sqlx::Error::RowNotFound => Self::not_found(),
                _ if is_passing(&error) => {
                    tracing::warn!(%error, "the database did not answer");
                    Self::busy()
                }
                _ => Self::internal(error),
            }
        }
    }

    /// A lost connection, a Postgres that is stopping or starting, or a deadlock: trying again will help.
    fn is_passing(error: &sqlx::Error) -> bool {
        let code = error.as_database_error().and_then(|error| error.code());
        matches!(error, sqlx::Error::PoolTimedOut | sqlx::Error::Io(_))
            || code.is_some_and(|code| code.starts_with("57P") || code == "40P01")
    }

    impl From<serde_json::Error> for Error {
        fn from(error: serde_json::Error) -> Self {
            Self::internal(error)
        }
    }

    /// An id from a URL. One that is garbled names nothing, just like one that is unknown.
    pub fn parse_id<T: std::str::FromStr>(text: &str) -> Result<T> {
        text.parse().map_err(|_| Error::not_found())
    }

    /// Collects a form's mistakes, so that the person sees them all at once.
    #[derive(Default)]
    pub struct Checks(Vec<FieldError>);

    impl Checks {
        /// The parsed value; or a placeholder, which `finish` then keeps from being used.
        pub fn field<T: Default>(&mut self, field: &str, parsed: Result<T, String>) -> T {
            parsed.unwrap_or_else(|message| {
                self.0.push(FieldError { field: field.into(), message });
                T::default()
            })
        }

        pub fn require(&mut self, field: &str, holds: bool, message: &str) {
            self.field(field, if holds { Ok(()) } else { Err(message.into()) });
        }

        pub fn finish(&mut self) -> Result {
            match self.0.first().map(|first| first.message.clone()) {
                None => Ok(()),
                Some(message) => {
                    Err(Error { code: Code::Invalid, message, fields: std::mem::take(&mut self.0) })
                }
            }
        }
    }
}
