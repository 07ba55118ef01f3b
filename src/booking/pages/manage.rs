use super::{by_day, lengths, tabs};
use crate::{
    booking::{
        Summary, api,
        model::{Calendar, EventForm, EventPage},
    },
    ui::prelude::*,
};

pub fn calendar_page() -> AnyView {
    refresh_on("booking");
    load(|at| api::read_calendar(at.query), calendar)
}

fn calendar(Calendar { view, week, slots, after }: Calendar) -> AnyView {
    let views = [("Upcoming", ""), ("Week", "week"), ("Past", "past")];
    let views = views
        .map(|(label, name)| (label.into(), format!("/booking/events?view={name}"), view == name))
        .to_vec();
    let (nothing, class) = (slots.is_empty(), if week.is_some() { "lanes" } else { "stack" });
    view! {
        <Heading title="Manage slots" />
        {tabs("Manage", true)}
        <div class="actions">
            <a class="button primary" href="/booking/events/new">"Add a slot"</a>
            <a class="button" href="/booking/events/many">"Add many"</a>
        </div>
        <Tabs label="View" tabs=views />
        {week.map(|(title, earlier, later)| view! { <Stepper title earlier later /> })}
        {by_day(slots, class)}
        {nothing.then(|| view! { <p class="note">"No slots here yet."</p> })}
        <More after />
    }
    .into_any()
}

pub fn event_page() -> AnyView {
    refresh_on("booking");
    load(|at| api::read_event(at.param("id"), at.query), event)
}

fn event(EventPage { form, hours, attendees }: EventPage) -> AnyView {
    let (id, is_new) = (form.id.clone(), form.id.is_empty());
    view! {
        <Heading title=if is_new { "Add a slot".into() } else { form.title.clone() } back=("Slots", "/booking/events") />
        {(!is_new).then(|| people(id.clone(), attendees))}
        {editor(form, hours)}
        {(!is_new).then(|| view! {
            <Disclosure label="Delete">
                <p>"This will cancel all associated bookings, and email those people."</p>
                <Form action=api::DeleteEvent::PATH>
                    <Hidden name="id" value=id />
                    <Field name="reason" label="Explanation (optional)" optional=true />
                    <Submit label="Delete this slot" class="button danger" />
                </Form>
            </Disclosure>
        })}
    }
    .into_any()
}

fn people(id: String, rows: Rows) -> AnyView {
    view! {
        <h2>"Attendees"</h2>
        <RowList rows button=("Cancel booking", api::CancelBooking::PATH) warning="They are emailed, and their place goes to the next person." empty="Nobody has booked yet." />
        <Disclosure label="Book for someone">
            <Form action=api::BookFor::PATH>
                <Hidden name="id" value=id />
                <Field name="email" label="Their email" kind="email" hint="If the slot is full, they join its waitlist." />
                <Submit label="Book for them" />
            </Form>
        </Disclosure>
    }
    .into_any()
}

fn editor(form: EventForm, hours: String) -> AnyView {
    view! {
        <Form action=api::SaveEvent::PATH class="card stack">
            <Hidden name="id" value=form.id />
            <Field name="title" label="Title" value=form.title />
            <TextArea name="description" label="Place and instructions (optional)" value=form.description optional=true />
            <div class="pair">
                <Field name="date" label="Date" kind="date" value=form.date />
                <Field name="start" label="Start" kind="time" value=form.start />
                <Select name="minutes" label="Length" choices=lengths() value=form.minutes />
                <Field name="capacity" label="Places" value=form.capacity numeric=true />
            </div>
            <p class="notes">{hours}</p>
            <Submit label="Save" />
        </Form>
    }
    .into_any()
}

pub fn summary_card(Summary { next, this_week, utilisation }: Summary) -> AnyView {
    view! {
        <Panel title="Upcoming Bookings">
            <Facts facts=vec![("This week", format!("{this_week} booked")), ("Utilization", format!("{utilisation}% of places, on average"))] />
            <RowList rows=next link="/booking/events/" empty="Nothing is booked." />
            <a class="button" href="/booking/events">"Manage Calendar"</a>
        </Panel>
    }
    .into_any()
}
