//! A booking's mail. These go whatever the member's notification settings, since they keep a calendar right.

use super::{
    event::{Booking, Event, Status},
    store,
};
use crate::{
    accounts,
    inbox::{self, Notification},
    platform::{Result, Site, Tx, jobs, mail::Letter},
    schedule::ics::{self, Method},
};

#[derive(Clone, Copy)]
pub enum News<'a> {
    Confirmed,
    Promoted,
    Moved,
    Changed,
    Cancelled { by_admin: bool },
    EventCancelled { reason: &'a str },
}

impl News<'_> {
    fn headline(self) -> &'static str {
        match self {
            Self::Confirmed | Self::Promoted => "Booking Confirmed",
            Self::Moved | Self::Changed => "Booking Changed",
            Self::Cancelled { .. } => "Booking Cancelled",
            Self::EventCancelled { .. } => "Event Cancelled",
        }
    }

    fn opening(self) -> String {
        match self {
            Self::Confirmed => "Your place is booked.".into(),
            Self::Promoted => "A place has opened, and you were next on the waitlist. It is yours.".into(),
            Self::Moved => "Your booking has moved.".into(),
            Self::Changed => "The details of your booking have changed.".into(),
            Self::Cancelled { by_admin } => format!(
                "This booking is cancelled. Reason: {} request.",
                if by_admin { "Administrator" } else { "Your" }
            ),
            Self::EventCancelled { reason } => {
                format!("We are sorry: this event is cancelled. {reason}").trim().into()
            }
        }
    }
}

/// `booking` is as it was before the news.
pub async fn send(tx: &mut Tx, site: &Site, booking: &Booking, event: &Event, news: News<'_>) -> Result {
    let moment = site.moment();
    let is_off = matches!(news, News::Cancelled { .. } | News::EventCancelled { .. });
    let (only_waited, by_member) = (
        is_off && booking.status == Status::Waiting,
        matches!(news, News::Confirmed | News::Moved | News::Cancelled { by_admin: false }),
    );
    if only_waited && by_member || event.span.end <= tx.now {
        return Ok(());
    }
    let subject =
        format!("{} - {} on {}", news.headline(), event.title, moment.date(moment.date_of(event.span.start)));
    let details = format!("{}\n{} ({} time)", event.title, moment.span(event.span), moment.zone_name());
    let (reference, notes) = (
        format!("Booking ID: {}", booking.id),
        if booking.notes.is_empty() { String::new() } else { format!("Notes: {}", booking.notes) },
    );

    if let Some(email) = booking.email.as_ref().filter(|_| booking.is_active) {
        let letter = Letter::new(email, &booking.name, &subject).say(news.opening()).say(&details);
        let letter = match is_off {
            true => letter.say(&reference).button("View available times", "/booking"),
            false => letter
                .say(&event.description)
                .say(&notes)
                .say(&reference)
                .button("To cancel or move it, visit your booking", event.path()),
        };
        let about = [
            event.description.clone(),
            notes.clone(),
            reference.clone(),
            format!("To cancel: {}", site.link(&event.path())),
            site.profile.name.clone(),
            site.profile.contact_line(),
        ];
        let entry = ics::Event {
            uid: booking.id.to_string(),
            sequence: store::next_sequence(tx, booking.id).await?.into(),
            span: event.span,
            title: event.title.clone(),
            place: String::new(),
            description: about.into_iter().filter(|line| !line.is_empty()).collect::<Vec<_>>().join("\n"),
            path: event.path(),
        };
        let method = if is_off { Method::Cancel } else { Method::Request };
        jobs::enqueue(tx, &if only_waited { letter } else { ics::invite(site, letter, method, &entry) })
            .await?;
    }
    if !by_member {
        let notification = Notification {
            kind: inbox::Kind::BookingChange,
            title: subject.clone(),
            body: news.opening(),
            link: "/booking/mine".into(),
        };
        inbox::notify(tx, &[booking.user_id], &notification).await?;
    }
    if only_waited || matches!(news, News::Changed | News::EventCancelled { .. }) {
        return Ok(());
    }
    for (admin, _) in
        accounts::store::admins(tx.db()).await?.into_iter().filter(|(admin, _)| *admin != booking.user_id)
    {
        let letter = accounts::store::by_id(tx.db(), admin).await?.letter(&subject).say(format!(
            "{}: {}",
            news.headline(),
            booking.name
        ));
        jobs::enqueue(
            tx,
            &letter
                .say(&details)
                .say(&notes)
                .say(&reference)
                .button("See who is coming", format!("/booking/events/{}", event.id)),
        )
        .await?;
    }
    Ok(())
}
