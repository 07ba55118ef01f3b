use super::wire::Person;
use serde::{Deserialize, Serialize};
use std::collections::BTreeMap;
use uuid::Uuid;

/// The keys that a browser has accepted for each person, newest last. The first is taken on trust.
#[derive(Clone, Default, PartialEq, Serialize, Deserialize)]
pub struct Pins(BTreeMap<Uuid, Vec<String>>);

impl Pins {
    pub fn meet(&mut self, people: &[Person]) {
        for person in people {
            self.0.entry(person.id).or_insert_with(|| vec![person.key.clone()]);
        }
    }

    pub fn accept(&mut self, person: &Person) {
        self.0.entry(person.id).or_default().push(person.key.clone());
    }

    pub fn has_changed(&self, person: &Person) -> bool {
        self.0.get(&person.id).is_some_and(|keys| keys.last() != Some(&person.key))
    }

    pub fn vouches(&self, person: Uuid, key: &String) -> bool {
        self.0.get(&person).is_some_and(|keys| keys.contains(key))
    }
}
