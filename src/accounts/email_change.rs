//! Changing an account's address, once the new one has been shown to be theirs.

use super::{
    Email, Member, Rank, block_list, lifecycle,
    links::{self, LINKS},
    logins,
    model::EmailChange,
    person::is_staff_address,
    store::{self, Account},
    tokens::{self, Purpose},
};
use crate::platform::{Code, Error, Result, Site, Tx, audit, db, jobs, limits::Limit, mail::Letter};
use serde::{Deserialize, Serialize};
use uuid::Uuid;

const CHANGES: Limit = Limit {
    name: "email_changes",
    most: 5,
    within: chrono::TimeDelta::hours(24),
    refusal: "You can ask to change your address 5 times a day.",
};

/// The link dies if the password changes, so that a reset also undoes what an intruder began.
#[derive(Serialize, Deserialize)]
pub(super) struct Pending {
    pub email: String,
    password_hash: String,
}

fn rank_after(site: &Site, account: &Account, email: &str) -> Rank {
    match (account.rank, is_staff_address(site, &account.email), is_staff_address(site, email)) {
        (Rank::Cast, false, true) => Rank::CoPro,
        (Rank::CoPro | Rank::Leader, true, false) => Rank::Cast,
        (rank, ..) => rank,
    }
}

pub(super) async fn request(site: &Site, me: &Member, email: &Email, form: &EmailChange) -> Result {
    if email.as_str() == me.email {
        return Err(Error::field("email", "That is your address already."));
    }
    let account = logins::confirm(site, me, &form.password).await?;
    let rank = rank_after(site, &account, email.as_str());
    if rank < account.rank && !form.confirmed {
        let (from, to) = (account.rank.name(site), rank.name(site));
        return Err(Error::new(
            Code::Confirm,
            format!("Leaving your staff address takes you from {from} to {to}."),
        ));
    }
    let mut tx = site.begin().await?;
    block_list::refuse(&mut tx, email).await?;
    CHANGES.take(&mut tx, me.id).await?;
    LINKS.take(&mut tx, email.as_str()).await?;
    if store::by_email(tx.db(), email).await?.is_none_or(|other| other.verified_at.is_none()) {
        let letter = Letter::new(
            email.as_str(),
            &me.name,
            format!("Confirm your new email for {}", site.profile.name),
        )
        .say("Confirm this address to sign in with it from now on. The link works for 24 hours.")
        .button("Confirm my new email", "/confirm-email");
        let pending = Pending { email: email.as_str().into(), password_hash: account.password_hash.clone() };
        links::mail(&mut tx, Purpose::ChangeEmail, &account, pending, letter).await?;
    }
    tx.commit().await
}

pub(super) async fn confirm(site: &Site, secret: &str) -> Result {
    let mut tx = site.begin().await?;
    let token = tokens::spend(&mut tx, Purpose::ChangeEmail, secret).await?;
    let account = lifecycle::take_turn(&mut tx, token.user_id.ok_or_else(tokens::used_up)?).await?;
    let pending: Pending = serde_json::from_value(token.payload)?;
    if pending.password_hash != account.password_hash || !account.is_active() {
        return Err(tokens::used_up());
    }
    apply(&mut tx, account.id, &account, &pending.email).await?;
    // A staff address does not undo what a moderator decided.
    let decided = sqlx::query!(
        "select id from audit_log where subject_id = $1 and action = 'rank_changed' and actor_id is not null limit 1",
        account.id
    );
    let rank = rank_after(site, &account, &pending.email);
    if rank < account.rank || decided.fetch_optional(tx.db()).await?.is_none() {
        lifecycle::set_rank(&mut tx, site, None, &account, rank).await?;
    }
    tx.commit().await
}

/// Signs every device out, and tells the old address.
pub async fn apply(tx: &mut Tx, actor: Uuid, account: &Account, email: &str) -> Result {
    // An unfinished registration has no claim on an address.
    sqlx::query!("delete from users where email = $1 and verified_at is null", email)
        .execute(tx.db())
        .await?;
    match sqlx::query!("update users set email = $2 where id = $1", account.id, email).execute(tx.db()).await
    {
        Err(error) if db::violates(&error, "users_email_key") => {
            return Err(Error::conflict("That address has an account already."));
        }
        updated => updated?,
    };
    tokens::revoke(tx, account.id).await?;
    logins::end_all(tx, account.id, None).await?;
    let detail = format!("From {} to {email}", account.email);
    audit::record(tx, audit::Entry::about(account.id, Some(actor), "email_changed", &detail)).await?;
    let letter =
        account.letter("Your email address was changed").say(format!("Your account now uses {email}."));
    jobs::enqueue(tx, &letter.say("If you did not expect that, tell a Leader now.")).await
}
