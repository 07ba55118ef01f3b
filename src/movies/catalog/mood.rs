//! What Genre Roll makes of genres and feelings.

use super::{Film, genres};

const FEELINGS: [(&[&str], &str); 9] = [
    (&["happy", "cheerful", "upbeat", "fun"], "Comedy, Animation, Family, Adventure, Musical"),
    (&["sad", "emotional", "cry", "tearjerker"], "Drama, Romance, War, Biography"),
    (&["excited", "hyped", "energetic", "pumped"], "Action, Adventure, Science Fiction, Thriller"),
    (&["scared", "tense", "nervous", "creepy"], "Horror, Thriller, Mystery"),
    (&["calm", "relaxed", "chill", "cozy"], "Documentary, Drama, Animation"),
    (&["romantic", "lovey", "date night"], "Romance, Comedy, Drama"),
    (&["thoughtful", "reflective", "deep"], "Documentary, Drama, History, Biography"),
    (&["funny", "silly", "goofy", "laugh"], "Comedy, Animation, Family"),
    (&["dark", "gritty", "intense", "serious"], "Crime, Thriller, Drama, War"),
];
const NOSTALGIA: [&str; 3] = ["nostalgic", "classic", "retro"];
const NOSTALGIA_ENDS: i32 = 2000;

/// Any of `genres`, or any genre if there are none; and older than `before`.
#[derive(Debug, Default, PartialEq)]
pub struct Mood {
    pub genres: Vec<i32>,
    pub before: Option<i32>,
}

impl Mood {
    /// Words that mean nothing here are passed over.
    pub fn parse(typed: &str) -> Self {
        let typed = typed.to_lowercase();
        let words: Vec<_> =
            typed.split(|c: char| !c.is_alphanumeric()).filter(|word| !word.is_empty()).collect();
        let (mut mood, mut rest) = (Self::default(), words.as_slice());
        while !rest.is_empty() {
            let phrase = rest.get(..2).is_some_and(|pair| mood.take(&pair.join(" ")));
            if !phrase {
                mood.take(rest[0]);
            }
            rest = &rest[1 + usize::from(phrase)..];
        }
        mood.genres.sort_unstable();
        mood.genres.dedup();
        mood
    }

    fn take(&mut self, phrase: &str) -> bool {
        if NOSTALGIA.contains(&phrase) {
            self.before = Some(NOSTALGIA_ENDS);
        } else if let Some((_, felt)) = FEELINGS.iter().find(|(words, _)| words.contains(&phrase)) {
            self.genres.extend(genres::listed(felt));
        } else if let Some(genre) = genres::called(phrase) {
            self.genres.push(genre);
        } else {
            return false;
        }
        true
    }

    pub fn is_open(&self) -> bool {
        *self == Self::default()
    }

    pub fn suits(&self, film: &Film) -> bool {
        (self.genres.is_empty() || film.genres.iter().any(|genre| self.genres.contains(genre)))
            && self.before.is_none_or(|before| film.year.is_some_and(|year| year < before))
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn every_word_of_all_ten_feelings_has_its_genres() {
        let rows: [(&str, &[i32], _); 10] = [
            ("happy,cheerful,upbeat,fun", &[12, 16, 35, 10402, 10751], None),
            ("sad,emotional,cry,tearjerker", &[18, 36, 10749, 10752], None),
            ("excited,hyped,energetic,pumped", &[12, 28, 53, 878], None),
            ("scared,tense,nervous,creepy", &[27, 53, 9648], None),
            ("calm,relaxed,chill,cozy", &[16, 18, 99], None),
            ("romantic,lovey,date night", &[18, 35, 10749], None),
            ("thoughtful,reflective,deep", &[18, 36, 99], None),
            ("funny,silly,goofy,laugh", &[16, 35, 10751], None),
            ("dark,gritty,intense,serious", &[18, 53, 80, 10752], None),
            ("nostalgic,classic,retro", &[], Some(2000)),
        ];
        for (words, genres, before) in rows {
            for word in words.split(',') {
                assert_eq!(Mood::parse(word), Mood { genres: genres.into(), before }, "{word}");
            }
        }
    }

    #[test]
    fn phrases_genres_and_feelings_add_up() {
        assert_eq!(Mood::parse("SCIENCE  fiction,creepy western!").genres, [27, 37, 53, 878, 9648]);
        assert_eq!(Mood::parse("a retro sci-fi"), Mood { genres: vec![878], before: Some(2000) });
        assert!(Mood::parse("night, date, science, ???").is_open());
    }
}
