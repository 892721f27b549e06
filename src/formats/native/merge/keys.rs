//! How an item of a list is recognised on all sides of a merge, and where it goes in the result.

use super::tree::{Item, Value};
use rustc_hash::{FxHashMap, FxHashSet};

/// Their items have no id, and are known by their place.
pub const KNOWN_BY_PLACE: [&str; 2] = ["arguments", "items"];
/// Their items are pairs, and are known by the first half.
const KNOWN_BY_FIRST_PART: [&str; 3] = ["surgeries", "rulings", "other"];
/// Any other record is known by the first of these sets of fields that it has.
const IDENTIFYING_FIELDS: [&[&str]; 11] = [
    &["id"],
    &["file"],
    &["noun"],
    &["base", "derived", "mapping", "annotator"],
    &["annotator"],
    &["concept"],
    &["code"],
    &["text", "language"],
    &["text"],
    &["pattern"],
    &["name"],
];

/// The items of one side's group, each with a key that is the same on every side.
pub struct Keyed<'a> {
    pub keys: Vec<String>,
    items: FxHashMap<String, &'a Item>,
}

impl<'a> Keyed<'a> {
    /// `list` is the name of the field that holds the group.
    pub fn new(list: &str, group: Option<&'a Value>) -> Self {
        let mut keyed = Self { keys: Vec::new(), items: FxHashMap::default() };
        let mut copies: FxHashMap<String, usize> = FxHashMap::default();
        for (item, place) in group.into_iter().flat_map(Value::items).zip(1..) {
            let key = key(list, item, place);
            let copy = copies.entry(key.clone()).or_default();
            *copy += 1;

            let key = if *copy > 1 { format!("{key} #{copy}") } else { key };
            keyed.keys.push(key.clone());
            keyed.items.insert(key, item);
        }
        keyed
    }

    pub fn item(&self, key: &str) -> Option<&'a Item> {
        self.items.get(key).copied()
    }

    pub fn value(&self, key: &str) -> Option<&'a Value> {
        self.item(key).map(|item| &item.value)
    }

    pub fn has(&self, key: &str) -> bool {
        self.items.contains_key(key)
    }
}

fn key(list: &str, item: &Item, place: usize) -> String {
    if !item.name.is_empty() {
        return item.name.clone();
    }
    if KNOWN_BY_PLACE.contains(&list) {
        return place.to_string();
    }
    if KNOWN_BY_FIRST_PART.contains(&list)
        && let Some(first) = item.value.items().first()
    {
        return first.value.text();
    }
    let by_fields = IDENTIFYING_FIELDS.iter().find_map(|names| text_of_fields(&item.value, names));
    by_fields.unwrap_or_else(|| item.value.text())
}

/// `None` unless the record has them all.
fn text_of_fields(record: &Value, names: &[&str]) -> Option<String> {
    let texts: Option<Vec<String>> = names.iter().map(|name| record.field(name).map(Value::text)).collect();
    Some(texts?.join(" "))
}

/// Whether no item was added, removed or moved, in a list whose items are known by their place.
pub fn is_in_place(base: &Value, side: &Value) -> bool {
    let old = base.items();
    let new = side.items();
    old.len() == new.len() && !old.iter().zip(new).any(|(before, after)| has_moved(before, after, old))
}

/// Whether `after`, which took the place of `before`, stood elsewhere in the `old` list.
fn has_moved(before: &Item, after: &Item, old: &[Item]) -> bool {
    if before == after {
        return false;
    }
    let has_others_identity =
        identity(before) != identity(after) && old.iter().any(|other| identity(other) == identity(after));
    // An added argument has other fields than one that comes from the base.
    let is_added = |item: &Item| item.value.field("added").is_some();
    old.contains(after) || has_others_identity || is_added(before) != is_added(after)
}

/// What best tells an argument, or an item of a sample, from its neighbours.
fn identity(item: &Item) -> Option<&Value> {
    ["from", "markers", "subject"].iter().find_map(|name| item.value.field(name))
}

/// The order of the side that moved things, with each of the other's own items after the one that it follows there.
pub fn merged_order<'a>(base: &Keyed, ours: &'a Keyed, theirs: &'a Keyed) -> Vec<&'a String> {
    let kept_in_our_order = ours.keys.iter().filter(|key| base.has(key));
    let kept_in_old_order = base.keys.iter().filter(|key| ours.has(key));
    if !base.keys.is_empty() && kept_in_our_order.eq(kept_in_old_order) {
        interleaved(&theirs.keys, &ours.keys)
    } else {
        interleaved(&ours.keys, &theirs.keys)
    }
}

fn interleaved<'a>(leading: &'a [String], other: &'a [String]) -> Vec<&'a String> {
    let known: FxHashSet<&String> = leading.iter().collect();
    let mut order = Vec::new();
    let mut followers: FxHashMap<&String, Vec<&String>> = FxHashMap::default();
    let mut last_known = None;
    for key in other {
        if known.contains(key) {
            last_known = Some(key);
        } else if let Some(last_known) = last_known {
            followers.entry(last_known).or_default().push(key);
        } else {
            order.push(key);
        }
    }

    for key in leading {
        order.push(key);
        order.extend(followers.remove(key).into_iter().flatten());
    }
    order
}
