//! What a link does to each slot and to the verb's ending, and so which categories it falls into.

use super::category::{Category, Group, Key, NO_QUALIFIER, hash, hash_of_change};
use super::evidence::{Evidence, FrameNumber};
use super::feature::Features;
use super::pair::Pair;
use super::slot_facts::SlotFacts;
use crate::lexicon::Mapping;
use crate::text::Text;
use smol_str::format_smolstr;

/// What happens to one base slot.
#[derive(Clone, Copy)]
enum Step<'a> {
    Deleted { from: &'a SlotFacts },
    Kept { from: &'a SlotFacts, to: &'a SlotFacts },
    Changed { from: &'a SlotFacts, to: &'a SlotFacts },
}

impl Step<'_> {
    /// As the weights file writes it.
    fn text(self) -> Text {
        match self {
            Self::Deleted { from } => format_smolstr!("{}→∅", from.markers),
            Self::Kept { from, .. } => from.markers.clone(),
            Self::Changed { from, to } => format_smolstr!("{}→{}", from.markers, to.markers),
        }
    }

    /// The hash of its text, without writing that out.
    fn hash(self) -> u64 {
        match self {
            Self::Deleted { from } => from.hash_if_deleted,
            Self::Kept { from, .. } => from.hash_if_kept,
            Self::Changed { from, to } => hash_of_change(&from.markers, &to.markers),
        }
    }

    /// Whether the slot is agent-like, before and after.
    fn agency(self) -> &'static str {
        match self {
            Self::Deleted { from } if from.is_agent_like() => "agent",
            Self::Deleted { .. } => "thing",
            Self::Kept { from, to } | Self::Changed { from, to } => match (from.is_agent_like(), to.is_agent_like()) {
                (true, true) => "agent→agent",
                (true, false) => "agent→thing",
                (false, true) => "thing→agent",
                (false, false) => "thing→thing",
            },
        }
    }
}

impl Evidence {
    /// One for each base slot.
    fn steps(&self, pair: &Pair, mapping: Mapping) -> impl Iterator<Item = Step<'_>> {
        let derived_slots = &self.frames[pair.derived].slots;
        self.frames[pair.base].slots.iter().enumerate().map(move |(position, from)| {
            let Some(target) = mapping.target(position) else { return Step::Deleted { from } };
            let to = &derived_slots[target];
            if self.comparison(pair, position, target).changes_marking {
                Step::Changed { from, to }
            } else {
                Step::Kept { from, to }
            }
        })
    }

    pub fn type_key(&self, pair: &Pair, mapping: Mapping) -> Key {
        let all_steps = self.steps(pair, mapping).map(Step::hash).fold(0, u64::wrapping_add);
        Key::new(Group::Type, NO_QUALIFIER, all_steps)
    }

    /// Adds the key of each of the link's categories, and returns that of its type.
    pub fn add_keys(&self, features: &mut Features, pair: &Pair, mapping: Mapping) -> Key {
        let mut all_steps: u64 = 0;
        for step in self.steps(pair, mapping) {
            let step_hash = step.hash();
            features.keys.push(Key::new(Group::Slot, NO_QUALIFIER, step_hash));
            features.keys.push(Key::new(Group::SlotAgency, hash(step.agency()), step_hash));
            all_steps = all_steps.wrapping_add(step_hash);
        }

        let type_key = Key::new(Group::Type, NO_QUALIFIER, all_steps);
        features.keys.push(type_key);
        features.keys.push(Key::new(Group::Endings, pair.endings_hash, all_steps));
        type_key
    }

    /// The names of a link's keys, in the same order.
    pub fn categories(&self, pair: &Pair, mapping: Mapping) -> Vec<Category> {
        let mut categories = Vec::new();
        let mut all_steps = Vec::new();
        for step in self.steps(pair, mapping) {
            let steps = vec![step.text()];
            categories.push(Category { group: Group::Slot, steps: steps.clone(), qualifier: Text::default() });
            categories.push(Category { group: Group::SlotAgency, steps, qualifier: step.agency().into() });
            all_steps.push(step.text());
        }
        all_steps.sort();

        let endings = self.endings(pair.base, pair.derived);
        categories.push(Category { group: Group::Type, steps: all_steps.clone(), qualifier: Text::default() });
        categories.push(Category { group: Group::Endings, steps: all_steps, qualifier: endings });
        categories
    }

    /// What the verbs do not share, if that is just endings, or for one verb its longest ending. Never a whole verb.
    pub fn endings(&self, base: FrameNumber, derived: FrameNumber) -> Text {
        let base = &self.frames[base].profile;
        let base_verb = base.spelling().as_str();
        let derived_verb = self.frames[derived].profile.spelling().as_str();
        let known_endings = || base.language(&self.settings).ending_families.iter().flatten().map(Text::as_str);

        if base_verb == derived_verb {
            let fitting =
                known_endings().filter(|ending| base_verb.len() > ending.len() && base_verb.ends_with(ending));
            let longest = fitting.max_by_key(|ending| ending.len()).unwrap_or("");
            return format_smolstr!("={longest}");
        }

        let stem_length = common_prefix_length(base_verb, derived_verb);
        let base_rest = &base_verb[stem_length..];
        let derived_rest = &derived_verb[stem_length..];
        let is_ending = |rest: &str| known_endings().any(|ending| ending.ends_with(rest));
        if stem_length > 0 && is_ending(base_rest) && is_ending(derived_rest) {
            format_smolstr!("{base_rest}→{derived_rest}")
        } else {
            "other".into()
        }
    }
}

/// In bytes.
fn common_prefix_length(a: &str, b: &str) -> usize {
    a.chars().zip(b.chars()).take_while(|(x, y)| x == y).map(|(letter, _)| letter.len_utf8()).sum()
}
