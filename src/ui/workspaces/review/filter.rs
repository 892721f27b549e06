//! Which candidates the queue shows.

use crate::alternation::{Rank, Rankings, Row};
use crate::lexicon::{Label, Lexicon, Paradigm, Pattern, Status};
use crate::text::fit;
use crate::ui::view::View;
use crate::ui::widgets::choice;
use egui::Ui;

#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub enum Verdicts {
    /// With no verdict, for frames that have no accepted base.
    #[default]
    ToReview,
    Unreviewed,
    Accepted,
    CrossReferences,
    Labelled(Label),
    Any,
}

impl Verdicts {
    fn all() -> impl Iterator<Item = Self> {
        let labelled = Label::ALL.map(Self::Labelled);
        [Self::ToReview, Self::Unreviewed, Self::Accepted, Self::CrossReferences]
            .into_iter()
            .chain(labelled)
            .chain([Self::Any])
    }

    fn name(self) -> String {
        match self {
            Self::ToReview => "To review".into(),
            Self::Unreviewed => "Folded, unreviewed".into(),
            Self::Accepted => "Accepted".into(),
            Self::CrossReferences => "Cross-references".into(),
            Self::Labelled(label) => format!("Verdict: {}", label.name()),
            Self::Any => "Any verdict".into(),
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
    pub verdicts: Verdicts,
    pub paradigm: Option<Paradigm>,
    pub pattern: Option<Pattern>,
    pub inconsistent: Option<bool>,
    /// Among candidates with no verdict, only the best for each frame.
    pub is_best_only: bool,
}

impl Default for Filter {
    fn default() -> Self {
        Self {
            rank: Rank::default(),
            cutoff: 0.0,
            word: String::new(),
            verdicts: Verdicts::ToReview,
            paradigm: None,
            pattern: None,
            inconsistent: None,
            is_best_only: true,
        }
    }
}

impl Filter {
    /// With nothing narrowed.
    pub fn cleared(&self) -> Self {
        Self { rank: self.rank, ..Self::default() }
    }

    /// `key` is the search key of [`Filter::word`].
    pub fn admits(&self, row: &Row, key: &str, lexicon: &Lexicon) -> bool {
        let candidate = &row.candidate;
        let has_verdict = match self.verdicts {
            Verdicts::ToReview => row.status.awaits_verdict() && !row.is_settled,
            Verdicts::Unreviewed => row.status == Status::Unreviewed,
            Verdicts::Accepted => row.status.is_accepted(),
            Verdicts::CrossReferences => row.status == Status::CrossReference,
            Verdicts::Labelled(label) => row.label == Some(label),
            Verdicts::Any => true,
        };
        let has_word = |frame| {
            let word = lexicon.entry(frame).and_then(|entry| lexicon.word(&entry.word));
            word.is_some_and(|word| word.spellings().chain([&word.reading]).any(|name| fit(key, name).is_some()))
        };
        has_verdict
            && (row.is_best || !self.is_best_only || row.status != Status::Pending)
            && self.paradigm.is_none_or(|paradigm| paradigm == candidate.paradigm)
            && self.pattern.as_ref().is_none_or(|pattern| *pattern == candidate.pattern)
            && self.inconsistent.is_none_or(|wanted| wanted == candidate.is_inconsistent())
            && (key.is_empty() || has_word(&candidate.link.base) || has_word(&candidate.link.derived))
    }

    pub fn show(&mut self, ui: &mut Ui, view: &View, rankings: &Rankings) {
        fn pick<T: PartialEq>(
            ui: &mut Ui,
            name: &str,
            width: f32,
            value: &mut T,
            options: impl Iterator<Item = T>,
            text: impl Fn(&T) -> String,
        ) {
            if let Some(chosen) = choice(ui, name, width, value, options, text) {
                *value = chosen;
            }
        }
        // The right column has the longer names.
        let room = ui.available_width() - ui.spacing().item_spacing.x;
        let (left, right) = ((room * 0.44).floor(), (room * 0.56).floor());
        ui.horizontal(|ui| {
            pick(ui, "Filter by verdict", left, &mut self.verdicts, Verdicts::all(), |verdicts| verdicts.name());
            let paradigms = [None].into_iter().chain(Paradigm::ALL.map(Some));
            pick(ui, "Filter by paradigm", right, &mut self.paradigm, paradigms, |paradigm| {
                paradigm.map_or("Any paradigm", Paradigm::name).into()
            });
        });
        ui.horizontal(|ui| {
            let patterns = [None].into_iter().chain(rankings.patterns.iter().cloned().map(Some));
            let title = |pattern: &Option<Pattern>| {
                pattern.as_ref().map_or("Any type".into(), |pattern| view.lexicon.settings().type_title(pattern))
            };
            pick(ui, "Filter by type", left, &mut self.pattern, patterns, title);
            let name = |wanted: &Option<bool>| {
                wanted.map_or("Any consistency", |wanted| if wanted { "Inconsistent" } else { "Consistent" }).into()
            };
            pick(
                ui,
                "Filter by consistency",
                right,
                &mut self.inconsistent,
                [None, Some(true), Some(false)].into_iter(),
                name,
            );
        });
    }
}
