use super::people::Person;
use crate::platform::Site;

pub async fn create(_: &Site, _: &[Person]) -> anyhow::Result<()> {
    Ok(())
}
