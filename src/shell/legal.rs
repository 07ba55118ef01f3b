use crate::{platform::Result, ui::prelude::*};

/// A heading and its text.
type Section = (String, String);

/// What the software does on every site. A profile adds its own sections after these.
#[cfg(feature = "ssr")]
const PRIVACY: &[(&str, &str)] = &[
    (
        "What we keep",
        "Your first name and last initial, your email address, a hash of your password, a phone number if you \
         give one, and what you enter here: posts, replies, trades, bookings, tickets and your schedule. Chat \
         messages are kept only in encrypted form, except for one that someone reports. We note when you \
         sign in and with which browser. When a registration fails its checks, we keep the email address and \
         the network address that it came from.",
    ),
    (
        "Who sees it",
        "Members who share a proficiency with you see your posts and replies, under your display name. They \
         never see your email address or phone number. People who moderate this site can also see edits and \
         past posts, and those who run it can see your account.",
    ),
    (
        "Cookies",
        "They keep you signed in, as a member or a Movies guest, and carry a short message from one page to the \
         next. There are no ads and no trackers. Movies has a privacy page of its own, linked from its front page.",
    ),
];

#[server(endpoint = "shell/terms")]
async fn terms() -> Result<Vec<Section>> {
    let profile = &crate::platform::Site::current().profile;
    let own = profile.terms.iter().map(|section| (section.heading.clone(), section.text.clone()));
    Ok([("About this site".into(), profile.disclaimer.clone())].into_iter().chain(own).collect())
}

#[server(endpoint = "shell/privacy")]
async fn privacy() -> Result<Vec<Section>> {
    let profile = &crate::platform::Site::current().profile;
    let own = profile.privacy.iter().map(|section| (section.heading.clone(), section.text.clone()));
    Ok(PRIVACY.iter().map(|&(heading, text)| (heading.into(), text.into())).chain(own).collect())
}

pub fn terms_page() -> AnyView {
    load(|_| terms(), |sections| article("Terms & Conditions", sections))
}

pub fn privacy_page() -> AnyView {
    load(|_| privacy(), |sections| article("Privacy Policy", sections))
}

fn article(title: &'static str, sections: Vec<Section>) -> AnyView {
    view! {
        <Heading title />
        {each(sections, |(heading, text)| view! { <Panel title=heading><p class="text">{text}</p></Panel> })}
    }
    .into_any()
}
