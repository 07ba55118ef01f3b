use crate::{
    accounts::{Member, Rank, proficiencies},
    platform::{
        Result, Site,
        live::{Audience, Subscription},
    },
};
use axum::{
    Extension,
    extract::State,
    response::{
        IntoResponse, Sse,
        sse::{Event, KeepAlive},
    },
};
use futures::{StreamExt, stream};
use std::{convert::Infallible, time::Duration};

/// `/api/live`: the topics that this person may hear, as server-sent events.
pub async fn stream(
    State(site): State<Site>,
    member: Option<Extension<Member>>,
    headers: axum::http::HeaderMap,
) -> Result<impl IntoResponse> {
    let mut audiences = vec![Audience::Everyone];
    audiences.extend(crate::movies::audiences(&site, &headers, member.as_deref()).await?);
    if let Some(Extension(member)) = member {
        audiences.push(Audience::Member(member.id));
        audiences.extend(crate::chat::audiences(&site, member.id).await?);
        audiences.extend((member.rank >= Rank::Leader).then_some(Audience::Leaders));
        audiences
            .extend(proficiencies::of(&site.db, member.id).await?.iter().map(|held| held.work().audience()));
    }
    let topics = stream::unfold(Subscription::new(&site, audiences), |mut subscription| async move {
        Some((Event::default().data(&*subscription.next().await?), subscription))
    });
    let events = stream::once(async { Event::default().retry(Duration::from_secs(1)) }).chain(topics);
    Ok(Sse::new(events.map(Ok::<_, Infallible>))
        .keep_alive(KeepAlive::new().interval(Duration::from_secs(25))))
}
