//! What a corpus says of a slot, and how drafts and proposals look wherever they appear.

use super::memory::recall;
use super::theme::colors;
use super::{Chip, Named, note, remember};
use crate::document::Revision;
use crate::evidence::{Attestation, NounClass, SlotNoun, noun_classes, toggle_noun};
use crate::lexicon::{Argument, Frame, HierarchyKind, Language, Obligatoriness, marker_text};
use crate::text::{Text, counted, join, thousands};
use crate::ui::view::{Place, View};
use egui::{RichText, Ui};
use egui_phosphor::regular as icon;

const NOUNS_AT_FIRST: usize = 6;
const MOST_NOUNS: usize = 60;
const NOUNS_FOR_CLASSES: usize = 24;
const MOST_CLASSES: usize = 4;

/// `None` for a frame that is no draft.
pub fn draft_chip(ui: &Ui, frame: &Frame) -> Option<Chip> {
    frame.is_draft().then(|| Chip::new("draft").color(colors(ui).warning).outlined(true))
}

/// "12 clauses", with how many of them another reading fits as well.
pub fn clause_count(attestation: &Attestation) -> String {
    let clauses = counted(attestation.count(), "clause");
    match attestation.ties() {
        0 => clauses,
        ties => format!("{clauses}, {} in doubt", thousands(ties)),
    }
}

/// The markers of a frame in their colours, with those of optional slots in brackets.
pub fn markers_line(ui: &mut Ui, arguments: &[Argument], language: &Language) {
    for argument in arguments {
        let mut markers = marker_text(&argument.markers);
        if !argument.fillers.is_empty() {
            markers += &format!(" “{}”", join(&argument.fillers, ", "));
        }
        let text = if argument.obligatory == Obligatoriness::Optional { format!("({markers})") } else { markers };
        ui.label(RichText::new(text).color(colors(ui).marker(&argument.markers, language)));
    }
    if arguments.is_empty() {
        ui.label(note("no arguments"));
    }
}

/// The typical nouns of one slot with their logDice, and their classes.
pub struct TypicalNouns<'a> {
    pub attestation: &'a Attestation,
    pub slot: usize,
    /// The frame that a click or Enter gives a noun to. It must have the slot.
    pub frame: Option<&'a Frame>,
    /// Goes into the names of its controls.
    pub name: &'a str,
}

/// The classes of a slot's nouns, and what they were worked out for.
#[derive(Clone)]
struct KnownClasses {
    revision: Revision,
    nouns: Vec<Text>,
    classes: Vec<NounClass>,
}

impl TypicalNouns<'_> {
    /// Call it in a line that wraps.
    pub fn show(&self, ui: &mut Ui, view: &View) {
        ui.spacing_mut().item_spacing = egui::vec2(4.0, 3.0);
        let nouns = self.attestation.nouns(self.slot);
        let filled = self.attestation.slots.get(self.slot).map_or(0, |slot| slot.count as usize);
        if nouns.is_empty() {
            let clauses = counted(filled, "clause");
            ui.label(note(if filled == 0 { "never filled".into() } else { format!("no common noun in {clauses}") }));
            return;
        }

        let id = ui.id().with(self.name);
        let shows_more = recall(ui, id).unwrap_or(false);
        for noun in nouns.iter().take(if shows_more { MOST_NOUNS } else { NOUNS_AT_FIRST }) {
            self.show_noun(ui, view, noun, filled);
        }
        if nouns.len() > NOUNS_AT_FIRST {
            let text = if shows_more { "fewer" } else { "more" };
            let link = Chip::new(text).color(colors(ui).accent).outlined(true).link().show(ui);
            if link.named(format!("Show {text} nouns of {}", self.name)).clicked() {
                remember(ui, id, (!shows_more).then_some(true));
            }
        }
        self.show_classes(ui, view, id);
    }

    fn show_noun(&self, ui: &mut Ui, view: &View, noun: &SlotNoun, filled: usize) {
        let text = format!("{} {:.1}", noun.noun, noun.log_dice);
        let chip = match self.frame {
            Some(frame) if frame.arguments[self.slot].examples.contains(&noun.noun) => {
                Chip::new(format!("{} {text}", icon::CHECK)).link()
            }
            Some(_) => Chip::new(format!("{} {text}", icon::PLUS)).link(),
            None => Chip::new(text),
        };

        let response = chip.outlined(true).show(ui).named(format!("Corpus noun {} of {}", noun.noun, self.name));
        let response = response.on_hover_ui(|ui| {
            let SlotNoun { count, total, log_dice, .. } = *noun;
            let [count, total, filled] = [count as usize, total as usize, filled].map(thousands);
            ui.label(format!(
                "It is in {count} of the {filled} clauses that fill this slot, and in {total} phrases in all."
            ));
            ui.label(format!("logDice = 14 + log₂(2 × {count} / ({filled} + {total})) = {log_dice:.2}"));
            if self.frame.is_some() {
                ui.label(note("A click or Enter takes it as an example noun, or takes it back."));
            }
        });
        if let Some(frame) = self.frame.filter(|_| response.clicked()) {
            view.edit(toggle_noun(frame, self.slot, &noun.noun));
        }
    }

    fn show_classes(&self, ui: &mut Ui, view: &View, id: egui::Id) {
        let thesaurus = view.lexicon.thesaurus();
        if thesaurus.nouns.is_empty() {
            return;
        }

        let (revision, nouns) =
            (view.document.revision(), self.attestation.typical_nouns(self.slot, NOUNS_FOR_CLASSES));
        let known = recall::<KnownClasses>(ui, id).filter(|known| known.revision == revision && known.nouns == nouns);
        let known = known.unwrap_or_else(|| KnownClasses { revision, classes: noun_classes(&nouns, thesaurus), nouns });

        if !known.classes.is_empty() {
            ui.end_row();
            ui.label(note("Classes:"));
        }
        for NounClass { class, nouns } in known.classes.iter().take(MOST_CLASSES) {
            let chip = Chip::new(format!("{} {}", thesaurus.label(class), nouns.len())).link().show(ui);
            if chip.on_hover_text(join(nouns, ", ")).clicked() {
                view.go(Place::Class(HierarchyKind::Thesaurus, class.clone()));
            }
        }
        remember(ui, id, Some(known));
    }
}
