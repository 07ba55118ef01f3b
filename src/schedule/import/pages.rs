use super::{
    api,
    model::{Line, Review},
};
use crate::ui::prelude::*;

const BACK: (&str, &str) = ("Start again", "/schedule/import");

pub fn start_page() -> AnyView {
    load(|_| api::read_formats(), start)
}

fn start(formats: String) -> AnyView {
    view! {
        <Heading title="Import my schedule" lead="You check every shift before it is added." back=("Schedule", "/schedule") />
        <Form action=api::StartImport::PATH upload=true class="card stack">
            <TextArea name="text" label="Paste it" rows=6 optional=true hint="A shift on each line, such as: Sat 1/9 3:30pm-12:30am Closer" />
            <Field name="file" label="Or choose a file" kind="file" optional=true hint=formats />
            <Submit label="Read it" />
        </Form>
    }
    .into_any()
}

pub fn review_page() -> AnyView {
    load(
        |_| api::read_review(),
        |review| match review {
            Review::Nothing => view! { <Heading title="No import is waiting" back=BACK /> }.into_any(),
            Review::Question { text, choices } => question(text, choices),
            Review::Shifts { lines, skipped, works } => shifts(lines, skipped, works),
        },
    )
}

fn question(text: String, choices: Vec<Choice>) -> AnyView {
    view! {
        <Heading title="One question" back=BACK />
        <p>{text}</p>
        {each(choices, |choice| view! { <ActionButton action=api::AnswerQuestion::PATH id=choice.value label=choice.label /> })}
    }
    .into_any()
}

fn shifts(lines: Vec<Line>, skipped: Vec<String>, works: Vec<Choice>) -> AnyView {
    let lead = format!("We found {}. Untick or correct any that are wrong.", lines.len());
    view! {
        <Heading title="Check your shifts" lead back=BACK />
        {(!skipped.is_empty()).then(|| view! {
            <Panel title="Left out"><ul class="rows">{each(skipped, |why| view! { <li>{why}</li> })}</ul></Panel>
        })}
        <Form action=api::FinishImport::PATH>
            {each(lines.into_iter().enumerate(), line)}
            <Select name="work" label="Where these shifts are" choices=works blank="Not set" hint="It fills in the form when you post one." />
            <Submit label="Add to my schedule" />
        </Form>
    }
    .into_any()
}

fn line((number, line): (usize, Line)) -> AnyView {
    let name = move |field: &str| format!("{field}_{number}");
    let (title, open) = (line.title.clone(), !line.notes.is_empty());
    view! {
        <div class="card stack">
            <Check name=name("keep") checked=line.keep><b>{line.when}</b> <small>{title}</small></Check>
            <Badges badges=line.badges />
            {each(line.notes, |note| view! { <p class="notes">{note}</p> })}
            <Disclosure label="Correct it" open>
                <div class="pair">
                    <Field name=name("date") label="Date" kind="date" value=line.date optional=true />
                    <Field name=name("title") label="Title" value=line.title optional=true />
                    <Field name=name("start") label="Start" kind="time" value=line.start optional=true />
                    <Field name=name("end") label="End" kind="time" value=line.end optional=true />
                </div>
            </Disclosure>
        </div>
    }
    .into_any()
}
