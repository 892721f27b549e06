//! Chips whose box completes from the values that the lexicon has in use.

use super::fields::{ChipValue, chip_row};
use super::picker::picker_with_first;
use super::{Chip, Edited, LIST_SEPARATORS, Suggestion};
use crate::formats::table::split_values;
use crate::lexicon::{Finder, ValueInUse, Vocabulary};
use crate::text::{compose, counted, loose_key};
use crate::ui::view::View;
use egui::Ui;
use std::cmp::Reverse;

const MOST_COMPLETIONS: usize = 8;

/// As in any list of chips, `a, b` adds two. Only the last is completed.
pub fn completed_chips<T: ChipValue>(
    ui: &mut Ui,
    view: &View,
    vocabulary: Vocabulary,
    name: &str,
    values: &[T],
    chip: impl Fn(&T) -> Chip,
) -> Option<Edited<Vec<T>>> {
    let offered = vocabulary.clone();
    let suggest = move |finder: &Finder, typed: &str| {
        completions(&compose(typed), &offered, finder.lexicon.values_in_use(&offered))
    };
    let as_typed = |typed: &str| {
        let typed = compose(typed);
        view.lexicon.uses_value(&vocabulary, &typed).then(|| Suggestion::new(typed.to_string(), &typed, String::new()))
    };
    let add = |ui: &mut Ui| {
        let text =
            picker_with_first(ui, view, &format!("Add to {name}"), "add…", suggest, as_typed).unwrap_or_default();
        split_values(&text.replace(LIST_SEPARATORS, "|"))
    };
    chip_row(ui, name, values, chip, |_| {}, add)
}

/// What was typed if it is in use, then the values that start with it, then it as a new one, and those that hold it.
fn completions(typed: &str, vocabulary: &Vocabulary, mut in_use: Vec<ValueInUse>) -> Vec<Suggestion<String>> {
    let ends_value =
        |c: char| c == '|' || LIST_SEPARATORS.contains(&c) || (c == '+' && *vocabulary == Vocabulary::Roles);
    let last = typed.rsplit(ends_value).next().unwrap_or(typed).trim_start();
    let earlier = &typed[..typed.len() - last.len()];
    if last.is_empty() {
        return vec![Suggestion::new(typed.to_owned(), typed, String::new())];
    }

    let key = loose_key(last);
    let is_inside = |used: &ValueInUse| !loose_key(&used.value).starts_with(&key);
    in_use.retain(|used| loose_key(&used.value).contains(&key));
    in_use.sort_by_cached_key(|used| {
        (used.value != last, loose_key(&used.value) != key, is_inside(used), Reverse(used.count))
    });
    in_use.truncate(MOST_COMPLETIONS);

    let suggestion = |used: &ValueInUse| {
        let text = format!("{earlier}{}", used.value);
        Suggestion::new(text.clone(), &text, counted(used.count, "use"))
    };
    let mut suggestions: Vec<_> = in_use.iter().map(suggestion).collect();
    if in_use.first().is_none_or(|first| first.value != last) {
        let new = Suggestion::new(typed.to_owned(), typed, format!("a new {}", vocabulary.noun()));
        suggestions.insert(in_use.iter().position(is_inside).unwrap_or(in_use.len()), new);
    }
    suggestions
}

#[test]
fn what_was_typed_can_always_be_chosen_and_comes_first_if_it_is_in_use() {
    let in_use = [("agent", 9), ("co-agent", 20), ("age", 1), ("agency", 12)];
    let in_use = in_use.map(|(value, count)| ValueInUse { value: value.into(), count });
    for (typed, expected) in [
        ("ag", "agency; agent; age; ag; co-agent"),
        ("age", "age; agency; agent; co-agent"),
        ("Agent", "agent; Agent; co-agent"),
        ("goal, theme+agent", "goal, theme+agent; goal, theme+co-agent"),
        ("goal、", "goal、"),
    ] {
        let suggestions = completions(typed, &Vocabulary::Roles, in_use.to_vec());
        assert_eq!(crate::text::join(suggestions.iter().map(|suggestion| &suggestion.value), "; "), expected);
    }
}

#[test]
fn a_value_is_taken_as_typed_exactly_when_it_would_come_first() {
    let lexicon = crate::formats::sample();
    let in_use = lexicon.values_in_use(&Vocabulary::Roles);
    assert!(in_use.len() > 3 && !lexicon.uses_value(&Vocabulary::Roles, "ag"));
    for ValueInUse { value, .. } in &in_use {
        assert!(lexicon.uses_value(&Vocabulary::Roles, value), "{value}");
        assert_eq!(completions(value, &Vocabulary::Roles, in_use.clone())[0].value, value.as_str());
    }
}
