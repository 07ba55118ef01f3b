use super::store;
use crate::{
    accounts::{self, Member, Rank, lifecycle, store::Account},
    moderation::policy::{self, Act},
    platform::{Error, Result, Tx},
};
use uuid::Uuid;

/// Members see those whom they can meet on the board. Leaders see everyone, and CoPros see each other.
pub async fn visible(tx: &mut Tx, me: &Member, id: Uuid) -> Result<Account> {
    let account = accounts::store::by_id(tx.db(), id).await?;
    let allowed = id == me.id
        || me.rank >= Rank::Leader
        || policy::allows(me.rank, Act::Deactivate, account.rank)
        || store::have_met(tx, me.id, id).await?;
    if allowed { Ok(account) } else { Err(Error::not_found()) }
}

/// The account, locked, if the policy lets `me` do `act` to it. Both ranks are read under the lock.
pub async fn subject(tx: &mut Tx, me: &Member, id: Uuid, act: Act) -> Result<Account> {
    let account = lifecycle::take_turn(tx, id).await?;
    let actor = accounts::store::by_id(tx.db(), me.id).await?;
    if actor.is_active() && policy::allows(actor.rank, act, account.rank) {
        Ok(account)
    } else {
        Err(Error::not_found())
    }
}
