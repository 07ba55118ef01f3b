use crate::{
    schedule::{api, model::Settings},
    ui::prelude::*,
};

pub fn settings_page() -> AnyView {
    load(|at| api::read_settings(at.query), settings)
}

fn settings(Settings { reminder_minutes, has_feed, feed_url }: Settings) -> AnyView {
    let choices = [
        (0, "Never"),
        (30, "30 minutes before"),
        (60, "1 hour before"),
        (120, "2 hours before"),
        (720, "12 hours before"),
        (1440, "A day before"),
    ];
    let choices = choices.map(|(minutes, label)| Choice::new(minutes, label)).to_vec();
    view! {
        <Heading title="Feed and reminders" back=("Schedule", "/schedule") />
        <Panel title="Calendar feed">
            <p>"A private link that keeps your phone's calendar in step. Anyone who has it can read your schedule. Google can take a day to show a change."</p>
            {feed_url.map(feed)}
            <div class="actions">
                <ActionButton action=api::NewFeed::PATH label=if has_feed { "Replace my link" } else { "Make my link" } />
                {has_feed.then(|| view! { <ActionButton action=api::RevokeFeed::PATH label="Turn it off" /> })}
            </div>
        </Panel>
        <Form action=api::SetReminder::PATH class="card stack">
            <Select name="id" label="Remind me of a shift" choices value=reminder_minutes.to_string() />
            <Submit label="Save" />
        </Form>
    }
    .into_any()
}

fn feed(url: String) -> AnyView {
    let subscribe = format!("webcal:{}", url.split_once(':').unwrap_or_default().1);
    view! {
        <p class="note" id="feed">{url.clone()}</p>
        <p class="muted">"Add it now: it is shown only once. In Google Calendar, choose Other calendars, then From URL."</p>
        <div class="actions"><a class="button primary" href=subscribe rel="external">"Add to my calendar"</a> <ShareButton url /></div>
    }
    .into_any()
}
