//! What surrounds every page: the document, navigation, notices and footer; and the pages that they link to.

#[cfg(feature = "ssr")]
pub mod document;
mod frame;
mod legal;
mod navigation;
#[cfg(feature = "ssr")]
mod places;

pub use frame::Frame;

crate::ui::pages! {
    shell_pages:
    "/more" => navigation::more_page,
    "/terms" => legal::terms_page,
    "/privacy" => legal::privacy_page,
}
