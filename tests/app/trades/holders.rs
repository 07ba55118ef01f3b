//! A seeded walk through claims, acceptances, edits and withdrawals.

use super::*;
use rand::{RngExt, SeedableRng, rngs::StdRng, seq::IndexedRandom};

const DATES: [&str; 3] = ["2027-01-20", "2027-01-22", "2027-01-24"];
/// Hours of the three shifts that are not held exactly once.
const MISHELD: &str =
    "unnest('{2027-01-20, 2027-01-22, 2027-01-24}'::date[]) as day, generate_series(10, 17) as hour,
    timezone('America/New_York', day + make_interval(hours => hour)) as instant
    where (select count(*) from commitments where starts_at <= instant and ends_at > instant) <> 1";

#[tokio::test]
async fn a_shift_always_has_exactly_one_holder() {
    for seed in 0..3 {
        let app = App::start().await;
        let people = [app.member("Ana").await, app.member("Ben").await, app.member("Cy").await];
        for (member, date) in people.iter().zip(DATES) {
            schedule::add(&app, member, date, "10:00", "18:00").await;
        }
        let mut random = StdRng::seed_from_u64(seed);
        for _ in 0..200 {
            app.advance(TimeDelta::minutes(30));
            let outcome = step(&app, people.choose(&mut random).unwrap(), &mut random).await;
            assert!(outcome.as_ref().is_none_or(|error| error.status() < 500), "{outcome:?}");
            assert_eq!(app.count(MISHELD).await, 0, "seed {seed}");
        }
        assert!(
            app.count("trades where status in ('accepted', 'backed_out', 'fell_through')").await >= 3,
            "seed {seed} traded too little"
        );
    }
}

async fn step(app: &App, member: &Browser, random: &mut StdRng) -> Option<callboard::platform::Error> {
    let (me, action, choice) = (member.id, random.random_range(0..12), random.random::<u32>() as usize);
    let pick = async |query: String| {
        let found = app.texts(&query).await;
        found.get(choice % found.len().max(1)).cloned()
    };
    let mine = format!("from commitments where user_id = '{me}' order by starts_at");
    let trades = |status| {
        format!(
            "select id::text from trades join trade_parties on trade_id = id where user_id = '{me}' and status = '{status}' order by number"
        )
    };
    let posts = |owner| {
        format!(
            "select id::text from posts where owner_id {owner} '{me}' and closed_at is null order by number"
        )
    };
    match action {
        0..3 => {
            let local =
                |column, format| format!("to_char({column} at time zone 'America/New_York', '{format}')");
            let shift = pick(format!(
                "select {} || {} {mine}",
                local("starts_at", "YYYY-MM-DD HH24"),
                local("ends_at", " HH24")
            ))
            .await?;
            let (first, last): (u32, u32) = (shift[11..13].parse().unwrap(), shift[14..].parse().unwrap());
            let start = random.random_range(first..last);
            let (start, end) =
                (format!("{start}:00"), format!("{}:00", random.random_range(start + 1..=last)));
            let id = if action == 0 { pick(posts("=")).await? } else { String::new() };
            let form = [
                ("id", &*id),
                ("date", &shift[..10]),
                ("start", &start),
                ("end", &end),
                ("ways", "trade"),
                ("ways", "giveaway"),
            ];
            board::post(app, member, &form).await.err()
        }
        3..6 => {
            let shift =
                if action == 3 { pick(format!("select id::text {mine}")).await? } else { String::new() };
            claim(member, &pick(posts("<>")).await?, &[("shift", &shift)]).await.err()
        }
        6..9 => agree(member, &pick(trades("proposed")).await?).await.err(),
        9 => member.press("trades/refuse", pick(trades("proposed")).await?).await.err(),
        10 => member
            .press(["trades/back_out", "trades/fall_through"][choice % 2], pick(trades("accepted")).await?)
            .await
            .err(),
        _ => member.press("board/deactivate", pick(posts("=")).await?).await.err(),
    }
}
