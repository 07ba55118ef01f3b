use super::{
    poster::ColourPicker,
    room::{HOME, Room, gated, to_the_door},
};
use crate::{
    movies::{api, model::Account},
    ui::prelude::*,
};

pub fn account_page() -> AnyView {
    load(|_| gated(api::read_account()), |page| page.map_or_else(to_the_door, account))
}

fn account(Account { me, is_guest }: Account) -> AnyView {
    view! {
        <Room narrow=true>
            <Heading title="You in Movies" back=HOME />
            <Form action=api::SetFace::PATH>
                {is_guest.then(|| view! { <Field name="name" label="Your name" value=me.name /> })}
                <ColourPicker chosen=me.colour />
                <Submit label="Save" />
            </Form>
            {is_guest.then(guest_options)}
            <Panel title="Your data">
                <a class="button" href="/movies/data.json" download>"Download my data"</a>
                <Confirm
                    action=api::EraseMe::PATH
                    label="Delete my movie data"
                    consequence="You leave every list, for good. Each one that you run passes to whoever has been on it \
                                 longest, or is deleted if you are alone. Movies that you added stay, without your name."
                    yes="Delete it all"
                />
            </Panel>
        </Room>
    }
    .into_any()
}

fn guest_options() -> AnyView {
    view! {
        <Panel title="Your devices">
            <Confirm
                action=api::NewCode::PATH
                label="Make a new recovery code"
                consequence="Your old code stops working, and your other devices are signed out."
                yes="Show my new code"
            />
            <Confirm
                action=api::SignGuestOut::PATH
                label="Sign out"
                consequence="You will need your recovery code to get back in."
                yes="Sign out of this device"
            />
        </Panel>
        <Panel title="Become a member">
            <p>"Register or sign in on this device, then open Movies to bring your lists along."</p>
            <div class="actions">
                <a class="button" href="/register">"Register"</a>
                <a class="button" href="/login?next=/movies">"Sign in"</a>
            </div>
        </Panel>
    }
    .into_any()
}

pub fn privacy_page() -> AnyView {
    load(
        |_| api::read_privacy(),
        |sections| {
            view! {
                <Room>
                    <Heading title="Privacy in Movies" back=HOME />
                    {each(sections, |(title, text)| view! { <Panel title><p class="text">{text}</p></Panel> })}
                </Room>
            }
            .into_any()
        },
    )
}
