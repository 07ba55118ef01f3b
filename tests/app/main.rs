//! The whole server, over HTTP, on a real Postgres and a real SMTP socket.

mod accounts;
mod admin;
mod board;
mod chat;
mod inbox;
mod moderation;
mod movies;
mod platform;
mod schedule;
mod support;
mod trades;
