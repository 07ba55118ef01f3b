//! Download my data: everything that a member has entered, and what the site has noted about them.

use crate::{
    accounts::{Member, history, proficiencies},
    platform::{Result, Site, http::Route},
};
use axum::{extract::State, http::header, response::IntoResponse, routing::get};

pub fn routes() -> Vec<Route> {
    vec![("/profile/data.json", get(download))]
}

async fn download(State(site): State<Site>, me: Member) -> Result<impl IntoResponse> {
    let mut data = sqlx::query_scalar!(
        r#"select jsonb_build_object(
             'format', 1,
             'account', (select to_jsonb(users) - 'password_hash' from users where id = $1),
             'devices', array(select to_jsonb(logins) - 'token_hash' from logins where user_id = $1),
             'history', array(select jsonb_build_object('at', at, 'action', action, 'detail', detail)
                              from audit_log where subject_id = $1 and action = any($2) order by id),
             'posts', array(select to_jsonb(posts) - 'search_text' from posts where owner_id = $1 order by number),
             'post_edits', array(select to_jsonb(edit) from post_edits as edit
                                 join posts on posts.id = post_id where owner_id = $1),
             'replies', array(select to_jsonb(replies) from replies where author_id = $1 order by number),
             'schedule', array(select to_jsonb(commitments) from commitments where user_id = $1 order by starts_at),
             'trades', array(select to_jsonb(trades) || jsonb_build_object('legs', array(select to_jsonb(leg) from trade_legs as leg where trade_id = id))
                             from trades where id in (select trade_id from trade_parties where user_id = $1)),
             'crew_roles_and_tags', array(select concat_ws(': ', nullif(category, ''), name) from traits join member_traits on trait_id = id where user_id = $1),
             'bookings', array(select to_jsonb(bookings) from bookings where user_id = $1 order by number),
             'tickets', array(select to_jsonb(tickets) - 'search_text' from tickets where owner_id = $1 order by number),
             'ticket_comments', array(select to_jsonb(ticket_comments) from ticket_comments where author_id = $1 order by number),
             'flags_sent', array(select jsonb_build_object('at', created_at, 'reason', reason, 'details', details)
                                 from flags where flagged_by = $1),
             'inbox', array(select to_jsonb(notifications) from notifications where user_id = $1 order by id),
             'channels', array(select to_jsonb(chosen) from notification_channels as chosen where user_id = $1),
             'quiet_hours', (select array[quiet_from, quiet_until] from notification_settings where user_id = $1)
           ) as "data!""#,
        me.id,
        &history::OWN.map(String::from),
    )
    .fetch_one(&site.db)
    .await?;
    data["proficiencies"] = serde_json::to_value(proficiencies::of(&site.db, me.id).await?)?;
    data["chat"] = crate::chat::my_data(&site, me.id).await?;
    data["movies"] = crate::movies::my_data(&site, me.id).await?;
    let headers = [
        (header::CONTENT_TYPE, "application/json"),
        (header::CONTENT_DISPOSITION, "attachment; filename=\"my-data.json\""),
    ];
    Ok((headers, serde_json::to_string_pretty(&data)?))
}
