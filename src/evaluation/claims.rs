//! Samples of results that are judged by reading them, such as learned case frames.

use super::draw::{Member, Pool, draw};
use crate::hierarchy::Hierarchy;
use crate::lexicon::{Claim, Clause, Condition, Corpus, Lexicon, Sample, Subject};
use crate::selection::{Coverage, Selection, Selector, deep_case};
use crate::text::{Text, join};
use crate::trees::learn;

const SENTENCES_SHOWN: usize = 8;

/// A kind of result that can be sampled.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum ClaimKind {
    CaseFrames,
    Selections,
}

impl ClaimKind {
    pub const ALL: [Self; 2] = [Self::CaseFrames, Self::Selections];

    pub fn name(self) -> &'static str {
        match self {
            Self::CaseFrames => "Case frames",
            Self::Selections => "Frame selections",
        }
    }

    /// Each with its score and confidence. With no clauses, selections are made for the lexicon's own sentences.
    pub fn of(self, lexicon: &Lexicon, clauses: &[Clause]) -> Vec<(Claim, f64, f64)> {
        match self {
            Self::CaseFrames => case_frames(lexicon.corpus(), lexicon.thesaurus()),
            Self::Selections => selections(lexicon, clauses),
        }
    }
}

pub fn draw_claims(claims: &[(Claim, f64, f64)], kind: ClaimKind, size: usize, seed: u32) -> Sample {
    let mut members = Vec::new();
    for (claim, score, confidence) in claims {
        members.push(Member::new(claim.statement.to_string(), Subject::Claim(claim.clone()), *score, *confidence));
    }

    let source = format!("Drawn at random among the {}", kind.name().to_lowercase());
    draw(vec![Pool { name: "all".into(), members }], size, seed, source.into())
}

/// The score of a rule is its number of cases, and its confidence Laplace's estimate of its precision.
fn case_frames(corpus: &Corpus, thesaurus: &Hierarchy) -> Vec<(Claim, f64, f64)> {
    let trees = learn(corpus, thesaurus);

    let mut claims = Vec::new();
    for tree in trees.iter() {
        for leaf in tree.leaves() {
            // In the corpus's order, so that the card does not show which ones the rule gets wrong.
            let mut cases = tree.cases(leaf.id);
            cases.sort_unstable();
            let sentences = cases.iter().take(SENTENCES_SHOWN).map(|case| corpus.cases[case.0].text().into());

            let path = tree.path(leaf.id);
            let tests_a_class = path.conditions.iter().any(|condition| matches!(condition, Condition::Under(..)));
            let side = if tests_a_class { "With noun classes" } else { "Words only" };

            let claim = Claim {
                statement: format!("{}: {} → {}", path.tree, path.text(thesaurus), leaf.class).into(),
                evidence: sentences.collect(),
                group: tree.table.verb.clone(),
                side: side.into(),
            };
            let precision = (leaf.weight - leaf.errors + 1.0) / (leaf.weight + 2.0);
            claims.push((claim, leaf.weight, precision));
        }
    }
    claims
}

/// The confidence of a selection is its share of the plausibility of all readings.
fn selections(lexicon: &Lexicon, clauses: &[Clause]) -> Vec<(Claim, f64, f64)> {
    let selector = Selector::new(lexicon);
    let coverage = if clauses.is_empty() {
        Coverage::new(&selector, &own_clauses(lexicon, &selector))
    } else {
        Coverage::new(&selector, clauses)
    };
    coverage.selections.iter().filter_map(selection_claim).collect()
}

/// The lexicon's example sentences in the language that the selector reads.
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
fn selection_claim(selection: &Selection) -> Option<(Claim, f64, f64)> {
    let best = selection.fit()?;
    let frame = &best.frame.frame;
    let clause = &selection.clause;

    let mut evidence: Vec<Text> = Vec::new();
    if !clause.text.is_empty() {
        evidence.push(clause.text.as_str().into());
    }
    evidence.push(format!("The sense: {} {}", frame.example_or_name(), join(&frame.details.translations, "; ")).into());
    for (place, (phrase, case)) in clause.phrases.iter().zip(selection.cases()).enumerate() {
        let role = match best.slot(place) {
            Some(slot) => format!("{case} {}", deep_case(&slot.roles)),
            None => "adjunct".into(),
        };
        evidence.push(format!("{}: {role}", phrase.text()).into());
    }

    let statement = format!("{} {} → {}, {}", clause.id, clause.segmentation(), frame.sense_name(), best.frame.voice());
    let group = if clause.auxiliaries.is_empty() { "active" } else { "with auxiliaries" };
    let all_overt = clause.phrases.iter().all(|phrase| phrase.case().is_some());
    let side = if all_overt { "All cases overt" } else { "A case hidden" };

    let claim = Claim { statement: statement.trim().into(), evidence, group: group.into(), side: side.into() };
    Some((claim, best.points, selection.confidence))
}
