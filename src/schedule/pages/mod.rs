mod calendar;
mod editor;
mod settings;

pub use calendar::item_list;

crate::ui::pages! {
    schedule_pages:
    "/schedule" => calendar::schedule_page,
    "/schedule/new" => editor::editor_page,
    "/schedule/shifts/:id" => editor::editor_page,
    "/schedule/import" => super::import::start_page,
    "/schedule/review" => super::import::review_page,
    "/schedule/settings" => settings::settings_page,
}
