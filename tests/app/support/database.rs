use sqlx::{AssertSqlSafe, ConnectOptions, postgres::PgConnectOptions};
use uuid::Uuid;

/// An empty database that lasts as long as one test.
pub struct Database {
    name: String,
}

fn server() -> String {
    std::env::var("TEST_DATABASE_URL").expect("run the tests with scripts/test or `scripts/cargo test`")
}

async fn administer(statement: String) {
    let mut connection = server().parse::<PgConnectOptions>().unwrap().connect().await.unwrap();
    sqlx::raw_sql(AssertSqlSafe(statement)).execute(&mut connection).await.unwrap();
}

impl Database {
    pub async fn create() -> Self {
        let name = format!("test_{}", Uuid::new_v4().simple());
        administer(format!("create database {name}")).await;
        Self { name }
    }

    pub fn url(&self) -> String {
        server().replace("/postgres?", &format!("/{}?", self.name))
    }
}

impl Drop for Database {
    fn drop(&mut self) {
        let statement = format!("drop database {} with (force)", self.name);
        let runtime = || tokio::runtime::Builder::new_current_thread().enable_all().build().unwrap();
        std::thread::spawn(move || runtime().block_on(administer(statement))).join().ok();
    }
}
