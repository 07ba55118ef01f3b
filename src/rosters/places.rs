//! Joining, leaving, asking, inviting and handing over.

use super::{
    crew::{self, Permission},
    model::PlaceForm,
    occurrence::{Occurrence, Standing},
    plan::Position,
    store,
};
use crate::{
    accounts::{self, Member},
    inbox::{self, Notification},
    platform::{Code, Error, Result, Site, Tx, limits::Limit, text},
    schedule::{
        self, Commitment, Source,
        fit::{self, Instead},
    },
};
use uuid::Uuid;

const APPEALS: Limit = Limit {
    name: "roster_appeals",
    most: 30,
    within: chrono::TimeDelta::hours(24),
    refusal: "You can make 30 requests and hand-overs a day.",
};

/// Puts the member in the position, and the position on their schedule. It checks nothing.
pub async fn seat(
    tx: &mut Tx,
    site: &Site,
    occurrence: &Occurrence,
    position: &Position,
    member: Uuid,
) -> Result {
    let id = store::put_place(tx, occurrence.id, member, position.id, Standing::Joined).await?;
    let title = text::dotted([&occurrence.plan.title, &position.name]);
    let commitment =
        Commitment::new(id, member, Source::Roster, title, occurrence.window(site.moment(), position));
    schedule::store::put(
        tx,
        &Commitment { link: Some(occurrence.path()), place: occurrence.plan.place.clone(), ..commitment },
    )
    .await
}

pub async fn unseat(tx: &mut Tx, occurrence: Uuid, member: Option<Uuid>) -> Result {
    let places = store::remove_places(tx, occurrence, member).await?;
    schedule::store::remove(tx, &places).await
}

pub async fn tell(tx: &mut Tx, members: &[Uuid], title: String, body: &str, link: String) -> Result {
    inbox::notify(tx, members, &Notification { kind: inbox::Kind::Roster, title, body: body.into(), link })
        .await
}

async fn news(
    tx: &mut Tx,
    site: &Site,
    members: &[Uuid],
    occurrence: &Occurrence,
    position: &Position,
    what: &str,
) -> Result {
    let body =
        format!("{} · {}", position.name, site.moment().span(occurrence.window(site.moment(), position)));
    tell(tx, members, format!("{what} {}", occurrence.summary(site.moment())), &body, occurrence.path()).await
}

fn position(occurrence: &Occurrence, id: Uuid) -> Result<&Position> {
    occurrence
        .plan
        .position(id)
        .ok_or_else(|| Error::conflict("That position is no longer part of this shift."))
}

fn require_room(occurrence: &Occurrence, position: &Position) -> Result {
    if position.has_room(occurrence.filled(position)) {
        Ok(())
    } else {
        Err(Error::conflict(format!("{} is full.", position.name)))
    }
}

/// Warns of a move from another position, and of a clash. Of someone else's clash, it says only that there is one.
async fn warn(
    tx: &mut Tx,
    site: &Site,
    occurrence: &Occurrence,
    position: &Position,
    member: Uuid,
    is_self: bool,
) -> Result {
    let held = occurrence.holds(member);
    let instead = held.map_or(Instead::Nothing, |place| Instead::Commitment(place.id));
    let mut warnings =
        fit::check(tx.db(), site, member, occurrence.window(site.moment(), position), instead).await?.clashes;
    if !is_self && !warnings.is_empty() {
        warnings = vec!["They have something else on then.".into()];
    }
    if let Some((place, other)) =
        held.and_then(|place| Some(place).zip(occurrence.plan.position(place.position)))
    {
        warnings.push(format!(
            "Each person holds one position. This moves {} from {} to {}.",
            if is_self { "you" } else { &place.name },
            other.name,
            position.name
        ));
    }
    if warnings.is_empty() { Ok(()) } else { Err(Error::new(Code::Confirm, warnings.join("\n"))) }
}

/// The qualified and the invited join; anyone else asks to. Gives what to say.
pub async fn join(tx: &mut Tx, site: &Site, me: &Member, form: &PlaceForm) -> Result<String> {
    let occurrence = store::open(tx, form.id).await?;
    let (position, mine) = (position(&occurrence, form.position)?, occurrence.place_of(me.id));
    let is = |standing| mine.is_some_and(|place| (place.position, place.standing) == (position.id, standing));
    let traits = crew::held_by(tx.db(), me.id).await?;
    if !is(Standing::Joined) {
        require_room(&occurrence, position)?;
        if !position.suits(&traits) && !is(Standing::Invited) {
            return ask(tx, site, me, &occurrence, position).await;
        }
        if !form.confirmed {
            warn(tx, site, &occurrence, position, me.id, true).await?;
        }
        seat(tx, site, &occurrence, position, me.id).await?;
    }
    if !form.every || !position.suits(&traits) {
        return Ok("You are on.".into());
    }
    store::set_regular(tx, occurrence.shift, me.id, Some(position.id)).await?;
    let mut missed = 0;
    for later in store::following(tx, occurrence.shift, Some(occurrence.slot))
        .await?
        .iter()
        .filter(|later| !later.is_cancelled && later.holds(me.id).is_none())
    {
        match later
            .plan
            .position(position.id)
            .filter(|position| position.suits(&traits) && position.has_room(later.filled(position)))
        {
            Some(position) => seat(tx, site, later, position, me.id).await?,
            None => missed += 1,
        }
    }
    Ok(if missed == 0 {
        "You are on every time.".into()
    } else {
        format!("You are on every time, but for {} with no place.", text::count(missed, "date", "dates"))
    })
}

async fn ask(
    tx: &mut Tx,
    site: &Site,
    me: &Member,
    occurrence: &Occurrence,
    position: &Position,
) -> Result<String> {
    if occurrence.holds(me.id).is_some() {
        return Err(Error::conflict(
            "You have a position on this shift. Leave it before you ask for another.",
        ));
    }
    if occurrence.place_of(me.id).is_none_or(|place| place.position != position.id) {
        APPEALS.take(tx, me.id).await?;
        store::put_place(tx, occurrence.id, me.id, position.id, Standing::Asked).await?;
        let approvers = crew::holders(tx.db(), Permission::ApproveRequests).await?;
        news(tx, site, &approvers, occurrence, position, &format!("{} asks to join", me.name)).await?;
    }
    Ok("Asked. We will tell you the answer.".into())
}

/// Also withdraws a request, and declines an invitation.
pub async fn leave(tx: &mut Tx, me: &Member, form: &PlaceForm) -> Result {
    let occurrence = store::open(tx, form.id).await?;
    let left = if form.every {
        store::following(tx, occurrence.shift, Some(occurrence.slot)).await?
    } else {
        vec![occurrence.clone()]
    };
    if form.every {
        store::set_regular(tx, occurrence.shift, me.id, None).await?;
    }
    for occurrence in left.iter().filter(|one| one.place_of(me.id).is_some()) {
        unseat(tx, occurrence.id, Some(me.id)).await?;
    }
    Ok(())
}

/// Assigns or invites someone, or approves their request. Passing over a qualification takes ApproveRequests.
pub async fn assign(tx: &mut Tx, site: &Site, me: &Member, form: &PlaceForm) -> Result {
    let occurrence = store::open(tx, form.id).await?;
    let (position, theirs) = (position(&occurrence, form.position)?, occurrence.place_of(form.member));
    let asked =
        theirs.is_some_and(|place| (place.position, place.standing) == (position.id, Standing::Asked));
    let permissions = crew::require(
        tx.db(),
        me,
        if asked { Permission::ApproveRequests } else { Permission::ManageShifts },
    )
    .await?;
    let account = accounts::store::reachable(tx.db(), form.member).await?.ok_or_else(Error::not_found)?;
    if occurrence.holds(account.id).is_some_and(|place| place.position == position.id) {
        return Ok(());
    }
    require_room(&occurrence, position)?;
    if !position.suits(&crew::held_by(tx.db(), account.id).await?)
        && !permissions.contains(&Permission::ApproveRequests)
    {
        return Err(Error::conflict(format!(
            "{} is not qualified for {}, and you cannot approve that.",
            account.display_name, position.name
        )));
    }
    if form.invite {
        if occurrence.holds(account.id).is_some() {
            return Err(Error::conflict("They already have a position on this shift."));
        }
        store::put_place(tx, occurrence.id, account.id, position.id, Standing::Invited).await?;
        return news(tx, site, &[account.id], &occurrence, position, &format!("{} invites you to", me.name))
            .await;
    }
    if !form.confirmed && !asked {
        warn(tx, site, &occurrence, position, account.id, false).await?;
    }
    seat(tx, site, &occurrence, position, account.id).await?;
    news(tx, site, &[account.id], &occurrence, position, "You are on").await
}

/// Takes someone off, or turns their request down.
pub async fn remove(tx: &mut Tx, site: &Site, me: &Member, form: &PlaceForm) -> Result {
    let occurrence = store::open(tx, form.id).await?;
    let place =
        occurrence.place_of(form.member).ok_or_else(|| Error::conflict("They are not on this shift."))?;
    let asked = place.standing == Standing::Asked;
    crew::require(tx.db(), me, if asked { Permission::ApproveRequests } else { Permission::ManageShifts })
        .await?;
    unseat(tx, occurrence.id, Some(place.member)).await?;
    let what = if asked { "Your request was declined for" } else { "You are no longer on" };
    news(tx, site, &[place.member], &occurrence, position(&occurrence, place.position)?, what).await
}

/// Offers my place to someone; or to nobody, which takes the offer back.
pub async fn hand_over(tx: &mut Tx, site: &Site, me: &Member, form: &PlaceForm) -> Result {
    let occurrence = store::open(tx, form.id).await?;
    let place = occurrence.holds(me.id).ok_or_else(|| Error::conflict("You have no place on this shift."))?;
    let (position, to) =
        (position(&occurrence, place.position)?, Some(form.member).filter(|member| !member.is_nil()));
    if let Some(to) = to {
        let is_active = accounts::store::reachable(tx.db(), to).await?.is_some();
        if !is_active || !position.suits(&crew::held_by(tx.db(), to).await?) || occurrence.holds(to).is_some()
        {
            return Err(Error::conflict("Choose someone who is qualified, and not on this shift."));
        }
        APPEALS.take(tx, me.id).await?;
        news(tx, site, &[to], &occurrence, position, &format!("{} offers you their place on", me.name))
            .await?;
    }
    store::set_handing(tx, place.id, to).await
}

/// Takes, or turns down, the place that `form.member` is handing to me.
pub async fn answer_hand_over(tx: &mut Tx, site: &Site, me: &Member, form: &PlaceForm, take: bool) -> Result {
    let occurrence = store::open(tx, form.id).await?;
    let place = occurrence.holds(form.member).filter(|place| place.handing_to == Some(me.id));
    let place = place.ok_or_else(|| Error::conflict("That place is no longer on offer."))?;
    let position = position(&occurrence, place.position)?;
    if !take {
        store::set_handing(tx, place.id, None).await?;
        return news(
            tx,
            site,
            &[place.member],
            &occurrence,
            position,
            &format!("{} cannot take your place on", me.name),
        )
        .await;
    }
    if !position.suits(&crew::held_by(tx.db(), me.id).await?) || occurrence.holds(me.id).is_some() {
        return Err(Error::conflict("To take it you must be qualified, and not on this shift already."));
    }
    if !form.confirmed {
        warn(tx, site, &occurrence, position, me.id, true).await?;
    }
    unseat(tx, occurrence.id, Some(place.member)).await?;
    seat(tx, site, &occurrence, position, me.id).await?;
    news(tx, site, &[place.member], &occurrence, position, &format!("{} has taken your place on", me.name))
        .await
}
