//! Personal tokens for scripts. They open the JSON routes and nothing else.

use super::{Member, Rank, logins};
use crate::{
    platform::{Code, Error, Result, Site, Tx, http::header_text, secret},
    ui::{Row, Rows},
};
use axum::{extract::FromRequestParts, http::request::Parts};
use uuid::Uuid;

const MOST: i64 = 20;

/// Who is calling a JSON route, by bearer token or by cookie.
pub struct Caller(pub Member);

impl FromRequestParts<Site> for Caller {
    type Rejection = Error;

    async fn from_request_parts(request: &mut Parts, site: &Site) -> Result<Self> {
        let member = match header_text(&request.headers, "authorization").split_once(' ') {
            Some((scheme, token)) if scheme.eq_ignore_ascii_case("bearer") => {
                logins::holder(site, token.trim(), true).await?
            }
            _ => request.extensions.get().cloned(),
        };
        member.map(Self).ok_or_else(Error::sign_in)
    }
}

impl Caller {
    pub fn may_act_for(&self, member: Uuid) -> Result {
        if self.0.id == member || self.0.rank == Rank::Admin { Ok(()) } else { Err(Error::not_found()) }
    }

    pub fn admin(self) -> Result<Member> {
        if self.0.rank == Rank::Admin {
            Ok(self.0)
        } else {
            Err(Error::new(Code::Forbidden, "Only an Admin can do that."))
        }
    }
}

pub(super) async fn create(tx: &mut Tx, me: &Member, label: &str) -> Result<String> {
    // A password reset holds this lock, so it sees the token or has already ended this login.
    super::store::lock(tx, me.id).await?;
    let token = secret::generate();
    let created = sqlx::query!(
        "insert into logins (id, user_id, token_hash, user_agent, label, created_at, last_seen_at)
         select gen_random_uuid(), user_id, $2, '', $3, $4, $4
         from logins
         where id = $5 and (select count(label) from logins where user_id = $1) < $6",
        me.id,
        secret::hash(&token),
        label,
        tx.now,
        me.login_id,
        MOST,
    );
    match created.execute(tx.db()).await?.rows_affected() {
        0 => Err(Error::field("label", format!("You can have {MOST} tokens. Revoke one first."))),
        _ => Ok(token),
    }
}

pub(super) async fn list(site: &Site, member: Uuid) -> Result<Rows> {
    let tokens = sqlx::query!(
        r#"select id, label as "label!", last_seen_at from logins where user_id = $1 and label is not null order by created_at"#,
        member
    );
    let rows = tokens.map(|token| Row {
        id: token.id.to_string(),
        title: token.label,
        detail: format!("Last used {}", site.moment().long_date(token.last_seen_at)),
    });
    Ok(Rows { rows: rows.fetch_all(&site.db).await?, after: None })
}
