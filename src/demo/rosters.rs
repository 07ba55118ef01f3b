//! A crew, a weekend response shift that repeats, and a one-off day with two partner organisations.

use super::people::Person;
use crate::{
    platform::{Site, Tx},
    rosters::{
        crew::{self, Permission::*, Trait},
        places,
        plan::{Most, Plan, Position},
        repeat::{Repeat, Rule},
        series, store,
    },
};
use anyhow::Result;
use chrono::{Datelike, Days, NaiveTime, TimeDelta, Weekday};
use uuid::Uuid;

const COPRO: usize = 30;
const LEADER: usize = 31;
const ADMIN: usize = 32;

pub async fn create(tx: &mut Tx, site: &Site, people: &[Person]) -> Result<()> {
    sqlx::query!("with others as (delete from traits where not is_anyone) update traits set permissions = '{}' where is_anyone").execute(tx.db()).await?;
    let mut add = async |category: &str, name: &str, permissions: &[crew::Permission], holders: &[usize]| {
        let one = Trait {
            id: Uuid::new_v4(),
            category: category.into(),
            name: name.into(),
            permissions: permissions.to_vec(),
        };
        crew::put(tx, &one).await?;
        crew::give(tx, one.id, &holders.iter().map(|index| people[*index].id).collect::<Vec<_>>())
            .await
            .map(|()| one.id)
    };
    add(
        "",
        "Coordinator",
        &[ManageCrew, ManageShifts, ApproveRequests, CreateGroupChat, ManageChat],
        &[LEADER],
    )
    .await?;
    add("", "Encryption admin", &[EncryptionAdmin], &[COPRO, LEADER, ADMIN]).await?;
    let responder = add("", "Responder", &[], &[0, 1, 2, 3, 4, 5]).await?;
    let shadow = add("", "Shadow", &[], &[6, 7, 8]).await?;
    let first_partner = add("", "De La Raza rep", &[ManageShifts], &[20, 21]).await?;
    let second_partner = add("", "Other Org rep", &[ManageShifts], &[22]).await?;
    let spanish = add("Language", "Spanish", &[], &[3, 10]).await?;
    let observer = add("Training", "Legal observer", &[], &[0, 1, 2, 3]).await?;
    let licence = add("Credentials", "Driver's license", &[], &[0, 4]).await?;
    let car = add("Equipment", "Car", &[], &[0]).await?;

    let position = |name: &str, least, most, needs: &[Uuid], window| Position {
        id: Uuid::new_v4(),
        name: name.into(),
        least,
        most,
        needs: needs.to_vec(),
        window,
    };
    let plan = |title: &str, start, hours: i64, wanted, positions| Plan {
        title: title.into(),
        place: "Community center".into(),
        notes: String::new(),
        start: NaiveTime::MIN + TimeDelta::hours(start),
        minutes: hours * 60,
        wanted,
        positions,
    };
    let night = Some((4 * 60, 10 * 60));
    let weekend = vec![
        position("Observer", 2, Most::People(2), &[responder, observer], night),
        position("Driver", 1, Most::People(1), &[responder, licence, car], night),
        position("Shadow", 1, Most::Unlimited, &[shadow], Some((4 * 60, 8 * 60))),
        position("Equipment", 1, Most::People(2), &[], None),
    ];
    let today = site.moment().today();
    let friday = today + Days::new(1 + u64::from(Weekday::Fri.days_since((today + Days::new(1)).weekday())));
    let rule = Rule { repeat: Repeat::Weekly(vec![Weekday::Fri]), first: friday, until: None };
    let first = series::create(
        tx,
        site,
        Uuid::new_v4(),
        people[LEADER].id,
        rule,
        plan("Weekend East", 16, 52, vec![spanish], weekend),
    )
    .await?;
    let first = store::by_id(tx, first).await?;
    for (position, person) in [(0, 1), (0, 2), (2, 6), (3, 12)] {
        places::seat(tx, site, &first, &first.plan.positions[position], people[person].id).await?;
    }

    let partners = [
        ("De La Raza rep", vec![first_partner]),
        ("Other Org rep", vec![second_partner]),
        ("Volunteer", Vec::new()),
    ];
    let positions =
        partners.iter().map(|(name, needs)| position(name, 1, Most::Unlimited, needs, None)).collect();
    let rule = Rule { repeat: Repeat::Never, first: today + Days::new(1), until: None };
    series::create(
        tx,
        site,
        Uuid::new_v4(),
        people[LEADER].id,
        rule,
        plan("DASHR outreach", 12, 8, Vec::new(), positions),
    )
    .await?;
    Ok(())
}
