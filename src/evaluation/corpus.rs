//! What is claimed from a corpus, in any language: that a clause shows a frame, and that a verb has a drafted frame.

use super::claims::{Claims, ScoredClaim};
use crate::evidence::{Attestation, Evidence};
use crate::lexicon::{Argument, Claim, Clause, Lexicon, Obligatoriness, frame_name, marker_text};
use crate::selection::{Coverage, Selection, Selector, deep_case};
use crate::text::{Text, join};

const SENTENCES_SHOWN: usize = 5;

/// At most `most` of the clauses that a frame takes. With no corpus, they are the lexicon's own Japanese sentences.
///
/// The confidence of a selection is its share of the plausibility of all readings.
pub fn selections(lexicon: &Lexicon, evidence: Option<&Evidence>, most: usize, seed: u32) -> Claims {
    let Some(evidence) = evidence else {
        let selector = Selector::new(lexicon);
        let coverage = Coverage::new(&selector, &own_clauses(lexicon, &selector));
        return coverage.selections.iter().filter_map(|selection| selection_claim(selection, &selector)).collect();
    };

    let mut matches: Vec<_> = evidence.attested().into_iter().flat_map(|(_, frame)| &frame.occurrences).collect();
    let population = matches.len();
    matches.sort_unstable_by_key(|occurrence| occurrence.clause);
    fastrand::Rng::with_seed(seed.into()).shuffle(&mut matches);

    let mut listed = Vec::new();
    for occurrence in matches.into_iter().take(most) {
        let Ok(line) = evidence.line(occurrence) else { continue };
        let clause = Clause { id: line.source.into(), text: line.text.into(), ..evidence.clause(occurrence) };
        listed.extend(selection_claim(&evidence.selector.best(&clause, &evidence.markers), &evidence.selector));
    }
    Claims { listed, population }
}

fn own_clauses(lexicon: &Lexicon, selector: &Selector) -> Vec<Clause> {
    let mut clauses = Vec::new();
    for frame in lexicon.frames() {
        if lexicon.settings().language_of(&frame.word).is_japanese() {
            clauses.extend(frame.details.sentences.iter().map(|sentence| selector.parse(&sentence.text)));
        }
    }
    clauses
}

/// `None` if no frame fits the clause.
fn selection_claim(selection: &Selection, selector: &Selector) -> Option<ScoredClaim> {
    let best = selection.fit()?;
    let frame = &best.frame.frame;
    let clause = &selection.clause;

    let mut evidence: Vec<Text> = Vec::new();
    if !clause.text.is_empty() {
        evidence.push(clause.text.clone());
    }
    evidence.push(format!("The sense: {} {}", frame.example_or_name(), join(&frame.details.translations, "; ")).into());
    for (place, (phrase, case)) in clause.phrases.iter().zip(selection.cases()).enumerate() {
        let role = match best.slot(place) {
            Some(slot) => format!("{case} {}", deep_case(&slot.roles)),
            None => "adjunct".into(),
        };
        let words = match phrase.span.of(&clause.text) {
            "" if phrase.noun.is_empty() => "(understood)".into(),
            "" => phrase.text(),
            written => written.into(),
        };
        evidence.push(format!("{words}: {}", role.trim_end()).into());
    }

    let statement = if selector.lexicon.settings().language_of(&frame.word).is_japanese() {
        format!("{} {} → {}, {}", clause.id, clause.segmentation(), frame.sense_name(), best.frame.voice())
    } else {
        let nouns = join(clause.phrases.iter().map(|phrase| &phrase.noun).filter(|noun| !noun.is_empty()), ", ");
        format!("{} ({nouns}) → {}", clause.verb(), frame.name())
    };
    let group = match clause.voice {
        _ if !clause.auxiliaries.is_empty() => "with auxiliaries",
        Some(_) => "in another voice",
        None => "active",
    };
    let side = if selector.shows_all_cases(clause) { "All cases overt" } else { "A case hidden" };

    let claim = Claim { statement: statement.trim().into(), evidence, group: group.into(), side: side.into() };
    Some(ScoredClaim { claim, score: best.points, confidence: selection.confidence })
}

/// The lexicon's frames that are marked as drafts, and the proposals that are still open.
pub fn drafts(lexicon: &Lexicon, evidence: Option<&Evidence>) -> Claims {
    let mut claims = Vec::new();
    for frame in lexicon.frames().filter(|frame| frame.is_draft()) {
        let attestation = evidence.and_then(|evidence| Some((evidence, evidence.of_frame(&frame.id)?)));
        let (sentences, count) = match attestation {
            Some((evidence, attestation)) => (sentences(attestation, evidence), attestation.count()),
            None => {
                let own = frame.details.sentences.iter().map(|sentence| sentence.text.clone());
                (own.collect(), frame.details.frequency as usize)
            }
        };
        claims.push(draft_claim(&frame.word.orthography, &frame.arguments, sentences, count, "in the lexicon"));
    }

    if let Some(evidence) = evidence {
        for frame in evidence.missing.iter().filter(|frame| frame.is_proposed && frame.is_open(lexicon)) {
            let attestation = &frame.attestation;
            let sentences = sentences(attestation, evidence);
            claims.push(draft_claim(
                &frame.pattern.verb,
                &attestation.arguments,
                sentences,
                attestation.count(),
                "proposed",
            ));
        }
    }
    claims.into_iter().collect()
}

fn sentences(attestation: &Attestation, evidence: &Evidence) -> Vec<Text> {
    let lines = attestation.occurrences.iter().take(SENTENCES_SHOWN).filter_map(|one| evidence.line(one).ok());
    lines.map(|line| line.text.into()).collect()
}

/// Its score is its number of clauses, and its confidence Laplace's estimate from as many successes.
fn draft_claim(verb: &str, arguments: &[Argument], sentences: Vec<Text>, count: usize, group: &str) -> ScoredClaim {
    let optional = arguments.iter().filter(|argument| argument.obligatory == Obligatoriness::Optional);
    let optional = join(optional.map(|argument| marker_text(&argument.markers)), " and ");
    let name = frame_name(verb, arguments);
    let statement = if optional.is_empty() { name } else { format!("{name}, with {optional} optional") };
    let side = if arguments.len() > 2 { "Three slots or more" } else { "Up to two slots" };

    let claim = Claim { statement: statement.into(), evidence: sentences, group: group.into(), side: side.into() };
    let count = count as f64;
    ScoredClaim { claim, score: count, confidence: (count + 1.0) / (count + 2.0) }
}
