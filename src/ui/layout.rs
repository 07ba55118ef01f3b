use super::{Brand, Icon, Tab, icon};
use leptos::prelude::*;
use leptos_meta::Title;

/// A view for each item.
pub fn each<T, V: IntoAny>(
    items: impl IntoIterator<Item = T>,
    mut render: impl FnMut(T) -> V,
) -> Vec<AnyView> {
    items.into_iter().map(|item| render(item).into_any()).collect()
}

/// Like `each`, for items that hold a form. When a refresh moves or removes an item, what was typed must not
/// stay behind in the form of the item that takes its place.
///
/// An item is not drawn again while its key stays the same.
pub fn keyed<T>(items: Vec<T>, key: fn(&T) -> String, render: impl Fn(T) -> AnyView) -> AnyView {
    by_key(items.into_iter().map(|item| (key(&item), render(item))).collect())
}

fn by_key(views: Vec<(String, AnyView)>) -> AnyView {
    leptos::tachys::view::keyed::keyed(views, |(key, _)| key.clone(), |_, (_, view)| (|_| (), view))
        .into_any()
}

/// Use this, not `Title`, which the server writes into the page unescaped.
#[component]
pub fn PageTitle(text: String) -> AnyView {
    let text = if cfg!(feature = "ssr") {
        text.replace('&', "&amp;").replace('<', "&lt;").replace('>', "&gt;")
    } else {
        text
    };
    view! { <Title text /> }.into_any()
}

/// A page's heading and title. Its children go beside it.
#[component]
pub fn Heading(
    #[prop(into)] title: String,
    #[prop(optional, into)] lead: String,
    /// A label and a URL.
    #[prop(optional)]
    back: Option<(&'static str, &'static str)>,
    #[prop(optional)] children: Option<Children>,
) -> AnyView {
    let site = Tab::current().brand.read_value().name.clone();
    view! {
        <PageTitle text=format!("{title} · {site}") />
        <header class="heading">
            {back.map(|(label, href)| view! { <a class="back" href=href><Icon path=icon::BACK />{label}</a> })}
            <div class="spread"><h1>{title}</h1> {children.map(|children| children())}</div>
            {(!lead.is_empty()).then(|| view! { <p class="muted">{lead}</p> })}
        </header>
    }
    .into_any()
}

#[component]
pub fn Panel(#[prop(into)] title: String, children: Children) -> AnyView {
    view! { <section class="card stack"><h2>{title}</h2> {children()}</section> }.into_any()
}

/// A button that unfolds its children. It is open when the server has just refused a form inside it.
#[component]
pub fn Disclosure(#[prop(into)] label: String, #[prop(optional)] open: bool, children: Children) -> AnyView {
    let content = children();
    let holds_refused_form =
        use_context::<super::form::Scope>().is_some_and(|last| last.typed("_form").is_some());
    view! {
        <details class="disclosure" open=open || holds_refused_form>
            <summary class="button">{label}</summary>
            <div class="stack">{content}</div>
        </details>
    }
    .into_any()
}

/// An empty list. Its children say what to do next.
#[component]
pub fn Empty(#[prop(into)] title: String, children: Children) -> AnyView {
    view! { <div class="empty stack"><h2>{title}</h2> {children()}</div> }.into_any()
}

/// Labelled values. Empty ones are left out.
#[component]
pub fn Facts<Label: Into<String>>(facts: Vec<(Label, String)>) -> AnyView {
    let filled =
        facts.into_iter().filter(|(_, value)| !value.is_empty()).map(|(label, value)| (label.into(), value));
    view! { <dl class="facts">{each(filled, |(label, value)| view! { <div><dt>{label}</dt><dd class="text">{value}</dd></div> })}</dl> }
        .into_any()
}

/// A row of a `<ul class="menu">`.
#[component]
pub fn MenuLink(
    #[prop(into)] href: String,
    #[prop(into)] label: String,
    #[prop(optional, into)] detail: String,
    #[prop(optional)] icon: Option<String>,
    #[prop(optional)] count: i64,
) -> AnyView {
    view! {
        <li>
            <a href=href>
                {icon.map(|path| view! { <Icon path /> })}
                <span>{label} {(!detail.is_empty()).then(|| view! { <small>{detail}</small> })}</span>
                {(count > 0).then(|| view! { <span class="count">{count}</span> })}
                <Icon path=icon::NEXT />
            </a>
        </li>
    }
    .into_any()
}

#[component]
pub fn Footer(brand: Brand) -> AnyView {
    view! {
        <footer class="footer">
            <p>{brand.disclaimer}</p>
            {(!brand.contact.is_empty()).then(|| view! { <p>{brand.contact}</p> })}
            <p class="links">
                <span>{brand.copyright}</span>
                <a href="/terms">"Terms & Conditions"</a>
                <a href="/privacy">"Privacy Policy"</a>
            </p>
        </footer>
    }
    .into_any()
}
