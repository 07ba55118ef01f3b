#[cfg(feature = "ssr")]
use crate::{
    movies::{
        access, dice,
        lists::{self, store},
        model::Lists,
        people::guests,
        tmdb::reel,
    },
    platform::{
        once::{self, Request},
        parse_id,
    },
};
use crate::{
    movies::{forms::RollForm, model::Home},
    platform::{Done, Result},
};
use leptos::prelude::*;

#[server(endpoint = "movies/home")]
pub async fn read_home() -> Result<Home> {
    let site = access::site()?;
    let Some(me) = access::viewer(&site).await? else {
        let reel = reel::films(&site).await?.into_iter().map(|film| film.teaser(&site)).collect();
        return Ok(Home::Landing { reel, spin: dice::public::latest(&site) });
    };
    let guest = if me.is_guest { None } else { guests::current(&site).await?.map(|guest| guest.name) };
    let mut tx = access::reading(&site, me.id).await?;
    let lists = store::all(&mut tx, me.id).await?.into_iter().map(store::List::card).collect();
    let roll = dice::latest(&mut tx, &site, me.id, me.id).await?.map(Box::new);
    tx.commit().await?;
    Ok(Home::Lists(Lists { me: me.face(), lists, roll, guest }))
}

#[server(endpoint = "movies/spin")]
pub async fn spin_reels(form: RollForm) -> Result<Done> {
    dice::public::roll(&access::site()?, &dice::parse_mood(&form.mood)?).await?;
    Ok(Done::stay())
}

#[server(endpoint = "movies/roll")]
pub async fn roll_dice(form: RollForm) -> Result<Done> {
    let (site, me) = access::enter().await?;
    let mood = dice::parse_mood(&form.mood)?;
    let shared = if form.list.is_empty() { None } else { Some(parse_id(&form.list)?) };
    let mut tx = site.begin().await?;
    let Request::First(id) = once::claim(&mut tx, me.id, &form.request_key).await? else {
        return Ok(Done::stay());
    };
    access::restrict(&mut tx, me.id).await?;
    access::lock(&mut tx, me.id).await?;
    let pool = match shared {
        Some(list) => {
            access::lock(&mut tx, list).await?;
            vec![store::one(&mut tx, me.id, list).await?.id]
        }
        None => store::ids_of(tx.db(), me.id).await?,
    };
    dice::roll(&mut tx, id, me.id, &pool, shared, &mood).await?;
    if let Some(list) = shared {
        lists::announce(&mut tx, list).await?;
    }
    tx.commit().await?;
    Ok(Done::stay())
}
