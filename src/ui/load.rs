//! How a page gets its data: on the server for the first view, then again whenever its URL changes, a form
//! succeeds or a live event arrives.

use super::{Notice, Tab, failure};
use crate::platform::{Code, Error, Query, Result};
use leptos::prelude::*;
use leptos_router::{
    hooks::{use_location, use_params_map},
    params::ParamsMap,
};
use serde::{Serialize, de::DeserializeOwned};
use std::{any::Any, fmt, pin::Pin, str::FromStr, sync::Arc};

/// The page's URL.
#[derive(Clone, Default, PartialEq)]
pub struct Place {
    path: String,
    params: ParamsMap,
    pub query: Query,
}

impl Place {
    pub fn param(&self, name: &str) -> String {
        self.params.get(name).unwrap_or_default()
    }
}

pub trait Model: Serialize + DeserializeOwned + Clone + Send + Sync + 'static {}
impl<T: Serialize + DeserializeOwned + Clone + Send + Sync + 'static> Model for T {}

/// A page: `render` of whatever `fetch` answers, or the error page that fits.
pub fn load<T: Model, Fetching: Future<Output = Result<T>> + Send + 'static>(
    fetch: fn(Place) -> Fetching,
    render: fn(T) -> AnyView,
) -> AnyView {
    show(current_place(), Tab::current().page_version, erase(fetch), typed(render, failure))
}

/// Like `load`, for the navigation, which stays while pages come and go.
pub fn load_chrome<T: Model, Fetching: Future<Output = Result<T>> + Send + 'static>(
    fetch: fn(Place) -> Fetching,
    render: fn(T) -> AnyView,
) -> AnyView {
    let nowhere = Memo::new(|_| Place::default());
    show(nowhere, Tab::current().chrome_version, erase(fetch), typed(render, |_| ().into_any()))
}

fn current_place() -> Memo<Place> {
    let (location, params) = (use_location(), use_params_map());
    Memo::new(move |before: Option<&Place>| {
        let now = Place {
            path: location.pathname.get(),
            params: params.get(),
            query: Query::new(&location.search.get()),
        };
        // A page that is being left stays on screen until the next has loaded, and the new URL is not for it.
        before.filter(|before| before.path != now.path && before.params == now.params).cloned().unwrap_or(now)
    })
}

type Fetch = Box<dyn Fn(Place) -> Pin<Box<dyn Future<Output = Result<Data>> + Send>> + Send + Sync>;
type Render = Box<dyn Fn(Result<Data>) -> AnyView + Send + Sync>;

fn show(place: Memo<Place>, version: RwSignal<u32>, fetch: Fetch, render: Render) -> AnyView {
    let tab = Tab::current();
    let shown = StoredValue::new(None::<(Place, Data)>);
    let resource = Resource::new_str(
        move || (place.get(), version.get()),
        move |(place, _)| {
            let before = shown.get_value().filter(|(shown, _)| *shown == place);
            let fetching = fetch(place);
            async move {
                Loaded(match (fetching.await, before) {
                    // A failed refresh must not take away a half-written reply.
                    (Err(error), Some((_, data))) if error.status() >= 500 || error.code == Code::TooMany => {
                        tab.notice
                            .set(Some(Notice::Problem(format!("This page may be out of date. {error}"))));
                        Ok(data)
                    }
                    (fetched, _) => fetched,
                })
            }
        },
    );
    let waiting = || view! { <div class="skeleton" role="status" aria-label="Loading"></div> };
    cfg_select! {
        feature = "ssr" => {
            // Leptos would call a closure twice, and the effect behind `set_pending` can outlive the request.
            // Nothing inside waits for data, so it is written out in one pass, which costs far less than streaming it.
            let html = async move { Some(render(resource.await.0)).to_html() };
            let content = Suspend::new(async move { leptos::tachys::html::InertElement::new(html.await) });
            view! { <Transition fallback=waiting>{content}</Transition> }.into_any()
        }
        _ => {
            let content = move || {
                resource.get().map(|Loaded(loaded)| {
                    shown.set_value(loaded.clone().ok().map(|data| (place.get_untracked(), data)));
                    untrack(|| render(loaded))
                })
            };
            view! { <Transition fallback=waiting set_pending=tab.loading>{content}</Transition> }.into_any()
        }
    }
}

/// A page's model with its type hidden, so that Leptos's resource code is compiled once for all pages.
#[derive(Clone)]
enum Data {
    Value(Arc<dyn Any + Send + Sync>, fn(&dyn Any) -> String),
    /// As the server left it in the page.
    Json(Arc<str>),
}

fn erase<T: Model, Fetching: Future<Output = Result<T>> + Send + 'static>(
    fetch: fn(Place) -> Fetching,
) -> Fetch {
    let to_json = |value: &dyn Any| match cfg!(feature = "ssr") {
        true => serde_json::to_string(&value.downcast_ref::<T>()).unwrap_or_default(),
        false => String::new(),
    };
    Box::new(move |place| {
        let fetching = fetch(place);
        Box::pin(async move { Ok(Data::Value(Arc::new(fetching.await?), to_json)) })
    })
}

fn typed<T: Model>(render: fn(T) -> AnyView, fail: fn(Error) -> AnyView) -> Render {
    let model = |data| match data {
        Data::Value(value, _) => value.downcast_ref::<T>().cloned(),
        Data::Json(json) => serde_json::from_slice(json.as_bytes()).ok(),
    };
    Box::new(move |data| {
        data.and_then(|data| model(data).ok_or_else(Error::unreachable)).map_or_else(fail, render)
    })
}

#[derive(Clone)]
struct Loaded(Result<Data>);

impl fmt::Display for Loaded {
    fn fmt(&self, formatter: &mut fmt::Formatter<'_>) -> fmt::Result {
        match &self.0 {
            Ok(Data::Value(value, to_json)) => formatter.write_str(&to_json(&**value)),
            Ok(Data::Json(json)) => formatter.write_str(json),
            Err(error) => write!(formatter, "!{}", serde_json::to_string(error).map_err(|_| fmt::Error)?),
        }
    }
}

impl FromStr for Loaded {
    type Err = serde_json::Error;

    fn from_str(text: &str) -> Result<Self, Self::Err> {
        Ok(Self(match text.strip_prefix('!') {
            Some(error) => Err(serde_json::from_slice(error.as_bytes())?),
            None => Ok(Data::Json(text.into())),
        }))
    }
}
