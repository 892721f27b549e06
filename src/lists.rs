//! Lists that serve as sets.

/// The values in order, each once.
pub fn sorted_set<T: Ord>(values: impl IntoIterator<Item = T>) -> Vec<T> {
    let mut set: Vec<T> = values.into_iter().collect();
    set.sort_unstable();
    set.dedup();
    set
}

/// The values as they come, each once.
pub fn distinct<T: PartialEq>(values: impl IntoIterator<Item = T>) -> Vec<T> {
    let mut list = Vec::new();
    for value in values {
        if !list.contains(&value) {
            list.push(value);
        }
    }
    list
}

/// The first list, and then what only the second has.
pub fn union<T: Clone + PartialEq>(first: &[T], second: &[T]) -> Vec<T> {
    first.iter().chain(second.iter().filter(|value| !first.contains(value))).cloned().collect()
}
