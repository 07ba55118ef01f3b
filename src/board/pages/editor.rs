use crate::{
    board::{
        Kind, api,
        model::{Editor, PostForm, TIMES_OF_DAY},
    },
    ui::prelude::*,
};

pub fn editor_page() -> AnyView {
    load(|at| api::read_editor(at.param("id"), at.query), editor)
}

fn editor(Editor { form, works, zone, overtime_note, from_shift }: Editor) -> AnyView {
    if works.is_empty() {
        return redirect("/profile/proficiencies".into());
    }
    let (is_new, is_offer) = (form.id.is_empty(), form.kind == Kind::Offer);
    let (title, submit) = match (is_new, is_offer) {
        (true, true) => ("Post a shift", "Post"),
        (true, false) => ("Ask for a shift", "Post"),
        (false, _) => ("Edit your post", "Save"),
    };
    let tabs = vec![
        ("I have a shift".into(), "/board/new".into(), is_offer),
        ("I want a shift".into(), "/board/new?kind=request".into(), !is_offer),
    ];
    let PostForm { id, kind, work, date, comments, .. } = form.clone();
    view! {
        <Heading title back=("Board", "/board") />
        {(is_new && !from_shift).then(|| view! { <Tabs label="Kind of post" tabs /> })}
        {from_shift.then(|| view! { <p class="note">"To give away only part of it, shorten the hours. You keep the rest."</p> })}
        <Form action=api::SavePost::PATH class="card stack">
            <Hidden name="id" value=id />
            <Hidden name="kind" value=kind.as_str() />
            <Select name="work" label="Location and job role" choices=works value=work />
            <Field name="date" label="Date" kind="date" value=date />
            {if is_offer { offer(form, zone, overtime_note) } else { request(form) }}
            <TextArea name="comments" label="Comments (optional)" value=comments optional=true hint="Up to 500 characters. People answer you here, so you need not give a phone number." />
            <Submit label=submit />
        </Form>
        <p class="centred"><a href="/profile/proficiencies">"Add another location or job role"</a></p>
    }
    .into_any()
}

fn offer(form: PostForm, zone: String, overtime_note: String) -> AnyView {
    let ways = vec![Choice::new("trade", "Trade"), Choice::new("giveaway", "Giveaway")];
    view! {
        <div>
            <div class="pair">
                <Field name="start" label="Start" kind="time" value=form.start />
                <Field name="end" label="End" kind="time" value=form.end />
            </div>
            <p class="notes">{format!("{zone} time. An end at or before the start means the next day.")}</p>
        </div>
        <Field name="title" label="Shift title" value=form.title hint="As it is on your schedule, such as Closer." />
        <Chips name="ways" label="Offer it as" choices=ways values=form.ways />
        <Check name="overtime" checked=form.overtime hint=format!("Others are told: {overtime_note}.")>"Overtime approved"</Check>
    }
    .into_any()
}

fn request(form: PostForm) -> AnyView {
    let choices = TIMES_OF_DAY
        .iter()
        .zip(1..)
        .map(|((name, hours), time)| Choice::new(time, format!("{name}, {hours}")));
    view! {
        <Chips
            name="times"
            label="Preferred start times"
            choices=choices.collect()
            values=form.times
            hint="Late is the night after the date."
        />
    }
    .into_any()
}
