use crate::platform::{Code, Refusal};
use leptos::prelude::*;
use serde::{Deserialize, Serialize};

/// The words that every page shows, from the site's profile.
#[derive(Clone, Default, Serialize, Deserialize)]
pub struct Brand {
    pub name: String,
    pub disclaimer: String,
    pub copyright: String,
    pub contact: String,
}

#[derive(Clone, PartialEq)]
pub enum Notice {
    Success(String),
    Problem(String),
}

/// What a browser tab remembers from one page to the next.
#[derive(Clone, Copy)]
pub struct Tab {
    pub brand: StoredValue<Brand>,
    pub signed_in: bool,
    pub notice: RwSignal<Option<Notice>>,
    pub loading: RwSignal<bool>,
    /// Kept here and not in the form, so that it outlives a live update of the page around it.
    pub(super) refusal: RwSignal<Option<Refusal>>,
    pub(super) page_version: RwSignal<u32>,
    pub(super) chrome_version: RwSignal<u32>,
    pub(super) topics: RwSignal<Vec<&'static str>>,
}

impl Tab {
    pub fn open(brand: Brand, signed_in: bool, notice: Option<String>, refusal: Option<Refusal>) -> Self {
        let notice = refusal.as_ref().and_then(general_problem).or(notice.map(Notice::Success));
        let tab = Self {
            brand: StoredValue::new(brand),
            signed_in,
            notice: RwSignal::new(notice),
            loading: RwSignal::new(false),
            refusal: RwSignal::new(refusal),
            page_version: RwSignal::new(0),
            chrome_version: RwSignal::new(0),
            topics: RwSignal::new(Vec::new()),
        };
        provide_context(tab);
        tab
    }

    pub fn current() -> Self {
        expect_context()
    }

    /// Drops the last page's complaints.
    pub fn turn_page(self) {
        self.refusal.set(None);
        if matches!(self.notice.get_untracked(), Some(Notice::Problem(_))) {
            self.notice.set(None);
        }
    }

    pub(super) fn refuse(self, refusal: Refusal) {
        self.notice.set(general_problem(&refusal));
        self.refusal.set(Some(refusal));
    }

    pub fn refresh_page(self) {
        *self.page_version.write() += 1;
    }

    pub fn refresh_chrome(self) {
        *self.chrome_version.write() += 1;
    }
}

/// What belongs to no field is said at the top of the page: the form itself may be gone by now.
fn general_problem(Refusal { error, .. }: &Refusal) -> Option<Notice> {
    (error.fields.is_empty() && error.code != Code::Confirm).then(|| Notice::Problem(error.message.clone()))
}
