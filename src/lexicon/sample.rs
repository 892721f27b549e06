//! An evaluation sample with its labels. Labelling it changes nothing else in the lexicon.

use super::{Annotator, Fingerprint, Label, Lexicon, Link, Paradigm, PendingNote};
use crate::lists::sorted_set;
use crate::text::{Text, text_type};

text_type!(SampleId);

/// What an item asks about. Each method that can be evaluated adds its kind of result here.
#[derive(Clone, Debug, PartialEq)]
pub enum Subject {
    Alternation {
        link: Link,
        paradigm: Paradigm,
        preserves_restrictions: bool,
        /// The frames as they were when the sample was drawn.
        seen: Fingerprint,
        /// Its two frames had a verdict then, so the learned ranking was no stranger to it.
        is_taught: bool,
        /// In a sample of the links of both rankings, the one that alone proposed it.
        only_in: Option<Proposer>,
    },
    Claim(Claim),
}

/// One of the two rankings, each with the value that it orders by.
#[derive(Clone, Copy, Debug, PartialEq, Eq, serde::Serialize, serde::Deserialize)]
pub enum Proposer {
    Paper,
    Learned,
}

impl Proposer {
    pub const ALL: [Self; 2] = [Self::Paper, Self::Learned];
}

/// A result in words, as it was when the sample was drawn.
#[derive(Clone, Debug, PartialEq, Eq, serde::Serialize, serde::Deserialize)]
#[serde(deny_unknown_fields)]
pub struct Claim {
    pub statement: Text,
    /// What an annotator needs to judge it.
    pub evidence: Vec<Text>,
    pub group: Text,
    pub side: Text,
}

impl Subject {
    /// Its row in the table of results.
    pub fn group(&self) -> &str {
        match self {
            Self::Alternation { paradigm, .. } => paradigm.name(),
            Self::Claim(claim) => &claim.group,
        }
    }

    /// Its side of the one split that its method's accuracy is reported by.
    pub fn side(&self) -> &str {
        match self {
            Self::Alternation { preserves_restrictions: true, .. } => "Restrictions preserved",
            Self::Alternation { preserves_restrictions: false, .. } => "Restrictions differ",
            Self::Claim(claim) => &claim.side,
        }
    }

    pub fn title(&self, lexicon: &Lexicon) -> String {
        match self {
            Self::Alternation { link, .. } => lexicon.link_title(link),
            Self::Claim(claim) => claim.statement.to_string(),
        }
    }

    pub fn is_taught(&self) -> bool {
        matches!(self, Self::Alternation { is_taught: true, .. })
    }

    pub fn is_proposed_by(&self, proposer: Proposer) -> bool {
        !matches!(self, Self::Alternation { only_in: Some(only), .. } if *only != proposer)
    }

    pub fn link(&self) -> Option<&Link> {
        match self {
            Self::Alternation { link, .. } => Some(link),
            Self::Claim(_) => None,
        }
    }
}

#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Annotation {
    pub annotator: Annotator,
    pub label: Label,
    pub note: Text,
}

#[derive(Clone, Debug, PartialEq)]
pub struct Item {
    pub subject: Subject,
    /// A place in the sample's strata.
    pub stratum: usize,
    /// Both as they were when the sample was drawn, so that later verdicts cannot flatter the method.
    pub score: f64,
    pub confidence: f64,
    /// Sorted by annotator.
    pub annotations: Vec<Annotation>,
    /// Of annotators who have given no label. Sorted by annotator.
    pub pending_notes: Vec<PendingNote>,
    /// What the annotators agreed on after they had differed.
    pub settled: Option<Label>,
}

impl Item {
    pub fn annotation(&self, annotator: &Annotator) -> Option<&Annotation> {
        self.annotations.iter().find(|annotation| annotation.annotator == *annotator)
    }

    pub fn has_disagreement(&self) -> bool {
        self.annotations.windows(2).any(|pair| pair[0].label != pair[1].label)
    }

    pub fn awaits_settling(&self) -> bool {
        self.has_disagreement() && self.settled.is_none()
    }

    /// The settled label, or else the one that all its annotators gave.
    pub fn consensus(&self) -> Option<Label> {
        if self.settled.is_some() || self.has_disagreement() {
            return self.settled;
        }
        self.annotations.first().map(|annotation| annotation.label)
    }
}

#[derive(Clone, Debug, PartialEq, Eq, serde::Serialize, serde::Deserialize)]
#[serde(deny_unknown_fields)]
pub struct Stratum {
    pub name: Text,
    /// How many items it had to draw from.
    pub population: usize,
}

#[derive(Clone, Debug, PartialEq)]
pub struct Sample {
    pub id: SampleId,
    pub name: Text,
    /// What it was drawn from, in words.
    pub source: Text,
    pub seed: u32,
    /// A plain random sample has one.
    pub strata: Vec<Stratum>,
    pub items: imbl::Vector<Item>,
}

impl Sample {
    pub fn annotators(&self) -> Vec<&Annotator> {
        let annotations = self.items.iter().flat_map(|item| &item.annotations);
        sorted_set(annotations.map(|annotation| &annotation.annotator))
    }

    /// How many items it was drawn from.
    pub fn population(&self) -> usize {
        self.strata.iter().map(|stratum| stratum.population).fold(0, usize::saturating_add)
    }

    pub fn count(&self, test: impl Fn(&Item) -> bool) -> usize {
        self.items.iter().filter(|item| test(item)).count()
    }

    pub fn labelled_by(&self, annotator: &Annotator) -> usize {
        self.count(|item| item.annotation(annotator).is_some())
    }
}
