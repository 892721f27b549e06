//! Giving a verdict on the card: the buttons, the edit, and the note that goes with it.

use super::ReviewWorkspace;
use super::remap::Mode;
use crate::lexicon::{Edit, Label, Link, Status, Verdict, join_notes};
use crate::text::counted;
use crate::ui::view::{Action, Command, View};
use crate::ui::widgets::theme::colors;
use crate::ui::widgets::{command_button, is_pressed, key_button, section, text_field, weak};
use egui::{Key, RichText, Ui};
use egui_phosphor::regular as icon;

impl ReviewWorkspace {
    /// During a correction, a verdict that accepts goes to the corrected link. The card's group gets the same.
    pub(super) fn judge(&mut self, view: &View, proposed: Link, label: Label) {
        let judged = match self.remap.take() {
            Some(remap) if label.accepts() => remap.corrected,
            _ => proposed.clone(),
        };

        let mut edits = vec![verdict(view, &proposed, &judged, label)];
        for fellow in self.queue.fellows(view.lexicon) {
            if !self.queue.exceptions.contains(fellow) {
                let same_way = if judged.base == proposed.base { fellow.clone() } else { fellow.turned() };
                edits.push(verdict(view, fellow, &Link { mapping: judged.mapping, ..same_way }, label));
            }
        }

        let mut summary = label.name().to_owned();
        if let Some((base, derived)) = view.lexicon.frames_of(&judged) {
            summary += &format!(": {} → {}", base.name(), derived.name());
        }
        if edits.len() == 1 {
            view.edit(edits.remove(0));
        } else {
            summary += &format!(", and {} more of its class", edits.len() - 1);
            view.edit(Edit::Several(format!("{}: {}", counted(edits.len(), "verdict"), label.name()), edits));
        }
        view.act(Action::Tell(summary));
        self.queue.move_on(&judged, label, view);
    }

    pub(super) fn show_verdict_buttons(&mut self, ui: &mut Ui, view: &View, link: &Link) {
        if let Some(remap) = &self.remap {
            ui.label(weak(remap.advice()).size(13.0));
            if remap.mode != Mode::Turned {
                ui.horizontal_wrapped(|ui| self.show_remap_buttons(ui, view));
                return;
            }
            if is_pressed(ui, Key::Escape) {
                self.remap = None;
            }
        }

        ui.horizontal_wrapped(|ui| {
            use Command::{Accept, Quirk, Reject, Remap, Skip, TurnRound};
            for command in [Accept, Quirk, Remap, TurnRound, Reject, Skip] {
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

        let merge_label = if remap.mode == Mode::Merging { "Do not merge" } else { "Merge" };
        if key_button(ui, merge_label, "M", "Let a second base slot go to the same slot, as in a reflexive").clicked() {
            remap.toggle_merging();
        }
        command_button(ui, view, Command::TurnRound, Command::TurnRound.label());

        if key_button(ui, "Cancel", "Esc", "Leave the mapping as it is").clicked() || is_pressed(ui, Key::Escape) {
            self.remap = None;
        } else if is_confirmed {
            self.judge(view, proposed, if is_corrected { Label::Ok } else { Label::X });
        }
    }

    /// Everybody's verdicts on the link, and the field for one's own note.
    pub(super) fn show_verdicts(&self, ui: &mut Ui, view: &View, link: &Link) {
        let verdicts = view.lexicon.verdicts_on(link);
        section(ui, if verdicts.is_empty() { "Note" } else { "Verdicts" });
        for verdict in verdicts {
            ui.horizontal_wrapped(|ui| show_verdict(ui, view, link, verdict));
        }

        let note = view.lexicon.note(link, view.annotator);
        if let Some(edited) = text_field(ui, "Note on the verdict", note, "a note, kept with or without a verdict…") {
            let edit = Edit::NoteLink { link: link.clone(), annotator: view.annotator.clone(), note: edited.value };
            view.edit_typing(edit, edited.typing);
        }
        show_other_pending_notes(ui, view, link);
    }
}

fn verdict(view: &View, proposed: &Link, judged: &Link, label: Label) -> Edit {
    if judged == proposed {
        Edit::Judge { link: proposed.clone(), annotator: view.annotator.clone(), label, note: None }
    } else {
        correction(view, proposed, judged, label)
    }
}

/// Gives the corrected link the verdict and the note that was pending, and marks the proposed one as wrong.
///
/// A link that was only turned round had the right mapping. So it is left with no verdict.
fn correction(view: &View, proposed: &Link, corrected: &Link, label: Label) -> Edit {
    let annotator = view.annotator;
    let pending_note = view.lexicon.pending_note(proposed, annotator);
    let note = join_notes(view.lexicon.note(corrected, annotator), pending_note);

    let mut edits = Vec::new();
    if !pending_note.is_empty() {
        edits.push(Edit::NoteLink { link: proposed.clone(), annotator: annotator.clone(), note: "".into() });
    }
    let is_only_turned = *corrected == view.lexicon.turned(proposed);
    edits.push(if is_only_turned {
        Edit::Withdraw { link: proposed.clone(), annotator: annotator.clone() }
    } else {
        Edit::Judge { link: proposed.clone(), annotator: annotator.clone(), label: Label::X, note: None }
    });
    edits.push(Edit::Judge { link: corrected.clone(), annotator: annotator.clone(), label, note: Some(note) });

    let name = if is_only_turned { "Turn round" } else { "Correct mapping" };
    Edit::Several(name.into(), edits)
}

/// Other annotators' notes on this link, and all notes on other links between the same two frames.
/// After an edit the best mapping may be another, and the card that a note was written on is then no longer listed.
fn show_other_pending_notes(ui: &mut Ui, view: &View, link: &Link) {
    for (noted, notes) in view.lexicon.pending_notes() {
        if !noted.touches(&link.base) || !noted.touches(&link.derived) {
            continue;
        }
        for pending in notes {
            if noted != link {
                ui.label(weak(format!("{}, on another mapping: {}", pending.annotator, pending.note)));
            } else if pending.annotator != *view.annotator {
                ui.label(weak(format!("{}: {}", pending.annotator, pending.note)));
            }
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
    let is_own = view.lexicon.verdicts_on(link).iter().any(|verdict| verdict.annotator == *view.annotator);
    is_own || view.lexicon.status(link) == Status::Unreviewed
}
