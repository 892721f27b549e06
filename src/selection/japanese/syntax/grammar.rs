//! The lists of words in `assets/grammar/syntax.ron`, which says what each is for.

use crate::lexicon::Auxiliary;
use crate::selection::japanese::built_in;
use crate::text::Text;
use rustc_hash::FxHashSet;
use serde::Deserialize;
use std::collections::BTreeMap;
use std::sync::LazyLock;

pub static GRAMMAR: LazyLock<Grammar> =
    LazyLock::new(|| built_in(include_str!("../../../../assets/grammar/syntax.ron")));

#[derive(Deserialize)]
pub struct Grammar {
    pub extensions: Vec<Extension>,
    pub phase_verbs: FxHashSet<Text>,
    pub honorifics: BTreeMap<Text, Vec<Text>>,
    pub not_causative: Vec<Text>,
    pub not_potential: Vec<Text>,
    pub verbs_in_particles: BTreeMap<Text, Text>,
    pub adverbs: FxHashSet<Text>,
    pub absolutes: FxHashSet<Text>,
    pub outer_heads: FxHashSet<Text>,
    pub hedges: FxHashSet<Text>,
    pub adjectives_with_dative: FxHashSet<Text>,
    pub motion_verbs: FxHashSet<Text>,
    pub coordinators: FxHashSet<Text>,
}

/// Words that belong to the predicate before them.
#[derive(Default, Deserialize)]
#[serde(default)]
pub struct Extension {
    /// If it is not empty, the predicate so far must end in one of these.
    pub after: Vec<Text>,
    pub joints: Vec<Text>,
    pub words: Vec<Text>,
    /// If it is not empty, one of these must follow the word.
    pub needs: Vec<Text>,
    /// The word is a predicate of its own unless IPADIC tags it as dependent.
    pub only_dependent: bool,
    pub auxiliaries: Vec<Auxiliary>,
    pub is_perfective: bool,
    /// What follows says who holds the clause true, so its voice is not the predicate's.
    pub is_hearsay: bool,
}
