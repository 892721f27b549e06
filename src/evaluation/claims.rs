//! Samples of results that are judged by reading them, such as learned case frames.

use super::draw::draw;
use crate::hierarchy::Hierarchy;
use crate::lexicon::{Claim, Condition, Corpus, Item, Lexicon, Sample, SampleId, Subject};
use crate::text::Text;
use crate::trees::learn;

const SENTENCES_SHOWN: usize = 8;

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Claims {
    CaseFrames,
}

impl Claims {
    pub const ALL: [Self; 1] = [Self::CaseFrames];

    pub fn name(self) -> &'static str {
        match self {
            Self::CaseFrames => "Case frames",
        }
    }

    /// Each with its score and confidence.
    pub fn of(self, lexicon: &Lexicon) -> Vec<(Claim, f64, f64)> {
        match self {
            Self::CaseFrames => case_frames(lexicon.corpus(), lexicon.thesaurus()),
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
