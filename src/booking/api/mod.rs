mod admin;
mod member;

pub use admin::*;
pub use member::*;

#[cfg(feature = "ssr")]
fn enter(
    rank: crate::accounts::Rank,
) -> crate::platform::Result<(crate::platform::Site, crate::accounts::Member)> {
    crate::platform::Site::current().require(crate::platform::profile::Area::Booking)?;
    crate::accounts::signed_in_as(rank)
}
