/// What a visitor may reach.
pub const OPEN_FUNCTIONS: &[&str] = &[];
pub const OPEN_PAGES: &[&str] = &[];
pub const OPEN_ROUTES: &[&str] = &[];
