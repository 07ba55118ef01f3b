use super::{BACK, device::Device};
use crate::{
    chat::{
        api,
        browser::keys::{self, Keys},
        protocol::{safety_number, wire::Account},
    },
    ui::prelude::*,
};
use leptos::html;

pub fn page() -> AnyView {
    Device::page(|| load(|_| api::read_account(), intro), recovery)
}

fn intro(account: Account) -> AnyView {
    Device::feed(account, false);
    let lead =
        "They stay in your browsers. Nobody at this site can restore them, and neither can a password reset.";
    view! { <Heading title="Your chat keys" lead back=BACK /> }.into_any()
}

fn recovery(device: Device) -> AnyView {
    let shown = RwSignal::new(None::<String>);
    let make = move |_| {
        if let Some(identity) = device.identity() {
            device.act(
                async move { keys::back_up(identity).await.map(|key| drop(shown.try_set(Some(key)))) },
                "",
            );
        }
    };
    let has_one = move || device.account.read().backup.is_some();
    view! {
        <Show when=move || device.is_ready()>
            <Panel title="Recovery key">
                <p>"It opens your chats on a new device when you no longer have this one."</p>
                {move || shown.get().map(|key| view! { <p class="digits" role="status">{key}</p> <p>"Write it down or put it in a password manager. It is not shown again."</p> })}
                <p class="muted">{move || if has_one() { "You have one. Making another cancels it." } else { "You have none yet." }}</p>
                <button class="button primary" on:click=make>"Make a recovery key"</button>
            </Panel>
            <Panel title="Another device">
                <p>"Sign in there, open Chat and ask for approval. The request appears here."</p>
            </Panel>
        </Show>
    }
    .into_any()
}

/// The ways in for a browser that lacks the keys; and, in one that has them, another's request to join.
pub fn gate(device: Device) -> AnyView {
    let is_locked = move || matches!(*device.keys.read(), Some(Keys::Elsewhere(_)));
    let asking = Memo::new(move |_| {
        let account = device.account.get();
        account.link_key.filter(|_| device.is_ready() && account.link_sealed.is_none())
    });
    view! { <Show when=is_locked>{ways_in(device)}</Show> {move || asking.get().map(|key| request(device, key))} }.into_any()
}

fn request(device: Device, key: String) -> AnyView {
    let code = safety_number(&[&key]);
    let approve = move |_| {
        if let Some(identity) = device.identity() {
            device.act(keys::approve_link(identity, key.clone()), "Device approved.");
        }
    };
    view! {
        <section class="warning stack" role="alert">
            <h2>"A new device asks to read your chats"</h2>
            <p>"Approve it only if it is in front of you and shows these digits."</p>
            <p class="digits">{code}</p>
            <div class="actions">
                <button class="button primary" on:click=approve>"Approve"</button>
                <button class="button" on:click=move |_| device.act(async { api::end_link().await.map(drop) }, "Request refused.")>"Refuse"</button>
            </div>
        </section>
    }
    .into_any()
}

fn ways_in(device: Device) -> AnyView {
    let (account, typed) = (move || device.account.get_untracked(), NodeRef::<html::Input>::new());
    let approval = move || {
        match device.keys.get() {
        Some(Keys::Elsewhere(Some(key))) => view! {
            <p>"Open Chat on your other device, and check that it shows these digits."</p>
            <p class="digits" role="status">{safety_number(&[&key])}</p>
        }
        .into_any(),
        _ => view! { <button class="button primary" on:click=move |_| device.act(keys::ask_to_link(account()), "")>"Ask my other device"</button> }.into_any(),
    }
    };
    let recover = move |_| {
        let typed = typed.get_untracked().map(|input| input.value()).unwrap_or_default();
        device.act(keys::recover(account(), typed), "Your chats are unlocked.");
    };
    view! {
        <Panel title="Unlock your chats on this device">
            <p>"Your keys are in the browser where you first signed in."</p>
            {approval}
            <Disclosure label="Use a recovery key">
                <div class="field">
                    <label for="recovery-key">"Recovery key"</label>
                    <input id="recovery-key" node_ref=typed autocomplete="off" spellcheck="false" maxlength="100" />
                </div>
                <button class="button" on:click=recover>"Unlock"</button>
            </Disclosure>
            <Disclosure label="I have lost my keys">
                <p>"You stay in your chats with new keys, but can never read their earlier messages. Your other devices are locked, and people are warned that your key changed."</p>
                <button class="button danger" on:click=move |_| device.act(keys::start_afresh(account()), "You have new keys.")>"Start afresh"</button>
            </Disclosure>
        </Panel>
    }
    .into_any()
}
