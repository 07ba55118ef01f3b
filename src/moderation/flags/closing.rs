use super::{
    model::{Outcome, Target},
    store::{self, Flag},
};
use crate::{
    accounts::{
        Member,
        lifecycle::{self, Departure},
    },
    board::{self, Closed, posting},
    inbox::{self, Notification},
    moderation::{
        people,
        policy::{self, Act},
    },
    platform::{
        Error, Result, Site, Tx,
        live::{self, Audience},
    },
};
use uuid::Uuid;

/// The ways in which `me` may resolve the flag, each with its label.
pub fn outcomes(me: &Member, flag: &Flag) -> Vec<(Outcome, String)> {
    let all = [
        (Outcome::Warned, "Warn them".into(), true),
        (Outcome::Removed, format!("Remove the {}", flag.target.as_str()), flag.target != Target::Person),
        (
            Outcome::Deactivated,
            "Deactivate their account".into(),
            policy::allows(me.rank, Act::Deactivate, flag.subject_rank),
        ),
    ];
    all.into_iter().filter(|(.., allowed)| *allowed).map(|(outcome, label, _)| (outcome, label)).collect()
}

pub async fn close(site: &Site, me: &Member, id: Uuid, outcome: Outcome, note: &str) -> Result {
    let mut tx = site.begin().await?;
    tx.lock("flags").await?;
    let flag = store::pending_for(tx.db(), me, 0, Some(id), 1).await?.pop();
    let flag = flag.ok_or_else(|| Error::conflict("That flag is no longer in your queue."))?;
    if outcome != Outcome::Dismissed && outcomes(me, &flag).iter().all(|(allowed, _)| *allowed != outcome) {
        return Err(Error::field("outcome", "Choose one of these."));
    }
    act(&mut tx, site, me, &flag, outcome, note).await?;

    let flaggers = store::close(&mut tx, me.id, &flag, outcome, note).await?;
    let (action, body) = match outcome {
        Outcome::Dismissed => ("flag_dismissed", "No action was needed. Thank you."),
        _ => ("flag_resolved", "Action was taken. Thank you."),
    };
    let detail = crate::platform::text::dotted([flag.reason.label(), outcome.as_str(), note]);
    me.audit(&mut tx, action, Some(flag.subject_id), &detail).await?;
    tell(&mut tx, &flaggers, "A Leader reviewed your flag", body).await?;
    live::publish(&mut tx, "badges", &[Audience::Leaders]).await?;
    tx.commit().await
}

/// Only here does the flagged person hear anything, and never who flagged them.
async fn act(tx: &mut Tx, site: &Site, me: &Member, flag: &Flag, outcome: Outcome, note: &str) -> Result {
    let body = format!("{note}\n\nAbout: {}", flag.excerpt);
    match (outcome, flag.post_id) {
        (Outcome::Warned, _) => tell(tx, &[flag.subject_id], "A warning from a Leader", &body).await,
        (Outcome::Removed, Some(post)) => {
            board::store::lock(tx, post).await?;
            let post = board::store::by_id(tx.db(), post).await?;
            if flag.target == Target::Reply {
                board::store::replies::remove(tx, flag.target_id).await?;
                posting::announce(tx, &post).await?;
            } else {
                posting::close(tx, site, &post, Closed::Removed).await?;
            }
            tell(tx, &[flag.subject_id], &format!("A Leader removed your {}", flag.target.as_str()), &body)
                .await
        }
        (Outcome::Deactivated, _) => {
            let account = people::access::subject(tx, me, flag.subject_id, Act::Deactivate).await?;
            lifecycle::deactivate(tx, Some(me.id), &account, Departure::Moderated, note).await
        }
        (Outcome::Dismissed | Outcome::Removed, _) => Ok(()),
    }
}

async fn tell(tx: &mut Tx, members: &[Uuid], title: &str, body: &str) -> Result {
    inbox::notify(
        tx,
        members,
        &Notification {
            kind: inbox::Kind::Account,
            title: title.into(),
            body: body.into(),
            link: "/inbox".into(),
        },
    )
    .await
}
