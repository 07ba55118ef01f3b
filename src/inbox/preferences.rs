//! Which channels each kind of notification goes by, and when none does.

use super::{
    Kind,
    model::{Channel, KindChoices, Preferences, PreferencesForm},
    push,
};
use crate::{
    accounts::{self, Member, Rank},
    platform::{Checks, Result, Site, Tx, profile::Area},
    time::{self, Moment},
    ui::Choice,
};
use chrono::{DateTime, Days, NaiveTime, Utc};
use uuid::Uuid;

pub struct Rules {
    pub label: &'static str,
    hint: &'static str,
    /// None at all makes it a kind that members opt in to.
    pub defaults: &'static [Channel],
    /// For a kind that comes in bursts: what several are called, and where they lead.
    pub gathered: Option<(&'static str, &'static str)>,
    pub breaks_quiet: bool,
}

impl Kind {
    fn concerns(self, site: &Site, me: &Member) -> bool {
        match self {
            Self::NewPost | Self::Reply | Self::Trade | Self::Match => site.has(Area::Board),
            Self::Booking | Self::BookingChange => site.has(Area::Booking),
            Self::Ticket => site.has(Area::Tickets),
            Self::Roster => site.has(Area::Rosters),
            Self::Chat => site.has(Area::Chat),
            Self::Reminder | Self::Account => true,
            Self::Queue => me.rank >= Rank::Leader,
        }
    }

    pub(super) fn rules(self) -> Rules {
        let usual = |label, hint| Rules {
            label,
            hint,
            defaults: &[Channel::Email, Channel::Push],
            gathered: None,
            breaks_quiet: false,
        };
        match self {
            Self::NewPost => Rules {
                defaults: &[],
                gathered: Some(("new posts on your board", "/board")),
                ..usual(
                    "New posts that I can work",
                    "Off until you choose. Posts within two minutes come as one message.",
                )
            },
            Self::Reply => usual("Replies", ""),
            Self::Trade => usual("Claims and trades", ""),
            Self::Match => Rules {
                gathered: Some(("new matches", "/trades/matches")),
                ..usual("Posts that match mine", "")
            },
            Self::Reminder => {
                Rules { breaks_quiet: true, ..usual("Shift reminders", "These come even in quiet hours.") }
            }
            Self::Booking => Rules { breaks_quiet: true, ..usual("Booking reminders", "") },
            Self::BookingChange => Rules {
                defaults: &[Channel::Push],
                ..usual("Changes to my bookings", "An email that updates your calendar always comes.")
            },
            Self::Ticket => usual("Tickets", ""),
            Self::Roster => usual("Rosters", ""),
            Self::Chat => Rules {
                gathered: Some(("new chat messages", "/chat")),
                ..usual("Chat", "These never carry a message's text.")
            },
            Self::Account => usual("My account, flags and suggestions", ""),
            Self::Queue => {
                Rules { gathered: Some(("new flags", "/moderation")), ..usual("New flags to review", "") }
            }
        }
    }
}

#[derive(Clone, Copy)]
pub struct Quiet {
    pub from: NaiveTime,
    pub until: NaiveTime,
}

impl Quiet {
    /// When the quiet ends, if it is quiet now.
    pub fn ends_at(self, moment: Moment) -> Option<DateTime<Utc>> {
        let today = moment.today();
        [today - Days::new(1), today].into_iter().find_map(|day| {
            let hours = time::Span::on(moment.zone, day, self.from, self.until).ok()?;
            (hours.start..hours.end).contains(&moment.now).then_some(hours.end)
        })
    }
}

pub async fn read(site: &Site, me: &Member) -> Result<Preferences> {
    let stored = sqlx::query!(
        r#"select kind as "kind: Kind", channels from notification_channels where user_id = $1"#,
        me.id
    );
    let stored = stored.fetch_all(&site.db).await?;
    let texts_note = match (site.settings.twilio(), accounts::store::by_id(&site.db, me.id).await?.phone) {
        (Ok(Some(_)), Some(_)) => "",
        (Ok(Some(_)), None) => "To get texts, add a phone number to your profile.",
        _ => "Text messages are not set up on this site.",
    };
    let kinds = Kind::ALL.iter().filter(|kind| kind.concerns(site, me)).map(|&kind| {
        let Rules { label, hint, defaults, .. } = kind.rules();
        let value = |channel: &str| format!("{}.{channel}", kind.as_str());
        let offered = [
            (Channel::Inbox, "Inbox", defaults.is_empty()),
            (Channel::Push, "Push", true),
            (Channel::Email, "Email", kind != Kind::BookingChange),
            (Channel::Sms, "Text", texts_note.is_empty()),
        ];
        let offered = offered.into_iter().filter(|(.., offered)| *offered);
        let chosen = match stored.iter().find(|row| row.kind == kind) {
            Some(row) => row.channels.iter().map(|channel| value(channel)).collect(),
            None => defaults.iter().map(|channel| value(channel.as_str())).collect(),
        };
        let choices =
            offered.map(|(channel, label, _)| Choice::new(value(channel.as_str()), label)).collect();
        KindChoices { label: label.into(), hint: hint.into(), choices, chosen }
    });
    let kinds = kinds.collect();
    let quiet =
        sqlx::query!("select quiet_from, quiet_until from notification_settings where user_id = $1", me.id);
    let quiet = quiet
        .fetch_optional(&site.db)
        .await?
        .map(|row| [row.quiet_from, row.quiet_until])
        .unwrap_or_default();
    let [quiet_from, quiet_until] =
        quiet.map(|time| time.map(|time| time.format("%H:%M").to_string()).unwrap_or_default());
    Ok(Preferences {
        kinds,
        quiet_from,
        quiet_until,
        texts_note: texts_note.into(),
        push_key: push::public_key(site).await?,
        push_is_on: push::is_on(site, me.login_id).await?,
    })
}

pub async fn save(tx: &mut Tx, site: &Site, me: &Member, form: &PreferencesForm) -> Result {
    let mut checks = Checks::default();
    let quiet = (!form.quiet_from.is_empty() || !form.quiet_until.is_empty()).then(|| Quiet {
        from: checks.field("quiet_from", time::parse_time(&form.quiet_from)),
        until: checks.field("quiet_until", time::parse_time(&form.quiet_until)),
    });
    checks.finish()?;
    checks.require(
        "quiet_until",
        quiet.is_none_or(|quiet| quiet.from != quiet.until),
        "Choose an end that differs from the start.",
    );
    checks.finish()?;
    sqlx::query!(
        "insert into notification_settings (user_id, quiet_from, quiet_until) values ($1, $2, $3)
         on conflict (user_id) do update set quiet_from = $2, quiet_until = $3",
        me.id,
        quiet.map(|quiet| quiet.from),
        quiet.map(|quiet| quiet.until),
    )
    .execute(tx.db())
    .await?;
    for kind in Kind::ALL.iter().filter(|kind| kind.concerns(site, me)) {
        let chosen = Channel::ALL
            .iter()
            .filter(|channel| form.channels.contains(&format!("{}.{}", kind.as_str(), channel.as_str())));
        sqlx::query!(
            "insert into notification_channels (user_id, kind, channels) values ($1, $2, $3)
             on conflict (user_id, kind) do update set channels = $3",
            me.id,
            kind.as_str(),
            &chosen.map(|channel| channel.as_str().to_owned()).collect::<Vec<_>>(),
        )
        .execute(tx.db())
        .await?;
    }
    Ok(())
}

pub async fn turn_off(tx: &mut Tx, member: Uuid, kind: Kind, channel: Channel) -> Result {
    sqlx::query!(
        "insert into notification_channels as chosen (user_id, kind, channels) values ($1, $2, array_remove($3::text[], $4))
         on conflict (user_id, kind) do update set channels = array_remove(chosen.channels, $4)",
        member,
        kind.as_str(),
        &kind.rules().defaults.iter().map(|channel| channel.as_str().to_owned()).collect::<Vec<_>>(),
        channel.as_str(),
    )
    .execute(tx.db())
    .await?;
    Ok(())
}
