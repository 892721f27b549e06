//! The card: one link, with all that is needed to judge it.

use super::{ReviewWorkspace, terms};
use crate::alternation::{Candidate, Rankings, slot_terms};
use crate::document::Shared;
use crate::lexicon::{Edit, Frame, Label, Link, Obstacle, Status};
use crate::text::counted;
use crate::ui::view::{Command, View};
use crate::ui::widgets::theme::{self, colors};
use crate::ui::widgets::*;
use egui::{Key, RichText, Ui};
use egui_phosphor::regular as icon;

impl ReviewWorkspace {
    pub(super) fn show_card(&mut self, ui: &mut Ui, view: &View, rankings: &Shared<Rankings>) {
        let Some(proposed) = self.queue.cursor().cloned() else { return self.show_empty(ui, view, rankings) };
        if let Some(remap) = &mut self.remap {
            remap.read_keys(ui);
        }
        egui::Panel::bottom("verdict").frame(theme::bar(ui)).show(ui, |ui| self.buttons(ui, view, &proposed));
        let link = self.remap.as_ref().map_or(&proposed, |remap| &remap.corrected).clone();
        let Some(((base, derived), candidate)) =
            view.lexicon.frames_of(&link).zip(Candidate::of(&link, view.lexicon, &rankings.cohesion))
        else {
            return;
        };
        let terms = slot_terms(&base, &derived, link.mapping, &rankings.cohesion);
        let reasons = self.reasons.get((rankings.clone(), link.clone()), || rankings.ranker.reasons(&link)).clone();
        page(ui, &proposed, 1000.0, |ui| {
            heading(ui, view, &candidate, reasons.as_ref().map(|reasons| reasons.confidence));
            let diagram = Diagram {
                terms: &terms,
                marked: self.remap.as_ref().map(|remap| remap.slot),
                ..Diagram::new(&base, &derived, link.mapping)
            };
            diagram.show(ui, view, |ui, slot| self.remap.iter_mut().for_each(|remap| remap.sources(ui, &base, slot)));
            ui.add_space(4.0);
            effect(ui, view, &link, (&base, &derived));
            if candidate.is_inconsistent() {
                section(ui, "Mismatches");
                terms::mismatches(ui, view, &candidate, (&base, &derived), &terms);
            }
            if let Some(reasons) = &reasons {
                ui.scope(|ui| terms::reasons(ui, reasons, rankings.ranker.examples));
            }
            section(
                ui,
                &format!(
                    "Score {:.2}: how close the classes of the mapped slots are, after Baldwin & Bond",
                    candidate.score
                ),
            );
            ui.scope(|ui| terms::score(ui, view, &rankings.cohesion, (&base, &derived), &terms));
            self.verdicts(ui, view, &proposed);
            self.rivals(ui, view, rankings, &proposed);
        });
    }

    fn show_empty(&mut self, ui: &mut Ui, view: &View, rankings: &Rankings) {
        if self.queue.is_behind() {
            working(ui, "Listing the candidates");
        } else if self.queue.filter != self.queue.filter.cleared() {
            empty_state(ui, "No candidate fits the filters", "Loosen them, or lower the cutoff.", |ui| {
                if ui.button("Clear the filters").clicked() {
                    self.queue.filter = self.queue.filter.cleared();
                }
            });
        } else if rankings.ranking(self.queue.filter.rank).rows.is_empty() {
            let advice = "Candidates are pairs of frames whose words have related stems and whose restrictions match. \
                Add such frames, or set Compare to all words.";
            empty_state(ui, "No alternations found", advice, |_| {});
        } else {
            empty_state(
                ui,
                "Nothing is left to review",
                "Choose another verdict in the filter to look at earlier decisions.",
                |ui| {
                    if ui.button(Command::Export.label()).clicked() {
                        view.run(Command::Export);
                    }
                },
            );
        }
    }

    fn buttons(&mut self, ui: &mut Ui, view: &View, link: &Link) {
        let button = |ui: &mut Ui, label, key, help| key_button(ui, label, key, help).clicked();
        let command = |ui: &mut Ui, command: Command| command_button(ui, view, command, command.label());
        if self.remap.is_some() {
            ui.label(weak("Type the number of the base slot that the marked slot comes from, or click it.").size(13.0));
        }
        ui.horizontal_wrapped(|ui| {
            let Some(remap) = &mut self.remap else {
                [Command::Accept, Command::Quirk, Command::Remap, Command::Reject, Command::Skip]
                    .into_iter()
                    .for_each(|each| command(ui, each));
                if super::can_take_back(link, view) {
                    command(ui, Command::TakeBack);
                }
                return;
            };
            let (label, text, help) = match remap.corrected == *link {
                true => (Label::X, "Mark as wrong", "Record that the mapping is wrong, without giving the right one"),
                false => (
                    Label::Ok,
                    "Accept this mapping",
                    "The proposed mapping is recorded as wrong. Q accepts yours as a quirk",
                ),
            };
            let confirms = button(ui, text, "Enter", help) || is_pressed(ui, Key::Enter);
            if remap.can_flip() && button(ui, "Swap the frames", "F", "Make the derived frame the base") {
                remap.flip();
            }
            if button(ui, "Cancel", "Esc", "Leave the mapping as it is") || is_pressed(ui, Key::Escape) {
                self.remap = None;
            } else if confirms {
                self.judge(view, link.clone(), label);
            }
        });
    }

    fn verdicts(&mut self, ui: &mut Ui, view: &View, link: &Link) {
        let verdicts = view.lexicon.verdicts_on(link);
        section(ui, if verdicts.is_empty() { "Note" } else { "Verdicts" });
        for verdict in verdicts {
            ui.horizontal_wrapped(|ui| {
                ui.label(format!("{}: {}", verdict.annotator, verdict.label.name()));
                if view.lexicon.is_stale(link, verdict) {
                    ui.label(
                        RichText::new(format!("{} stale: the frames have changed since", icon::CLOCK))
                            .color(colors(ui).warning),
                    );
                }
                if verdict.annotator != *view.annotator {
                    ui.label(weak(verdict.note.as_str()));
                }
            });
        }
        let own = verdicts.iter().find(|verdict| verdict.annotator == *view.annotator);
        let note = own.map(|verdict| &verdict.note).or(self.notes.get(link));
        match text_field(
            ui,
            "Note on the verdict",
            note.map_or("", |note| note),
            "a note, saved once you give a verdict…",
        ) {
            Some(Edited { value: note, typing }) if own.is_some() => {
                view.edit_typing(
                    Edit::NoteVerdict { link: link.clone(), annotator: view.annotator.clone(), note },
                    typing,
                );
            }
            Some(edited) => _ = self.notes.insert(link.clone(), edited.value),
            None => {}
        }
    }

    fn rivals(&mut self, ui: &mut Ui, view: &View, rankings: &Rankings, link: &Link) {
        const SHOWN: usize = 5;
        let links = rankings.ranking(self.queue.filter.rank).links_of(&link.derived);
        let rivals: Vec<_> =
            links.filter(|row| row.candidate.link.derived == link.derived && row.candidate.link != *link).collect();
        if !rivals.is_empty() {
            section(ui, &format!("{} for the derived frame", counted(rivals.len(), "other candidate")));
        }
        ui.spacing_mut().item_spacing.y = 0.0;
        for (row, number) in rivals.into_iter().take(SHOWN).zip(1..) {
            if link_row(ui, view, row, &link.derived, &format!("Rival {number}")).clicked() {
                self.queue.select(row.candidate.link.clone());
            }
        }
    }
}

fn heading(ui: &mut Ui, view: &View, candidate: &Candidate, confidence: Option<f64>) {
    let title = |ui: &mut Ui| drop(ui.heading(view.lexicon.link_title(&candidate.link)));
    title_bar(ui, title, |ui| {
        ui.label(bold(format!("{:.1}", candidate.score)).size(20.0));
        ui.label(weak("score").small());
        if let Some(confidence) = confidence {
            ui.add_space(6.0);
            ui.label(bold(percent(confidence)).size(20.0));
            ui.label(weak("confidence").small());
        }
        status_chip(ui, view.lexicon.status(&candidate.link), view.lexicon.label(&candidate.link))
            .map(|chip| chip.show(ui));
    });
    let kind = |ui: &mut Ui| {
        Chip::new(candidate.paradigm.name()).show(ui);
        pattern_line(ui, &candidate.pattern, view.language(), 14.0);
        ui.push_id(&candidate.pattern, |ui| super::types::name_field(ui, view, &candidate.pattern));
    };
    two_sides(ui, kind, |_| {});
    ui.add_space(4.0);
}

/// What accepting does, or has done, to the lexicon.
fn effect(ui: &mut Ui, view: &View, link: &Link, (base, derived): (&Frame, &Frame)) {
    let status = view.lexicon.status(link);
    let lead = match status {
        Status::Folded | Status::Unreviewed => "Folded:",
        Status::CrossReference => "Accepted:",
        Status::Pending | Status::Rejected => "If accepted:",
    };
    ui.horizontal_wrapped(|ui| {
        ui.spacing_mut().item_spacing.x = 5.0;
        ui.label(weak(lead));
        let (reason, other) = match view.lexicon.obstacle(link) {
            None => {
                let (inherited, overridden) = derived.inheritance_from(base, link.mapping);
                ui.label(format!(
                    "{} inherits {} and overrides {overridden}.",
                    derived.word.orthography,
                    counted(inherited, "field")
                ));
                return;
            }
            Some(Obstacle::Misfit) => ("the mapping no longer fits the slots. Remap it or take it back.", None),
            Some(Obstacle::OtherBase(other)) => {
                ("a cross-reference only, since the derived frame has a base already:", Some(other))
            }
            Some(Obstacle::BaseIsDerived(other)) => {
                ("a cross-reference only, since the base is itself derived, from", Some(other))
            }
            Some(Obstacle::DerivedIsBase(other)) => {
                ("a cross-reference only, since the derived frame is the base of", Some(other))
            }
        };
        ui.label(reason);
        other.and_then(|other| view.lexicon.frame(&other)).inspect(|other| frame_link(ui, view, other));
    });
}
