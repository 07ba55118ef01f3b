//! Where a member can go: the areas that are on, and that their rank reaches.

use super::navigation::Destination;
use crate::{
    accounts::{Member, Rank},
    moderation,
    platform::{Result, Site, profile::Area},
    ui::icon,
};

/// With More, that makes five.
const IN_BAR: usize = 4;

pub async fn for_member(site: &Site, me: &Member) -> Result<Vec<Destination>> {
    let leads = me.rank >= Rank::Leader;
    let mut reader = site.readers.take().await?;
    // Every page asks, so it is one query.
    let unread = sqlx::query!(
        r#"select (select count(*) from (select from notifications where user_id = $1 and read_at is null limit 99) as few)
                    as "notifications!",
                  (select count(*) from chat_members join chats on id = chat_id
                   where user_id = $1 and not is_muted and last_said > read_through
                     and active_at > chat_horizon(chats, reads_all, $2)) as "chats!""#,
        me.id,
        site.now(),
    )
    .fetch_one(reader.db())
    .await?;
    reader.finish();
    let places = [
        (true, "Today", "/", icon::HOME, 0),
        (site.has(Area::Board), "Board", "/board", icon::BOARD, 0),
        (true, "Schedule", "/schedule", icon::CALENDAR, 0),
        (true, "Inbox", "/inbox", icon::BELL, unread.notifications),
        (site.has(Area::Board), "Trades", "/trades", icon::SWAP, 0),
        (site.has(Area::Rosters), "Rosters", "/rosters", icon::PEOPLE, 0),
        (site.has(Area::Chat), "Chat", "/chat", icon::REPLY, unread.chats),
        (site.has(Area::Booking), "Booking", "/booking", icon::CLOCK, 0),
        (site.has(Area::Tickets), "Tickets", "/tickets", icon::TICKET, 0),
        (site.has(Area::Movies), "Movies", "/movies", icon::DICE, 0),
        (true, "Profile", "/profile", icon::PERSON, 0),
        (
            leads,
            "Moderation",
            "/moderation",
            icon::SHIELD,
            if leads { moderation::waiting(site, me).await? } else { 0 },
        ),
        (leads && site.has(Area::Board), "Archive", "/archive", icon::BOX, 0),
        (leads && site.has(Area::Board), "Trends", "/trends", icon::CHART, 0),
        (me.rank == Rank::Admin, "Admin", "/admin", icon::SLIDERS, 0),
    ];
    let open = places.into_iter().filter(|(open, ..)| *open).enumerate();
    Ok(open
        .map(|(index, (_, label, href, icon, count))| Destination {
            label: label.into(),
            href: href.into(),
            icon: icon.into(),
            count,
            in_bar: index < IN_BAR,
        })
        .collect())
}
