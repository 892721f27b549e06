//! The part of the lexicon that some edits touch, ranked under the counts and the weights of an earlier full ranking.

use super::agency::{Agency, is_agent_like};
use super::evidence::Evidence;
use super::input::RankerInput;
use super::model::Model;
use crate::alternation::Extraction;
use crate::alternation::extraction::Place;
use crate::alternation::profile::Profile;
use crate::lexicon::FrameId;
use rustc_hash::FxHashSet;
use std::sync::Arc;

/// A slot whose agency moves by less keeps its confidences.
const LEAST_CHANGE_OF_AGENCY: f64 = 0.01;

impl Evidence {
    /// The input for the edited frames, those whose agency they have moved, and all that are related to any of them.
    ///
    /// `None` if the edits have changed which verbs there are, or how they are related.
    pub(super) fn input_after(&self, extraction: &Extraction, edited: &[FrameId]) -> Option<RankerInput> {
        let mut before: Vec<Arc<Profile>> = Vec::new();
        let mut after: Vec<Arc<Profile>> = Vec::new();
        for id in edited {
            let profile = extraction.profile(id)?;
            if let Some(number) = self.number(id) {
                let earlier = &self.frames[number].profile;
                if earlier.relation_keys != profile.relation_keys || earlier.spelling() != profile.spelling() {
                    return None;
                }
                before.push(earlier.clone());
            } else if self.frames_of_verb(profile.spelling()).is_empty() && self.knows_affixes() {
                return None;
            }
            after.push(profile.clone());
        }

        let agency = self.agency.edited(&before, &after, extraction.thesaurus(), &self.cohesion);
        let seeds = edited.iter().chain(self.frames_moved_by(&agency));
        let family = self.family(extraction, seeds.map(|id| extraction.place(id)).collect::<Option<_>>()?);

        let (evidence, pairs) = self.of_family(extraction, family, agency);
        Some(RankerInput { evidence: Arc::new(evidence), pairs })
    }

    fn knows_affixes(&self) -> bool {
        self.model == Model::General || !self.verbs.affixes.is_empty()
    }

    fn frames_moved_by<'a>(&'a self, agency: &Agency) -> Vec<&'a FrameId> {
        let mut moved = Vec::new();
        for (classes, frames) in &self.frames_by_classes {
            let before = self.agency.of(classes);
            let after = agency.of(classes);
            if (before - after).abs() >= LEAST_CHANGE_OF_AGENCY || is_agent_like(before) != is_agent_like(after) {
                moved.extend(frames.iter().map(|&frame| &self.frames[frame as usize].profile.frame.id));
            }
        }
        moved
    }

    /// These frames, their relatives, the relatives of those, and so on.
    fn family(&self, extraction: &Extraction, mut waiting: Vec<Place>) -> FxHashSet<Place> {
        let mut family = FxHashSet::default();
        while let Some(place) = waiting.pop() {
            let Some(profile) = &extraction.input().profiles[place] else { continue };
            if !family.insert(place) {
                continue;
            }

            waiting.extend(extraction.relatives(place));
            let partners = self.verbs.partners(profile.spelling()).iter().map(|partner| &partner.verb);
            for number in partners.chain([profile.spelling()]).flat_map(|verb| self.frames_of_verb(verb)) {
                waiting.extend(extraction.place(&self.frames[number].profile.frame.id));
            }
        }
        family
    }
}
