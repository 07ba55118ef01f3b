use super::*;
use callboard::chat::protocol::wire::{Envelope, Kind, Outcome, Transcript};

#[tokio::test]
async fn a_reader_rejects_what_was_altered_moved_or_misattributed() {
    let team = Team::start().await;
    let (ana, bo, chat) = team.pair().await;
    ana.say(chat, "Yes").await.unwrap();
    let honest = bo.transcript(chat).await.unwrap();
    let changes: [fn(&mut Transcript); 6] = [
        |page| {
            let body = &mut page.messages[0].body;
            body.replace_range(40..41, if &body[40..41] == "A" { "B" } else { "A" });
        },
        |page| page.messages[0].id = Uuid::new_v4(),
        |page| page.messages[0].target = Some(Uuid::new_v4()),
        |page| page.messages[0].sender = Uuid::nil(),
        |page| (page.messages[0].sender, page.sessions[0].sender) = (Uuid::nil(), Uuid::nil()),
        |page| page.chat = Uuid::new_v4(),
    ];
    for change in changes {
        let mut page = honest.clone();
        change(&mut page);
        assert_eq!(bo.contents(&page), [Content::Rejected]);
    }
    let mut repeated = honest.clone();
    repeated.messages.extend(honest.messages);
    assert_eq!(bo.contents(&repeated), [said("Yes"), Content::Rejected]);
}

#[tokio::test]
async fn the_server_refuses_replays_borrowed_sessions_and_old_ones() {
    let team = Team::start().await;
    let (ana, bo, chat) = team.pair().await;
    ana.start_session(chat).await.unwrap();
    let envelope = ana.encrypt(chat, Kind::Say, None, "Yes").unwrap();
    assert_eq!(bo.call("send", chat, &envelope).await, Ok(Outcome::Stale));
    assert_eq!(ana.call("send", chat, &envelope).await, Ok(Outcome::Accepted));
    assert_eq!(
        ana.call("send", chat, &Envelope { id: Uuid::new_v4(), ..envelope.clone() }).await,
        Ok(Outcome::Stale)
    );
    for wrong in
        [Envelope { body: "Plain".into(), ..envelope.clone() }, Envelope { kind: Kind::Notice, ..envelope }]
    {
        assert_eq!(ana.call::<Outcome>("send", chat, &wrong).await.code(), Code::Malformed);
    }
    team.app.advance(TimeDelta::hours(24));
    assert_eq!(ana.call("send", chat, &ana.encrypt(chat, Kind::Say, None, "Late")).await, Ok(Outcome::Stale));
    assert_eq!(bo.sees(chat).await, [said("Yes")]);
}
