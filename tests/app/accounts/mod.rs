mod lifecycle;
mod proficiencies;
mod registration;
mod security;
mod signing_in;

use crate::support::*;
use callboard::platform::{Done, Result};

pub async fn register(browser: &Browser, changes: &Fields<'_>) -> Result<Done> {
    browser.act("accounts/register", &registration(changes)).await
}

pub fn registration<'a>(changes: &Fields<'a>) -> Vec<(&'a str, &'a str)> {
    let usual = [
        ("first_name", "Siobhán"),
        ("last_name", "D'Arcy"),
        ("email", "siobhan@example.org"),
        ("password", PASSWORD),
        ("identity_1", " QWERT987 "),
        ("identity_2", "04815162"),
        ("terms", "true"),
    ];
    with(&usual, changes)
}
