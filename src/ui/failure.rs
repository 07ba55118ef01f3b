use super::Heading;
use crate::platform::{Code, Error, Query};
use leptos::prelude::*;
use leptos_router::hooks::use_location;

/// The page for an error, with the status to match.
pub fn failure(error: Error) -> AnyView {
    if error.code == Code::SignIn {
        let location = use_location();
        let here = Query::new(&location.search.get_untracked()).at(&location.pathname.get_untracked());
        return redirect(Query::default().with("next", &here).at("/login"));
    }
    #[cfg(feature = "ssr")]
    with_context(|response: &leptos_axum::ResponseOptions| {
        response.set_status(leptos::server_fn::error::FromServerFnError::status_code(&error));
    });
    let missing = error.code == Code::NotFound;
    view! {
        <div class="narrow stack">
            <Heading title=if missing { "Nothing here" } else { "That did not work" } />
            <p>{error.message}</p>
            <div class="actions">
                {(!missing).then(|| view! { <a class="button primary" href="" rel="external">"Try again"</a> })}
                <a class="button" href="/">"Go to the home page"</a>
            </div>
        </div>
    }
    .into_any()
}

pub fn not_found() -> AnyView {
    failure(Error::not_found())
}

/// Loads `path` in place of the page being rendered.
pub fn redirect(path: String) -> AnyView {
    #[cfg(feature = "ssr")]
    with_context(|response: &leptos_axum::ResponseOptions| {
        if let Ok(location) = path.parse() {
            response.set_status(axum::http::StatusCode::SEE_OTHER);
            response.insert_header(axum::http::header::LOCATION, location);
        }
    });
    #[cfg(not(feature = "ssr"))]
    let _ = window().location().replace(&path);
    ().into_any()
}
