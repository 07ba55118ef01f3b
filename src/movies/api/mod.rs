mod admin;
mod dice;
mod lists;
mod movies;
mod people;

pub use admin::*;
pub use dice::*;
pub use lists::*;
pub use movies::*;
pub use people::*;
