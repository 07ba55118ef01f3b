use super::{BACK, device::Device};
use crate::{
    chat::{
        api,
        browser::export,
        model::{ExportPage, ExportRequest},
        protocol::safety_number,
    },
    ui::prelude::*,
};
use uuid::Uuid;

pub fn page() -> AnyView {
    Device::page(|| load(|at| api::read_export(at.param("id")), export), |_| ().into_any())
}

fn export(ExportPage { account, chat, title, needed, request }: ExportPage) -> AnyView {
    let me = account.id;
    let (device, heading) = (Device::feed(account, false), format!("Export {title}"));
    let step = match request {
        Some(request) => under_way(device, me, chat, title, needed, request),
        None => view! {
            <Form action=api::RequestExport::PATH class="card stack">
                <Hidden name="id" value=chat.to_string() />
                <Field name="reason" label="Reason" hint=format!("Approvals needed: {needed}. Yours can be one.") />
                <Submit label="Ask for approval" />
            </Form>
        }
        .into_any(),
    };
    view! { <Heading title=heading lead="An export is announced in the chat and recorded in the audit log." back=BACK /> {step} }.into_any()
}

fn under_way(
    device: Device,
    me: Uuid,
    chat: Uuid,
    title: String,
    needed: i32,
    request: ExportRequest,
) -> AnyView {
    let is_mine = request.requester.id == me;
    let facts = vec![
        ("Asked by", request.requester.name.clone()),
        ("Reason", request.reason.clone()),
        ("Approvals", format!("{} of {needed}\n{}", request.approvers.len(), request.approvers.join(", "))),
        ("Their key", if is_mine { String::new() } else { safety_number(&[&request.requester.key]) }),
        (
            "Released",
            if request.is_released { "Yes. It can be downloaded for an hour.".into() } else { String::new() },
        ),
    ];
    let (has_shares, is_short) = (!request.my_shares.is_empty(), request.approvers.len() < needed as usize);
    let warning = (request.has_started_afresh && !is_mine).then_some("They have replaced their keys. Before you approve, check in person that their screen shows the same key.");
    // From this browser, so that it would differ from a key that the server had swapped.
    let own_key = move || {
        (is_mine && device.is_ready())
            .then(|| device.identity())
            .flatten()
            .map(|identity| format!("Your key: {}", safety_number(&[&identity.public])))
    };
    let approve = move |_| {
        if let Some(identity) = device.identity() {
            device.act(export::approve(identity, chat, request.clone()), "Approved.");
        }
    };
    let download = move |_| {
        if let Some(identity) = device.identity() {
            device.act(export::download(identity, chat, title.clone()), "Exported.");
        }
    };
    view! {
        <div class="card stack"><Facts facts /> <p class="muted">{own_key}</p></div>
        {warning.map(|warning| view! { <p class="warning">{warning}</p> })}
        {(is_short && !has_shares).then(|| view! { <p class="note">"This waits for other admins. Those who had chat keys when a message was written can approve."</p> })}
        <div class="actions">
            {has_shares.then(|| view! { <button class="button primary" disabled=move || !device.is_ready() on:click=approve>"Approve"</button> })}
            {is_mine.then(|| view! { <button class="button" disabled=move || is_short || !device.is_ready() on:click=download>"Export and download"</button> })}
            <Confirm action=api::WithdrawExport::PATH id=chat.to_string() label="Close the request" consequence="Its approvals are deleted." yes="Close it" />
        </div>
    }
    .into_any()
}
