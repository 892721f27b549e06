//! Which candidates the queue shows.

use crate::alternation::{Rank, Rankings, Row};
use crate::lexicon::{FrameId, Label, Lexicon, Paradigm, Pattern, Settings, Status};
use crate::text::{fit, join};
use crate::ui::view::View;
use crate::ui::widgets::choice;
use egui::Ui;

#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub enum VerdictFilter {
    /// With no verdict, for frames that have no accepted base.
    #[default]
    ToReview,
    Unreviewed,
    Accepted,
    CrossReferences,
    Labelled(Label),
    Noted,
    Any,
}

impl VerdictFilter {
    fn all() -> impl Iterator<Item = Self> {
        let labelled = Label::ALL.map(Self::Labelled);
        [Self::ToReview, Self::Unreviewed, Self::Accepted, Self::CrossReferences]
            .into_iter()
            .chain(labelled)
            .chain([Self::Noted, Self::Any])
    }

    fn name(self) -> String {
        match self {
            Self::ToReview => "To review".into(),
            Self::Unreviewed => "Folded, unreviewed".into(),
            Self::Accepted => "Accepted".into(),
            Self::CrossReferences => "Cross-references".into(),
            Self::Labelled(label) => format!("Verdict: {}", label.name()),
            Self::Noted => "With a note".into(),
            Self::Any => "Any verdict".into(),
        }
    }

    fn admits(self, row: &Row, lexicon: &Lexicon) -> bool {
        match self {
            Self::ToReview => row.status.awaits_verdict() && !row.is_settled,
            Self::Unreviewed => row.status == Status::Unreviewed,
            Self::Accepted => row.status.is_accepted(),
            Self::CrossReferences => row.status == Status::CrossReference,
            Self::Labelled(label) => row.label == Some(label),
            Self::Noted => lexicon.has_notes_on(row.link()),
            Self::Any => true,
        }
    }
}

#[derive(Clone, Debug, PartialEq)]
pub struct Filter {
    pub rank: Rank,
    /// The least score, or the least confidence in percent. 0 lets all through.
    pub cutoff: f64,
    /// As typed.
    pub word: String,
    pub verdicts: VerdictFilter,
    pub paradigm: Option<Paradigm>,
    pub pattern: Option<Pattern>,
    pub inconsistent: Option<bool>,
    /// Among candidates with no verdict, only the best for each frame.
    pub is_best_only: bool,
    /// Candidates that make the same decision are one card.
    pub is_grouped: bool,
    /// In the learned rank, a type that has been seen gives way to others.
    pub is_varied: bool,
}

impl Default for Filter {
    fn default() -> Self {
        Self {
            rank: Rank::default(),
            cutoff: 0.0,
            word: String::new(),
            verdicts: VerdictFilter::ToReview,
            paradigm: None,
            pattern: None,
            inconsistent: None,
            is_best_only: true,
            is_grouped: true,
            is_varied: true,
        }
    }
}

impl Filter {
    /// With nothing narrowed.
    pub fn cleared(&self) -> Self {
        Self { rank: self.rank, is_grouped: self.is_grouped, is_varied: self.is_varied, ..Self::default() }
    }

    /// Earlier verdicts are looked at one by one.
    pub fn joins_alike(&self) -> bool {
        self.is_grouped && self.verdicts == VerdictFilter::ToReview
    }

    /// `key` is the search key of [`Filter::word`].
    pub fn admits(&self, row: &Row, key: &str, lexicon: &Lexicon) -> bool {
        let candidate = &row.candidate;
        let is_hidden_rival = self.is_best_only && !row.is_best && row.status == Status::Pending;
        let matches_key = |frame| has_matching_word(frame, key, lexicon);

        self.verdicts.admits(row, lexicon)
            && (!is_hidden_rival || self.verdicts == VerdictFilter::Noted)
            && self.paradigm.is_none_or(|paradigm| paradigm == candidate.paradigm)
            && self.pattern.as_ref().is_none_or(|pattern| *pattern == candidate.pattern)
            && self.inconsistent.is_none_or(|wanted| wanted == candidate.is_inconsistent())
            && (key.is_empty() || matches_key(&candidate.link.base) || matches_key(&candidate.link.derived))
    }

    pub fn passes_cutoff(&self, row: &Row) -> bool {
        self.cutoff == 0.0 || row.value(self.rank) >= self.cutoff
    }

    /// What it lets through, for the record of a sample.
    pub fn describe(&self, settings: &Settings) -> String {
        let (ranking, cutoff) = match self.rank {
            Rank::Learned => ("the learned ranking's", format!("confidence from {}%", self.cutoff)),
            Rank::Paper => ("the paper's", format!("score from {}", self.cutoff)),
        };
        let word = self.word.trim();
        let terms = [
            Some(self.verdicts.name().to_lowercase()),
            self.is_best_only.then(|| "the best for each frame".to_owned()),
            self.paradigm.map(|paradigm| paradigm.name().to_owned()),
            self.pattern.as_ref().map(|pattern| format!("type {}", settings.type_title(pattern))),
            self.inconsistent.map(|is| if is { "inconsistent" } else { "consistent" }.to_owned()),
            (!word.is_empty()).then(|| format!("words with “{word}”")),
            (self.cutoff != 0.0).then_some(cutoff),
        ];
        format!("{ranking} candidates ({})", join(terms.into_iter().flatten(), "; "))
    }

    pub fn show(&mut self, ui: &mut Ui, view: &View, rankings: &Rankings) {
        // The right column has the longer names.
        let room = ui.available_width() - ui.spacing().item_spacing.x;
        let left_width = (room * 0.44).floor();
        let right_width = (room * 0.56).floor();

        ui.horizontal(|ui| {
            self.show_verdict_choice(ui, left_width);
            self.show_paradigm_choice(ui, right_width);
        });
        ui.horizontal(|ui| {
            self.show_type_choice(ui, view, rankings, left_width);
            self.show_consistency_choice(ui, right_width);
        });
    }

    fn show_verdict_choice(&mut self, ui: &mut Ui, width: f32) {
        let name = |option: &VerdictFilter| option.name();
        if let Some(chosen) = choice(ui, "Filter by verdict", width, &self.verdicts, VerdictFilter::all(), name) {
            self.verdicts = chosen;
        }
    }

    fn show_paradigm_choice(&mut self, ui: &mut Ui, width: f32) {
        let options = std::iter::once(None).chain(Paradigm::ALL.map(Some));
        let name = |option: &Option<Paradigm>| option.map_or("Any paradigm", Paradigm::name).to_owned();
        if let Some(chosen) = choice(ui, "Filter by paradigm", width, &self.paradigm, options, name) {
            self.paradigm = chosen;
        }
    }

    fn show_type_choice(&mut self, ui: &mut Ui, view: &View, rankings: &Rankings, width: f32) {
        let options = std::iter::once(None).chain(rankings.patterns.iter().cloned().map(Some));
        let name = |option: &Option<Pattern>| match option {
            Some(pattern) => view.lexicon.settings().type_title(pattern),
            None => "Any type".to_owned(),
        };
        if let Some(chosen) = choice(ui, "Filter by type", width, &self.pattern, options, name) {
            self.pattern = chosen;
        }
    }

    fn show_consistency_choice(&mut self, ui: &mut Ui, width: f32) {
        let options = [None, Some(true), Some(false)];
        let name = |option: &Option<bool>| match option {
            None => "Any consistency".to_owned(),
            Some(true) => "Inconsistent".to_owned(),
            Some(false) => "Consistent".to_owned(),
        };
        if let Some(chosen) = choice(ui, "Filter by consistency", width, &self.inconsistent, options, name) {
            self.inconsistent = chosen;
        }
    }
}

/// Whether a spelling or the reading of the frame's word fits the search key.
fn has_matching_word(frame: &FrameId, key: &str, lexicon: &Lexicon) -> bool {
    let Some(word) = lexicon.entry(frame).and_then(|entry| lexicon.word(&entry.word)) else { return false };
    word.names().any(|name| fit(key, name).is_some())
}
