use super::{BACK, composer::composer, device::Device, message};
use crate::{
    chat::{
        api,
        browser::keys,
        model::Room,
        protocol::{self, Act, Draft, Line, Pins, wire::Person},
    },
    ui::prelude::*,
};
use leptos::context::Provider;
use uuid::Uuid;

#[derive(Clone, Copy)]
struct Loaded(RwSignal<Option<Room>>);

#[derive(Clone, Copy)]
pub struct Conversation {
    pub device: Device,
    pub room: RwSignal<Option<Room>>,
    pub lines: RwSignal<Vec<Line>>,
    pub pins: RwSignal<Pins>,
    /// The message whose options are showing.
    pub selected: RwSignal<Option<Uuid>>,
    /// The reply or edit being written. Its text is that of the message in question.
    pub intent: RwSignal<Option<Act>>,
}

impl Conversation {
    pub fn me(self) -> Uuid {
        self.device.account.read_untracked().id
    }

    pub fn chat(self) -> Uuid {
        self.room.read_untracked().as_ref().map(|room| room.transcript.chat).unwrap_or_default()
    }

    pub fn send(self, act: Act) -> impl Future<Output = crate::platform::Result> {
        let (device, draft) = (self.device, Draft::new(self.chat(), self.me(), act));
        async move {
            device.change_outbox(|outbox| outbox.push(draft.into())).await?;
            device.flush();
            Ok(())
        }
    }
}

pub fn page() -> AnyView {
    let page = || Device::page(|| load(|at| api::read_room(at.param("id"), at.query), heading), conversation);
    view! { <Provider value=Loaded(RwSignal::new(None))>{page()}</Provider> }.into_any()
}

fn heading(room: Room) -> AnyView {
    let (Loaded(loaded), chat) = (expect_context(), room.transcript.chat);
    let (title, lead, earlier) = (room.title.clone(), room.lead.clone(), room.transcript.earlier);
    Device::feed(room.account.clone(), room.keys_wanted);
    Effect::new(move || loaded.set(Some(room.clone())));
    view! {
        <div class="room-top">
            <Heading title lead back=BACK><a class="button" href=format!("/chat/{chat}/details")>"Details"</a></Heading>
            {earlier.map(|number| view! { <a class="button" href=format!("/chat/{chat}?before={number}")>"Earlier messages"</a> })}
        </div>
    }
    .into_any()
}

fn conversation(device: Device) -> AnyView {
    let Loaded(room) = expect_context();
    let talk = Conversation {
        device,
        room,
        lines: RwSignal::default(),
        pins: RwSignal::default(),
        selected: RwSignal::default(),
        intent: RwSignal::default(),
    };
    let (is_read, opened) = (RwSignal::new(false), Memo::new(move |_| room.get()));
    let own_key = Memo::new(move |_| {
        device.is_ready().then(|| device.identity()).flatten().map(|identity| identity.public)
    });
    Effect::new(move || {
        let Some((room, identity)) = opened.get().zip(own_key.get().and(device.identity())) else { return };
        device.attempt(async move {
            let pins = keys::pins(room.account.id, |pins| pins.meet(&room.people)).await?;
            device.change_outbox(|_| ()).await?;
            let follows = is_read.try_update(|is_read| std::mem::replace(is_read, true)) == Some(false)
                || is_near_the_end();
            talk.pins.try_set(pins);
            talk.lines.try_set(protocol::read(&[identity], &room.transcript));
            if follows {
                scroll_to_the_end();
            }
            Ok(())
        });
    });
    let is_empty = move || is_read.get() && talk.lines.read().is_empty();
    view! {
        <div class="room">
            <Show when=move || device.is_ready()>
                <Show when=is_empty><p class="note">"Nothing here yet. Only the people in this chat can read what you write."</p></Show>
                {message::log(talk)}
                {move || each(changed_keys(talk), |person| key_warning(talk, person))}
                {composer(talk)}
            </Show>
            <Show when=move || device.keys.read().is_none()><div class="skeleton needs-script" role="status" aria-label="Unlocking"></div></Show>
        </div>
    }
    .into_any()
}

fn changed_keys(talk: Conversation) -> Vec<Person> {
    let people = talk.room.read().as_ref().map(|room| room.people.clone()).unwrap_or_default();
    people
        .into_iter()
        .filter(|person| person.id != talk.me() && talk.pins.read().has_changed(person))
        .collect()
}

fn key_warning(talk: Conversation, person: Person) -> AnyView {
    let warning = format!(
        "{} has a new key. They may have lost a device, or someone may be using their account. Compare safety numbers under Details.",
        person.name
    );
    let accept = move |_| {
        let (me, person) = (talk.me(), person.clone());
        talk.device.attempt(async move {
            keys::pins(me, |pins| pins.accept(&person)).await.map(|pins| drop(talk.pins.try_set(pins)))
        });
    };
    view! { <div class="warning stack" role="alert"><p>{warning}</p> <button class="button" on:click=accept>"Accept the new key"</button></div> }.into_any()
}

fn is_near_the_end() -> bool {
    document().document_element().is_some_and(|page| {
        f64::from(page.scroll_height() - page.client_height()) - window().scroll_y().unwrap_or_default()
            < 300.0
    })
}

pub fn scroll_to_the_end() {
    let scroll = || {
        if let Some(page) =
            document().document_element().filter(|page| matches!(page.query_selector(".room"), Ok(Some(_))))
        {
            window().scroll_to_with_x_and_y(0.0, page.scroll_height().into());
        }
    };
    request_animation_frame(scroll).ok();
}
