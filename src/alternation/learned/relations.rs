//! How the verbs of two frames are related.

use crate::alternation::affixes::{FoundAffix, find_affixes};
use crate::alternation::profile::Profile;
use crate::lexicon::{AffixKind, Settings};
use crate::lists::sorted_set;
use crate::text::Text;
use rustc_hash::FxHashMap;
use std::sync::Arc;

#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub enum Relation {
    SameVerb,
    /// With its place in [`AffixedVerbs::affixes`].
    Affix(usize),
    /// By the language's rules, or by hand.
    Stem,
    Unrelated,
}

/// A verb that an affix relates to another.
pub struct Partner {
    pub verb: Text,
    pub affix: usize,
    /// The partner has the affix, and the other verb is the plain one.
    pub is_affixed: bool,
}

/// The verbs of the lexicon's first language that affixes relate.
pub struct AffixedVerbs {
    pub affixes: Vec<FoundAffix>,
    pub verb_count: usize,
    /// Each list has the commonest affix first.
    partners: FxHashMap<Text, Vec<Partner>>,
}

impl AffixedVerbs {
    pub fn new(profiles: &[Arc<Profile>], settings: &Settings) -> Self {
        let language = settings.main_language();
        let in_language = profiles.iter().filter(|profile| profile.language(settings).code == language.code);
        let verbs = sorted_set(in_language.map(|profile| profile.spelling()));
        let affixes = find_affixes(&verbs, language);

        let mut partners: FxHashMap<Text, Vec<Partner>> = FxHashMap::default();
        for (affix, found) in affixes.iter().enumerate().filter(|(_, found)| found.is_used) {
            for pair in &found.pairs {
                let affixed = Partner { verb: pair.affixed.clone(), affix, is_affixed: true };
                partners.entry(pair.plain.clone()).or_default().push(affixed);
                let plain = Partner { verb: pair.plain.clone(), affix, is_affixed: false };
                partners.entry(pair.affixed.clone()).or_default().push(plain);
            }
        }
        Self { affixes, verb_count: verbs.len(), partners }
    }

    pub fn partners(&self, verb: &Text) -> &[Partner] {
        self.partners.get(verb).map_or(&[], Vec::as_slice)
    }

    /// `other` as a partner of `frame`.
    pub fn partner(&self, frame: &Profile, other: &Profile) -> Option<&Partner> {
        let mut partners = self.partners(frame.spelling()).iter();
        partners.find(|partner| partner.verb == *other.spelling() && frame.kind == other.kind)
    }

    pub fn relation(&self, frame: &Profile, other: &Profile) -> Relation {
        if let Some(partner) = self.partner(frame, other) {
            Relation::Affix(partner.affix)
        } else if !frame.is_related_to(other) {
            Relation::Unrelated
        } else if frame.spelling() == other.spelling() {
            Relation::SameVerb
        } else {
            Relation::Stem
        }
    }

    pub fn kind(&self, relation: Relation) -> Option<AffixKind> {
        match relation {
            Relation::Affix(affix) => Some(self.affixes[affix].affix.kind()),
            _ => None,
        }
    }

    /// Whether one of the verbs is the other with something added, and so is the derived one.
    pub fn gives_direction(&self, relation: Relation) -> bool {
        self.kind(relation).is_some_and(|kind| kind != AffixKind::StemChange)
    }

    /// Whether the verb is another verb with something added.
    pub fn is_affixed(&self, verb: &Text) -> bool {
        let is_plain = |partner: &Partner| !partner.is_affixed && self.gives_direction(Relation::Affix(partner.affix));
        self.partners(verb).iter().any(is_plain)
    }
}
