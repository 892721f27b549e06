//! Samples of results that are judged by reading them, such as learned case frames.

use super::draw::draw;
use crate::hierarchy::Hierarchy;
use crate::lexicon::{Claim, Condition, Corpus, Item, Lexicon, Sample, SampleId, Subject};
use crate::selection::{Clause, Coverage, Selector, deep_case};
use crate::text::{Text, join};
use crate::trees::learn;

const SENTENCES_SHOWN: usize = 8;

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Claims {
    CaseFrames,
    Selections,
}

impl Claims {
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

pub fn draw_claims(claims: &[(Claim, f64, f64)], kind: Claims, size: usize, seed: u32) -> Sample {
    let items = claims.iter().map(|(claim, score, confidence)| {
        let [score, confidence] = [score, confidence].map(|value| (value * 1e4).round() / 1e4);
        let item = Item {
            subject: Subject::Claim(claim.clone()),
            stratum: 0,
            score,
            confidence,
            annotations: Vec::new(),
            settled: None,
        };
        (claim.statement.to_string(), item)
    });
    let (strata, items) = draw(vec![("all".into(), items.collect())], size, seed);
    let source = format!("Drawn at random among the {}", kind.name().to_lowercase()).into();
    Sample { id: SampleId::default(), name: Text::default(), source, seed, strata, items: items.into() }
}

/// The score of a rule is its number of cases, and its confidence Laplace's estimate of its precision.
fn case_frames(corpus: &Corpus, thesaurus: &Hierarchy) -> Vec<(Claim, f64, f64)> {
    let trees = learn(corpus, thesaurus);
    let claims = trees.iter().flat_map(|tree| tree.leaves().map(move |leaf| (tree, leaf))).map(|(tree, leaf)| {
        let (path, mut cases) = (tree.path(leaf.id), tree.cases(leaf.id));
        // In the corpus's order, so that the card does not show which ones the rule gets wrong.
        cases.sort_unstable();
        let tests_a_class = path.conditions.iter().any(|condition| matches!(condition, Condition::Under(..)));
        let claim = Claim {
            statement: format!("{}: {} → {}", path.tree, path.text(thesaurus), leaf.class).into(),
            evidence: cases.iter().take(SENTENCES_SHOWN).map(|case| corpus.cases[case.0].text().into()).collect(),
            group: tree.table.verb.clone(),
            side: if tests_a_class { "With noun classes" } else { "Words only" }.into(),
        };
        (claim, leaf.weight, (leaf.weight - leaf.errors + 1.0) / (leaf.weight + 2.0))
    });
    claims.collect()
}

/// The confidence of a selection is its share of the plausibility of all readings.
fn selections(lexicon: &Lexicon, clauses: &[Clause]) -> Vec<(Claim, f64, f64)> {
    let selector = Selector::new(lexicon);
    let frames = lexicon
        .frames()
        .filter(|frame| clauses.is_empty() && lexicon.settings().language_of(&frame.word).is_japanese());
    let own = frames.flat_map(|frame| frame.details.sentences).map(|sentence| selector.parse(&sentence));
    let coverage = Coverage::new(&selector, &own.chain(clauses.iter().cloned()).collect::<Vec<_>>());
    let claims = coverage.selections.iter().filter_map(|selection| {
        let (clause, best) = (&selection.clause, selection.fit()?);
        let frame = &best.frame.frame;
        let roles = clause.phrases.iter().zip(selection.cases()).enumerate().map(|(place, (phrase, case))| {
            format!(
                "{}: {}",
                phrase.text(),
                best.slot(place).map_or("adjunct".into(), |slot| format!("{case} {}", deep_case(&slot.roles)))
            )
        });
        let sense = format!("The sense: {} {}", frame.example_or_name(), join(&frame.details.translations, "; "));
        let claim = Claim {
            statement: format!(
                "{} {} → {}, {}",
                clause.id,
                clause.segmentation(),
                frame.sense_name(),
                best.frame.voice()
            )
            .trim()
            .into(),
            evidence: [clause.text.to_string(), sense]
                .into_iter()
                .chain(roles)
                .filter(|line| !line.is_empty())
                .map(Into::into)
                .collect(),
            group: if clause.auxiliaries.is_empty() { "active" } else { "with auxiliaries" }.into(),
            side: if clause.phrases.iter().all(|phrase| phrase.case().is_some()) {
                "All cases overt"
            } else {
                "A case hidden"
            }
            .into(),
        };
        Some((claim, best.points, selection.confidence))
    });
    claims.collect()
}
