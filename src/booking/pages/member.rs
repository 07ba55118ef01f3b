use super::{LocalTime, by_day, tabs};
use crate::{
    booking::{
        api,
        model::{Mine, Openings, SlotPage, Step},
    },
    ui::prelude::*,
};

pub fn openings_page() -> AnyView {
    refresh_on("booking");
    load(|at| api::read_openings(at.query), openings)
}

fn openings(Openings { lead, slots, after, is_admin }: Openings) -> AnyView {
    let nothing = slots.is_empty();
    view! {
        <Heading title="Book a time" lead />
        {Tab::current().signed_in.then(|| tabs("Book", is_admin))}
        {by_day(slots, "stack timely")}
        {nothing.then(|| view! { <Empty title="No slots in these days"><p>"New ones appear here as they are added."</p></Empty> })}
        <More after />
    }
    .into_any()
}

pub fn slot_page() -> AnyView {
    refresh_on("booking");
    load(|at| api::read_slot(at.param("id"), at.query), slot)
}

fn slot(SlotPage { id, slot, zone, description, name, clashes, step }: SlotPage) -> AnyView {
    let form = |label: &'static str, wait: bool, moving: String| {
        let (name, is_new) = (name.clone(), moving.is_empty());
        view! {
            <Form action=api::BookSlot::PATH class="card stack">
                <Hidden name="id" value=id.to_string() />
                <Hidden name="wait" value=wait.to_string() />
                <Hidden name="moving" value=moving />
                <p>"For " <b>{name}</b></p>
                {is_new.then(|| view! { <TextArea name="notes" label="Notes (optional)" optional=true hint="Only the organizers see these." /> })}
                <Submit label />
            </Form>
        }
        .into_any()
    };
    let action = match step {
        Step::Book => form("Confirm booking", false, String::new()),
        Step::Wait => form("Join the waitlist", true, String::new()),
        Step::Move(booking) => form("Move my booking here", false, booking.to_string()),
        Step::Held { booking, standing, notes, can_move } => {
            held(booking.to_string(), standing, notes, can_move)
        }
        Step::Closed(why) => view! { <p class="note">{why}</p> }.into_any(),
    };
    view! {
        <Heading title=slot.title back=("All times", "/booking") />
        <div class="card stack timely">
            <h2>{slot.when} <small>{zone} " time"</small> <LocalTime instant=slot.instant /></h2>
            <Badges badges=slot.badges />
            {(!description.is_empty()).then(|| view! { <p class="text">{description}</p> })}
            {(!clashes.is_empty()).then(|| view! { <p class="warning text">{clashes.join("\n")}</p> })}
        </div>
        {action}
    }
    .into_any()
}

fn held(id: String, standing: String, notes: String, can_move: bool) -> AnyView {
    view! {
        <p class="note" role="status"><b>{standing}</b></p>
        {(!notes.is_empty()).then(|| view! { <p class="quote">{notes}</p> })}
        <div class="actions">
            {can_move.then(|| view! { <a class="button" href=format!("/booking?move={id}")>"Move to another slot"</a> })}
            <Confirm action=api::CancelBooking::PATH id label="Cancel" consequence="Your place goes to the next person. You can book again while there is room." yes="Give up my place" />
        </div>
    }
    .into_any()
}

pub fn mine_page() -> AnyView {
    refresh_on("schedule");
    load(|at| api::read_mine(at.query), mine)
}

fn mine(Mine { upcoming, past, is_admin }: Mine) -> AnyView {
    view! {
        <Heading title="My bookings" lead="Open one to cancel or move it." />
        {tabs("My bookings", is_admin)}
        <RowList rows=upcoming link="/booking/slots/" empty="Nothing is booked. Pick a time under Book." />
        <Disclosure label="Past bookings"><RowList rows=past empty="None yet." /></Disclosure>
    }
    .into_any()
}
