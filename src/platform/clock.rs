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
    /// How many microseconds a running clock is ahead of the system's.
    ahead: Arc<AtomicI64>,
}

impl Clock {
    pub fn stopped_at(instant: DateTime<Utc>) -> Self {
        Self { stopped: Some(Arc::new(AtomicI64::new(instant.timestamp_micros()))), ..Self::default() }
    }

    /// Whole microseconds, which is what Postgres keeps.
    pub fn now(&self) -> DateTime<Utc> {
        match &self.stopped {
            Some(micros) => DateTime::UNIX_EPOCH + TimeDelta::microseconds(micros.load(Ordering::Relaxed)),
            None => Utc::now().trunc_subsecs(6) + TimeDelta::microseconds(self.ahead.load(Ordering::Relaxed)),
        }
    }

    /// For tests. A running clock runs on from there.
    pub fn set(&self, instant: DateTime<Utc>) {
        if let Some(micros) = &self.stopped {
            micros.store(instant.timestamp_micros(), Ordering::Relaxed);
        } else {
            self.ahead.store(instant.timestamp_micros() - Utc::now().timestamp_micros(), Ordering::Relaxed);
        }
    }
}
