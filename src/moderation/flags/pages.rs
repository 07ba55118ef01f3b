use super::{
    api,
    model::{Entry, Preview, Queue, Reason},
};
use crate::{moderation::tabs, ui::prelude::*};

pub fn flag_page() -> AnyView {
    load(|at| api::read_preview(at.query), flag)
}

fn flag(Preview { target, id, excerpt, reason }: Preview) -> AnyView {
    let choices = Reason::ALL.iter().map(|reason| Choice::new(reason.as_str(), reason.label())).collect();
    view! {
        <Heading title=format!("Flag this {}", target.noun()) lead="A Leader reads it. The person is never told who flagged them." />
        <p class="quote">{excerpt}</p>
        <Form action=api::RaiseFlag::PATH class="card stack">
            <Hidden name="target" value=target.as_str() />
            <Hidden name="id" value=id.to_string() />
            <Chips name="reason" label="What is wrong?" choices values=vec![reason] single=true />
            <TextArea name="details" label="Details (optional)" optional=true />
            <Submit label="Send flag" />
        </Form>
    }
    .into_any()
}

pub fn queue_page() -> AnyView {
    refresh_on("badges");
    load(|at| api::read_queue(at.query), queue)
}

fn queue(Queue { flags, after, suggestions, chat_reports }: Queue) -> AnyView {
    let nothing = flags.is_empty();
    view! {
        {tabs("Flags")}
        {(suggestions > 0).then(|| view! {
            <ul class="menu"><MenuLink href="/moderation/suggestions" label="Suggestions to review" count=suggestions /></ul>
        })}
        {(chat_reports > 0).then(|| view! {
            <ul class="menu"><MenuLink href="/chat/reports" label="Reported chat messages" count=chat_reports /></ul>
        })}
        {nothing.then(|| view! { <Empty title="No flags wait for you"><p>"Flags in the places where you work appear here, oldest first."</p></Empty> })}
        {keyed(flags, |flag| flag.id.to_string(), entry)}
        <More after />
    }
    .into_any()
}

fn entry(Entry { id, title, byline, excerpt, details, links, outcomes }: Entry) -> AnyView {
    view! {
        <article class="card stack">
            <h2>{title} <small>{byline}</small></h2>
            <p class="quote">{excerpt}</p>
            {(!details.is_empty()).then(|| view! { <p class="text">{details}</p> })}
            <div class="actions">{each(links, |(label, href)| view! { <a class="button quiet" href=href>{label}</a> })}</div>
            <div class="actions">
                <Disclosure label="Take action">
                    <Form action=api::ResolveFlag::PATH key=id.to_string()>
                        <Hidden name="id" value=id.to_string() />
                        <Chips name="outcome" label="Action" choices=outcomes single=true />
                        <Field name="note" label="Note to them" />
                        <Submit label="Resolve" />
                    </Form>
                </Disclosure>
                <Confirm action=api::DismissFlag::PATH id=id.to_string() label="Dismiss" consequence="The flag closes, and they never hear of it." yes="Dismiss this flag" />
            </div>
        </article>
    }
    .into_any()
}
