mod list;
mod ticket;

crate::ui::pages! {
    ticket_pages:
    "/tickets" => list::page,
    "/tickets/new" => ticket::editor_page,
    "/tickets/:id" => ticket::ticket_page,
    "/tickets/:id/edit" => ticket::editor_page,
}
