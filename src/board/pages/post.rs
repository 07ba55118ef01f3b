use super::PostCard;
use crate::{
    board::{
        Kind, api,
        model::{Change, Edit, PostPage, Reply},
    },
    ui::prelude::*,
};
use uuid::Uuid;

pub fn post_page() -> AnyView {
    refresh_on("board");
    refresh_on("trades");
    load(|at| api::read_post(at.param("id"), at.query), post)
}

fn post(page: PostPage) -> AnyView {
    let id = page.card.id;
    let board = if page.kind == Kind::Offer { "/board" } else { "/board?tab=requests" };
    view! {
        <Heading title=page.card.title.clone() back=("Board", board) />
        <PostCard card=page.card whole=true />
        <div class="actions">
            <ShareButton url=page.url />
            {page.can_edit.then(|| owner_actions(id))}
            {page.poster.map(|poster| view! {
                <a class="button" href=format!("/people/{poster}")>"Their profile"</a>
                <a class="button" href=format!("/flag?target=post&id={id}")>"Flag"</a>
            })}
        </div>
        {crate::board::trades::trading_panel(page.trading)}
        <p class="note">{page.notes.join(" ")}</p>
        <Panel title="Replies">
            <More after=page.after />
            {replies(page.replies)}
            {page.can_reply.then(|| reply_form(id))}
        </Panel>
        {(!page.edits.is_empty()).then(|| view! { <Panel title="Edit history"><ol class="rows">{each(page.edits, edit)}</ol></Panel> })}
    }
    .into_any()
}

fn owner_actions(id: Uuid) -> AnyView {
    view! {
        <a class="button" href=format!("/board/posts/{id}/edit")>"Edit"</a>
        <Confirm
            action=api::DeactivatePost::PATH
            id=id.to_string()
            label="Deactivate"
            consequence="It leaves the board for good, and takes no more replies."
            yes="Take it off the board"
        />
    }
    .into_any()
}

fn replies(replies: Vec<Reply>) -> AnyView {
    if replies.is_empty() {
        return view! { <p class="muted">"No replies yet."</p> }.into_any();
    }
    let rows = each(replies, |reply| {
        let flag = view! { <a class="aside" href=format!("/flag?target=reply&id={}", reply.id) aria-label="Flag this reply"><Icon path=icon::FLAG /></a> };
        view! {
            <li class:mine=reply.mine>
                <div><small>{reply.byline}</small> <p class="text">{reply.body}</p></div>
                {(!reply.mine).then_some(flag)}
            </li>
        }
    });
    view! { <ol class="replies" aria-live="polite">{rows}</ol> }.into_any()
}

fn reply_form(post: Uuid) -> AnyView {
    view! {
        <Form action=api::SendReply::PATH>
            <Hidden name="post" value=post.to_string() />
            <TextArea name="body" label="Your reply" rows=2 hint="Everyone who can see this post can read it." />
            <Submit label="Send reply" />
        </Form>
    }
    .into_any()
}

fn edit(Edit { when, changes }: Edit) -> AnyView {
    let or_nothing = |text: String| if text.is_empty() { "nothing".into() } else { text };
    let changes = each(changes, |Change { field, before, after }| {
        view! { <p class="text"><b>{field}</b> " from " <del>{or_nothing(before)}</del> " to " <ins>{or_nothing(after)}</ins></p> }
    });
    view! { <li><small>{when}</small> {changes}</li> }.into_any()
}
