//! Where the user is, and the way back and forward.

use crate::hierarchy::ClassId;
use crate::lexicon::{FrameId, HierarchyKind, Link, NodePath, ProblemKind, SampleId, Use, WordId};
use crate::text::Text;
use egui_phosphor::regular as icon;

#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Hash, serde::Serialize, serde::Deserialize)]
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
    Class(HierarchyKind, ClassId),
    WordInLattice(WordId),
    SenseInLattice(FrameId),
    /// The frame codes, to start a new sense of this word from.
    CodesFor(WordId),
    Sample(SampleId),
    Item(SampleId, usize),
    Use(Use),
    Branch(NodePath),
    Sentence {
        text: Text,
        segmentation: Text,
    },
    /// A position in the list of one kind of problem, or of all.
    Problem(Option<ProblemKind>, usize),
    Tab(Workspace, TabPosition),
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct TabPosition(pub usize);

/// The tabs of one workspace, with the open one.
pub trait Tabs {
    fn names(&self) -> &'static [&'static str];
    fn position(&self) -> TabPosition;
    fn open(&mut self, position: TabPosition);

    fn show(&mut self, ui: &mut egui::Ui) {
        for (position, name) in (0..).map(TabPosition).zip(self.names()) {
            if ui.selectable_label(position == self.position(), *name).clicked() {
                self.open(position);
            }
        }
    }
}

/// Declares a workspace's `Tab`. The first is open at first.
macro_rules! tabs {
    ($first:ident $first_name:literal $(, $tab:ident $name:literal)*) => {
        #[derive(Clone, Copy, Default, PartialEq, Eq)]
        pub enum Tab {
            #[default]
            $first,
            $($tab,)*
        }

        impl crate::ui::navigation::Tabs for Tab {
            fn names(&self) -> &'static [&'static str] {
                &[$first_name, $($name),*]
            }

            fn position(&self) -> crate::ui::navigation::TabPosition {
                crate::ui::navigation::TabPosition(*self as usize)
            }

            fn open(&mut self, position: crate::ui::navigation::TabPosition) {
                *self = [Self::$first, $(Self::$tab),*].get(position.0).copied().unwrap_or_default();
            }
        }
    };
}
pub(super) use tabs;

/// Somewhere that Back can return to.
#[derive(Clone, PartialEq)]
pub struct Spot {
    pub place: Place,
    pub tab: Option<TabPosition>,
}

#[derive(Default)]
pub struct History {
    back: Vec<Spot>,
    forward: Vec<Spot>,
}

impl History {
    pub fn leave(&mut self, here: Spot) {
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

    pub fn back(&mut self, here: Spot) -> Option<Spot> {
        self.back.pop().inspect(|_| self.forward.push(here))
    }

    pub fn forward(&mut self, here: Spot) -> Option<Spot> {
        self.forward.pop().inspect(|_| self.back.push(here))
    }
}
