//! Seeded junk in every field of every server function, on a site with something of everything in it.

use super::deny_by_default::functions;
use crate::support::*;
use rand::{SeedableRng, rngs::StdRng, seq::IndexedRandom};

const FIELDS: &str = "id title name date start end body note notes reason details label rank what into work shift text minutes capacity \
    uses days outcome target parent assignee reach repeat until end_day name_0 least_0 most_0 from_0 until_0 from_0_day quiet_from quiet_until moving";
const PARAMETERS: &str = "q after date from to view id target position copy move shift again opens closes minutes capacity title Mon status";
const JUNK: &[&str] = &[
    "",
    " ",
    "\0",
    "a\0b",
    "\\u0000",
    "-1",
    "0",
    "1",
    "14",
    "60",
    "99999999999999999999",
    "-9223372036854775808",
    "2199-12-31",
    "2000-01-01",
    "00:00",
    "10:00",
    "23:59",
    "%",
    "\\",
    "𝔘\u{202e}\u{301}",
    "week",
    "month",
    "weekly",
    "all",
    "post",
    "location-1",
    "1-1",
    "1.1.1",
];

#[tokio::test(flavor = "multi_thread")]
async fn no_junk_makes_a_server_error() {
    let (folder, database) = (tempfile::tempdir().unwrap(), Database::create().await);
    let demo = Process::start(
        folder.path(),
        &["demo", "--request-limit", "0"],
        &[("DATABASE_URL", &database.url())],
    );
    let (admin, pool) = (demo.visitor(), sqlx::PgPool::connect(&database.url()).await.unwrap());
    admin.sign_in("admin@example.com", "callboard-demo").await.unwrap();
    let real = "(select id::text from posts where number = 1) union all (select id::text from occurrences order by starts_at limit 1)
                union all (select id::text from events order by starts_at limit 1) union all (select id::text from tickets where number = 1)
                union all select (current_date + 3)::text";
    let real: Vec<String> = sqlx::query_scalar(real).fetch_all(&pool).await.unwrap();
    let values: Vec<&str> = JUNK.iter().copied().chain(real.iter().map(String::as_str)).collect();

    let mut random = StdRng::seed_from_u64(9);
    for function in functions().into_iter().filter(|function| !function.contains("sign_out")) {
        for round in 0..12 {
            let mut junk = || values.choose(&mut random).unwrap().to_string();
            let query = form_urlencoded::Serializer::new(String::new())
                .extend_pairs(PARAMETERS.split(' ').map(|name| (name, junk())))
                .finish();
            let mut form: Vec<_> =
                FIELDS.split_whitespace().map(|name| (format!("form[{name}]"), junk())).collect();
            if let Some(id) = real[..4].get(round / 2) {
                form[0].1.clone_from(id);
            }
            form.extend([("id".into(), form[0].1.clone()), ("query".into(), query)]);
            let form: Vec<_> = form.iter().map(|(name, value)| (name.as_str(), value.as_str())).collect();
            let status = admin.read(function, &form).await.err().map_or(200, |error| error.status());
            assert_ne!(status, 500, "{function} with {form:?}");
        }
    }
    assert!(admin.is_signed_in().await);
}
