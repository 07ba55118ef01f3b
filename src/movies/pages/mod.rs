mod account;
mod admin;
mod dice;
mod door;
mod home;
mod landing;
mod list;
mod poster;
mod room;
mod settings;

#[cfg(feature = "ssr")]
pub use room::Credits;

crate::ui::pages! {
    movie_pages:
    "/movies" => home::home_page,
    "/movies/admin" => admin::admin_page,
    "/movies/admin/lists/:id" => admin::list_page,
    "/movies/admin/people/:id" => admin::person_page,
    "/movies/code" => door::code_page,
    "/movies/join" => home::join_page,
    "/movies/lists/:id" => list::list_page,
    "/movies/lists/:id/import" => settings::import_page,
    "/movies/lists/:id/settings" => settings::settings_page,
    "/movies/me" => account::account_page,
    "/movies/new" => home::new_list_page,
    "/movies/privacy" => account::privacy_page,
    "/movies/recover" => door::recover_page,
    "/movies/start" => door::start_page,
}
