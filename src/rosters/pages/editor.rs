use crate::{
    rosters::{
        api,
        model::{Editor, MOST_POSITIONS},
    },
    ui::prelude::*,
};

const BLANK_POSITIONS: usize = 5;

impl Editor {
    fn all(&self, name: &str) -> Vec<String> {
        self.fields.get(name).cloned().unwrap_or_default()
    }

    fn one(&self, name: &str) -> String {
        self.all(name).pop().unwrap_or_default()
    }

    fn field(&self, name: &str, label: &'static str, kind: &'static str) -> AnyView {
        view! { <Field name=name.to_owned() label kind value=self.one(name) optional=true /> }.into_any()
    }

    /// A time, and the day of the shift that it is on.
    fn time(&self, name: &str, label: &'static str, day_label: &'static str) -> AnyView {
        let (day, choices) =
            (format!("{name}_day"), (1..=14).map(|day| Choice::new(day, format!("Day {day}"))).collect());
        view! { {self.field(name, label, "time")} <Select name=day.clone() label=day_label choices value=self.one(&day) blank="Automatic" /> }.into_any()
    }

    fn traits(&self, name: &str, label: &'static str) -> AnyView {
        (!self.traits.is_empty()).then(|| view! { <Chips name=name.to_owned() label choices=self.traits.clone() values=self.all(name) /> }).into_any()
    }
}

pub fn page() -> AnyView {
    load(|at| api::read_editor(at.param("id"), at.query), editor)
}

pub fn reach(label: &'static str) -> AnyView {
    let choices = vec![
        Choice::new("one", "This date"),
        Choice::new("following", "This and following"),
        Choice::new("all", "All coming dates"),
    ];
    view! { <Chips name="reach" label choices values=vec!["one".into()] single=true /> }.into_any()
}

fn editor(form: Editor) -> AnyView {
    let title = if form.one("id").is_empty() { "New shift" } else { "Edit shift" };
    view! {
        <Heading title back=("Rosters", "/rosters") />
        <Form action=api::SaveShift::PATH>
            {each(["id", "month_day"], |name| view! { <Hidden name value=form.one(name) /> })}
            {details(&form)}
            <h2>"Positions" <small>"Clear a name to remove its position. Save to get more blank ones."</small></h2>
            {each(0..(form.positions + BLANK_POSITIONS).min(MOST_POSITIONS), |number| position(&form, number))}
            {form.traits("wanted", "Someone on the shift, in any position, should have")}
            {form.repeats.then(|| reach("Change"))}
            <Submit label="Save shift" />
        </Form>
    }
    .into_any()
}

fn details(form: &Editor) -> AnyView {
    let repeats = vec![
        Choice::new("daily", "Every day"),
        Choice::new("weekly", "Every week"),
        Choice::new("monthly", "Every month"),
    ];
    let weekdays =
        ["Mon", "Tue", "Wed", "Thu", "Fri", "Sat", "Sun"].map(|day| Choice::new(day, day)).to_vec();
    view! {
        <div class="card stack">
            {form.field("title", "Title", "text")}
            <div class="pair">{form.field("date", "Date", "date")} {form.field("start", "Start", "time")} {form.time("end", "End", "Ends on")}</div>
            <div class="pair">
                <Select name="repeat" label="Repeats" choices=repeats value=form.one("repeat") blank="Never" />
                {form.field("until", "Last date", "date")}
            </div>
            <p class="notes">"A monthly shift on a day that a month lacks falls on that month's last day."</p>
            <Chips name="weekdays" label="If weekly, on" choices=weekdays values=form.all("weekdays") hint="With none ticked, it is the date's weekday." />
            {form.field("place", "Place (optional)", "text")}
            <TextArea name="notes" label="Notes (optional)" value=form.one("notes") optional=true rows=2 />
        </div>
    }
    .into_any()
}

fn position(form: &Editor, number: usize) -> AnyView {
    let name = |field: &str| format!("{field}_{number}");
    let content = view! {
        <Hidden name=name("id") value=form.one(&name("id")) />
        {form.field(&name("name"), "Name", "text")}
        <div class="pair">{form.field(&name("least"), "At least", "number")} {form.field(&name("most"), "At most (optional)", "number")}</div>
        {unlimited(name("unlimited"), form.one(&name("unlimited")) == "true")}
        {form.traits(&name("needs"), "Each must have")}
        <div class="pair">{form.time(&name("from"), "From (optional)", "From day")} {form.time(&name("until"), "Until (optional)", "Until day")}</div>
    }
    .into_any();
    view! { <Disclosure label=format!("Position {} {}", number + 1, form.one(&name("name"))) open={number == 0}>{content}</Disclosure> }.into_any()
}

fn unlimited(name: String, checked: bool) -> AnyView {
    view! { <Check name checked>"No maximum"</Check> }.into_any()
}
