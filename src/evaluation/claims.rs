//! Samples of results that are judged by reading them, such as learned case frames.

use super::corpus;
use super::draw::{Member, Pool, draw};
use crate::evidence::Evidence;
use crate::hierarchy::Hierarchy;
use crate::lexicon::{Claim, Condition, Corpus, Lexicon, Sample, Subject};
use crate::trees::learn;

pub const LARGEST_SAMPLE: usize = 10_000;
const SENTENCES_SHOWN: usize = 8;

/// A kind of result that can be sampled.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum ClaimKind {
    CaseFrames,
    Selections,
    Drafts,
}

pub struct ScoredClaim {
    pub claim: Claim,
    pub score: f64,
    pub confidence: f64,
}

/// The results of one kind. Of the clauses of a large corpus, only a random part is put into words.
pub struct Claims {
    pub listed: Vec<ScoredClaim>,
    pub population: usize,
}

impl FromIterator<ScoredClaim> for Claims {
    fn from_iter<I: IntoIterator<Item = ScoredClaim>>(claims: I) -> Self {
        let listed = Vec::from_iter(claims);
        Self { population: listed.len(), listed }
    }
}

impl ClaimKind {
    pub const ALL: [Self; 3] = [Self::CaseFrames, Self::Selections, Self::Drafts];

    pub fn name(self) -> &'static str {
        match self {
            Self::CaseFrames => "Case frames",
            Self::Selections => "Frame selections",
            Self::Drafts => "Drafts",
        }
    }

    /// Whether [`Self::of`] has a use for its seed.
    pub fn lists_at_random(self) -> bool {
        self == Self::Selections
    }

    pub fn of(self, lexicon: &Lexicon, evidence: Option<&Evidence>, seed: u32) -> Claims {
        match self {
            Self::CaseFrames => case_frames(lexicon.corpus(), lexicon.thesaurus()).into_iter().collect(),
            Self::Selections => corpus::selections(lexicon, evidence, LARGEST_SAMPLE, seed),
            Self::Drafts => corpus::drafts(lexicon, evidence),
        }
    }
}

pub fn draw_claims(claims: &Claims, kind: ClaimKind, size: usize, seed: u32) -> Sample {
    // Two claims may read alike, and each must have its own chance.
    let mut copies = rustc_hash::FxHashMap::default();
    let mut members = Vec::new();
    for ScoredClaim { claim, score, confidence } in &claims.listed {
        let copy: &mut usize = copies.entry(&claim.statement).and_modify(|copy| *copy += 1).or_default();
        let name = if *copy == 0 { claim.statement.to_string() } else { format!("{} #{copy}", claim.statement) };
        members.push(Member::new(name, Subject::Claim(claim.clone()), *score, *confidence));
    }

    let source = format!("Drawn at random among the {}", kind.name().to_lowercase());
    let mut sample = draw(vec![Pool { name: "all".into(), members }], size, seed, source.into());
    for stratum in &mut sample.strata {
        stratum.population = claims.population;
    }
    sample
}

/// The score of a rule is its number of cases, and its confidence Laplace's estimate of its precision.
fn case_frames(corpus: &Corpus, thesaurus: &Hierarchy) -> Vec<ScoredClaim> {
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
            claims.push(ScoredClaim { claim, score: leaf.weight, confidence: precision });
        }
    }
    claims
}
