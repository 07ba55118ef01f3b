use super::{
    crew::{self, Permission},
    places, series, store,
};
use crate::{
    accounts::lifecycle::{Deactivated, Deleted},
    platform::{
        Site, Tx,
        jobs::{Job, Registry},
        profile::Area,
    },
};
use chrono::TimeDelta;
use serde::{Deserialize, Serialize};
use uuid::Uuid;

const WARNING: TimeDelta = TimeDelta::hours(48);

pub fn register_jobs(jobs: &mut Registry, site: &Site) {
    jobs.add::<Forget>();
    jobs.add::<Free>();
    if site.has(Area::Rosters) {
        jobs.add::<Call>();
        jobs.every::<Extend>(TimeDelta::hours(12));
        jobs.every::<Warn>(TimeDelta::minutes(10));
    }
}

#[derive(Default, Serialize, Deserialize)]
struct Extend;

impl Job for Extend {
    const KIND: &str = "rosters.extend";

    async fn run(self, site: &Site, tx: &mut Tx) -> anyhow::Result<()> {
        let repeating = sqlx::query_scalar!(
            r#"select id from roster_shifts
               where rule -> 'repeat' <> '"Never"' and coalesce((rule ->> 'until')::date > made_until, true)
               order by id
               for no key update"#
        );
        for id in repeating.fetch_all(tx.db()).await? {
            let mut series = store::series(tx, id).await?;
            series::extend(tx, site, &mut series).await?;
        }
        Ok(())
    }
}

/// Tells coordinators of a shift that is short two days out, and again if someone then leaves.
#[derive(Default, Serialize, Deserialize)]
struct Warn;

impl Job for Warn {
    const KIND: &str = "rosters.warn";

    async fn run(self, site: &Site, tx: &mut Tx) -> anyhow::Result<()> {
        let soon = sqlx::query_scalar!(
            "select id from occurrences
             where not is_cancelled and not is_warned and ends_at > $1 and starts_at between $1 and $2
             for no key update skip locked",
            tx.now,
            tx.now + WARNING,
        );
        let soon = soon.fetch_all(tx.db()).await?;
        let (coordinators, traits) =
            (crew::holders(tx.db(), Permission::ManageShifts).await?, crew::traits(tx.db()).await?);
        for short in store::by_ids(tx, &soon).await?.iter().filter(|one| one.is_short()) {
            sqlx::query!("update occurrences set is_warned = true where id = $1", short.id)
                .execute(tx.db())
                .await?;
            places::tell(
                tx,
                &coordinators,
                format!("{} is understaffed", short.summary(site.moment())),
                &short.status(&traits),
                short.path(),
            )
            .await?;
        }
        Ok(())
    }
}

/// Asks everyone who could close one of an occurrence's gaps.
#[derive(Serialize, Deserialize)]
pub struct Call {
    pub occurrence: Uuid,
}

impl Job for Call {
    const KIND: &str = "rosters.call";

    async fn run(self, site: &Site, tx: &mut Tx) -> anyhow::Result<()> {
        let Some(occurrence) =
            store::by_ids(tx, &[self.occurrence]).await?.pop().filter(|one| !one.is_cancelled)
        else {
            return Ok(());
        };
        let (mut called, missing) = (Vec::new(), occurrence.missing());
        for position in
            occurrence.plan.positions.iter().filter(|position| position.has_room(occurrence.filled(position)))
        {
            let qualified = sqlx::query_scalar!(
                "select id
                 from users, lateral (select array(select trait_id from member_traits where user_id = users.id)) as held (traits)
                 where is_active and traits @> $1 and ($2 or traits && $3)",
                &position.needs,
                occurrence.short(position) > 0,
                &missing,
            );
            called.extend(
                qualified
                    .fetch_all(tx.db())
                    .await?
                    .into_iter()
                    .filter(|member| occurrence.holds(*member).is_none()),
            );
        }
        let status = occurrence.status(&crew::traits(tx.db()).await?);
        Ok(places::tell(
            tx,
            &called,
            format!("Can you help on {}?", occurrence.summary(site.moment())),
            &status,
            occurrence.path(),
        )
        .await?)
    }
}

#[derive(Serialize, Deserialize)]
struct Forget(Deleted);

impl Job for Forget {
    const KIND: &str = Deleted::KIND;

    async fn run(self, _: &Site, tx: &mut Tx) -> anyhow::Result<()> {
        sqlx::query!("delete from member_traits where user_id = $1", self.0.member).execute(tx.db()).await?;
        free(tx, self.0.member).await
    }
}

#[derive(Serialize, Deserialize)]
struct Free(Deactivated);

impl Job for Free {
    const KIND: &str = Deactivated::KIND;

    async fn run(self, _: &Site, tx: &mut Tx) -> anyhow::Result<()> {
        free(tx, self.0.member).await
    }
}

async fn free(tx: &mut Tx, member: Uuid) -> anyhow::Result<()> {
    let coming = sqlx::query_scalar!(
        "with regular as (delete from regulars where user_id = $1)
         select occurrence_id from places join occurrences on occurrences.id = occurrence_id where user_id = $1 and ends_at > $2",
        member,
        tx.now,
    );
    for occurrence in coming.fetch_all(tx.db()).await? {
        places::unseat(tx, occurrence, Some(member)).await?;
    }
    Ok(())
}
