//! Well-known films, for the public roll on a site without TMDB and for the demo.

use super::{Film, genres};

const CLASSICS: [(&str, i32, &str); 40] = [
    ("Casablanca", 1942, "Drama, Romance, War"),
    ("Spirited Away", 2001, "Animation, Family, Fantasy"),
    ("Jaws", 1975, "Thriller, Horror, Adventure"),
    ("Amélie", 2001, "Comedy, Romance"),
    ("Seven Samurai", 1954, "Action, Drama"),
    ("Arrival", 2016, "Science Fiction, Drama, Mystery"),
    ("Singin' in the Rain", 1952, "Music, Comedy, Romance"),
    ("Get Out", 2017, "Horror, Mystery, Thriller"),
    ("Back to the Future", 1985, "Science Fiction, Adventure, Comedy"),
    ("Parasite", 2019, "Thriller, Drama, Comedy"),
    ("The Godfather", 1972, "Crime, Drama"),
    ("Paddington 2", 2017, "Family, Comedy, Adventure"),
    ("Rear Window", 1954, "Mystery, Thriller"),
    ("Mad Max: Fury Road", 2015, "Action, Adventure, Science Fiction"),
    ("Groundhog Day", 1993, "Comedy, Romance, Fantasy"),
    ("Moonlight", 2016, "Drama"),
    ("High Noon", 1952, "Western, Drama"),
    ("Knives Out", 2019, "Mystery, Comedy, Crime"),
    ("My Neighbor Totoro", 1988, "Animation, Family, Fantasy"),
    ("Apollo 13", 1995, "History, Drama"),
    ("Whiplash", 2014, "Drama, Music"),
    ("Some Like It Hot", 1959, "Comedy, Romance, Crime"),
    ("Jurassic Park", 1993, "Adventure, Science Fiction"),
    ("Hoop Dreams", 1994, "Documentary"),
    ("The Shining", 1980, "Horror, Thriller"),
    ("Before Sunrise", 1995, "Romance, Drama"),
    ("Dunkirk", 2017, "War, History, Action"),
    ("The Iron Giant", 1999, "Animation, Family, Science Fiction"),
    ("Fargo", 1996, "Crime, Thriller, Comedy"),
    ("Lady Bird", 2017, "Comedy, Drama"),
    ("The Matrix", 1999, "Action, Science Fiction"),
    ("Man on Wire", 2008, "Documentary, History"),
    ("Pan's Labyrinth", 2006, "Fantasy, Drama, War"),
    ("School of Rock", 2003, "Comedy, Music, Family"),
    ("True Grit", 2010, "Western, Adventure, Drama"),
    ("Roman Holiday", 1953, "Romance, Comedy"),
    ("Inception", 2010, "Action, Science Fiction, Thriller"),
    ("12 Angry Men", 1957, "Drama, Crime"),
    ("Hot Fuzz", 2007, "Comedy, Action, Mystery"),
    ("Past Lives", 2023, "Romance, Drama"),
];

pub fn all() -> Vec<Film> {
    let film = |(title, year, listed): (&str, _, _)| Film {
        title: title.into(),
        year: Some(year),
        genres: genres::listed(listed),
        ..Film::default()
    };
    CLASSICS.map(film).into()
}
