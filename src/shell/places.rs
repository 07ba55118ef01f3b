//! Where a member can go: the areas that are on, and that their rank reaches.

use super::navigation::Destination;
use crate::{
    accounts::{Member, Rank},
    inbox, moderation,
    platform::{Result, Site, profile::Area},
    ui::icon,
};

/// With More, that makes five.
const IN_BAR: usize = 4;

pub async fn for_member(site: &Site, me: &Member) -> Result<Vec<Destination>> {
    let leads = me.rank >= Rank::Leader;
    let places = [
        (true, "Today", "/", icon::HOME, 0),
        (site.has(Area::Board), "Board", "/board", icon::BOARD, 0),
        (true, "Schedule", "/schedule", icon::CALENDAR, 0),
        (true, "Inbox", "/inbox", icon::BELL, inbox::unread(site, me.id).await?),
        (site.has(Area::Board), "Trades", "/trades", icon::SWAP, 0),
        (site.has(Area::Rosters), "Rosters", "/rosters", icon::PEOPLE, 0),
        (
            site.has(Area::Chat),
            "Chat",
            "/chat",
            icon::REPLY,
            if site.has(Area::Chat) { crate::chat::unread(site, me.id).await? } else { 0 },
        ),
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
