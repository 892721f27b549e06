//! Where the user is, and the way back and forward.

use crate::hierarchy::ClassId;
use crate::lexicon::{FrameId, Link, SampleId, Tree, WordId};
use egui_phosphor::regular as icon;

#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Hash)]
pub enum Workspace {
    #[default]
    Lexicon,
    Review,
    Thesaurus,
    Lattice,
    Translate,
    Trees,
    Sentences,
    Evaluate,
    Problems,
}

impl Workspace {
    pub const ALL: [Self; 9] = [
        Self::Lexicon,
        Self::Review,
        Self::Thesaurus,
        Self::Lattice,
        Self::Translate,
        Self::Trees,
        Self::Sentences,
        Self::Evaluate,
        Self::Problems,
    ];

    pub fn name(self) -> &'static str {
        match self {
            Self::Lexicon => "Lexicon",
            Self::Review => "Review",
            Self::Thesaurus => "Thesaurus",
            Self::Lattice => "Lattice",
            Self::Translate => "Translate",
            Self::Trees => "Trees",
            Self::Sentences => "Sentences",
            Self::Evaluate => "Evaluate",
            Self::Problems => "Problems",
        }
    }

    pub fn icon(self) -> &'static str {
        match self {
            Self::Lexicon => icon::BOOK_OPEN_TEXT,
            Self::Review => icon::CHECKS,
            Self::Thesaurus => icon::TREE_STRUCTURE,
            Self::Lattice => icon::GRAPH,
            Self::Translate => icon::TRANSLATE,
            Self::Trees => icon::GIT_FORK,
            Self::Sentences => icon::CHAT_TEXT,
            Self::Evaluate => icon::CHART_LINE_UP,
            Self::Problems => icon::WARNING_CIRCLE,
        }
    }
}

/// What a link on screen can lead to.
#[derive(Clone, Debug, PartialEq, Eq)]
pub enum Place {
    Workspace(Workspace),
    Word(WordId),
    Frame(FrameId),
    Link(Link),
    Class(Tree, ClassId),
    WordInLattice(WordId),
    /// The frame codes, to start a new sense of this word from.
    CodesFor(WordId),
    Sample(SampleId),
}

#[derive(Default)]
pub struct History {
    back: Vec<Place>,
    forward: Vec<Place>,
}

impl History {
    pub fn leave(&mut self, here: Place) {
        if self.back.last() != Some(&here) {
            self.back.push(here);
        }
        self.forward.clear();
    }

    pub fn can_go_back(&self) -> bool {
        !self.back.is_empty()
    }

    pub fn can_go_forward(&self) -> bool {
        !self.forward.is_empty()
    }

    pub fn back(&mut self, here: Place) -> Option<Place> {
        self.back.pop().inspect(|_| self.forward.push(here))
    }

    pub fn forward(&mut self, here: Place) -> Option<Place> {
        self.forward.pop().inspect(|_| self.back.push(here))
    }
}
