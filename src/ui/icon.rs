//! Line icons, each one SVG path on a 24-unit grid.

use leptos::prelude::*;

pub const BACK: &str = "M15 5l-7 7 7 7";
pub const BELL: &str = "M6 16v-5a6 6 0 0 1 12 0v5l2 2H4zM10 21h4";
pub const BOARD: &str = "M4 4h16v16H4zM8 8h3v4H8zM14 8h2M14 12h2M8 16h8";
pub const BOX: &str = "M3 5h18v4H3zM5 9v11h14V9M10 13h4";
pub const CALENDAR: &str = "M4 6h16v14H4zM4 10h16M8 3v4M16 3v4";
pub const CHART: &str = "M4 20h16M7 16v-5M12 16V5M17 16V9";
pub const CLOCK: &str = "M12 3a9 9 0 1 0 .01 0zM12 7v5l3 2";
pub const DICE: &str = "M4 4h16v16H4zM8.5 8.5h.01M15.5 8.5h.01M12 12h.01M8.5 15.5h.01M15.5 15.5h.01";
pub const FLAG: &str = "M6 21V4h12l-3 4 3 4H6";
pub const HOME: &str = "M4 11l8-7 8 7v9h-5v-6H9v6H4z";
pub const MORE: &str = "M4 7h16M4 12h16M4 17h16";
pub const NEXT: &str = "M9 5l7 7-7 7";
pub const PEOPLE: &str =
    "M9 5a3 3 0 1 0 .01 0zM3 20c0-4 3-6 6-6s6 2 6 6M16 5a3 3 0 0 1 0 6M18 14c2 1 3 3 3 6";
pub const PERSON: &str = "M12 4a4 4 0 1 0 .01 0zM4 21c0-4 4-6 8-6s8 2 8 6";
pub const PLUS: &str = "M12 5v14M5 12h14";
pub const REPLY: &str = "M4 5h16v11H10l-4 4v-4H4z";
pub const SHARE: &str = "M12 15V3M8 7l4-4 4 4M7 11H5v10h14V11h-2";
pub const SHIELD: &str = "M12 3l8 3v6c0 5-4 8-8 9-4-1-8-4-8-9V6zM9 12l2 2 4-4";
pub const SLIDERS: &str = "M4 7h9M17 7h3M4 17h3M11 17h9M15 5a2 2 0 1 0 .01 0zM9 15a2 2 0 1 0 .01 0z";
pub const SWAP: &str = "M4 8h15M15 4l4 4-4 4M20 16H5M9 12l-4 4 4 4";

pub const TICKET: &str = "M3 6h18v4a2 2 0 0 0 0 4v4H3v-4a2 2 0 0 0 0-4zM15 6v12";

#[component]
pub fn Icon(#[prop(into)] path: String) -> AnyView {
    view! { <svg class="icon" viewBox="0 0 24 24" aria-hidden="true"><path d=path /></svg> }.into_any()
}
