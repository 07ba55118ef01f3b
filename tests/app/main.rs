//! The whole server, over HTTP, on a real Postgres and a real SMTP socket.

mod accounts;
mod admin;
mod board;
mod booking;
mod chat;
mod inbox;
mod moderation;
mod movies;
mod platform;
mod rosters;
mod schedule;
mod support;
mod tickets;
mod trades;
