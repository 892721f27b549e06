//! What a mapping does to the subject, the object and the obliques. In these terms, weights carry between languages.

use super::category::{Category, Group, Key, hash, hash_of_change};
use super::evidence::FrameFacts;
use crate::lexicon::{Function, Language, Mapping, MarkerMatch};
use crate::text::{Text, join};
use smallvec::SmallVec;
use smol_str::format_smolstr;

/// The qualifier of the steps between a plain verb and an affixed one.
pub const AFFIXED: &str = "affixed";

/// What happens to a slot that does not stay as it is.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub enum Step {
    Added(Function),
    Deleted(Function),
    Changed(Function, Function),
}

impl Step {
    /// As the weights file writes it.
    pub fn text(self) -> Text {
        match self {
            Self::Added(to) => format_smolstr!("∅→{}", to.name()),
            Self::Deleted(from) => format_smolstr!("{}→∅", from.name()),
            Self::Changed(from, to) => format_smolstr!("{}→{}", from.name(), to.name()),
        }
    }

    fn description(self) -> String {
        let one = |function| if function == Function::Subject { "a" } else { "an" };
        let the = |function| if function == Function::Oblique { "an" } else { "the" };
        match self {
            Self::Added(to) => format!("{} {} is added", one(to), to.name()),
            Self::Deleted(from) => format!("{} {} is deleted", the(from), from.name()),
            Self::Changed(from, to) if from == to => format!("{} {} changes its marker", the(from), from.name()),
            Self::Changed(from, to) => format!("{} {} becomes {} {}", the(from), from.name(), the(to), to.name()),
        }
    }
}

/// One mapping from a base frame to a derived frame. It depends on nothing but their markers.
#[derive(Clone, Debug)]
pub struct Change {
    /// Sorted.
    pub steps: SmallVec<[Step; 4]>,
    /// The same steps by their markers, whatever their order.
    pub marker_hash: u64,
    pub keeps_subject: bool,
    /// Another slot becomes the subject.
    pub promotes: bool,
    pub keeps_order: bool,
    /// How many obliques are deleted or changed although the derived frame has their marker.
    pub needless_steps: usize,
}

impl Change {
    pub fn new(base: &FrameFacts, derived: &FrameFacts, mapping: Mapping, language: &Language) -> Self {
        let mut change = Self {
            steps: SmallVec::new(),
            marker_hash: 0,
            keeps_subject: false,
            promotes: false,
            keeps_order: mapping.pairs().is_sorted(),
            needless_steps: 0,
        };

        for from in 0..base.valency() {
            change.add_base_slot(base, from, derived, mapping.target(from), language);
        }
        for to in mapping.added(derived.valency()) {
            change.add_step(Step::Added(derived.functions[to]), hash_of_change("∅", &derived.slots[to].markers));
        }
        change.steps.sort_unstable();
        change
    }

    fn add_base_slot(
        &mut self,
        base: &FrameFacts,
        from: usize,
        derived: &FrameFacts,
        target: Option<usize>,
        language: &Language,
    ) {
        let function = base.functions[from];
        let source = &base.slots[from];

        if let Some(to) = target {
            let was_subject = function == Function::Subject;
            let is_subject = derived.functions[to] == Function::Subject;
            self.keeps_subject |= was_subject && is_subject;
            self.promotes |= !was_subject && is_subject;

            let markers = language.marker_match(&base.profile.slots[from].markers, &derived.profile.slots[to].markers);
            if markers != MarkerMatch::Different && was_subject == is_subject {
                return;
            }
            let step = Step::Changed(function, derived.functions[to]);
            self.add_step(step, hash_of_change(&source.markers, &derived.slots[to].markers));
        } else {
            self.add_step(Step::Deleted(function), source.hash_if_deleted);
        }

        if function == Function::Oblique && derived.slots.iter().any(|slot| slot.markers == source.markers) {
            self.needless_steps += 1;
        }
    }

    fn add_step(&mut self, step: Step, marker_hash: u64) {
        self.steps.push(step);
        self.marker_hash = self.marker_hash.wrapping_add(marker_hash);
    }

    pub fn adds_and_deletes(&self) -> bool {
        self.steps.iter().any(|step| matches!(step, Step::Added(_)))
            && self.steps.iter().any(|step| matches!(step, Step::Deleted(_)))
    }

    /// Such as “the subject is deleted, the object becomes the subject”.
    pub fn description(&self) -> String {
        if self.steps.is_empty() {
            return "the markers stay as they are".into();
        }
        join(self.steps.iter().map(|step| step.description()), ", ")
    }

    /// Those that have default weights. Between two verbs, each step has a second weight.
    pub fn categories(&self, is_same_verb: bool) -> Vec<Category> {
        let mut steps: Vec<Text> = self.steps.iter().map(|step| step.text()).collect();
        steps.sort();

        let mut categories = Vec::new();
        for step in &steps {
            categories.push(Category { group: Group::Step, steps: vec![step.clone()], qualifier: Text::default() });
            if !is_same_verb {
                categories.push(Category { group: Group::Step, steps: vec![step.clone()], qualifier: AFFIXED.into() });
            }
        }
        categories.push(Category { group: Group::Change, steps, qualifier: Text::default() });
        categories
    }

    /// Those of its [`categories`](Self::categories).
    pub fn keys(&self, is_same_verb: bool) -> Box<[Key]> {
        self.categories(is_same_verb).iter().map(Category::key).collect()
    }

    pub fn step_hash(&self) -> u64 {
        self.steps.iter().map(|step| hash(&step.text())).fold(0, u64::wrapping_add)
    }
}
