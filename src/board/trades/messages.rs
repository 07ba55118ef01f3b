use super::trade::{Leg, Trade};
use crate::{
    accounts,
    inbox::{self, Notification},
    platform::{
        Result, Site, Tx, jobs,
        live::{self, Audience},
    },
    schedule::ics::{self, Method},
};
use uuid::Uuid;

/// Notifies every party but `except`, each in their own terms, and refreshes all their pages.
pub async fn tell(tx: &mut Tx, site: &Site, trade: &Trade, except: Option<Uuid>, title: &str) -> Result {
    for member in trade.members().into_iter().filter(|member| Some(*member) != except) {
        let legs: Vec<_> = trade
            .legs_in_words(member, site.moment())
            .into_iter()
            .map(|(who, what)| format!("{who}: {what}"))
            .collect();
        let notification = Notification {
            kind: inbox::Kind::Trade,
            title: title.into(),
            body: legs.join("\n"),
            link: trade.path(),
        };
        inbox::notify(tx, &[member], &notification).await?;
    }
    live::publish(tx, "trades", &trade.members().into_iter().map(Audience::Member).collect::<Vec<_>>()).await
}

/// Puts the leg's shift on one person's calendar, and takes it off the other's.
pub async fn invite(tx: &mut Tx, site: &Site, trade: &Trade, leg: &Leg, from: Uuid, to: Uuid) -> Result {
    let official = format!("A trade counts once it is in {}.", site.profile.official_system);
    let event = ics::Event {
        uid: format!("{}-{}-{}", leg.family, leg.span.start.timestamp(), leg.span.end.timestamp()),
        sequence: sqlx::query_scalar!(r#"select nextval('invite_sequence') as "next!""#)
            .fetch_one(tx.db())
            .await?,
        span: leg.span,
        title: leg.title.clone(),
        place: leg.place.clone(),
        description: official.clone(),
        path: trade.path(),
    };
    let date = site.moment().date(site.moment().date_of(leg.span.start));
    for (member, method, change) in
        [(to, Method::Request, "On your schedule"), (from, Method::Cancel, "Off your schedule")]
    {
        let Some(account) = accounts::store::reachable(tx.db(), member).await? else { continue };
        let letter = account
            .letter(format!("{change}: {}, {date}", leg.title))
            .say(leg.describe(site.moment()))
            .say(&official);
        jobs::enqueue(tx, &ics::invite(site, letter.button("Open the trade", trade.path()), method, &event))
            .await?;
    }
    Ok(())
}
