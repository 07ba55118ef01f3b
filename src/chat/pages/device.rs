//! This browser's keys and outbox, for the pages that use them.
//!
//! A live update draws a page's loaded part again. Whatever is typed or decrypted sits beside that part, and is
//! fed from it.

use super::keys;
use crate::{
    chat::{
        browser::{
            keys::{Keys, unlock},
            outbox::{self, Unsent},
            sending,
        },
        protocol::{Identity, wire::Account},
    },
    platform::Result,
    ui::prelude::*,
};
use leptos::{context::Provider, task::spawn_local};
use std::time::Duration;

const RETRY: Duration = Duration::from_secs(5);

#[derive(Clone, Copy)]
pub struct Device {
    pub tab: Tab,
    pub account: RwSignal<Account>,
    pub keys: RwSignal<Option<Keys>>,
    pub unsent: RwSignal<Vec<Unsent>>,
    is_sending: RwSignal<bool>,
    is_helping: RwSignal<bool>,
}

impl Device {
    pub fn page(loaded: fn() -> AnyView, beside: fn(Self) -> AnyView) -> AnyView {
        refresh_on("chat");
        let device = Self {
            tab: Tab::current(),
            account: RwSignal::default(),
            keys: RwSignal::new(None),
            unsent: RwSignal::default(),
            is_sending: RwSignal::new(false),
            is_helping: RwSignal::new(false),
        };
        Effect::new(move || {
            if let Ok(retrying) = set_interval(move || device.flush(), RETRY) {
                on_cleanup(move || retrying.clear());
            }
        });
        view! {
            <Provider value=device>
                {loaded()}
                <noscript><p class="warning">"Messages are encrypted in your browser, so Chat needs JavaScript."</p></noscript>
                {keys::gate(device)}
                {beside(device)}
            </Provider>
        }
        .into_any()
    }

    /// Called with each load of a page's data.
    pub fn feed(account: Account, keys_wanted: bool) -> Self {
        let device: Self = expect_context();
        Effect::new(move || {
            let account = account.clone();
            device.account.set(account.clone());
            device.attempt(async move {
                device.keys.try_set(Some(unlock(&account).await?));
                device.flush();
                if let Some(identity) = device.identity().filter(|_| keys_wanted && begin(device.is_helping))
                {
                    sending::help(&identity).await.ok();
                    device.is_helping.try_set(false);
                }
                Ok(())
            });
        });
        device
    }

    pub fn identity(self) -> Option<Identity> {
        match self.keys.try_get_untracked()?? {
            Keys::Ready(identity) => Some(identity),
            Keys::Elsewhere(_) => None,
        }
    }

    pub fn is_ready(self) -> bool {
        matches!(*self.keys.read(), Some(Keys::Ready(_)))
    }

    /// Runs `work`, and says so if it fails.
    pub fn attempt(self, work: impl Future<Output = Result> + 'static) {
        spawn_local(async move {
            if let Err(error) = work.await {
                self.tab.notice.set(Some(Notice::Problem(error.message)));
            }
        });
    }

    /// Like `attempt`, for what changes the page.
    pub fn act(self, work: impl Future<Output = Result> + 'static, done: &'static str) {
        self.tab.loading.set(true);
        self.attempt(async move {
            let outcome = work.await;
            self.tab.loading.set(false);
            outcome?;
            self.tab.notice.set((!done.is_empty()).then(|| Notice::Success(done.into())));
            self.tab.refresh_page();
            Ok(())
        });
    }

    pub async fn change_outbox(self, apply: impl FnOnce(&mut Vec<Unsent>)) -> Result {
        if let Some(member) = self.account.try_with_untracked(|account| account.id) {
            self.unsent.try_set(outbox::change(member, apply).await?);
        }
        Ok(())
    }

    pub fn flush(self) {
        let Some(identity) = self.identity().filter(|_| begin(self.is_sending)) else { return };
        let member = self.account.read_untracked().id;
        spawn_local(async move {
            if outbox::flush(member, &identity, || self.tab.refresh_page()).await.is_err() {
                self.change_outbox(|_| ()).await.ok();
            }
            self.is_sending.try_set(false);
        });
    }
}

/// Whether the task was idle, and is now the caller's to run.
fn begin(is_running: RwSignal<bool>) -> bool {
    is_running.try_update(|is_running| std::mem::replace(is_running, true)) == Some(false)
}
