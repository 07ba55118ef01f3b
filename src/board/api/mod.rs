mod reading;
mod writing;

pub use reading::*;
pub use writing::*;
