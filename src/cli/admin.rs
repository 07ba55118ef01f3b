use crate::{accounts::rescue, platform::settings::Settings};

#[derive(clap::Subcommand)]
pub enum Action {
    /// List the Admins
    List,
    /// Make an account an Admin, verifying and reactivating it if need be
    Grant { email: String },
    /// Print a link that sets an account's password, and lift its sign-in limit
    ResetLink { email: String },
    /// Take an address off the block list
    Unblock { email: String },
}

pub async fn run(settings: Settings, action: Action) -> anyhow::Result<()> {
    let (site, _postgres) = super::open(settings).await?;
    match action {
        Action::List => {
            rescue::admins(&site).await?.iter().for_each(|(email, name)| println!("{email}\t{name}"))
        }
        Action::Grant { email } => {
            rescue::grant_admin(&site, &email).await?;
            println!("{email} is an Admin.");
        }
        Action::ResetLink { email } => println!("{}", rescue::reset_link(&site, &email).await?),
        Action::Unblock { email } => {
            rescue::unblock(&site, &email).await?;
            println!("{email} can register.");
        }
    }
    Ok(())
}
