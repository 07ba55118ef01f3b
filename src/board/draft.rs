//! The rules for what a post may say. Pure.

use super::model::{Kind, PostForm, TIMES_OF_DAY};
use crate::{
    accounts::proficiencies::Work,
    platform::{Checks, Error, Result, text},
    time::{self, Moment, Span},
};
use chrono::{DateTime, NaiveDate, TimeDelta, Utc};

const TITLE_LIMIT: usize = 80;
const COMMENTS_LIMIT: usize = 500;
const FURTHEST: TimeDelta = TimeDelta::days(366);
/// How long before it starts an offer leaves the board.
pub const LAST_CALL: TimeDelta = TimeDelta::minutes(30);

/// A set of times of day, as rising numbers from 1 (morning) to 4 (late).
#[derive(Clone, Debug, Default, PartialEq)]
pub struct Times(pub Vec<i16>);

impl Times {
    fn parse(chosen: &[String]) -> Result<Self, String> {
        let times: Vec<i16> = (1..=4).filter(|time: &i16| chosen.contains(&time.to_string())).collect();
        if times.is_empty() { Err("Choose at least one time of day.".into()) } else { Ok(Self(times)) }
    }

    pub fn words(&self) -> String {
        let names = TIMES_OF_DAY
            .iter()
            .zip(1..)
            .filter(|(_, time)| self.0.contains(time))
            .map(|((name, _), _)| *name);
        if self.0.len() == TIMES_OF_DAY.len() {
            "Any time".into()
        } else {
            names.collect::<Vec<_>>().join(", ")
        }
    }
}

/// The part of a post that its owner writes.
#[derive(Clone, Debug, Default, PartialEq)]
pub struct Draft {
    pub kind: Kind,
    pub work: Work,
    pub title: String,
    /// For a request, its whole date.
    pub span: Span,
    pub times: Times,
    pub is_trade: bool,
    pub is_giveaway: bool,
    pub is_overtime: bool,
    pub comments: String,
}

impl Draft {
    pub fn parse(form: &PostForm, moment: Moment) -> Result<Self> {
        let mut checks = Checks::default();
        let date = checks.field("date", time::parse_date(&form.date));
        let common = Self {
            kind: form.kind,
            work: checks
                .field("work", form.work.parse().map_err(|_| "Choose a location and job role.".into())),
            comments: checks.field("comments", text::paragraphs(&form.comments, COMMENTS_LIMIT)),
            ..Self::default()
        };
        let draft = match form.kind {
            Kind::Offer => common.offer(form, date, moment, &mut checks)?,
            Kind::Request => Self {
                times: checks.field("times", Times::parse(&form.times)),
                span: moment.whole_day(date),
                ..common
            },
        };
        checks.finish()?;
        if date < moment.today() {
            Err(Error::field("date", "That date has passed."))
        } else if draft.expires_at() <= moment.now {
            Err(Error::field("start", "An offer must start more than 30 minutes from now."))
        } else if draft.span.start > moment.now + FURTHEST {
            Err(Error::field("date", "Choose a date within the next year."))
        } else {
            Ok(draft)
        }
    }

    fn offer(self, form: &PostForm, date: NaiveDate, moment: Moment, checks: &mut Checks) -> Result<Self> {
        let start = checks.field("start", time::parse_time(&form.start));
        let end = checks.field("end", time::parse_time(&form.end));
        let [is_trade, is_giveaway] =
            ["trade", "giveaway"].map(|way| form.ways.iter().any(|chosen| chosen == way));
        checks.require("ways", is_trade || is_giveaway, "Choose trade, giveaway or both.");
        Ok(Self {
            title: checks.field("title", text::line(&form.title, "a title", TITLE_LIMIT)),
            span: checks.field("end", Span::on(moment.zone, date, start, end)),
            is_trade,
            is_giveaway,
            is_overtime: form.overtime,
            ..self
        })
    }

    pub fn form(&self, moment: Moment) -> PostForm {
        let ways = [(self.is_trade, "trade"), (self.is_giveaway, "giveaway")];
        PostForm {
            kind: self.kind,
            work: self.work.to_string(),
            title: self.title.clone(),
            date: moment.date_of(self.span.start).to_string(),
            start: moment.time_value(self.span.start),
            end: moment.time_value(self.span.end),
            ways: ways.into_iter().filter(|(chosen, _)| *chosen).map(|(_, way)| way.into()).collect(),
            overtime: self.is_overtime,
            times: self.times.0.iter().map(i16::to_string).collect(),
            comments: self.comments.clone(),
            ..PostForm::default()
        }
    }

    pub fn expires_at(&self) -> DateTime<Utc> {
        match self.kind {
            Kind::Offer => self.span.start - LAST_CALL,
            Kind::Request => self.span.end,
        }
    }

    pub fn search_text(&self) -> String {
        text::search_text(&format!("{} {}", self.title, self.comments))
    }

    pub fn when(&self, moment: Moment) -> String {
        match self.kind {
            Kind::Offer => moment.span(self.span),
            Kind::Request => {
                format!("{} · {}", moment.date(moment.date_of(self.span.start)), self.times.words())
            }
        }
    }
}
