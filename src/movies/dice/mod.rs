//! Rolling among the unwatched movies of one list, or of all of a person's lists.

pub mod public;

use super::{catalog::mood::Mood, lists::shelves, model::Roll};
use crate::platform::{Error, Result, Site, Tx, text};
use chrono::TimeDelta;
use rand::Rng;
use uuid::Uuid;

const MOOD_LIMIT: usize = 100;
const RIVALS: usize = 8;
/// Long enough for the news to reach every open tab.
const FRESH_FOR: TimeDelta = TimeDelta::seconds(6);
const SHOWN_FOR: TimeDelta = TimeDelta::hours(3);

pub fn parse_mood(typed: &str) -> Result<String> {
    text::optional_line(typed, MOOD_LIMIT).map_err(|message| Error::field("mood", message))
}

/// A winner, with every one of the pool as likely as any other, and some that it beat.
fn draw<T>(mut pool: Vec<T>, rng: &mut impl Rng) -> Option<(T, Vec<T>)> {
    let mut next =
        || (!pool.is_empty()).then(|| pool.swap_remove(rand::RngExt::random_range(rng, ..pool.len())));
    Some((next()?, (0..RIVALS).map_while(|_| next()).collect()))
}

/// A film that is on several of the lists counts once.
async fn pool(tx: &mut Tx, lists: &[Uuid], mood: &Mood) -> Result<Vec<Uuid>> {
    let ids = sqlx::query_scalar!(
        "select distinct on (title_key, year, tmdb_id) id
         from movies
         where list_id = any($1) and not watched
           and (cardinality($2::integer[]) = 0 or genres && $2) and ($3::integer is null or year < $3)",
        lists,
        &mood.genres,
        mood.before,
    );
    Ok(ids.fetch_all(tx.db()).await?)
}

/// `shared` is the list whose members are to see it.
pub async fn roll(
    tx: &mut Tx,
    id: Uuid,
    me: Uuid,
    lists: &[Uuid],
    shared: Option<Uuid>,
    typed: &str,
) -> Result {
    let mood = Mood::parse(typed);
    let mut eligible = pool(tx, lists, &mood).await?;
    let unmatched = !typed.is_empty() && (mood.is_open() || eligible.is_empty());
    if eligible.is_empty() {
        eligible = pool(tx, lists, &Mood::default()).await?;
    }
    let (winner, rivals) = draw(eligible, &mut rand::rng()).ok_or_else(|| {
        Error::conflict("There is nothing to roll yet. Add a movie that you have not watched.")
    })?;
    sqlx::query!(
        "insert into movie_rolls (id, list_id, rolled_by, winner_id, rival_ids, mood, unmatched, rolled_at)
         values ($1, $2, $3, $4, $5, $6, $7, $8)
         on conflict (scope) do update
         set id = $1, rolled_by = $3, winner_id = $4, rival_ids = $5, mood = $6, unmatched = $7, rolled_at = $8",
        id,
        shared,
        me,
        winner,
        &rivals,
        typed,
        unmatched,
        tx.now,
    )
    .execute(tx.db())
    .await?;
    Ok(())
}

/// The latest roll of a list or a person, until it is old or its winner has been watched.
pub async fn latest(tx: &mut Tx, site: &Site, me: Uuid, scope: Uuid) -> Result<Option<Roll>> {
    let roll = sqlx::query!(
        "select id, winner_id, rival_ids, mood, unmatched, rolled_at,
                (select name from movie_people where id = rolled_by and id <> $2) as roller
         from movie_rolls
         where scope = $1 and rolled_at > $3",
        scope,
        me,
        tx.now - SHOWN_FOR,
    );
    let Some(roll) = roll.fetch_optional(tx.db()).await? else { return Ok(None) };
    let fresh = tx.now - roll.rolled_at < FRESH_FOR;
    let ids: Vec<_> = roll.rival_ids.into_iter().filter(|_| fresh).chain([roll.winner_id]).collect();
    let movies = shelves::by_ids(tx, &ids).await?.into_iter().map(|movie| movie.shown(site));
    let (mut winner, rivals): (Vec<_>, Vec<_>) = movies.partition(|movie| movie.id == roll.winner_id);
    Ok(winner.pop().filter(|winner| !winner.watched).map(|winner| Roll {
        id: roll.id,
        winner,
        rivals: rivals.into_iter().map(|rival| rival.film).collect(),
        by: roll.roller,
        mood: roll.mood,
        unmatched: roll.unmatched,
        fresh,
    }))
}

#[cfg(test)]
mod tests {
    use super::*;
    use rand::{SeedableRng, rngs::StdRng};

    #[test]
    fn every_movie_is_as_likely_as_any_other() {
        let (mut rng, mut wins) = (StdRng::seed_from_u64(2026), [0.0_f64; 50]);
        for _ in 0..50_000 {
            let (winner, rivals) = draw((0..wins.len()).collect(), &mut rng).unwrap();
            assert!(rivals.len() == RIVALS && !rivals.contains(&winner));
            wins[winner] += 1.0;
        }
        let chi_squared: f64 = wins.iter().map(|won| (won - 1000.0).powi(2) / 1000.0).sum();
        // The 99.9th percentile for 49 degrees of freedom.
        assert!(chi_squared < 85.4, "{chi_squared}");
    }

    #[test]
    fn one_movie_wins_alone_and_none_cannot() {
        assert_eq!(draw(vec![7], &mut rand::rng()), Some((7, vec![])));
        assert_eq!(draw(Vec::<u8>::new(), &mut rand::rng()), None);
    }
}
