//! Which candidates make the same decision, and an order that shows many types early.

use super::Row;
use crate::lexicon::{Frame, Lexicon, Pattern, WordId};
use rustc_hash::{FxHashMap, FxHashSet};
use std::hash::{DefaultHasher, Hash, Hasher};

/// A group's confidences lie within this of its first, so that one verdict can be right for all of it.
const WIDEST_SPREAD: f64 = 0.15;

/// The most confidence that a card loses for making a change that has been seen often.
const MOST_LOST: f64 = 0.3;

/// After so many cards with that change, it has lost half of that.
const CARDS_TO_HALF: f64 = 2.0;

/// Places in a ranking's rows. The first is the one that the card shows.
pub type Group = smallvec::SmallVec<[usize; 1]>;

/// A group that later rows may join.
struct OpenGroup {
    position: usize,
    /// Two links of one verb are two decisions.
    words: FxHashSet<WordId>,
}

/// All that makes a frame what it is within its class, but for its verb and what depends on the verb.
fn hash_shape(frame: &Frame, hasher: &mut DefaultHasher) {
    (&frame.details.classes, &frame.details.note, frame.arguments.len()).hash(hasher);
    for argument in frame.arguments.iter() {
        (&argument.markers, &argument.roles, &argument.relation, &argument.fillers).hash(hasher);
    }
}

/// `None` if its frames have no class.
fn decision_key(row: &Row, base: &Frame, derived: &Frame) -> Option<u64> {
    if base.details.classes.is_empty() || derived.details.classes.is_empty() {
        return None;
    }
    let mut hasher = DefaultHasher::new();
    (row.link().mapping, row.candidate.paradigm).hash(&mut hasher);
    hash_shape(base, &mut hasher);
    hash_shape(derived, &mut hasher);
    Some(hasher.finish())
}

/// Far quicker than expanding the frames of every row, only to find that none has a class.
fn has_classes(lexicon: &Lexicon) -> bool {
    lexicon.unordered_entries().any(|entry| entry.details.classes.is_some())
        || lexicon.words().any(|word| !word.defaults.classes.is_empty())
}

/// A group for each place.
pub fn singles(places: &[usize]) -> Vec<Group> {
    places.iter().map(|&place| Group::from_buf([place])).collect()
}

/// Joins the rows at these places that make one change across the members of a class. They must be best first.
pub fn group(rows: &[Row], places: &[usize], lexicon: &Lexicon) -> Vec<Group> {
    if !has_classes(lexicon) {
        return singles(places);
    }

    let mut groups: Vec<Group> = Vec::new();
    let mut open: FxHashMap<u64, Vec<OpenGroup>> = FxHashMap::default();
    for &place in places {
        let row = &rows[place];
        let frames = lexicon.frames_of(row.link());
        let Some((key, word)) =
            frames.and_then(|(base, derived)| Some((decision_key(row, &base, &derived)?, base.word.id.clone())))
        else {
            groups.push(Group::from_buf([place]));
            continue;
        };

        let alike = open.entry(key).or_default();
        alike.retain(|group| (rows[groups[group.position][0]].confidence - row.confidence).abs() <= WIDEST_SPREAD);
        if let Some(group) = alike.iter_mut().find(|group| !group.words.contains(&word)) {
            group.words.insert(word);
            groups[group.position].push(place);
        } else {
            alike.push(OpenGroup { position: groups.len(), words: FxHashSet::from_iter([word]) });
            groups.push(Group::from_buf([place]));
        }
    }

    // The card should show the verb that the class's sentences are about.
    let is_shown = |place: &usize| {
        lexicon.frame(&rows[*place].link().base).is_some_and(|base| !base.shows_another_verb(lexicon.settings()))
    };
    for group in groups.iter_mut().filter(|group| group.len() > 1) {
        if let Some(shown) = group.iter().position(is_shown) {
            group[..=shown].rotate_right(1);
        }
    }
    groups
}

/// How often each change has been seen, whatever slots were kept beside it.
#[derive(Default)]
struct Seen<'a> {
    changes: FxHashMap<&'a Pattern, Pattern>,
    counts: FxHashMap<Pattern, f64>,
}

impl<'a> Seen<'a> {
    /// Returns how often it was seen before.
    fn add(&mut self, row: &'a Row) -> f64 {
        let pattern = &row.candidate.pattern;
        let change = self.changes.entry(pattern).or_insert_with(|| pattern.without_kept());
        let count = self.counts.entry(change.clone()).or_default();
        *count += 1.0;
        *count - 1.0
    }
}

/// Moves each group down for every earlier one with its change. The rows that she has judged count too, or each
/// verdict would bring the change up again. What others have judged is still new to her.
pub fn vary(groups: Vec<Group>, rows: &[Row], is_hers: impl Fn(&Row) -> bool) -> Vec<Group> {
    let mut seen = Seen::default();
    for row in rows.iter().filter(|row| row.label.is_some() && is_hers(row)) {
        seen.add(row);
    }

    let mut weighed = Vec::with_capacity(groups.len());
    for group in groups {
        let first = &rows[group[0]];
        let count = seen.add(first);
        weighed.push((first.confidence * (1.0 - MOST_LOST * count / (count + CARDS_TO_HALF)), group));
    }
    weighed.sort_by(|(first, _), (second, _)| second.total_cmp(first));
    weighed.into_iter().map(|(_, group)| group).collect()
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::alternation::Candidate;
    use crate::alternation::Scope;
    use crate::lexicon::SlotChange;
    use crate::lexicon::{DetailValue, Edit, Label};
    use crate::testing::{lexicon, rankings};

    /// Four verbs of one type and one of another, with these confidences. The first `members` have one class.
    fn rows(confidences: [f64; 5], members: usize) -> (Lexicon, Vec<Row>) {
        let mut frames: Vec<String> = Vec::new();
        for verb in ["a", "b", "c", "d"] {
            frames.extend([format!("{verb}1 {verb}く が:person を:door"), format!("{verb}2 {verb}く が:door")]);
        }
        frames.extend(["e1 eく が:person を:food", "e2 eく が:person"].map(String::from));
        let mut lexicon = lexicon(&frames.iter().map(String::as_str).collect::<Vec<_>>());
        for frame in lexicon.clone().frames().take(2 * members) {
            Edit::SetDetail(frame.id, DetailValue::Classes(vec!["45.1".into()])).apply(&mut lexicon).unwrap();
        }

        let mut rows = rankings(&lexicon, Scope::Stem).paper.rows;
        rows.sort_by_key(|row| row.link().base.clone());
        assert_eq!(rows.len(), 5);
        for (row, confidence) in rows.iter_mut().zip(confidences) {
            row.confidence = confidence;
        }
        (lexicon, rows)
    }

    fn listed(groups: &[Group]) -> Vec<Vec<usize>> {
        groups.iter().map(|group| group.to_vec()).collect()
    }

    #[test]
    fn members_of_a_class_with_one_change_and_like_confidences_are_one_group() {
        let grouped = |confidences, members| {
            let (lexicon, rows) = rows(confidences, members);
            listed(&group(&rows, &[0, 1, 2, 3, 4], &lexicon))
        };
        assert_eq!(grouped([0.9; 5], 5), [vec![0, 1, 2, 3], vec![4]]);
        assert_eq!(grouped([0.9; 5], 2), [vec![0, 1], vec![2], vec![3], vec![4]]);
        assert_eq!(grouped([0.9, 0.8, 0.4, 0.3, 0.2], 5), [vec![0, 1], vec![2, 3], vec![4]]);
    }

    #[test]
    fn another_type_comes_early_if_it_is_nearly_as_likely() {
        let order = |last, judged: usize, is_hers: bool| {
            let (_, mut rows) = rows([0.95, 0.94, 0.93, 0.92, last], 0);
            for row in &mut rows[..judged] {
                row.label = Some(Label::Ok);
            }
            listed(&vary((judged..5).map(|place| Group::from_buf([place])).collect(), &rows, |_| is_hers)).concat()
        };
        assert_eq!(order(0.9, 0, true), [0, 4, 1, 2, 3]);
        assert_eq!(order(0.9, 1, true), [4, 1, 2, 3]);
        assert_eq!(order(0.9, 1, false), [1, 4, 2, 3]);
        assert_eq!(order(0.5, 0, true), [0, 1, 2, 3, 4]);
    }

    #[test]
    fn a_kept_slot_does_not_make_a_change_new() {
        let (_, mut rows) = rows([0.95, 0.94, 0.93, 0.92, 0.9], 0);
        let mut candidate = Candidate::clone(&rows[1].candidate);
        let mut changes = Vec::from(candidate.pattern);
        changes.push(SlotChange::Kept(vec!["に".into()]));
        candidate.pattern = changes.into();
        rows[1].candidate = candidate.into();
        assert_eq!(listed(&vary(singles(&[0, 1, 2, 3, 4]), &rows, |_| true)).concat(), [0, 4, 1, 2, 3]);
    }
}
