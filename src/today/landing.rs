use super::api::Landing;
use crate::ui::prelude::*;

pub fn landing(Landing { audience, official_system, demo }: Landing) -> AnyView {
    let name = Tab::current().brand.read_value().name.clone();
    let reasons = [
        (
            icon::BOARD,
            "Only shifts you can work",
            "Pick your locations and job roles once. Everything else stays off your board.",
        ),
        (
            icon::CLOCK,
            "Never out of date",
            "Posts are in time order, update as you watch, and leave 30 minutes before the shift.",
        ),
        (
            icon::REPLY,
            "Keep your number private",
            "People answer on the post, and you are told at once. They see your first name and initial.",
        ),
    ];
    let steps = [
        "Create an account and confirm your email.".to_owned(),
        "Post a shift, or answer someone else's.".to_owned(),
        format!("Agree on it here, then enter it in {official_system}."),
    ];
    let (href, start) = if demo { ("/login", "Try the demo") } else { ("/login", "Sign in") };
    view! {
        <PageTitle text=format!("{name} · Trade shifts without the noise") />
        <div class="landing">
            <section class="hero">
                <div class="stack">
                    <h1>"Trade shifts without the noise"</h1>
                    <p class="muted">{format!("{name} is the shift board for {audience}. Give a shift away, swap it or pick one up, all on one break.")}</p>
                    <div class="actions">
                        <a class="button primary" href="/register">"Create an account"</a>
                        <a class="button" href=href>{start}</a>
                    </div>
                </div>
                <div class="sample" role="img" aria-label="Two sample posts, each with its time, place and kind">
                    {sample("Sat · 3:30 PM to 12:30 AM (next day) · 9 h", "River Ride · Attractions", Tone::Accent.badge("Giveaway"))}
                    {sample("Sun · 9:00 AM to 5:30 PM · 8 h 30 min", "Harbor Gifts · Merchandise", Tone::Info.badge("Trade"))}
                </div>
            </section>
            <div class="reasons">
                {each(reasons, |(path, title, text)| view! { <section class="card stack"><Icon path /><h2>{title}</h2><p>{text}</p></section> })}
            </div>
            <section class="stack">
                <h2>"How it works"</h2>
                <ol class="steps">{each(steps, |step| view! { <li>{step}</li> })}</ol>
            </section>
        </div>
    }
    .into_any()
}

fn sample(when: &'static str, place: &'static str, badge: Badge) -> AnyView {
    view! { <div class="card post"><p class="when">{when}</p><p class="muted">{place}</p><Badges badges=vec![badge] /></div> }.into_any()
}
