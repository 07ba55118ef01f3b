use crate::{
    accounts::{
        DEMO_PASSWORD, Member, Rank,
        password::Password,
        proficiencies::{Work, catalog},
    },
    platform::{Site, Tx},
};
use anyhow::{Context, Result, anyhow};
use uuid::Uuid;

/// cast1 to cast30, copro, leader and admin. They share two proficiencies, so they see each other's posts.
pub const NAMED: usize = 33;

const FIRST_NAMES: [&str; 23] = [
    "Maya", "Andre", "Siobhán", "Luis", "Priya", "Theo", "Zoë", "Marcus", "Mei", "Jordan", "Camila", "Noah",
    "Aaliyah", "Mateo", "Hana", "Owen", "Imani", "Rafael", "Tess", "Dmitri", "Nadia", "Kai", "Jean-Luc",
];

const WORKS: [(&str, &str); 10] = [
    ("River Ride", "Attractions"),
    ("Harbor Gifts", "Merchandise"),
    ("Milo's Café", "Quick Service F&B"),
    ("Parade Route", "Custodial"),
    ("Lakeside Lodge", "Concierge"),
    ("Sky Gondola", "Attractions"),
    ("Lantern Market", "Merchandise"),
    ("Garden Grill", "Quick Service F&B"),
    ("Canyon Coaster", "Attractions"),
    ("East Plaza", "Custodial"),
];

pub struct Person {
    pub id: Uuid,
    pub name: String,
    pub works: [Work; 3],
}

impl Person {
    pub fn member(&self) -> Member {
        Member {
            id: self.id,
            name: self.name.clone(),
            email: String::new(),
            rank: Rank::Cast,
            login_id: Uuid::nil(),
        }
    }
}

pub async fn create(tx: &mut Tx, site: &Site, count: usize) -> Result<Vec<Person>> {
    let works = works(tx, count).await?;
    let mut people = Vec::new();
    let (mut emails, mut ranks) = (Vec::new(), Vec::new());
    for index in 0..count.max(NAMED) {
        let (email, rank) = match index {
            ..30 => (format!("cast{}", index + 1), Rank::Cast),
            30 => ("copro".into(), Rank::CoPro),
            31 => ("leader".into(), Rank::Leader),
            32 => ("admin".into(), Rank::Admin),
            _ => (format!("member{}", index + 1), Rank::Cast),
        };
        emails.push(format!("{email}@example.com"));
        ranks.push(rank.as_str().to_owned());
        let held = if index < NAMED { [0, 1, 2 + index % 8] } else { [index, index + 1, index + 3] };
        let name = format!(
            "{} {}.",
            FIRST_NAMES[index % FIRST_NAMES.len()],
            char::from(b"RBDMKSHTLWACGPN"[index % 15])
        );
        people.push(Person { id: Uuid::new_v4(), name, works: held.map(|work| works[work % works.len()]) });
    }
    let hash = Password::parse(DEMO_PASSWORD).map_err(|message| anyhow!(message))?.hash().await?;
    sqlx::query!(
        "insert into users (id, display_name, email, rank, password_hash, is_demo, created_at, verified_at, last_seen_at)
         select id, name, email, rank, $5, true, $6::timestamptz - interval '200 days', $6 - interval '200 days', $6
         from unnest($1::uuid[], $2::text[], $3::text[], $4::text[]) as person (id, name, email, rank)",
        &people.iter().map(|person| person.id).collect::<Vec<_>>(),
        &people.iter().map(|person| person.name.clone()).collect::<Vec<_>>(),
        &emails,
        &ranks,
        hash,
        site.now(),
    )
    .execute(tx.db())
    .await?;

    let held = people
        .iter()
        .flat_map(|person| person.works.map(|work| (person.id, work.location_id, work.job_role_id)));
    let (members, locations, job_roles): (Vec<_>, Vec<_>, Vec<_>) = held.collect();
    sqlx::query!(
        "insert into proficiencies (user_id, location_id, job_role_id)
         select * from unnest($1::uuid[], $2::bigint[], $3::bigint[])",
        &members,
        &locations,
        &job_roles,
    )
    .execute(tx.db())
    .await?;
    Ok(people)
}

/// A bigger demo has more locations, so that each keeps a lifelike crew.
async fn works(tx: &mut Tx, members: usize) -> Result<Vec<Work>> {
    let properties = catalog::properties(tx.db()).await?;
    let mut works = Vec::new();
    for index in 0..(members / 200).max(WORKS.len()) {
        let (location, job_role) = WORKS[index % WORKS.len()];
        let name = if index < WORKS.len() {
            location.into()
        } else {
            format!("{location} {}", index / WORKS.len() + 1)
        };
        let property = properties
            .iter()
            .cycle()
            .nth(index)
            .context("The demo needs a profile with at least one property.")?;
        works.push(Work {
            location_id: catalog::add_location(tx, property.value.parse()?, &name, None).await?.id,
            job_role_id: catalog::add_job_role(tx, job_role, None).await?.id,
        });
    }
    Ok(works)
}
