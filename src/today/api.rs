use crate::{
    board::{Card, trades::Matches},
    platform::Result,
    schedule::Item,
    ui::Row,
};
use leptos::prelude::*;
use serde::{Deserialize, Serialize};

#[derive(Clone, Serialize, Deserialize)]
pub enum Home {
    Landing(Landing),
    Today(Box<Today>),
    /// The site has no other area.
    Movies,
}

#[derive(Clone, Serialize, Deserialize)]
pub struct Landing {
    pub audience: String,
    pub official_system: String,
    pub demo: bool,
}

#[derive(Clone, Serialize, Deserialize)]
pub struct Today {
    pub date: String,
    pub name: String,
    pub email: String,
    pub joined: String,
    pub rank: String,
    pub next: Vec<Item>,
    /// Each id is a path.
    pub waiting: Vec<Row>,
    pub matches: Matches,
    /// The next offers that fit the member's schedule; `None` where there is no board.
    pub offers: Option<Vec<Card>>,
}

#[server(endpoint = "today/home")]
pub async fn read_home() -> Result<Home> {
    use crate::platform::{Site, profile::Area};
    let site = Site::current();
    if site.profile.areas == [Area::Movies] {
        return Ok(Home::Movies);
    }
    let Some(me) = crate::accounts::viewer() else {
        let (audience, official_system) =
            (site.profile.audience.clone(), site.profile.official_system.clone());
        return Ok(Home::Landing(Landing { audience, official_system, demo: site.settings.demo }));
    };
    Ok(Home::Today(Box::new(super::gather::today(&site, me).await?)))
}
