mod composer;
mod details;
mod device;
mod editor;
mod export;
mod keys;
mod lists;
mod message;
mod room;

const BACK: (&str, &str) = ("Chat", "/chat");

crate::ui::pages! {
    chat_pages:
    "/chat" => lists::chats_page,
    "/chat/new" => lists::new_page,
    "/chat/groups" => lists::groups_page,
    "/chat/groups/new" => editor::page,
    "/chat/blocked" => lists::blocked_page,
    "/chat/reports" => lists::reports_page,
    "/chat/keys" => keys::page,
    "/chat/:id" => room::page,
    "/chat/:id/details" => details::page,
    "/chat/:id/edit" => editor::page,
    "/chat/:id/export" => export::page,
}
