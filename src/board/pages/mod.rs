mod board;
mod card;
mod editor;
mod post;

pub use board::filters;
pub use card::PostCard;

crate::ui::pages! {
    board_pages:
    "/board" => board::board_page,
    "/board/mine" => board::my_posts_page,
    "/board/new" => editor::editor_page,
    "/board/posts/:id" => post::post_page,
    "/board/posts/:id/edit" => editor::editor_page,
}
