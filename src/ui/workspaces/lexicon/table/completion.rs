//! The values that are offered under a cell while it is edited.

use crate::lexicon::Step;
use crate::text::{FITS_START, FITS_WHOLE, Text, counted, fit, search_key};
use crate::ui::widgets::{FULL_WIDTH_BAR, list_row, note, truncated, without_tab_stops};
use egui::Ui;

const MOST_SHOWN: usize = 8;
/// Of an open list. The rest come in as more is typed.
const MOST_OFFERED: usize = 50;
const ROW_HEIGHT: f32 = 24.0;

/// The values that a column takes.
pub struct Vocabulary<'a> {
    pub values: &'a [Text],
    pub is_closed: bool,
    /// A cell may have several.
    pub is_list: bool,
}

#[derive(Default)]
pub struct Completion {
    /// The text that the values are offered for.
    typed: Option<String>,
    /// Where its last value begins.
    start: usize,
    offered: Vec<Text>,
    /// Enter takes this one.
    highlighted: Option<usize>,
}

impl Completion {
    /// `is_untouched` says that the text is still the cell's own.
    pub fn update(&mut self, text: &str, is_untouched: bool, vocabulary: &Vocabulary) {
        if self.typed.as_deref() == Some(text) {
            return;
        }
        let last_bar = text.char_indices().rfind(|&(_, c)| vocabulary.is_list && matches!(c, '|' | FULL_WIDTH_BAR));
        let start = last_bar.map_or(0, |(place, bar)| place + bar.len_utf8());
        let last = text[start..].trim();
        *self = Self { typed: Some(text.into()), start, ..Self::default() };

        if vocabulary.is_closed && (is_untouched || last.is_empty()) {
            self.offered = vocabulary.values.to_vec();
            self.highlighted = self.offered.iter().position(|value| value == last);
        } else if !is_untouched && !last.is_empty() && vocabulary.values.iter().all(|value| value != last) {
            let key = &search_key(last);
            let fitting = |wanted| vocabulary.values.iter().filter(move |value| fit(key, value) == Some(wanted));
            self.offered = fitting(FITS_WHOLE).chain(fitting(FITS_START)).take(MOST_OFFERED).cloned().collect();
            // In an open list, what is typed may be a new value.
            self.highlighted = (vocabulary.is_closed && !self.offered.is_empty()).then_some(0);
        }
    }

    pub fn is_open(&self) -> bool {
        !self.offered.is_empty()
    }

    pub fn step(&mut self, step: Step) {
        self.highlighted = step.from(self.highlighted, self.offered.len()).or(self.highlighted);
    }

    /// The text with the highlighted value for its last one.
    pub fn completed(&self) -> Option<String> {
        Some(format!("{}{}", &self.typed.as_ref()?[..self.start], self.offered[self.highlighted?]))
    }

    /// Returns whether a value was pressed on. It is then the highlighted one.
    pub fn show(&mut self, ui: &mut Ui) -> bool {
        let first = self.highlighted.unwrap_or(0).saturating_sub(MOST_SHOWN - 1);
        let mut pressed = None;
        without_tab_stops(ui, |ui| {
            ui.spacing_mut().item_spacing.y = 0.0;
            for (place, value) in self.offered.iter().enumerate().skip(first).take(MOST_SHOWN) {
                let is_highlighted = self.highlighted == Some(place);
                let row = list_row(ui, ROW_HEIGHT, is_highlighted, &format!("Choose {value}"), |ui| {
                    truncated(ui, value.as_str());
                });
                // The press takes the focus from the box, so the click would come too late.
                if row.is_pointer_button_down_on() || row.clicked() {
                    pressed = Some(place);
                }
            }
        });
        if self.offered.len() > first + MOST_SHOWN {
            ui.label(note(format!("  and {}", counted(self.offered.len() - first - MOST_SHOWN, "other"))));
        }

        self.highlighted = pressed.or(self.highlighted);
        pressed.is_some()
    }
}
