//! Three-way merge, record by record and field by field. `docs/teams.md` has the rules.

mod cycles;
mod keys;
mod merger;
mod slots;
mod standing;
#[cfg(test)]
mod tests;
mod tree;

use crate::formats::Error;
use crate::lexicon::{Change, Conflict, Edit, Lexicon, Settings};
use crate::text::{Text, join};
use keys::Keyed;
use merger::{Caution, Merger, Sides};
use slots::Aligned;
use std::path::Path;
use tree::{Item, Value};

const MOST_CAUSES_SHOWN: usize = 5;

/// With no `base`, nothing counts as deleted and every difference is a conflict. Also returns the number of new conflicts.
pub fn merge(base: Option<&Lexicon>, ours: &Lexicon, theirs: &Lexicon, path: &Path) -> Result<(Lexicon, usize), Error> {
    // With no ancestor, all their folds of our frames are conflicts anyway.
    let cyclic = base.into_iter().flat_map(|base| cycles::their_cyclic_folds(base, ours, theirs));
    let cyclic: Vec<String> = cyclic.map(|frame| super::build::quoted(frame.as_ref())).collect();

    let tree_of = |lexicon| to_tree(&standing::taken_out(lexicon, [ours, theirs]), path);
    let aligned = Aligned::new(base, ours, theirs).map_err(|refusal| Error::new(path, None, refusal.0))?;
    let base_tree = aligned.base.as_ref().map(tree_of).transpose()?;
    let our_tree = tree_of(&aligned.ours)?;
    let their_tree = tree_of(&aligned.theirs)?;
    let sides = Sides { base: base_tree.as_ref(), ours: Some(&our_tree), theirs: Some(&their_tree) };

    let attempt = |caution| merge_with(Merger::new(caution, cyclic.clone()), sides, path);
    let outcome = attempt(Caution::Usual).or_else(|_| attempt(Caution::KeepDeleted));
    let (mut merged, conflicts) = outcome.or_else(|_| attempt(Caution::KeepOurFolds))?;
    standing::put_back(&mut merged, base, ours, theirs);
    Ok((merged, conflicts))
}

fn merge_with(mut merger: Merger, sides: Sides, path: &Path) -> Result<(Lexicon, usize), Error> {
    let tree = merger.merge(sides).ok_or_else(|| Error::new(path, None, "the merge left nothing"))?;
    let mut merged = to_lexicon(&tree, path)?;

    let count = merger.conflicts.len();
    let mut settings = Settings::clone(merged.settings());
    merger.conflicts.retain(|new| !settings.conflicts.contains(new));
    settings.conflicts.extend(merger.conflicts);
    merged.apply(Change::Settings(settings.into()));
    Ok((merged, count))
}

/// The lexicon with one value of a conflict in its place. An empty `value` removes what is there.
pub fn settled(whole: &Lexicon, conflict: &Conflict, value: &str) -> Result<Lexicon, String> {
    let mut aligned = whole.clone();
    let is_about = |id: &str| match &conflict.path[..] {
        [_, _, _, frame] => *frame == super::build::quoted(id),
        [_, _, _, frame, field] => field == "arguments" && *frame == super::build::quoted(id),
        _ => false,
    };

    // If the value has the frame's slots in another order, what points at them must follow.
    if let Some(entry) = whole.unordered_entries().find(|entry| is_about(entry.id.as_ref())) {
        let mut alone = whole.clone();
        for derived in whole.derived_from(&entry.id) {
            Edit::Unfold(derived.clone()).apply(&mut alone).map_err(|refusal| refusal.0)?;
        }
        if let Some(frame) = with_value(&alone, conflict, value)?.frame(&entry.id) {
            aligned.arrange_slots(&entry.id, &frame.arguments, |_| false).map_err(|refusal| refusal.0)?;
        }
    }
    with_value(&aligned, conflict, value)
}

fn with_value(whole: &Lexicon, conflict: &Conflict, value: &str) -> Result<Lexicon, String> {
    let refusal = |error: Error| format!("That cannot be done yet, since {}.", causes(&error));
    let new = match value {
        "" => None,
        _ => Some(Value::parse(value).ok_or("The value that the conflict holds is damaged.")?),
    };

    let mut tree = to_tree(whole, Path::new("")).map_err(refusal)?;
    put(&mut tree, "", &conflict.path, new).ok_or("The entry that it was about is gone.")?;
    let mut settled = to_lexicon(&tree, Path::new("")).map_err(refusal)?;
    standing::keep(&mut settled, whole);
    Ok(settled)
}

/// Sets or removes the value at `path` in a group, which the field `list` holds. `None` if the path leads nowhere.
fn put(group: &mut Value, list: &str, path: &[Text], new: Option<Value>) -> Option<()> {
    let (key, rest) = path.split_first()?;
    let place = Keyed::new(list, Some(group)).keys.iter().position(|own| own == key);
    let Value::Group { opening, items } = group else { return None };
    if !rest.is_empty() {
        return put(&mut items[place?].value, key, rest, new);
    }

    match (place, new) {
        (Some(place), Some(value)) => items[place].value = value,
        (Some(place), None) => {
            items.remove(place);
        }
        (None, Some(value)) => {
            let name = if opening == "[" { String::new() } else { key.to_string() };
            items.push(Item { name, value });
        }
        (None, None) => {}
    }
    Some(())
}

fn to_tree(lexicon: &Lexicon, path: &Path) -> Result<Value, Error> {
    Value::parse(&super::write(lexicon)).ok_or_else(|| Error::new(path, None, "its records are nested too deep"))
}

fn to_lexicon(tree: &Value, path: &Path) -> Result<Lexicon, Error> {
    super::read(path, tree.text().as_bytes())
        .map_err(|error| Error::new(path, None, format!("the two do not fit together: {}", causes(&error))))
}

fn causes(error: &Error) -> String {
    join(error.diagnostics().iter().take(MOST_CAUSES_SHOWN).map(|fault| &fault.cause), "; ")
}
