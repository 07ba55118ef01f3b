use crate::{board::Card, platform::Result};
use leptos::prelude::*;
use serde::{Deserialize, Serialize};

#[derive(Clone, Serialize, Deserialize)]
pub enum Home {
    Landing(Landing),
    Today(Today),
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
    pub rank: String,
    /// The next offers on the member's board; `None` where there is no board.
    pub offers: Option<Vec<Card>>,
}

#[server(endpoint = "today/home")]
pub async fn read_home() -> Result<Home> {
    use crate::{
        accounts,
        board::{Filter, store},
        platform::{Query, Site, profile::Area},
    };

    let site = Site::current();
    if site.profile.areas == [Area::Movies] {
        return Ok(Home::Movies);
    }
    let Some(me) = accounts::viewer() else {
        let (audience, official_system) =
            (site.profile.audience.clone(), site.profile.official_system.clone());
        return Ok(Home::Landing(Landing { audience, official_system, demo: site.settings.demo }));
    };
    let moment = site.moment();
    let mut offers = None;
    if site.has(Area::Board) {
        let ids =
            store::on_board(&site, me.id, &Filter::parse(&Query::default(), moment), Default::default(), 3)
                .await?;
        offers =
            Some(store::by_ids(&site.db, &ids).await?.iter().map(|post| post.card(moment, me.id)).collect());
    }
    let date = moment.today().format("%A, %B %-d").to_string();
    Ok(Home::Today(Today { date, rank: me.rank.name(&site), name: me.name, email: me.email, offers }))
}
