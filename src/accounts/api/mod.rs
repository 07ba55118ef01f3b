mod door;
mod profile;
mod security;

pub use door::*;
pub use profile::*;
pub use security::*;
