//! Not a form, and its field has no name: nothing can post the plain text.

use super::room::{Conversation, scroll_to_the_end};
use crate::{
    chat::protocol::{Act, LONGEST_MESSAGE, wire::Kind},
    ui::prelude::*,
};
use leptos::{ev::KeyboardEvent, html};

pub fn composer(talk: Conversation) -> AnyView {
    let instead = Memo::new(move |_| {
        talk.room.read().as_ref().map(|room| (room.closed.clone(), room.is_latest, room.transcript.chat))
    });
    let current = move || match instead.get() {
        Some((_, false, chat)) => {
            view! { <a class="button primary" href=format!("/chat/{chat}")>"Back to the latest"</a> }
                .into_any()
        }
        Some((Some(why), ..)) => view! { <p class="note">{why}</p> }.into_any(),
        _ => field(talk),
    };
    view! { <div class="composer">{current}</div> }.into_any()
}

fn field(talk: Conversation) -> AnyView {
    let input = NodeRef::<html::Textarea>::new();
    Effect::new(move || {
        if let Some((intent, input)) = talk.intent.get().zip(input.get()) {
            if intent.kind == Kind::Edit {
                input.set_value(&intent.text);
            }
            input.focus().ok();
        }
    });
    let send = move || {
        let Some(input) = input.get_untracked().filter(|input| !input.value().trim().is_empty()) else {
            return;
        };
        let (kind, target) =
            talk.intent.write().take().map_or((Kind::Say, None), |intent| (intent.kind, intent.target));
        let text: String = input.value().trim().chars().take(LONGEST_MESSAGE).collect();
        let sending = talk.send(Act { kind, target, text: text.clone() });
        input.set_value("");
        input.focus().ok();
        talk.device.attempt(async move {
            sending.await.inspect(|()| scroll_to_the_end()).inspect_err(|_| input.set_value(&text))
        });
    };
    let send_on_enter = move |event: KeyboardEvent| {
        let has_keyboard =
            || window().match_media("(pointer: fine)").ok().flatten().is_some_and(|query| query.matches());
        if event.key() == "Enter" && !event.shift_key() && !event.is_composing() && has_keyboard() {
            event.prevent_default();
            send();
        }
    };
    let cancel = move |_| {
        if talk.intent.write().take().is_some_and(|intent| intent.kind == Kind::Edit) {
            input.get_untracked().inspect(|input| input.set_value(""));
        }
    };
    let intent = move || {
        talk.intent.get().map(|Act { kind, text, .. }| {
            let doing = if kind == Kind::Edit { "Editing: " } else { "Replying to: " };
            view! { <div class="spread"><p class="quote"><b>{doing}</b> {text}</p> <button class="button quiet" on:click=cancel>"Cancel"</button></div> }
        })
    };
    view! {
        {intent}
        <div class="field">
            <textarea node_ref=input rows="1" aria-label="Message" placeholder="Message" maxlength=LONGEST_MESSAGE on:keydown=send_on_enter></textarea>
            <button class="button primary" on:click=move |_| send()>"Send"</button>
        </div>
    }
    .into_any()
}
