//! The only source of the time, in Rust and in SQL.

use chrono::{DateTime, SubsecRound, TimeDelta, Utc};
use std::sync::{
    Arc,
    atomic::{AtomicI64, Ordering},
};

#[derive(Clone, Default)]
pub struct Clock {
    /// Microseconds since the epoch, for a clock that moves only when it is told to.
    stopped: Option<Arc<AtomicI64>>,
}

impl Clock {
    pub fn stopped_at(instant: DateTime<Utc>) -> Self {
        Self { stopped: Some(Arc::new(AtomicI64::new(instant.timestamp_micros()))) }
    }

    /// Whole microseconds, which is what Postgres keeps.
    pub fn now(&self) -> DateTime<Utc> {
        match &self.stopped {
            Some(micros) => DateTime::UNIX_EPOCH + TimeDelta::microseconds(micros.load(Ordering::Relaxed)),
            None => Utc::now().trunc_subsecs(6),
        }
    }

    /// Moves a stopped clock. The system clock ignores it.
    pub fn set(&self, instant: DateTime<Utc>) {
        if let Some(micros) = &self.stopped {
            micros.store(instant.timestamp_micros(), Ordering::Relaxed);
        }
    }
}
