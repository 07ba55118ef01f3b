use super::{Code, Value, column};
use callboard::platform::{Done, Error, Result};
use reqwest::{Client, Method, RequestBuilder, Response, header, redirect::Policy};
use std::{
    collections::BTreeMap,
    sync::{Arc, Mutex},
};
use uuid::Uuid;

pub type Fields<'a> = [(&'a str, &'a str)];

/// `usual`, with `changes` in place of the fields that they name.
pub fn with<'a>(usual: &Fields<'a>, changes: &Fields<'a>) -> Vec<(&'a str, &'a str)> {
    let kept = usual.iter().filter(|(name, _)| changes.iter().all(|(changed, _)| changed != name));
    kept.chain(changes).copied().collect()
}

pub trait Refused {
    fn code(self) -> Code;
    /// The message beside a field.
    fn beside(self, field: &str) -> String;
}

impl<T: std::fmt::Debug> Refused for Result<T> {
    #[track_caller]
    fn code(self) -> Code {
        self.unwrap_err().code
    }

    #[track_caller]
    fn beside(self, field: &str) -> String {
        let error = self.unwrap_err();
        let wrong = error.fields.iter().find(|wrong| wrong.field == field);
        wrong.unwrap_or_else(|| panic!("nothing beside {field}: {error:?}")).message.clone()
    }
}

/// An HTTP client with a cookie jar.
#[derive(Clone)]
pub struct Browser {
    pub id: Uuid,
    pub email: String,
    origin: String,
    client: Client,
    cookies: Arc<Mutex<BTreeMap<String, String>>>,
}

impl Browser {
    pub fn new(origin: &str) -> Self {
        let client = Client::builder().no_proxy().redirect(Policy::none()).build().unwrap();
        Self { id: Uuid::nil(), email: String::new(), origin: origin.into(), client, cookies: Arc::default() }
    }

    pub fn with_login(&self, token: &str) -> Self {
        Self {
            cookies: Arc::new(Mutex::new([("callboard_login".into(), token.into())].into())),
            ..self.clone()
        }
    }

    pub fn request(&self, method: Method, path: &str) -> RequestBuilder {
        let cookies: Vec<_> =
            self.cookies.lock().unwrap().iter().map(|(name, value)| format!("{name}={value}")).collect();
        self.client
            .request(method, format!("{}{path}", self.origin))
            .header(header::COOKIE, cookies.join("; "))
    }

    pub async fn send(&self, request: RequestBuilder) -> Response {
        let response = request.send().await.unwrap();
        for cookie in response.headers().get_all(header::SET_COOKIE) {
            let cookie = cookie::Cookie::parse(cookie.to_str().unwrap()).unwrap();
            self.cookies.lock().unwrap().insert(cookie.name().into(), cookie.value().into());
        }
        response
    }

    pub async fn get(&self, path: &str) -> Response {
        self.send(self.request(Method::GET, path).header(header::ACCEPT, "text/html")).await
    }

    pub async fn page(&self, path: &str) -> String {
        let response = self.get(path).await;
        assert_eq!(response.status(), 200, "{path}");
        response.text().await.unwrap()
    }

    /// Submits a form to a server function, as the wasm does.
    pub async fn act(&self, action: &str, fields: &Fields<'_>) -> Result<Done> {
        outcome(self.send(self.form("/", action, fields)).await).await?
    }

    /// Presses a button that names one thing.
    pub async fn press(&self, action: &str, id: impl ToString) -> Result<Done> {
        self.act(action, &[("id", &id.to_string())]).await
    }

    /// Submits a form that has a file in its field `file`.
    pub async fn upload(&self, action: &str, fields: &Fields<'_>, file: &[u8]) -> Result<Done> {
        let part = |name: &str| format!("--edge\r\nContent-Disposition: form-data; name=\"{name}\"");
        let mut body = format!("{}\r\n\r\n/api/{action}\r\n", part("_action"));
        body.extend(fields.iter().map(|(name, value)| format!("{}\r\n\r\n{value}\r\n", part(name))));
        body += &format!("{}; filename=\"file\"\r\n\r\n", part("file"));
        let request = self
            .request(Method::POST, "/")
            .header(header::CONTENT_TYPE, "multipart/form-data; boundary=edge");
        outcome(self.send(request.body([body.as_bytes(), file, b"\r\n--edge--\r\n"].concat())).await).await?
    }

    pub fn form(&self, page: &str, action: &str, fields: &Fields<'_>) -> RequestBuilder {
        let (path, id) = (format!("/api/{action}"), action.replace('/', "-"));
        self.request(Method::POST, page).form(&with(&[("_action", &path), ("_form", &id)], fields))
    }

    /// Calls a server function that reads.
    pub async fn read(&self, endpoint: &str, arguments: &Fields<'_>) -> Result<Value> {
        let request = self.request(Method::POST, &format!("/api/{endpoint}"));
        outcome(self.send(request.form(&with(&[("query", "")], arguments))).await).await
    }

    /// Reads a page's data for a URL query.
    pub async fn view(&self, endpoint: &str, query: &str) -> Value {
        self.read(endpoint, &[("query", query)]).await.unwrap()
    }

    /// Calls a JSON route.
    pub async fn json(&self, method: &str, path: &str, body: Value) -> (u16, Value) {
        let response = self.send(self.request(method.parse().unwrap(), path).json(&body)).await;
        (response.status().as_u16(), response.json().await.unwrap())
    }

    /// Submits a form that makes something, and gives the id at the end of the path that it leads to.
    pub async fn make(&self, action: &str, fields: &Fields<'_>) -> Result<String> {
        Ok(self
            .act(action, fields)
            .await?
            .goto
            .unwrap()
            .split('?')
            .next()
            .unwrap()
            .rsplit('/')
            .next()
            .unwrap()
            .into())
    }

    pub async fn sign_in(&self, email: &str, password: &str) -> Result<Done> {
        self.act("accounts/sign_in", &[("email", email), ("password", password)]).await
    }

    pub async fn is_signed_in(&self) -> bool {
        self.read("accounts/profile", &[]).await.is_ok()
    }

    /// The titles in the inbox, newest first.
    pub async fn inbox(&self) -> Vec<String> {
        column(&self.view("inbox/list", "").await["items"], "title")
    }
}

async fn outcome<T: serde::de::DeserializeOwned>(response: Response) -> Result<T> {
    match response.status().is_success() {
        true => Ok(response.json().await.unwrap()),
        false => Err(response.json::<Error>().await.unwrap()),
    }
}
