mod coordinator;
mod member;

pub use coordinator::*;
pub use member::*;

#[cfg(feature = "ssr")]
fn enter() -> crate::platform::Result<(crate::platform::Site, crate::accounts::Member)> {
    crate::platform::Site::current().require(crate::platform::profile::Area::Rosters)?;
    crate::accounts::signed_in()
}
