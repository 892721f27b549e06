//! What the ranker can tell the user about the lexicon's affixes and markers.

use super::caution::Footing;
use super::change::Change;
use super::ranker::Ranker;
use super::relations::Relation;
use crate::alternation::{AffixSummary, Candidate, Induced, Row, Tendency};
use crate::lexicon::{AffixKind, Link, Paradigm, Pattern};
use rustc_hash::FxHashSet;
use std::cmp::Reverse;
use std::collections::BTreeMap;

/// A link that is less likely says nothing about what its affix does.
const LEAST_CONFIDENCE: f64 = 0.05;

/// The types of the links that have each description.
type TypesByDescription<'a> = BTreeMap<String, Vec<&'a Pattern>>;

impl Ranker {
    /// `rows` are the learned ranking, best first.
    pub(in crate::alternation) fn induced(&self, rows: &[Row]) -> Induced {
        let found = &self.evidence.verbs.affixes;
        let mut types = vec![TypesByDescription::new(); found.len()];
        if found.iter().any(|found| found.is_used) {
            self.collect_types(rows, &mut types);
        }

        let affixes = found
            .iter()
            .zip(types)
            .map(|(found, types)| AffixSummary { found: found.clone(), tendency: tendency(types) });
        Induced {
            affixes: affixes.collect(),
            markers: self.evidence.functions.markers.clone(),
            has_little_to_go_on: self.footing == Footing::Little,
        }
    }

    /// Each pair of verbs counts once: by an accepted link, or else by its likeliest.
    fn collect_types<'a>(&self, rows: &'a [Row], types: &mut [TypesByDescription<'a>]) {
        let evidence = &self.evidence;
        let accepted = rows.iter().filter(|row| row.status.is_accepted());
        let likely = rows.iter().filter(|row| row.status.awaits_verdict() && row.confidence >= LEAST_CONFIDENCE);

        let mut counted = FxHashSet::default();
        for row in accepted.chain(likely) {
            let Some([base, derived]) = evidence.frames_of(row.link()) else { continue };
            let Some(partner) = evidence.verbs.partner(&base.profile, &derived.profile) else { continue };
            let mapping = row.link().mapping;
            if !mapping.fits(base.valency(), derived.valency())
                || !counted.insert([base.spelling.min(derived.spelling), base.spelling.max(derived.spelling)])
            {
                continue;
            }

            let language = evidence.settings.main_language();
            let description = if !partner.is_affixed {
                Change::new(derived, base, mapping.inverse(), language).description()
            } else if (0..derived.valency()).any(|slot| mapping.is_merged(slot)) {
                "two slots merge into one".into()
            } else {
                Change::new(base, derived, mapping, language).description()
            };
            types[partner.affix].entry(description).or_default().push(&row.candidate.pattern);
        }
    }

    fn affix_kind(&self, link: &Link) -> Option<AffixKind> {
        let verbs = &self.evidence.verbs;
        if verbs.affixes.is_empty() {
            return None;
        }
        let [base, derived] = self.current_for(link).evidence.frames_of(link)?;
        verbs.kind(Relation::Affix(verbs.partner(&base.profile, &derived.profile)?.affix))
    }

    pub(in crate::alternation) fn has_affix(&self, link: &Link) -> bool {
        self.affix_kind(link).is_some()
    }

    /// The paper's rules know no induced affix, and take the verbs that it relates for unrelated ones.
    pub(in crate::alternation) fn with_affix_paradigm(&self, candidate: Candidate) -> Candidate {
        if candidate.paradigm != Paradigm::Cognitive {
            return candidate;
        }
        let paradigm = match self.affix_kind(&candidate.link) {
            Some(AffixKind::StemChange) => Paradigm::Lexical,
            Some(_) => Paradigm::Synthetic,
            None => Paradigm::Cognitive,
        };
        Candidate { paradigm, ..candidate }
    }
}

fn tendency(types: TypesByDescription) -> Option<Tendency> {
    let (description, mut patterns) = types.into_iter().min_by_key(|(_, patterns)| Reverse(patterns.len()))?;
    patterns.sort();
    let commonest = patterns.chunk_by(|a, b| a == b).min_by_key(|alike| Reverse(alike.len()))?;
    Some(Tendency { description, pattern: commonest[0].clone(), pairs: patterns.len() })
}
