//! Walks everything that is registered, so a new page or function is closed unless it is listed here.

use crate::{movies, support::*};
use reqwest::Method;

const OPEN_FUNCTIONS: &[&str] = &[
    "accounts/confirm_email",
    "accounts/reactivate",
    "accounts/door",
    "accounts/forgot_password",
    "accounts/link",
    "accounts/register",
    "accounts/resend",
    "accounts/reset_password",
    "accounts/set_up",
    "accounts/sign_in",
    "accounts/verify",
    "booking/openings",
    "shell/privacy",
    "shell/terms",
    "today/home",
];
const OPEN_PAGES: &[&str] = &[
    "/",
    "/auth/reset-password",
    "/booking",
    "/confirm-email",
    "/forgot-password",
    "/forgot-password/sent",
    "/install",
    "/reactivate",
    "/login",
    "/privacy",
    "/register",
    "/register/sent",
    "/setup",
    "/terms",
    "/verify",
];
const OPEN_ROUTES: &[&str] = &[
    "/api/auth/login",
    "/api/auth/request-password-reset",
    "/api/auth/reset-password",
    "/api/calendar/events",
    "/schedule/feed.ics",
    "/unsubscribe",
];
const ID: &str = "7b0c5d0e-0000-4000-8000-000000000000";

pub fn functions() -> Vec<&'static str> {
    leptos::server_fn::axum::server_fn_paths().map(|(path, _)| path.strip_prefix("/api/").unwrap()).collect()
}

/// Tries both kinds of id, since a function that cannot read its arguments never runs.
async fn call(browser: &Browser, function: &str) -> Option<Code> {
    let mut code = None;
    for id in [ID, "1"] {
        code = browser.read(function, &[("id", id), ("form[id]", id)]).await.err().map(|error| error.code);
        if code != Some(Code::Malformed) {
            break;
        }
    }
    code
}

#[tokio::test]
async fn a_visitor_reaches_only_the_open_functions_pages_and_routes() {
    let app = App::start().await;
    walk(&app, &app.visitor(), |_| false).await;
}

/// Asserts that all is closed to `visitor`, but for what is open to everyone and the paths that `skip` picks.
pub async fn walk(app: &App, visitor: &Browser, skip: fn(&str) -> bool) {
    let functions = functions();
    let open_functions = [OPEN_FUNCTIONS, movies::OPEN_FUNCTIONS].concat();
    let open_routes = [OPEN_ROUTES, movies::OPEN_ROUTES].concat();
    assert!(open_functions.iter().all(|open| functions.contains(open)));
    for function in functions.iter().filter(|function| !open_functions.contains(function) && !skip(function))
    {
        assert_eq!(call(visitor, function).await, Some(Code::SignIn), "{function}");
    }
    for page in callboard::app::pages().iter().filter(|page| !skip(page.path)) {
        let response = visitor.get(&page.path.replace(":id", ID)).await;
        if OPEN_PAGES.contains(&page.path) || movies::OPEN_PAGES.contains(&page.path) {
            assert!(response.text().await.unwrap().contains("Not affiliated with"), "{}", page.path);
        } else {
            let location = response.headers().get("location").map(|location| location.to_str().unwrap());
            let door = if page.path.starts_with("/movies") { "/movies" } else { "/login?next=" };
            assert!(location.is_some_and(|location| location.starts_with(door)), "{}", page.path);
        }
    }
    for (path, _) in callboard::server::routes(&app.site)
        .iter()
        .filter(|(path, _)| !open_routes.contains(path) && !skip(path))
    {
        for method in [Method::GET, Method::POST, Method::PATCH, Method::DELETE] {
            let status =
                visitor.send(visitor.request(method, &path.replace("{id}", ID))).await.status().as_u16();
            assert!([401, 405].contains(&status), "{path}: {status}");
        }
    }
}

#[tokio::test]
async fn a_rank_reaches_no_function_of_the_ranks_above() {
    let app = App::start().await;
    let for_leaders = [
        "archive/",
        "trends/",
        "crew/",
        "coordinate/",
        "entries/",
        "flags/queue",
        "flags/resolve",
        "flags/dismiss",
        "people/list",
        "people/blocked",
        "people/unblock",
    ];
    for (name, rank, closed) in
        [("Cy", Rank::CoPro, &for_leaders[..]), ("Lee", Rank::Leader, &["admin/", "events/"])]
    {
        let member = app.ranked(name, rank).await;
        for function in
            functions().iter().filter(|function| closed.iter().any(|closed| function.starts_with(closed)))
        {
            assert_eq!(call(&member, function).await, Some(Code::NotFound), "{function}");
        }
    }
}

#[tokio::test]
async fn every_function_refuses_another_sites_page() {
    let app = App::start().await;
    let ana = app.member("Ana").await;
    for path in functions().iter().map(|function| format!("/api/{function}")).chain(["/".into()]) {
        for (header, value) in
            [("origin", "https://example.org"), ("origin", "null"), ("sec-fetch-site", "cross-site")]
        {
            assert_eq!(ana.send(ana.request(Method::POST, &path).header(header, value)).await.status(), 403);
        }
    }
}

#[tokio::test]
async fn an_area_that_is_off_has_no_pages_functions_or_links() {
    let app = App::start_with(&[], |profile| profile.areas.clear()).await;
    let ana = app.member("Ana").await;
    for function in functions().iter().filter(|function| {
        ["board/", "trades/", "booking/", "chat/", "events/", "tickets/", "rosters/", "coordinate/", "crew/"]
            .iter()
            .any(|area| function.starts_with(area))
    }) {
        assert_eq!(call(&ana, function).await, Some(Code::NotFound), "{function}");
    }
    assert_eq!(ana.get("/board").await.status(), 404);
    assert!(!ana.page("/").await.contains("href=\"/board"));
}
