//! Filling as many places as can be filled: bipartite matching by augmenting paths. Pure.
//!
//! Someone who has been placed may be moved but is never dropped, so the order in which people are tried is
//! the order of preference. The library algorithms offer no such order.

pub struct Matching<'a> {
    open: &'a [usize],
    /// For each person, the positions that they could take.
    options: &'a [Vec<usize>],
    /// For each position, the people in it.
    pub placed: Vec<Vec<usize>>,
    /// Positions from which no path leads to an open place. That stays true until someone is placed.
    tried: Vec<bool>,
}

impl<'a> Matching<'a> {
    pub fn new(open: &'a [usize], options: &'a [Vec<usize>]) -> Self {
        Self { open, options, placed: vec![Vec::new(); open.len()], tried: vec![false; open.len()] }
    }

    /// Whether the person has a place afterwards.
    pub fn add(&mut self, person: usize) -> bool {
        if self.placed.iter().any(|people| people.contains(&person)) {
            return true;
        }
        let placed = self.place(person);
        if placed {
            self.tried.fill(false);
        }
        placed
    }

    fn place(&mut self, person: usize) -> bool {
        for &position in &self.options[person] {
            if std::mem::replace(&mut self.tried[position], true) {
                continue;
            }
            if self.placed[position].len() < self.open[position] {
                self.placed[position].push(person);
                return true;
            }
            for seat in 0..self.placed[position].len() {
                if self.place(self.placed[position][seat]) {
                    self.placed[position][seat] = person;
                    return true;
                }
            }
        }
        false
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use proptest::{collection::vec, prelude::*, sample::subsequence};

    fn brute_force(open: &mut [usize], options: &[Vec<usize>]) -> usize {
        let Some((first, rest)) = options.split_first() else { return 0 };
        let mut best = brute_force(open, rest);
        for &position in first {
            if open[position] > 0 {
                open[position] -= 1;
                best = best.max(1 + brute_force(open, rest));
                open[position] += 1;
            }
        }
        best
    }

    proptest! {
        #![proptest_config(crate::platform::seeded())]

        #[test]
        fn it_fills_as_many_places_as_brute_force(open in vec(0..3usize, 4), options in vec(subsequence(vec![0, 1, 2, 3], 0..=3), 0..8)) {
            let mut matching = Matching::new(&open, &options);
            let placed: Vec<_> = (0..options.len()).filter(|person| matching.add(*person)).collect();
            prop_assert_eq!(placed.len(), brute_force(&mut open.clone(), &options));
            let mut seated = matching.placed.concat();
            seated.sort();
            prop_assert_eq!(seated, placed);
            for (position, people) in matching.placed.iter().enumerate() {
                prop_assert!(people.len() <= open[position] && people.iter().all(|person| options[*person].contains(&position)));
            }
        }
    }
}
