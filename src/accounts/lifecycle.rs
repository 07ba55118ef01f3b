//! What can happen to an account after it is made. `moderation::policy` says who may do it to whom.
//!
//! `actor` is `None` for the system and the command line. Callers start with `take_turn`.

use super::{
    Rank, links, logins, registration,
    store::{self, Account},
    tokens::{self, Purpose},
};
use crate::platform::{
    Error, Result, Site, Tx,
    audit::{self, Entry},
    jobs::{self, Job},
    live, text_enum,
};
use serde::{Deserialize, Serialize};
use uuid::Uuid;

text_enum! {
    /// Why an account is deactivated. Its owner can undo the first two.
    Departure { Chosen = "chosen", Idle = "idle", Moderated = "moderated" }
}

/// Changes of rank and standing go one at a time, so two Admins cannot each remove the other.
pub async fn take_turn(tx: &mut Tx, id: Uuid) -> Result<Account> {
    tx.lock("standing").await?;
    store::lock(tx, id).await
}

async fn keep_an_admin(tx: &mut Tx, leaving: &Account) -> Result {
    let other = sqlx::query_scalar!(
        "select id from users where rank = 'admin' and is_active and id <> $1 limit 1",
        leaving.id
    );
    if leaving.rank == Rank::Admin && leaving.is_active() && other.fetch_optional(tx.db()).await?.is_none() {
        return Err(Error::conflict("That is the last Admin. Make someone else an Admin first."));
    }
    Ok(())
}

pub async fn set_rank(
    tx: &mut Tx,
    site: &Site,
    actor: Option<Uuid>,
    account: &Account,
    rank: Rank,
) -> Result {
    if rank == account.rank {
        return Ok(());
    }
    keep_an_admin(tx, account).await?;
    sqlx::query!("update users set rank = $2 where id = $1", account.id, rank.as_str())
        .execute(tx.db())
        .await?;
    let detail = format!("From {} to {}", account.rank.name(site), rank.name(site));
    audit::record(tx, Entry::about(account.id, actor, "rank_changed", &detail)).await?;
    live::reauthorise(tx, account.id).await
}

/// For someone whose verification mail never arrives.
pub async fn verify(tx: &mut Tx, site: &Site, actor: Option<Uuid>, account: &Account) -> Result {
    let rank = registration::starting_rank(site, &account.email);
    if store::verify(tx, account.id, &account.display_name, &account.password_hash, rank).await? {
        audit::record(tx, Entry::about(account.id, actor, "account_verified", "")).await?;
    }
    Ok(())
}

pub async fn deactivate(
    tx: &mut Tx,
    actor: Option<Uuid>,
    account: &Account,
    why: Departure,
    note: &str,
) -> Result {
    keep_an_admin(tx, account).await?;
    sqlx::query!(
        "update users set deactivated_at = $2, deactivated_as = $3 where id = $1",
        account.id,
        tx.now,
        why.as_str()
    )
    .execute(tx.db())
    .await?;
    logins::end_all(tx, account.id, None).await?;
    jobs::enqueue(tx, &Deactivated { member: account.id }).await?;
    if why == Departure::Moderated && account.verified_at.is_some() {
        let letter =
            account.letter("Your account has been deactivated").say(note).say("A Leader can bring it back.");
        jobs::enqueue(tx, &letter).await?;
    }
    audit::record(tx, Entry::about(account.id, actor, "account_deactivated", note)).await
}

pub async fn reactivate(tx: &mut Tx, actor: Option<Uuid>, account: &Account) -> Result {
    sqlx::query!(
        "update users set deactivated_at = null, deactivated_as = null, last_seen_at = $2 where id = $1",
        account.id,
        tx.now,
    )
    .execute(tx.db())
    .await?;
    audit::record(tx, Entry::about(account.id, actor, "account_reactivated", "")).await
}

pub async fn mail_way_back(tx: &mut Tx, site: &Site, account: &Account, why: &str) -> Result {
    let letter = account
        .letter(format!("Come back to {}", site.profile.name))
        .say(why)
        .say("This link brings it back, and works for 24 hours. After that, try to sign in and we will send another.")
        .button("Reactivate my account", "/reactivate");
    links::mail(tx, Purpose::Return, account, &account.email, letter).await
}

pub async fn come_back(site: &Site, secret: &str) -> Result {
    let mut tx = site.begin().await?;
    let token = tokens::spend(&mut tx, Purpose::Return, secret).await?;
    let account = token.account(&mut tx).await?;
    if token.payload != account.email
        || !matches!(account.deactivated_as, Some(Departure::Chosen | Departure::Idle))
    {
        return Err(tokens::used_up());
    }
    reactivate(&mut tx, Some(account.id), &account).await?;
    tx.commit().await
}

/// The row stays, for the posts and records that point at it, but says nothing of how to reach the person.
pub async fn delete(tx: &mut Tx, actor: Option<Uuid>, account: &Account) -> Result {
    keep_an_admin(tx, account).await?;
    sqlx::query!(
        "update users
         set email = null, password_hash = null, phone = null, display_name = 'Former member',
             deleted_at = $2, deactivated_at = $2, deactivated_as = 'chosen'
         where id = $1",
        account.id,
        tx.now,
    )
    .execute(tx.db())
    .await?;
    logins::end_all(tx, account.id, None).await?;
    jobs::enqueue(tx, &Deleted { member: account.id }).await?;
    audit::record(tx, Entry::about(account.id, actor, "user_deleted", "")).await
}

/// The member cannot turn up for what they signed up for. Rosters handles this.
#[derive(Serialize, Deserialize)]
pub struct Deactivated {
    pub member: Uuid,
}

impl Job for Deactivated {
    const KIND: &str = "accounts.deactivated";
}

/// The member has reset their password, so someone else may have had the account. The schedule handles this.
#[derive(Serialize, Deserialize)]
pub struct Recovered {
    pub member: Uuid,
}

impl Job for Recovered {
    const KIND: &str = "accounts.recovered";
}

/// Each area that keeps something of a member's handles this kind of job too.
#[derive(Serialize, Deserialize)]
pub struct Deleted {
    pub member: Uuid,
}

impl Job for Deleted {
    const KIND: &str = "accounts.deleted";

    async fn run(self, _: &Site, tx: &mut Tx) -> anyhow::Result<()> {
        sqlx::query!(
            "with links as (delete from tokens where user_id = $1),
                  held as (delete from proficiencies where user_id = $1)
             update audit_log set detail = '' where subject_id = $1 and action = 'email_changed'",
            self.member,
        )
        .execute(tx.db())
        .await?;
        Ok(())
    }
}
