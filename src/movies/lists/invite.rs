//! WORD-WORD invite codes.

use crate::platform::{Error, Result, Tx};
use petname::Petnames;
use std::{
    collections::{BTreeSet, HashSet},
    sync::LazyLock,
};
use uuid::Uuid;

const TRIES: usize = 50;

static WORDS: LazyLock<Vec<String>> = LazyLock::new(|| {
    // Words that insult or embarrass, alone or in a pair, or that sound like another word.
    let screened: HashSet<_> = include_str!("words_screened.txt").split_whitespace().collect();
    let petnames = Petnames::medium();
    let borrowed = petnames.nouns.iter().chain(petnames.adjectives.iter()).copied();
    let words = borrowed.chain(include_str!("words_added.txt").split_whitespace());
    let fit = |word: &&str| (3..=8).contains(&word.len()) && !screened.contains(word);
    words.filter(fit).map(str::to_ascii_uppercase).collect::<BTreeSet<_>>().into_iter().collect()
});

fn draw() -> String {
    let word = || &WORDS[rand::random_range(..WORDS.len())];
    format!("{}-{}", word(), word())
}

/// A code's letters, however it was spaced or capitalised. A pasted invite link will do too.
fn key(typed: &str) -> String {
    let code = typed.rsplit("code=").next().unwrap_or_default();
    code.chars().filter(char::is_ascii_alphabetic).take(17).collect::<String>().to_ascii_uppercase()
}

pub async fn list_of(tx: &mut Tx, typed: &str) -> Result<Option<Uuid>> {
    Ok(sqlx::query_scalar!("select id from movie_lists where invite_key = $1", key(typed))
        .fetch_optional(tx.db())
        .await?)
}

/// It must see every list, so call it outside row-level security.
pub async fn unused(tx: &mut Tx) -> Result<String> {
    for _ in 0..TRIES {
        let code = draw();
        tx.lock(&format!("movies:code:{}", key(&code))).await?;
        if list_of(tx, &code).await?.is_none() {
            return Ok(code);
        }
    }
    Err(Error::internal("nearly every invite code is taken"))
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn there_are_two_thousand_screened_words() {
        assert!(WORDS.len() >= 2000, "{}", WORDS.len());
        assert!(WORDS.iter().all(|word| word.bytes().all(|letter| letter.is_ascii_uppercase())));
        assert!(["AROUSED", "MAGGOT", "HARE"].iter().all(|screened| !WORDS.contains(&screened.to_string())));
    }

    #[test]
    fn case_and_spacing_are_forgiven() {
        for typed in [
            "WOLF-MOON",
            " wolf moon ",
            "Wolf – Moon",
            "wolfmoon",
            "https://a.example/movies/join?code=WOLF-MOON",
        ] {
            assert_eq!(key(typed), "WOLFMOON");
        }
    }
}
