use super::people::{NAMED, Person};
use crate::{
    board::{Draft, Kind, Times, store},
    platform::{Site, Tx},
    time::Span,
};
use anyhow::{Result, anyhow};
use chrono::{Days, NaiveTime, TimeDelta};
use uuid::Uuid;

/// A title, a start in minutes after midnight, and a length in minutes.
const SHIFTS: [(&str, i64, i64); 7] = [
    ("Opener", 420, 510),
    ("Mid shift", 660, 480),
    ("Closer", 930, 540),
    ("Breaker", 600, 360),
    ("Evening event", 1080, 390),
    ("Morning cover", 540, 300),
    ("Afternoon cover", 780, 480),
];

const OFFER_COMMENTS: [&str; 5] = [
    "",
    "I have an exam that day. Happy to take one of yours next week.",
    "",
    "Family is in town. First to answer gets it.",
    "Would swap for any morning.",
];

const REQUEST_COMMENTS: [&str; 3] =
    ["Looking for extra hours before rent is due.", "", "Can stay late if needed."];

pub async fn create(tx: &mut Tx, site: &Site, people: &[Person], count: usize) -> Result<()> {
    let (moment, count) = (site.moment(), count.max(2 * NAMED));
    // Far enough apart that nobody is near the posting limit.
    let gap = (TimeDelta::hours(12) / people.len() as i32).max(TimeDelta::seconds(1));
    let mut posts_by = vec![0; people.len()];
    for index in 0..count {
        // The named accounts post first, so that cast1's board fills a page at any size.
        let owner = if index < 2 * NAMED { index % NAMED } else { (index - NAMED) % people.len() };
        let (person, nth) = (&people[owner], posts_by[owner]);
        posts_by[owner] += 1;
        let date =
            moment.today() + Days::new(1 + (owner * 5 + nth * 3) as u64 % 14 + nth as u64 / 14 * 14 % 336);
        let common = Draft { work: person.works[nth % 3], ..Draft::default() };
        let draft = if index % 4 == 3 {
            let times = Times(
                vec![vec![1], vec![1, 2], vec![2, 3], vec![3, 4], vec![1, 2, 3, 4]].swap_remove(index % 5),
            );
            let comments = REQUEST_COMMENTS[index % 3].into();
            Draft { kind: Kind::Request, span: moment.whole_day(date), times, comments, ..common }
        } else {
            let (title, start, length) = SHIFTS[index % SHIFTS.len()];
            let [start, end] =
                [start, start + length].map(|minutes| NaiveTime::MIN + TimeDelta::minutes(minutes));
            Draft {
                title: title.into(),
                span: Span::on(moment.zone, date, start, end).map_err(|message| anyhow!(message))?,
                is_trade: (index + nth) % 3 != 2,
                is_giveaway: (index + nth) % 3 != 1,
                is_overtime: index % 11 == 5,
                comments: OFFER_COMMENTS[index % 5].into(),
                ..common
            }
        };

        tx.now = moment.now - gap * (count - index) as i32;
        store::insert(tx, Uuid::new_v4(), &person.member(), &draft).await?;
    }
    tx.now = moment.now;
    Ok(())
}
