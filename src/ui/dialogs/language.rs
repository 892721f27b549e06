//! Choosing a language by typing its name or its code.

use crate::lexicon::LanguageCode;
use crate::lexicon::languages::{search, settings_for};
use crate::ui::view::View;
use crate::ui::widgets::{Chip, Suggestion, picker};
use egui::Ui;

const NAME: &str = "Language";
const MARGIN: egui::Margin = egui::Margin::symmetric(3, 0);
const MOST_SUGGESTED: usize = 7;

fn name_of(code: &LanguageCode) -> String {
    settings_for(code.as_ref()).main_language().name.to_string()
}

fn suggestions(query: &str) -> Vec<Suggestion<LanguageCode>> {
    let suggestion = |code: LanguageCode| Suggestion {
        title: name_of(&code),
        detail: code.to_string(),
        needs_confirmation: false,
        value: code,
    };
    let mut found: Vec<_> = search(query, MOST_SUGGESTED).into_iter().map(suggestion).collect();

    let is_tag = query.len() > 1 && query.chars().all(|c| c.is_ascii_alphanumeric() || c == '-');
    if is_tag && found.iter().all(|known| !known.value.as_ref().eq_ignore_ascii_case(query)) {
        let detail = "use this code".into();
        found.push(Suggestion { detail, needs_confirmation: !query.contains('-'), ..suggestion(query.into()) });
    }
    found
}

/// `hint` says what holds while none is chosen.
pub fn language_field(ui: &mut Ui, view: &View, language: &mut Option<LanguageCode>, hint: &str) {
    let frame = egui::Frame::new().fill(ui.visuals().text_edit_bg_color()).corner_radius(4).inner_margin(MARGIN);
    frame.show(ui, |ui| {
        ui.horizontal(|ui| {
            let mut hint = hint;
            if let Some(code) = language {
                hint = "another";
                let (_, is_removed) = Chip::new(name_of(code)).show_removable(ui, NAME);
                if is_removed {
                    *language = None;
                }
            }
            if let Some(chosen) = picker(ui, view, NAME, hint, |_: &_, query: &str| suggestions(query)) {
                *language = Some(chosen);
            }
        });
    });
}
