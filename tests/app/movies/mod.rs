mod admin;
mod dice;
mod files;
mod guests;
mod lists;
mod retention;
mod row_security;
mod shelves;
mod stand_in;
mod tmdb;

use crate::support::*;
use callboard::platform::{Done, Result};

/// What a visitor may reach.
pub const OPEN_FUNCTIONS: &[&str] = &[
    "movies/admin",
    "movies/admin_sign_in",
    "movies/door",
    "movies/home",
    "movies/privacy",
    "movies/recover",
    "movies/spin",
    "movies/start",
];
pub const OPEN_PAGES: &[&str] =
    &["/movies", "/movies/admin", "/movies/privacy", "/movies/recover", "/movies/start"];
pub const OPEN_ROUTES: &[&str] = &["/movies/tmdb-logo.svg"];

/// Their recovery code is still on show.
async fn guest(app: &App, name: &str) -> Browser {
    let mut browser = app.visitor();
    browser.act("movies/start", &[("name", name)]).await.unwrap();
    browser.id = app.texts(&format!("select id::text from movie_people where name = '{name}'")).await[0]
        .parse()
        .unwrap();
    browser
}

async fn recovery_code(guest: &Browser) -> String {
    text(&guest.view("movies/code", "").await[1])
}

async fn home(person: &Browser) -> Value {
    person.view("movies/home", "").await["Lists"].take()
}

/// A list, with an admin to see it as.
struct List {
    id: String,
    code: String,
    admin: Browser,
}

impl List {
    async fn of(admin: &Browser, friends: &[&Browser]) -> Self {
        admin.act("movies/create_list", &[("name", "Fridays")]).await.unwrap();
        let card = &home(admin).await["lists"][0];
        let list = Self { id: text(&card["id"]), code: text(&card["invite_code"]), admin: admin.clone() };
        for friend in friends {
            friend.act("movies/join", &[("code", &list.code)]).await.unwrap();
        }
        list
    }

    async fn read(&self, person: &Browser, query: &str) -> Result<Value> {
        person.read("movies/list", &[("id", &self.id), ("query", query)]).await
    }

    async fn page(&self, query: &str) -> Value {
        self.read(&self.admin, query).await.unwrap()
    }

    async fn act(&self, person: &Browser, action: &str, fields: &Fields<'_>) -> Result<Done> {
        person.act(&format!("movies/{action}"), &with(&[("list", &self.id), ("id", &self.id)], fields)).await
    }

    /// Gives the movie's id.
    async fn add(&self, person: &Browser, title: &str, fields: &Fields<'_>) -> String {
        self.act(person, "add", &with(&[("title", title)], fields)).await.unwrap();
        text(&self.read(person, "").await.unwrap()["unwatched"]["movies"][0]["id"])
    }

    async fn import(&self, file: &[u8]) -> Result<Done> {
        self.admin.upload("movies/import", &[("list", &self.id)], file).await
    }

    /// "Film 1" and up, the last on top.
    async fn fill(&self, count: usize) -> Result<Done> {
        let rows: String = (1..=count).map(|number| format!("Film {number},2001\n")).collect();
        self.import(format!("Title,Year\n{rows}").as_bytes()).await
    }
}

fn titles(shelf: &Value) -> Vec<String> {
    shelf["movies"].as_array().unwrap().iter().map(|movie| text(&movie["film"]["title"])).collect()
}

async fn admins(app: &App) -> Vec<String> {
    app.texts(
        "select name from movie_members join movie_people on id = person_id where is_admin order by name",
    )
    .await
}
