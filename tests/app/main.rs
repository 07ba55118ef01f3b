//! The whole server, over HTTP, on a real Postgres and a real SMTP socket.

mod accounts;
mod board;
mod platform;
mod support;
