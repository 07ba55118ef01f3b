use super::people::Person;
use crate::{
    movies::{
        catalog::{Film, classics},
        lists::{
            self, membership,
            movies::{self, Entry},
            store,
        },
        people,
    },
    platform::{Result, Site, profile::Area},
};
use uuid::Uuid;

/// A demo with more people than this is for the benchmark.
const CROWD: usize = 1000;

pub async fn create(site: &Site, people: &[Person]) -> anyhow::Result<()> {
    if !site.has(Area::Movies) {
        return Ok(());
    }
    let films = classics::all();
    let entries = |films: &[Film]| {
        let entry = |(index, film)| Entry { watched: index % 6 == 2, ..Entry::from(film) };
        films.iter().cloned().enumerate().map(entry).collect()
    };
    list(site, "Sunday matinee", &[&people[1], &people[0]], entries(&films[32..])).await?;
    list(site, "After the late shift", &people.iter().take(4).collect::<Vec<_>>(), entries(&films[..32]))
        .await?;
    if people.len() > CROWD {
        for (name, size) in [("20 movies", 20), ("2,000 movies", 2000)] {
            let sequel = |(index, film): (usize, &Film)| {
                Film { title: format!("{}, part {}", film.title, index / films.len() + 1), ..film.clone() }
                    .into()
            };
            list(
                site,
                name,
                &[&people[0]],
                films.iter().cycle().take(size).enumerate().map(sequel).collect(),
            )
            .await?;
        }
    }
    Ok(())
}

/// The first of `friends` runs it, and they take turns at adding.
async fn list(site: &Site, name: &str, friends: &[&Person], entries: Vec<Entry>) -> Result {
    for friend in friends {
        people::of_member(site, friend.id, &friend.name).await?;
    }
    let (id, mut tx) = (Uuid::new_v4(), site.begin().await?);
    membership::create(&mut tx, friends[0].id, id, name).await?;
    let list = store::one(&mut tx, friends[0].id, id).await?;
    for (turn, some) in entries.chunks(entries.len().div_ceil(16)).enumerate() {
        let friend = friends[turn % friends.len()].id;
        membership::admit(&mut tx, id, friend).await?;
        movies::add(&mut tx, &list, friend, some).await?;
    }
    lists::commit(tx, id).await
}
