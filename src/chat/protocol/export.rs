//! A group chat's export key, which exists only as Shamir shares sealed to the encryption admins.

use super::{
    Identity, PublicKey, context,
    wire::{Deal, Share, Trustees},
};
use blahaj::Sharks;
use std::collections::BTreeMap;

pub fn deal(trustees: &Trustees) -> Option<Deal> {
    let key = Identity::generate();
    let mut random = rand::rng();
    let sharks = Sharks(trustees.threshold);
    let shares = sharks.dealer_rng(&key.seed, &mut random).zip(&trustees.admins).map(|(share, admin)| {
        Some((
            admin.id,
            PublicKey::parse(&admin.key)?.seal(&context("share", &key.public), &Vec::from(&share))?,
        ))
    });
    Some(Deal { shares: shares.collect::<Option<_>>()?, export_key: key.public.clone() })
}

/// An admin's shares, sealed again to whoever asked for the export.
pub fn approve(me: &Identity, shares: &[Share], requester: &str) -> Vec<Share> {
    let pass_on = |share: &Share| {
        let context = context("share", &share.export_key);
        let sealed = PublicKey::parse(requester)?.seal(&context, &me.open(&context, &share.sealed)?)?;
        Some(Share { export_key: share.export_key.clone(), sealed })
    };
    shares.iter().filter_map(pass_on).collect()
}

/// The export keys that there are enough shares of. Shares carry no proof, so each result is checked.
pub fn combine(me: &Identity, shares: &[Share]) -> Vec<Identity> {
    let mut by_key = BTreeMap::<&str, Vec<blahaj::Share>>::new();
    for Share { export_key, sealed } in shares {
        let opened = me.open(&context("share", export_key), sealed);
        by_key
            .entry(export_key)
            .or_default()
            .extend(opened.and_then(|bytes| bytes.as_slice().try_into().ok()));
    }
    let recover = |(public, shares): (&str, Vec<blahaj::Share>)| {
        let seed = Sharks(1).recover(&shares).ok()?.try_into().ok()?;
        Some(Identity::from_seed(seed)).filter(|key| key.public == public)
    };
    by_key.into_iter().filter_map(recover).collect()
}
