//! What surrounds every page: the document, navigation, notices and footer; and the pages that they link to.

#[cfg(feature = "ssr")]
pub mod document;
mod frame;
mod install;
#[cfg(feature = "ssr")]
pub mod installable;
mod legal;
mod navigation;
#[cfg(feature = "ssr")]
mod places;

pub use frame::Frame;

crate::ui::pages! {
    shell_pages:
    "/install" => install::install_page,
    "/more" => navigation::more_page,
    "/terms" => legal::terms_page,
    "/privacy" => legal::privacy_page,
}
