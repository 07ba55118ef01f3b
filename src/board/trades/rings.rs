//! Finding swaps and three-way rings among offers. Pure.

use crate::{
    accounts::proficiencies::Work,
    board::Post,
    schedule::{Source, fit},
    time::Span,
};
use std::collections::{HashMap, HashSet};
use uuid::Uuid;

const MOST_OF_EACH: usize = 5;

#[derive(Clone)]
pub struct Offer {
    pub id: Uuid,
    pub owner: Uuid,
    pub work: Work,
    pub span: Span,
}

impl Offer {
    pub fn of(post: &Post) -> Self {
        Self { id: post.id, owner: post.owner_id, work: post.draft.work, span: post.draft.span }
    }
}

/// What the offers' owners can work, and when they are busy. None of it is ever shown.
pub struct Crew {
    pub qualified: HashSet<(Uuid, Work)>,
    pub busy: HashMap<Uuid, Vec<(Source, Span)>>,
}

impl Crew {
    /// Whether the owner of `given` could work `taken` in its place, and would gain by it.
    fn can_take(&self, given: &Offer, taken: &Offer) -> bool {
        given.owner != taken.owner
            && (given.span, given.work) != (taken.span, taken.work)
            && self.qualified.contains(&(given.owner, taken.work))
            && fit::is_free(self.busy.get(&given.owner).map_or(&[], Vec::as_slice), taken.span, given.span)
    }

    pub fn can_ring(&self, ring: &[&Offer]) -> bool {
        (2..=3).contains(&ring.len())
            && ring.iter().zip(ring.iter().cycle().skip(1)).all(|(given, taken)| self.can_take(given, taken))
    }

    /// The best few swaps, then rings for shifts that no swap can get. The best is nearest in time to the one given.
    pub fn suggest(&self, mine: &[Offer], others: &[Offer]) -> Vec<Vec<Uuid>> {
        let mut pairs: Vec<_> =
            mine.iter().flat_map(|given| others.iter().map(move |taken| (given, taken))).collect();
        pairs.retain(|(given, taken)| self.can_take(given, taken));
        pairs.sort_by_key(|(given, taken)| ((given.span.start - taken.span.start).abs(), taken.id));
        let (swaps, rest): (Vec<_>, Vec<_>) =
            pairs.into_iter().partition(|(given, taken)| self.can_take(taken, given));
        let rings = rest.into_iter().filter_map(|(given, taken)| {
            let third = others.iter().find(|third| self.can_ring(&[taken, third, given]))?;
            Some(vec![given.id, taken.id, third.id])
        });
        swaps
            .into_iter()
            .map(|(given, taken)| vec![given.id, taken.id])
            .take(MOST_OF_EACH)
            .chain(rings.take(MOST_OF_EACH))
            .collect()
    }
}
