//! Giving a verdict on the card: the buttons, the edit, and the note that goes with it.

use super::ReviewWorkspace;
use crate::lexicon::{Edit, Label, Link, Status, Verdict};
use crate::ui::view::{Action, Command, View};
use crate::ui::widgets::theme::colors;
use crate::ui::widgets::{command_button, is_pressed, key_button, section, text_field, weak};
use egui::{Key, RichText, Ui};
use egui_phosphor::regular as icon;

impl ReviewWorkspace {
    /// During a correction, the verdict goes to the corrected link and the proposed one is marked as wrong.
    pub(super) fn judge(&mut self, view: &View, proposed: Link, label: Label) {
        let judged = match self.remap.take() {
            Some(remap) if label.accepts() => remap.corrected,
            _ => proposed.clone(),
        };

        let note = self.notes.remove(&proposed);
        let verdict = Edit::Judge { link: judged.clone(), annotator: view.annotator.clone(), label, note };
        if judged == proposed {
            view.edit(verdict);
        } else {
            let wrong = Edit::Judge { link: proposed, annotator: view.annotator.clone(), label: Label::X, note: None };
            view.edit(Edit::Several("Correct mapping".into(), vec![wrong, verdict]));
        }

        if let Some((base, derived)) = view.lexicon.frames_of(&judged) {
            view.act(Action::Tell(format!("{}: {} → {}", label.name(), base.name(), derived.name())));
        }
        self.queue.move_on(&judged, label, view);
    }

    pub(super) fn show_verdict_buttons(&mut self, ui: &mut Ui, view: &View, link: &Link) {
        if self.remap.is_some() {
            ui.label(weak("Type the number of the base slot that the marked slot comes from, or click it.").size(13.0));
            ui.horizontal_wrapped(|ui| self.show_remap_buttons(ui, view));
            return;
        }

        ui.horizontal_wrapped(|ui| {
            for command in [Command::Accept, Command::Quirk, Command::Remap, Command::Reject, Command::Skip] {
                command_button(ui, view, command, command.label());
            }
            if can_take_back(link, view) {
                command_button(ui, view, Command::TakeBack, Command::TakeBack.label());
            }
        });
    }

    fn show_remap_buttons(&mut self, ui: &mut Ui, view: &View) {
        let Some(remap) = &mut self.remap else { return };
        let proposed = remap.proposed.clone();
        let is_corrected = remap.corrected != proposed;

        let confirm_button = if is_corrected {
            let help = "The proposed mapping is recorded as wrong. Q accepts yours as a quirk";
            key_button(ui, "Accept this mapping", "Enter", help)
        } else {
            key_button(ui, "Mark as wrong", "Enter", "Record that the mapping is wrong, without giving the right one")
        };
        let is_confirmed = confirm_button.clicked() || is_pressed(ui, Key::Enter);

        if remap.can_swap_frames()
            && key_button(ui, "Swap the frames", "F", "Make the derived frame the base").clicked()
        {
            remap.swap_frames();
        }

        if key_button(ui, "Cancel", "Esc", "Leave the mapping as it is").clicked() || is_pressed(ui, Key::Escape) {
            self.remap = None;
        } else if is_confirmed {
            self.judge(view, proposed, if is_corrected { Label::Ok } else { Label::X });
        }
    }

    /// Everybody's verdicts on the link, and the field for one's own note.
    pub(super) fn show_verdicts(&mut self, ui: &mut Ui, view: &View, link: &Link) {
        let verdicts = view.lexicon.verdicts_on(link);
        section(ui, if verdicts.is_empty() { "Note" } else { "Verdicts" });
        for verdict in verdicts {
            ui.horizontal_wrapped(|ui| show_verdict(ui, view, link, verdict));
        }

        let own = own_verdict(link, view);
        let note = match own {
            Some(verdict) => verdict.note.as_str(),
            None => self.notes.get(link).map_or("", |note| note),
        };
        let hint = "a note, saved once you give a verdict…";
        let Some(edited) = text_field(ui, "Note on the verdict", note, hint) else { return };

        if own.is_some() {
            let edit = Edit::NoteVerdict { link: link.clone(), annotator: view.annotator.clone(), note: edited.value };
            view.edit_typing(edit, edited.typing);
        } else {
            self.notes.insert(link.clone(), edited.value);
        }
    }
}

fn show_verdict(ui: &mut Ui, view: &View, link: &Link, verdict: &Verdict) {
    ui.label(format!("{}: {}", verdict.annotator, verdict.label.name()));
    if view.lexicon.is_stale(link, verdict) {
        let warning = format!("{} stale: the frames have changed since", icon::CLOCK);
        ui.label(RichText::new(warning).color(colors(ui).warning));
    }
    if verdict.annotator != *view.annotator {
        ui.label(weak(verdict.note.as_str()));
    }
}

pub fn take_back(link: Link, view: &View) {
    if can_take_back(&link, view) {
        view.edit(Edit::Withdraw { link, annotator: view.annotator.clone() });
    } else {
        let advice = "You have no verdict on this card. ↑ goes back to the cards that you have just judged.";
        view.act(Action::Tell(advice.into()));
    }
}

/// One's own verdict can be taken back, and so can a fold that the machine made.
fn can_take_back(link: &Link, view: &View) -> bool {
    own_verdict(link, view).is_some() || view.lexicon.status(link) == Status::Unreviewed
}

fn own_verdict<'a>(link: &Link, view: &View<'a>) -> Option<&'a Verdict> {
    view.lexicon.verdicts_on(link).iter().find(|verdict| verdict.annotator == *view.annotator)
}
