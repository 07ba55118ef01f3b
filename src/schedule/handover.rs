//! Moving a shift, or part of one, between schedules. The caller has locked both.

use super::{Commitment, Source, store};
use crate::{
    platform::{Result, Tx},
    time::Span,
};
use uuid::Uuid;

/// The member's shortest shift that covers `span`; of that `family`, if one is given.
pub async fn held(tx: &mut Tx, member: Uuid, span: Span, family: Option<Uuid>) -> Result<Option<Commitment>> {
    let around = store::during(tx.db(), member, span).await?.into_iter();
    let covering = around.filter(|shift| {
        shift.is_shift() && shift.span.contains(span) && family.is_none_or(|family| shift.family == family)
    });
    Ok(covering.min_by_key(|shift| shift.span.length()))
}

/// Gives `part` of `shift` to `taker`. Its holder keeps what is left, and pieces that meet again become one.
pub async fn give(
    tx: &mut Tx,
    shift: &Commitment,
    part: Span,
    taker: Uuid,
    title: String,
    link: Option<String>,
) -> Result {
    store::remove(tx, &[shift.id]).await?;
    for span in shift.span.without(part) {
        store::put(tx, &Commitment { id: Uuid::new_v4(), span, source: Source::Shift, ..shift.clone() })
            .await?;
    }
    let mut given =
        Commitment { member: taker, span: part, title, link, source: Source::Shift, ..shift.clone() };
    for piece in store::during(tx.db(), taker, part.widened(chrono::TimeDelta::seconds(1))).await? {
        if (piece.family, &piece.link) == (given.family, &given.link)
            && (piece.span.end == part.start || piece.span.start == part.end)
        {
            given.span = Span {
                start: given.span.start.min(piece.span.start),
                end: given.span.end.max(piece.span.end),
            };
            store::remove(tx, &[piece.id]).await?;
        }
    }
    store::put(tx, &given).await
}
