//! The verbs that lack just one of a concept's behaviours, and what would give it to them.

use super::context::{BehaviourKind, BehaviourNumber, Context, VerbNumber};
use super::lattice::FormalConcept;
use crate::alternation::{Rankings, Row};
use crate::lexicon::{Argument, Details, Edit, Frame, FrameId, Lexicon, Link, Marker, PlannedSlot, Status};
use std::collections::BTreeMap;

pub struct NearMiss {
    pub lacking: BehaviourNumber,
    pub verbs: Vec<VerbNumber>,
}

#[derive(Debug, PartialEq)]
pub enum Remedy {
    /// A candidate of the lacking type awaits a verdict.
    Judge(Link),
    /// There is none, and one was rejected.
    Reconsider(Link),
    /// The type fits this frame of the verb.
    Derive { base: FrameId, slots: Vec<PlannedSlot> },
    /// A frame with these markers, to go beside the verb's frame that is most like it.
    AddFrame { beside: FrameId, slots: Vec<Vec<Marker>> },
    /// The verb has no frame that the type fits.
    None,
}

impl Context {
    /// The smallest group first, since a behaviour that few verbs lack is the likeliest to be an oversight. Within a
    /// group, the verbs with the best candidates come first.
    ///
    /// Every other verb misses a concept of one behaviour by one, so there only those with a candidate count.
    pub fn near_misses(&self, concept: &FormalConcept, rankings: Option<&Rankings>) -> Vec<NearMiss> {
        let mut groups: BTreeMap<BehaviourNumber, Vec<VerbNumber>> = BTreeMap::new();
        for number in self.verb_numbers() {
            let mut lacking = concept.shared.iter().filter(|&&behaviour| !self.verb(number).shows(behaviour));
            if let (Some(&only), None) = (lacking.next(), lacking.next()) {
                groups.entry(only).or_default().push(number);
            }
        }

        let mut misses = Vec::new();
        for (lacking, verbs) in groups {
            let confidence = |verb| {
                let pending =
                    self.candidates(verb, lacking, rankings).into_iter().find(|row| row.status.awaits_verdict());
                pending.map(|row| row.confidence)
            };
            let mut verbs: Vec<_> = verbs.into_iter().map(|verb| (verb, confidence(verb))).collect();
            verbs.retain(|(_, confidence)| concept.shared.len() > 1 || confidence.is_some());
            verbs.sort_by(|(_, a), (_, b)| b.unwrap_or(0.0).total_cmp(&a.unwrap_or(0.0)));
            if !verbs.is_empty() {
                misses.push(NearMiss { lacking, verbs: verbs.into_iter().map(|(verb, _)| verb).collect() });
            }
        }
        misses.sort_by_key(|miss| miss.verbs.len());
        misses
    }

    /// The links of that type from the verb's frames, the likeliest first.
    fn candidates<'a>(
        &self,
        verb: VerbNumber,
        lacking: BehaviourNumber,
        rankings: Option<&'a Rankings>,
    ) -> Vec<&'a Row> {
        let (BehaviourKind::Type(patterns), Some(rankings)) = (&self.behaviour(lacking).kind, rankings) else {
            return Vec::new();
        };

        let mut candidates = Vec::new();
        for frame in &self.verb(verb).frames {
            let rows = rankings.learned.links_of(frame).chain(rankings.paper.links_of(frame));
            candidates
                .extend(rows.filter(|row| row.link().base == *frame && patterns.contains(&row.candidate.pattern)));
        }
        candidates.sort_by(|a, b| b.confidence.total_cmp(&a.confidence));
        candidates
    }

    /// `rankings` have the candidates, if they are known yet.
    pub fn remedy(
        &self,
        verb: VerbNumber,
        lacking: BehaviourNumber,
        lexicon: &Lexicon,
        rankings: Option<&Rankings>,
    ) -> Remedy {
        let mut frames = self.verb(verb).frames.iter().filter_map(|id| lexicon.frame(id));
        let patterns = match &self.behaviour(lacking).kind {
            BehaviourKind::Type(patterns) => patterns,
            BehaviourKind::Frame(slots) => {
                let shared =
                    |frame: &Frame| frame.arguments.iter().filter(|own| slots.contains(&own.marker_set())).count();
                let closest = frames.min_by_key(|frame| std::cmp::Reverse(shared(frame)));
                return closest
                    .map_or(Remedy::None, |frame| Remedy::AddFrame { beside: frame.id, slots: slots.clone() });
            }
        };

        let candidates = self.candidates(verb, lacking, rankings);
        let mut links = candidates.iter().map(|row| row.link());
        if let Some(link) = links.clone().find(|link| lexicon.status(link).awaits_verdict()) {
            return Remedy::Judge(link.clone());
        }
        if let Some(link) = links.find(|link| lexicon.status(link) == Status::Rejected) {
            return Remedy::Reconsider(link.clone());
        }

        let derive = |frame: Frame| {
            let slots = patterns.iter().find_map(|pattern| pattern.fit(&frame.arguments))?;
            Some(Remedy::Derive { base: frame.id, slots })
        };
        frames.find_map(derive).unwrap_or(Remedy::None)
    }
}

impl Remedy {
    /// A new sense of the word of `beside`. It has only markers, since all else would be a guess.
    pub fn new_frame(beside: &Frame, slots: &[Vec<Marker>], id: FrameId) -> Edit {
        let part_of_speech = beside.details.part_of_speech.clone();
        Edit::AddFrame {
            word: beside.word.id.clone(),
            frame: id,
            details: Box::new(Details { part_of_speech, ..beside.word.defaults.clone() }),
            arguments: slots
                .iter()
                .map(|markers| Argument { markers: markers.clone(), ..Argument::default() })
                .collect(),
        }
    }
}
