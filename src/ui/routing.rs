use leptos::{LazyViewError, prelude::*, tachys::view::iterators::StaticVec};
use leptos_router::{ChooseView, NestedRoute, PossibleRouteMatch};
use std::{pin::Pin, sync::Arc};

/// Declares an area's `pages()`. Together they are one lazily loaded part of the wasm.
macro_rules! pages {
    ($chunk:ident: $($path:tt => $view:path),+ $(,)?) => {
        #[leptos::lazy(fallible)]
        fn $chunk(path: &'static str) -> std::result::Result<leptos::prelude::AnyView, leptos::LazyViewError> {
            Ok(match path {
                $($path => $view(),)+
                _ => leptos::prelude::IntoAny::into_any(()),
            })
        }

        pub fn pages() -> Vec<$crate::ui::Page> {
            vec![$($crate::ui::Page {
                path: $path,
                segments: std::sync::Arc::new(leptos_router::path!($path)),
                chunk: |path| Box::pin($chunk(path)),
            }),+]
        }
    };
}
pub(crate) use pages;

type Segments = Arc<dyn PossibleRouteMatch + Send + Sync>;
type Loading = Pin<Box<dyn Future<Output = Result<AnyView, LazyViewError>>>>;

/// Every page has this one type, so the router's code is compiled once and not once per route.
#[derive(Clone)]
pub struct Page {
    pub path: &'static str,
    pub segments: Segments,
    pub chunk: fn(&'static str) -> Loading,
}

impl Page {
    pub fn is_at(&self, path: &str) -> bool {
        self.segments.test(path).is_some_and(|found| matches!(found.remaining(), "" | "/"))
    }
}

impl ChooseView for Page {
    async fn choose(self) -> AnyView {
        // The chunk is missing when the tab is offline, or older than the server. A full load mends both.
        (self.chunk)(self.path).await.unwrap_or_else(|_| {
            set_timeout(|| drop(window().location().reload()), std::time::Duration::from_secs(1)).ok();
            ().into_any()
        })
    }

    async fn preload(&self) {}
}

/// With its chunk at hand, a page hydrates in one go. Leptos's `hydrate_lazy` would wait for the chunk itself,
/// but makes every view an async state machine, and the wasm a quarter bigger.
pub async fn load_current_chunk(pages: &[Page]) {
    let path = window().location().pathname().unwrap_or_default();
    if let Some(page) = pages.iter().find(|page| page.is_at(&path))
        && (page.chunk)("").await.is_err()
    {
        // The page still works as it was rendered.
        std::future::pending().await
    }
}

pub fn route_table(pages: Vec<Page>) -> impl leptos_router::MatchNestedRoutes + Clone + Send + 'static {
    StaticVec::from(
        pages.into_iter().map(|page| NestedRoute::new(page.segments.clone(), page)).collect::<Vec<_>>(),
    )
}
