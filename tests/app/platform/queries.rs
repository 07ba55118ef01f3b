//! A page's cost in queries, which must not grow with what is on it.

use crate::{board, support::*};
use std::cell::Cell;
use tracing_subscriber::{Layer, filter::Targets, layer::Context, prelude::*};

thread_local!(static QUERIES: Cell<usize> = const { Cell::new(0) });

/// Counts for each thread, and each test here runs its server on its own.
struct Counter;

impl<S: tracing::Subscriber> Layer<S> for Counter {
    fn on_event(&self, _: &tracing::Event<'_>, _: Context<'_, S>) {
        QUERIES.set(QUERIES.get() + 1);
    }
}

#[tokio::test]
async fn each_main_page_makes_a_fixed_number_of_queries() {
    tracing_subscriber::registry()
        .with(Counter.with_filter(Targets::new().with_target("sqlx::query", tracing::Level::DEBUG)))
        .init();
    let app = App::start().await;
    let (ana, ben) = (app.member("Ana").await, app.member("Ben").await);
    for _ in 0..2 {
        for _ in 0..5 {
            let post = board::post(&app, &ben, &[]).await.unwrap();
            ana.act("trades/claim", &[("id", &post), ("confirmed", "true")]).await.unwrap();
            ana.act("tickets/save", &[("title", "Help")]).await.unwrap();
        }
        let mut counts = Vec::new();
        for path in
            ["/", "/board", "/schedule", "/trades", "/inbox", "/rosters", "/chat", "/booking", "/tickets"]
        {
            // The least of several, because a visit that opens a connection also counts setting it up.
            let mut least = usize::MAX;
            for _ in 0..4 {
                QUERIES.set(0);
                ana.get(path).await;
                least = least.min(QUERIES.get());
            }
            counts.push(format!("{path} {least}"));
        }
        assert_eq!(
            counts.join(", "),
            "/ 16, /board 4, /schedule 3, /trades 7, /inbox 3, /rosters 8, /chat 7, /booking 4, /tickets 3"
        );
    }
}
