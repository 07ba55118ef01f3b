mod door;
mod profile;

pub use door::*;
pub use profile::*;
