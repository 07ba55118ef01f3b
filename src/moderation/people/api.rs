use super::model::{Found, Person, PersonForm};
use crate::platform::{ById, Done, Query, Result};
use leptos::prelude::*;
#[cfg(feature = "ssr")]
use {
    super::{access, store},
    crate::{
        accounts::{
            self, DisplayName, Email, Rank, block_list, email_change,
            history::{self, Scope},
            lifecycle::{self, Departure},
            parse_phone, proficiencies, signed_in, signed_in_as,
        },
        inbox::{self, Notification},
        moderation::policy::{self, Act},
        platform::{Checks, Error, parse_id, text},
        ui::{Choice, Tone},
    },
};

#[server(endpoint = "people/list")]
pub async fn read_people(query: Query) -> Result<Found> {
    let (site, me) = signed_in_as(Rank::Leader)?;
    let search = query.get("q");
    Ok(Found { rows: store::search(&site, &me, &search, query.parsed("after")).await?, search })
}

#[server(endpoint = "people/person")]
pub async fn read_person(id: String, query: Query) -> Result<Person> {
    let (site, me) = signed_in()?;
    let account = access::visible(&mut site.begin().await?, &me, parse_id(&id)?).await?;
    let (id, profile) = (account.id, account.profile(&site).await?);
    let may = |act| policy::allows(me.rank, act, account.rank);
    let (unverified, deactivated) = (account.verified_at.is_none(), account.deactivated_as.is_some());

    let mut facts = vec![("Joined".into(), profile.joined.clone())];
    let mut history = None;
    if me.rank >= Rank::Leader {
        let held = proficiencies::of(&site.db, id).await?;
        facts.extend([
            (
                "Email".into(),
                if may(Act::Edit) || unverified { profile.email.clone() } else { String::new() },
            ),
            ("Last sign-in".into(), profile.last_login.clone()),
            ("Works at".into(), held.iter().map(|held| held.choice().label).collect::<Vec<_>>().join("\n")),
            ("Trades".into(), crate::board::trades::store::record(&site.db, id).await?),
            ("Flags upheld".into(), store::upheld_flags(&site, id).await?.to_string()),
        ]);
        let scope = if may(Act::Edit) { Scope::About(id) } else { Scope::Standing(id) };
        history = Some(history::page(&site, scope, "", query.parsed("after")).await?);
    }
    let badges = [
        Some(Tone::Accent.badge(&profile.rank)),
        unverified.then(|| Tone::Warn.badge("Not verified")),
        deactivated.then(|| Tone::Danger.badge("Deactivated")),
    ];
    let ranks =
        Rank::ALL.iter().filter(|&&rank| rank != account.rank && !unverified && may(Act::SetRank(rank)));
    Ok(Person {
        id,
        name: profile.name.clone(),
        badges: badges.into_iter().flatten().collect(),
        facts,
        can_flag: id != me.id && !unverified,
        can_message: id != me.id && account.is_active() && site.has(crate::platform::profile::Area::Chat),
        can_verify: unverified && !deactivated && may(Act::Verify),
        can_deactivate: id != me.id
            && account.deactivated_as != Some(Departure::Moderated)
            && may(Act::Deactivate),
        can_reactivate: deactivated && may(Act::Reactivate),
        ranks: ranks.map(|rank| Choice::new(rank.as_str(), rank.name(&site))).collect(),
        profile: may(Act::Edit).then_some(profile),
        history,
    })
}

#[server(endpoint = "people/set_rank")]
pub async fn set_rank(form: PersonForm) -> Result<Done> {
    let (site, me) = signed_in()?;
    let rank = Rank::parse(&form.rank).ok_or_else(|| Error::field("rank", "Choose a rank."))?;
    let mut tx = site.begin().await?;
    let account = access::subject(&mut tx, &me, form.id, Act::SetRank(rank)).await?;
    if account.verified_at.is_none() {
        return Err(Error::conflict("Verify this account first."));
    }
    lifecycle::set_rank(&mut tx, &site, Some(me.id), &account, rank).await?;
    if rank != account.rank && account.id != me.id {
        let title = format!("Your rank is now {}", rank.name(&site));
        let notification =
            Notification { kind: inbox::Kind::Account, title, body: String::new(), link: "/profile".into() };
        inbox::notify(&mut tx, &[account.id], &notification).await?;
    }
    tx.commit().await?;
    Ok(Done::stay().saying("Rank changed."))
}

#[server(endpoint = "people/verify")]
pub async fn verify_person(form: ById) -> Result<Done> {
    let (site, me) = signed_in()?;
    let mut tx = site.begin().await?;
    let account = access::subject(&mut tx, &me, form.id, Act::Verify).await?;
    lifecycle::verify(&mut tx, &site, Some(me.id), &account).await?;
    tx.commit().await?;
    Ok(Done::stay().saying("Verified. They can sign in now."))
}

#[server(endpoint = "people/deactivate")]
pub async fn deactivate_person(form: PersonForm) -> Result<Done> {
    let (site, me) = signed_in()?;
    let mut tx = site.begin().await?;
    let account = access::subject(&mut tx, &me, form.id, Act::Deactivate).await?;
    let note = text::line(&form.note, "a reason", 500).map_err(|message| Error::field("note", message))?;
    if account.deactivated_as != Some(Departure::Moderated) {
        lifecycle::deactivate(&mut tx, Some(me.id), &account, Departure::Moderated, &note).await?;
    }
    tx.commit().await?;
    Ok(Done::stay().saying("Deactivated."))
}

#[server(endpoint = "people/reactivate")]
pub async fn reactivate_person(form: ById) -> Result<Done> {
    let (site, me) = signed_in()?;
    let mut tx = site.begin().await?;
    let account = access::subject(&mut tx, &me, form.id, Act::Reactivate).await?;
    if account.deactivated_as.is_some() {
        lifecycle::reactivate(&mut tx, Some(me.id), &account).await?;
    }
    tx.commit().await?;
    Ok(Done::stay().saying("Reactivated."))
}

#[server(endpoint = "people/edit")]
pub async fn edit_person(form: PersonForm) -> Result<Done> {
    let (site, me) = signed_in()?;
    let mut tx = site.begin().await?;
    let account = access::subject(&mut tx, &me, form.id, Act::Edit).await?;
    let mut checks = Checks::default();
    let name = DisplayName::check(&mut checks, &form.first_name, &form.last_name);
    let email = checks.field("email", Email::parse(&form.email));
    let phone = checks.field("phone", parse_phone(&form.phone));
    checks.finish()?;
    accounts::store::set_profile(&mut tx, account.id, &name, phone.as_deref()).await?;
    if email.as_str() != account.email {
        email_change::apply(&mut tx, me.id, &account, email.as_str()).await?;
    }
    me.audit(&mut tx, "profile_edited", Some(account.id), "").await?;
    tx.commit().await?;
    Ok(Done::stay().saying("Saved."))
}

#[server(endpoint = "people/delete")]
pub async fn delete_person(form: ById) -> Result<Done> {
    let (site, me) = signed_in()?;
    let mut tx = site.begin().await?;
    let account = access::subject(&mut tx, &me, form.id, Act::Delete).await?;
    lifecycle::delete(&mut tx, Some(me.id), &account).await?;
    tx.commit().await?;
    Ok(Done::goto("/people").saying("The account is deleted."))
}

#[server(endpoint = "people/blocked")]
pub async fn read_blocked(query: Query) -> Result<Found> {
    let (site, _) = signed_in_as(Rank::Leader)?;
    let search = query.get("q");
    Ok(Found { rows: block_list::page(&site, &search, &query.get("after")).await?, search })
}

#[server(endpoint = "people/unblock")]
pub async fn unblock(form: ById<String>) -> Result<Done> {
    let (site, me) = signed_in_as(Rank::Leader)?;
    let mut tx = site.begin().await?;
    block_list::remove(&mut tx, Some(me.id), &form.id).await?;
    tx.commit().await?;
    Ok(Done::stay().saying("That address can register again."))
}
