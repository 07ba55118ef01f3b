//! A team's rota has other people's shifts in it.

use crate::{
    platform::text::name_key,
    schedule::reader::{Options, Unreadable, findings::shorten, refuse},
};
use std::collections::BTreeMap;

const MOST_PEOPLE: usize = 300;

/// Whose shifts to read, or nothing if there is no choice to make.
pub fn choose<'a>(
    names: impl Iterator<Item = &'a str>,
    options: &Options,
) -> Result<Option<String>, Unreadable> {
    let named = names.filter(|name| !name.is_empty()).map(|name| (name_key(name), name));
    let names: Vec<_> = named.collect::<BTreeMap<_, _>>().into_values().collect();
    if names.len() < 2 {
        return Ok(None);
    }
    if names.len() > MOST_PEOPLE {
        return refuse(format!("This names more than {MOST_PEOPLE} people. Keep only your own rows."));
    }
    let choices = names.iter().map(|name| shorten(name)).map(|name| (format!("name:{name}"), name));
    let choices = choices.chain([("all-names".into(), "All of these are mine".into())]).collect();
    let chosen = options.ask("The shifts are listed under several names. Which is yours?", choices)?;
    Ok(names.get(chosen).map(|&name| name.into()))
}

pub fn same(one: &str, other: &str) -> bool {
    name_key(one) == name_key(other)
}
