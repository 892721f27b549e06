//! Three-way merge, record by record and field by field. `docs/teams.md` has the rules.

use super::tree::Value;
use crate::formats::Error;
use crate::lexicon::{Change, Conflict, Lexicon, Settings};
use crate::text::join;
use rustc_hash::{FxHashMap, FxHashSet};
use std::path::Path;

/// Their items have no id, and are known by their place.
const BY_PLACE: [&str; 2] = ["arguments", "items"];
/// Half of one side's with half of the other's would mean nothing.
const WHOLE: [&str; 7] = ["values", "mapping", "slot_numbers", "subject", "strata", "voice", "pattern"];
/// Lists to which both sides may add, even where there was none.
const OPEN: [&str; 7] =
    ["sentences", "translations", "examples", "variants", "attributes", "expected", "blocked_compounds"];

/// How much is left to the user. The next is tried when a merge would give a file that does not open.
#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
enum Caution {
    Usual,
    /// A word or frame that one side deleted is kept.
    KeepDeleted,
    /// Nor are their folds taken over.
    KeepOurFolds,
}

/// The key of each item, which is the same on every side.
fn keyed<'a>(list: &str, group: Option<&'a Value>) -> Vec<(String, &'a (String, Value))> {
    let mut copies: FxHashMap<String, usize> = FxHashMap::default();
    let items = group.into_iter().flat_map(Value::items).zip(1..).map(|(item @ (name, value), place): (_, usize)| {
        let fields = |names: &[&str]| {
            Some(join(names.iter().map(|name| value.field(name).map(Value::text)).collect::<Option<Vec<_>>>()?, " "))
        };
        let identities: [&[&str]; 9] = [
            &["id"],
            &["noun"],
            &["base", "derived", "mapping", "annotator"],
            &["annotator"],
            &["concept"],
            &["code"],
            &["text"],
            &["pattern"],
            &["name"],
        ];
        let key = match () {
            () if !name.is_empty() => name.clone(),
            () if BY_PLACE.contains(&list) => place.to_string(),
            () if ["surgeries", "rulings", "other"].contains(&list) => {
                value.items().first().map_or(value, |first| &first.1).text()
            }
            () => identities.into_iter().find_map(fields).unwrap_or_else(|| value.text()),
        };
        let copy = *copies.entry(key.clone()).and_modify(|copy| *copy += 1).or_insert(1);
        (if copy > 1 { format!("{key} #{copy}") } else { key }, item)
    });
    items.collect()
}

struct Merger {
    caution: Caution,
    path: Vec<String>,
    conflicts: Vec<Conflict>,
}

impl Merger {
    fn conflict(&mut self, ours: Option<&Value>, theirs: Option<&Value>) -> Option<Value> {
        let [own, other] = [ours, theirs].map(|side| side.map(Value::text).unwrap_or_default().into());
        self.conflicts.push(Conflict { path: self.path.iter().map(Into::into).collect(), ours: own, theirs: other });
        ours.or(theirs.filter(|_| self.is_record())).cloned()
    }

    /// Whether the path ends at something that others may refer to.
    fn is_record(&self) -> bool {
        matches!(
            &self.path.iter().map(String::as_str).collect::<Vec<_>>()[..],
            ["words" | "classes" | "concepts", _] | ["words", _, "frames", _]
        )
    }

    fn merge(&mut self, base: Option<&Value>, ours: Option<&Value>, theirs: Option<&Value>) -> Option<Value> {
        let is_in_words = self.path.first().is_none_or(|top| top == "words");
        let looks_inside = self.caution > Caution::Usual && is_in_words && self.path.len() <= 4;
        let is_derived = |side: Option<&Value>| side.is_some_and(|frame| frame.field("base").is_some());
        match (ours, theirs) {
            _ if ours == theirs => return ours.cloned(),
            (None, _) | (_, None) if looks_inside && self.is_record() && base.is_some() => {
                return self.conflict(ours, theirs);
            }
            (Some(_), _)
                if self.caution == Caution::KeepOurFolds
                    && self.is_record()
                    && is_derived(theirs)
                    && theirs != base =>
            {
                return self.conflict(ours, theirs);
            }
            _ if looks_inside
                && self.path.len() < 4
                && [ours, theirs].iter().all(|side| !matches!(side, Some(Value::Atom(_))))
                && base.is_some() => {}
            _ if theirs == base => return ours.cloned(),
            _ if ours == base => return theirs.cloned(),
            _ => {}
        }
        let name = self.path.last().cloned().unwrap_or_default();
        let sides = || [base, ours, theirs].into_iter().flatten();
        let Some(Value::Group(opening, _)) = sides().next() else { return self.conflict(ours, theirs) };
        let [old, own, other] = [base, ours, theirs].map(|side| keyed(&name, side));
        let has = |side: &[(String, _)], key: &String| side.iter().any(|item| item.0 == *key);
        let is_plain_list = opening == "["
            && sides()
                .flat_map(Value::items)
                .all(|item| item.1.items().iter().all(|part| part.0.is_empty() && matches!(part.1, Value::Atom(_))))
            && name != "other";
        let is_divisible = match () {
            () if !sides().all(|side| matches!(side, Value::Group(own, _) if own == opening))
                || WHOLE.contains(&name.as_str()) =>
            {
                false
            }
            () if is_plain_list => {
                (base.is_some() || OPEN.contains(&name.as_str()))
                    && old.iter().all(|item| has(&own, &item.0) && has(&other, &item.0))
            }
            () if BY_PLACE.contains(&name.as_str()) => {
                own.len() == other.len()
                    && base.is_none_or(|base| {
                        [ours, theirs].iter().all(|side| side.is_some_and(|side| is_in_place(base, side)))
                    })
            }
            // An empty list or record is left out of the file, so only a missing item of a list was deleted.
            () => {
                opening == "["
                    || opening == "{"
                    || (sides().flat_map(Value::items).all(|item| !item.0.is_empty())
                        && (ours.and(theirs).is_some()
                            || ["details", "overrides", "defaults"].contains(&name.as_str())))
            }
        };
        if !is_divisible {
            return self.conflict(ours, theirs);
        }
        let [in_old, in_own, in_other] =
            [&old, &own, &other].map(|side| side.iter().map(|(key, item)| (key, *item)).collect::<FxHashMap<_, _>>());
        let mut items = Vec::new();
        for key in order(&old, &own, &other) {
            self.path.push(key.clone());
            let [base, ours, theirs] = [&in_old, &in_own, &in_other].map(|side| side.get(key).copied());
            let merged = self.merge(base.map(|item| &item.1), ours.map(|item| &item.1), theirs.map(|item| &item.1));
            items.extend(ours.or(theirs).map(|item| item.0.clone()).zip(merged));
            self.path.pop();
        }
        Some(Value::Group(opening.clone(), items))
    }
}

/// Whether no item was added, removed or moved.
fn is_in_place(base: &Value, side: &Value) -> bool {
    let (old, new) = (base.items(), side.items());
    let identity =
        |item: &(String, Value)| ["from", "markers", "subject"].iter().find_map(|name| item.1.field(name)).cloned();
    let has_moved = |(was, is): (&(String, Value), _)| {
        was != is
            && (old.contains(is)
                || (identity(was) != identity(is) && old.iter().any(|other| identity(other) == identity(is))))
    };
    old.len() == new.len() && !old.iter().zip(new).any(has_moved)
}

/// The order of the side that moved things, with each of the other's own items after the one that it follows there.
fn order<'a, T>(old: &'a [(String, T)], own: &'a [(String, T)], other: &'a [(String, T)]) -> Vec<&'a String> {
    let keys = |side: &'a [(String, T)]| side.iter().map(|item| &item.0);
    let [in_old, in_own] = [old, own].map(|side| keys(side).collect::<FxHashSet<_>>());
    let is_unmoved = !old.is_empty()
        && keys(own).filter(|key| in_old.contains(key)).eq(keys(old).filter(|key| in_own.contains(key)));
    let (first, second) = if is_unmoved { (other, own) } else { (own, other) };
    let (known, mut after, mut last) = (keys(first).collect::<FxHashSet<_>>(), FxHashMap::<_, Vec<_>>::default(), None);
    for key in keys(second) {
        if known.contains(key) { last = Some(key) } else { after.entry(last).or_default().push(key) }
    }
    let places = [None].into_iter().chain(keys(first).map(Some));
    places.flat_map(|key| key.into_iter().chain(after.remove(&key).unwrap_or_default())).collect()
}

fn tree(lexicon: &Lexicon) -> Option<Value> {
    Value::parse(&super::write(lexicon))
}

fn lexicon(tree: Option<Value>, path: &Path) -> Result<Lexicon, Error> {
    let read = super::read(path, tree.map(|tree| tree.text()).unwrap_or_default().as_bytes());
    read.map_err(|error| {
        Error::new(
            path,
            None,
            format!(
                "the two do not fit together: {}",
                join(error.diagnostics().iter().take(5).map(|fault| &fault.cause), "; ")
            ),
        )
    })
}

/// With no `base`, nothing counts as deleted and every difference is a conflict. Also returns the number of new conflicts.
pub fn merge(base: Option<&Lexicon>, ours: &Lexicon, theirs: &Lexicon, path: &Path) -> Result<(Lexicon, usize), Error> {
    let [base, ours, theirs] = [base, Some(ours), Some(theirs)].map(|side| side.and_then(tree));
    let attempt = |caution| {
        let mut merger = Merger { caution, path: Vec::new(), conflicts: Vec::new() };
        let mut merged = lexicon(merger.merge(base.as_ref(), ours.as_ref(), theirs.as_ref()), path)?;
        let (mut settings, count) = (Settings::clone(merged.settings()), merger.conflicts.len());
        merger.conflicts.retain(|new| !settings.conflicts.contains(new));
        settings.conflicts.extend(merger.conflicts);
        merged.apply(Change::Settings(settings.into()));
        Ok((merged, count))
    };
    attempt(Caution::Usual)
        .or_else(|_: Error| attempt(Caution::KeepDeleted))
        .or_else(|_| attempt(Caution::KeepOurFolds))
}

/// `None` if the path leads nowhere any more.
fn put(group: &mut Value, list: &str, path: &[crate::text::Text], new: Option<Value>) -> Option<()> {
    let (key, rest) = path.split_first()?;
    let place = keyed(list, Some(group)).iter().position(|item| item.0 == *key);
    let Value::Group(opening, items) = group else { return None };
    match (place, rest, new) {
        (Some(place), [], None) => _ = items.remove(place),
        (Some(place), [], Some(new)) => items[place].1 = new,
        (None, [], new) => {
            items.extend(new.map(|new| (if opening == "[" { String::new() } else { key.to_string() }, new)))
        }
        (Some(place), _, new) => put(&mut items[place].1, key, rest, new)?,
        (None, ..) => return None,
    }
    Some(())
}

/// The lexicon with one value of a conflict in its place.
pub fn settled(whole: &Lexicon, conflict: &Conflict, value: &str) -> Result<Lexicon, String> {
    let mut tree = tree(whole);
    let done = tree.as_mut().and_then(|tree| put(tree, "", &conflict.path, Value::parse(value)));
    done.ok_or("The entry that it was about is gone.")?;
    lexicon(tree, Path::new("")).map_err(|error| {
        format!("That cannot be done yet, since {}.", join(error.diagnostics().iter().map(|fault| &fault.cause), "; "))
    })
}
