use crate::ui::prelude::*;

pub fn install_page() -> AnyView {
    let iphone = [
        "Open this site in Safari.",
        "Tap Share: the square with an arrow. On some phones it is under the three dots.",
        "Scroll down, tap Add to Home Screen, then Add.",
        "Open it from the Home Screen and sign in. Push works only from there.",
    ];
    view! {
        <Heading title="Install the app" lead="It opens from your home screen, and can tell you about shifts while it is closed." />
        <p class="note when-installed">"You are using the installed app."</p>
        <button class="button primary when-installable" data-install>"Install now"</button>
        <Panel title="iPhone and iPad"><ol class="steps plain">{each(iphone, |step| view! { <li>{step}</li> })}</ol></Panel>
        <Panel title="Android"><p>"In Chrome's menu, tap Add to Home screen, then Install."</p></Panel>
        <Panel title="Computer"><p>"In Chrome or Edge, click the install icon in the address bar. In Safari, choose File, then Add to Dock."</p></Panel>
    }
    .into_any()
}
