//! A phrase that the user can give to another clause: by its menu, or by dragging it to that clause's card.

use super::analysis::Corrections;
use crate::lexicon::{Phrase, Presence};
use crate::selection::Sentence;
use crate::ui::widgets::theme::{self, colors};
use crate::ui::widgets::{Named, open_by_arrow};
use egui::{Button, Response, RichText, Sense, StrokeKind, Ui};
use egui_phosphor::regular as icon;

/// A phrase, with the place of its clause if it has one.
struct Held {
    owner: Option<usize>,
    phrase: Phrase,
}

impl Held {
    /// The head of a relative clause cannot leave it for another.
    fn can_go_to(&self, place: usize, sentence: &Sentence) -> bool {
        !self.phrase.is_head() && !sentence.has_phrase(place, &self.phrase)
    }

    fn give_to(&self, place: usize, sentence: &Sentence, corrections: &mut Corrections) {
        corrections.insert(place, sentence.with_phrase(place, &self.phrase).into());
    }

    fn take_out(&self, sentence: &Sentence, corrections: &mut Corrections) {
        if let Some(owner) = self.owner {
            corrections.insert(owner, sentence.without_phrase(owner, &self.phrase).into());
        }
    }
}

/// `owner` is `None` for a phrase that no clause has.
pub fn phrase_menu(
    ui: &mut Ui,
    sentence: &Sentence,
    owner: Option<usize>,
    phrase: &Phrase,
    corrections: &mut Corrections,
) {
    let surface = |place: usize| &sentence.clauses[place].clause.surface;
    let text = format!("{}{}", phrase.noun, phrase.particle);
    let name = owner.map_or(format!("Phrase {text}"), |owner| format!("Phrase {text} of {}", surface(owner)));
    let (color, help) = match phrase.presence {
        Presence::Shared => (colors(ui).weak, "is shared with a later clause"),
        Presence::Relative => (colors(ui).weak, "is the noun that this clause modifies"),
        _ => (colors(ui).text, "can be given to another clause"),
    };
    let caret = RichText::new(icon::CARET_DOWN).small().color(colors(ui).weak);
    let button = Button::new((RichText::new(&text).color(color), caret)).truncate().sense(Sense::click_and_drag());
    let button = ui.add(button).named(name).on_hover_text(format!("{text} {help}"));
    open_by_arrow(&button);

    let held = || Held { owner, phrase: phrase.clone() };
    if button.dragged() {
        button.dnd_set_drag_payload(held());
        egui::Tooltip::for_widget(&button).at_pointer().show(|ui| ui.label(&text));
    }
    egui::Popup::menu(&button).show(|ui| {
        let held = held();
        let others: Vec<_> = (0..sentence.clauses.len()).filter(|&place| held.can_go_to(place, sentence)).collect();
        for &place in &others {
            if ui.button(format!("Move to {}", surface(place))).clicked() {
                held.give_to(place, sentence, corrections);
                held.take_out(sentence, corrections);
            }
        }
        if owner.is_none() {
            return;
        }
        for place in others {
            if ui.button(format!("Share with {}", surface(place))).clicked() {
                held.give_to(place, sentence, corrections);
            }
        }
        if ui.button("Take out of this clause").clicked() {
            held.take_out(sentence, corrections);
        }
    });
}

/// Lets the card of the clause at `place` take a phrase that is dropped on it.
pub fn take_dropped(ui: &Ui, card: &Response, sentence: &Sentence, place: usize, corrections: &mut Corrections) {
    if card.dnd_hover_payload::<Held>().is_some_and(|held| held.can_go_to(place, sentence)) {
        ui.painter().rect_stroke(card.rect, theme::card(ui).corner_radius, (2.0, colors(ui).good), StrokeKind::Inside);
        if let Some(held) = card.dnd_release_payload::<Held>() {
            held.give_to(place, sentence, corrections);
            held.take_out(sentence, corrections);
        }
    }
}
