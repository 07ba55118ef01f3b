use super::room::Conversation;
use crate::{
    chat::{
        api,
        browser::outbox::Unsent,
        protocol::{Act, Content, Line, wire::Kind},
    },
    ui::prelude::*,
};

const REACTIONS: [&str; 5] = ["👍", "❤️", "😂", "😮", "🙏"];

pub fn log(talk: Conversation) -> AnyView {
    let lines = move || {
        let mut day = String::new();
        talk.lines
            .get()
            .into_iter()
            .map(move |line| (std::mem::replace(&mut day, line.message.day.clone()) != day, line))
    };
    let unsent = move || {
        let is_shown =
            |unsent: &Unsent| talk.lines.read().iter().any(|line| line.message.id == unsent.draft.id);
        each(
            talk.device
                .unsent
                .get()
                .into_iter()
                .filter(|unsent| unsent.draft.chat == talk.chat() && !is_shown(unsent)),
            |unsent| pending(talk, unsent),
        )
    };
    view! {
        <div class="messages" role="log" aria-label="Messages">
            <For each=lines key=|line| format!("{line:?}") let:((starts_day, line))>
                {starts_day.then(|| view! { <h2 class="day">{line.message.day.clone()}</h2> })}
                {message(talk, line)}
            </For>
            {unsent}
        </div>
    }
    .into_any()
}

fn message(talk: Conversation, line: Line) -> AnyView {
    if let Content::Notice(notice) = line.content {
        return view! { <p class="happening">{notice}</p> }.into_any();
    }
    let (id, sender, is_text) =
        (line.message.id, line.message.sender, matches!(line.content, Content::Text(_)));
    let (is_mine, signers) = (sender == talk.me(), line.signers.clone());
    let own_key = talk.device.identity().map(|identity| identity.public);
    let is_doubtful = move || {
        signers
            .iter()
            .any(|key| !(talk.pins.read().vouches(sender, key) || is_mine && Some(key) == own_key.as_ref()))
    };
    let byline = format!(
        "{} · {}{}",
        if is_mine { "You" } else { &line.message.name },
        line.message.time,
        if line.is_edited { " · edited" } else { "" }
    );
    let is_selected = move || talk.selected.get() == Some(id);
    let toggle = move |_| talk.selected.update(|selected| *selected = (*selected != Some(id)).then_some(id));
    let counts =
        REACTIONS.map(|emoji| (emoji, line.reactions.iter().filter(|(_, theirs)| theirs == emoji).count()));
    let counts = each(
        counts.into_iter().filter(|(_, count)| *count > 0),
        |(emoji, count)| view! { <span class="badge">{format!("{emoji} {count}")}</span> },
    );
    let (quote, words, is_rejected) =
        (line.quote.clone(), line.content.words().to_owned(), line.content == Content::Rejected);
    view! {
        <article class="message" class:mine=is_mine on:click=|_| reveal_options()>
            <div class="bubble" data-tone=is_rejected.then_some("danger")>
                <small>{byline}</small>
                {quote.map(|(name, words)| view! { <p class="quote"><b>{name}</b> " " {words}</p> })}
                <p class="text" class:absent=!is_text>{words}</p>
                {move || is_doubtful().then(|| view! { <p class="badge" data-tone="warn">"Signed with a key you have not accepted"</p> })}
                {(!counts.is_empty()).then(|| view! { <p class="badges">{counts}</p> })}
            </div>
            {is_text.then(|| view! { <button class="button quiet" aria-label="Options" aria-expanded=move || is_selected().to_string() on:click=toggle>"⋯"</button> })}
            {move || is_selected().then(|| options(talk, &line))}
        </article>
    }
    .into_any()
}

fn options(talk: Conversation, line: &Line) -> AnyView {
    let (id, chat, text) = (line.message.id, talk.chat(), StoredValue::new(line.content.words().to_owned()));
    let reactions = each(REACTIONS, |emoji| {
        let is_chosen = line.reactions.contains(&(talk.me(), emoji.into()));
        let react = move |_| {
            talk.device.attempt(talk.send(Act {
                kind: Kind::React,
                target: Some(id),
                text: if is_chosen { String::new() } else { emoji.into() },
            }));
            talk.selected.set(None);
        };
        view! { <button class="button quiet" aria-pressed=is_chosen.to_string() on:click=react>{emoji}</button> }
    });
    let begin = move |kind| {
        talk.intent.set(Some(Act { kind, target: Some(id), text: text.get_value() }));
        talk.selected.set(None);
    };
    let report = move |_| {
        talk.device.act(api::report_message(chat, id, text.get_value()), "Reported.");
        talk.selected.set(None);
    };
    let delete = move |_| {
        talk.device.act(api::delete_message(chat, id), "Message deleted.");
        talk.selected.set(None);
    };
    let more = if line.message.sender == talk.me() {
        view! {
            <button class="button" on:click=move |_| begin(Kind::Edit)>"Edit"</button>
            <Disclosure label="Delete">
                <p>"It is deleted for everyone."</p>
                <button class="button danger" on:click=delete>"Delete this message"</button>
            </Disclosure>
        }
        .into_any()
    } else {
        view! {
            <Disclosure label="Report">
                <p>"Moderators will see the text of this one message, who wrote it, and that you reported it. The rest of the chat stays private."</p>
                <button class="button danger" on:click=report>"Show it to moderators"</button>
            </Disclosure>
        }
        .into_any()
    };
    view! {
        <div class="options">
            <div class="actions">{reactions}</div>
            <div class="actions"><button class="button" on:click=move |_| begin(Kind::Say)>"Reply"</button> {more}</div>
        </div>
    }
    .into_any()
}

/// Options that unfold at the foot of the page would be behind the composer.
fn reveal_options() {
    let reveal = || {
        let options = document().query_selector(".message .options").ok()??;
        let scroll = js_sys::Reflect::get(&options, &"scrollIntoView".into()).ok()?;
        js_sys::Function::from(scroll)
            .call1(&options, &js_sys::JSON::parse(r#"{"block":"nearest"}"#).ok()?)
            .ok()
    };
    request_animation_frame(move || drop(reveal())).ok();
}

fn pending(talk: Conversation, Unsent { draft, problem, is_refused }: Unsent) -> AnyView {
    let (device, id, has_failed) = (talk.device, draft.id, problem.is_some());
    let status = match problem {
        None => "Sending…".into(),
        Some(problem) if is_refused => format!("Not sent. {problem}"),
        Some(problem) => format!("Not sent yet, and will be tried again. {problem}"),
    };
    let discard = move |_| {
        device.attempt(device.change_outbox(move |outbox| outbox.retain(|unsent| unsent.draft.id != id)))
    };
    view! {
        <div class="message mine unsent">
            <div class="bubble"><small>{status}</small> <p class="text">{draft.act.text}</p></div>
            {has_failed.then(|| view! { <button class="button quiet" on:click=discard>"Discard"</button> })}
        </div>
    }
    .into_any()
}
