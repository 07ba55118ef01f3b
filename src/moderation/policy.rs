//! Who may do what to whose account. Apart from this, the last Admin always stays one.

use crate::accounts::Rank::{self, Admin, Cast, CoPro, Leader};

#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Act {
    Verify,
    Deactivate,
    Reactivate,
    SetRank(Rank),
    Edit,
    Delete,
}

pub fn allows(actor: Rank, act: Act, target: Rank) -> bool {
    match (actor, act, target) {
        (Admin, ..) => true,
        (_, _, Admin) => false,

        (Leader, Act::Verify | Act::Deactivate | Act::Reactivate, _) => true,
        (Leader, Act::SetRank(Cast | CoPro), _) => true,
        (Leader, Act::SetRank(Leader), CoPro | Leader) => true,

        (CoPro, Act::Deactivate, CoPro) => true,

        _ => false,
    }
}
