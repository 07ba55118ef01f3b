mod board;
mod card;
mod editor;
mod post;

pub use board::filters;
pub use card::PostCard;

/// The list is a chunk of its own, because it is the first thing that most people load.
mod list {
    crate::ui::pages! {
        board_pages:
        "/board" => super::board::board_page,
        "/board/mine" => super::board::my_posts_page,
    }
}

mod single {
    crate::ui::pages! {
        post_pages:
        "/board/new" => super::editor::editor_page,
        "/board/posts/:id" => super::post::post_page,
        "/board/posts/:id/edit" => super::editor::editor_page,
    }
}

pub fn pages() -> Vec<crate::ui::Page> {
    [list::pages(), single::pages(), super::trades::pages()].concat()
}
