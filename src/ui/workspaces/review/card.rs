//! The card: one link, with all that is needed to judge it.

use super::explanation::{Comparison, show_reasons};
use super::remap::Remap;
use super::types::type_name_field;
use super::{ReviewWorkspace, Tab};
use crate::alternation::{Candidate, Rankings, Row, Scope, slot_terms};
use crate::document::Shared;
use crate::lexicon::{FrameId, Link, Obstacle, Status};
use crate::text::counted;
use crate::ui::view::{Action, Command, View, WorkspaceId};
use crate::ui::widgets::{
    Chip, Diagram, bold, busy_state, disclosure, empty_state, frame_link, link_row, no_words_state, note,
    offer_workspace, page, pattern_line, percent, section, status_chip, theme, title_bar, two_sides, weak,
};
use egui::Ui;

const MAX_PAGE_WIDTH: f32 = 1000.0;
const MAX_RIVALS: usize = 5;
const LITTLE_TO_GO_ON: &str =
    "The ranking has little to go on in this lexicon, so its confidences are rough. Your verdicts will improve them.";

impl ReviewWorkspace {
    pub(super) fn show_card(&mut self, ui: &mut Ui, view: &View, rankings: &Shared<Rankings>) {
        let Some(proposed) = self.queue.cursor().cloned() else {
            self.show_empty_queue(ui, view, rankings);
            return;
        };

        if let Some(remap) = &mut self.remap {
            remap.read_keys(ui);
        }
        let button_bar = egui::Panel::bottom("verdict").frame(theme::bar(ui));
        button_bar.show(ui, |ui| self.show_verdict_buttons(ui, view, &proposed));

        // During a correction, the card explains the corrected link.
        let link = match &self.remap {
            Some(remap) => remap.corrected.clone(),
            None => proposed.clone(),
        };
        let Some((base, derived)) = view.lexicon.frames_of(&link) else { return };
        let Some(candidate) = rankings.candidate(&link, view.lexicon) else { return };
        let terms = slot_terms(&base, &derived, link.mapping, &rankings.cohesion);
        let comparison = Comparison { candidate: &candidate, base: &base, derived: &derived, terms: &terms };
        let reasons = self.reasons.get((rankings.clone(), link.clone()), || rankings.ranker.reasons(&link)).clone();

        page(ui, &proposed, MAX_PAGE_WIDTH, |ui| {
            show_title(ui, view, &candidate, reasons.as_ref().map(|reasons| reasons.confidence));
            if rankings.induced.has_little_to_go_on {
                ui.label(note(LITTLE_TO_GO_ON).color(theme::colors(ui).warning));
            }
            show_type(ui, view, &candidate);
            ui.add_space(4.0);
            self.show_diagram(ui, view, &comparison);
            ui.add_space(4.0);
            self.corpus.show(ui, view, &link, [&base, &derived]);
            super::group::show(ui, view, &mut self.queue);
            show_effect(ui, view, &comparison, self.remap.as_ref());
            comparison.show_mismatches(ui, view);

            ui.add_space(4.0);
            if let Some(reasons) = &reasons
                && disclosure(ui, &format!("Why {}", percent(reasons.confidence)), &mut self.shows_reasons)
            {
                ui.scope(|ui| show_reasons(ui, reasons, rankings.ranker.examples));
            }
            if disclosure(ui, &format!("Score {:.2}, after Baldwin & Bond", candidate.score), &mut self.shows_score) {
                comparison.show_score(ui, view, &rankings.cohesion);
            }

            self.show_verdicts(ui, view, &proposed);
            self.show_rivals(ui, view, rankings, &proposed);
        });
    }

    fn show_empty_queue(&mut self, ui: &mut Ui, view: &View, rankings: &Rankings) {
        if self.queue.is_outdated() {
            busy_state(ui, "Listing the candidates");
        } else if self.queue.filter != self.queue.filter.cleared() {
            empty_state(ui, "No candidate fits the filters", "Loosen them, or lower the cutoff.", |ui| {
                if ui.button("Clear the filters").clicked() {
                    self.queue.filter = self.queue.filter.cleared();
                }
            });
        } else if rankings.ranking(self.queue.filter.rank).rows.is_empty() {
            self.show_no_candidates(ui, view);
        } else {
            let advice = "Choose another verdict in the filter to look at earlier decisions.";
            empty_state(ui, "Nothing is left to review", advice, |ui| {
                if ui.button(Command::Export.label()).clicked() {
                    view.run(Command::Export);
                }
            });
        }
    }

    fn show_no_candidates(&mut self, ui: &mut Ui, view: &View) {
        if view.lexicon.word_order().is_empty() {
            return no_words_state(ui, view, "Alternations are found between the frames of its verbs.");
        }

        let advice = "An alternation needs two frames of one verb, or of two verbs that are related, as by an affix.";
        empty_state(ui, "No alternations found", advice, |ui| {
            offer_workspace(ui, view, WorkspaceId("Lexicon"));
            if ui.button("Add an affix").clicked() {
                self.tab = Tab::Affixes;
            }
            if view.document.scores().scope() == Scope::Stem && ui.button("Compare all words").clicked() {
                view.act(Action::SetScope(Scope::All));
            }
        });
    }

    fn show_diagram(&mut self, ui: &mut Ui, view: &View, comparison: &Comparison) {
        let diagram = Diagram {
            terms: if self.shows_score { comparison.terms } else { &[] },
            marked: self.remap.as_ref().and_then(Remap::marked_slot),
            ..Diagram::new(comparison.base, comparison.derived, comparison.candidate.link.mapping)
        };
        diagram.show(ui, view, |ui, slot| {
            if let Some(remap) = &mut self.remap {
                remap.show_sources(ui, comparison.base, slot);
            }
        });
    }

    /// The other candidates for the same derived frame.
    fn show_rivals(&mut self, ui: &mut Ui, view: &View, rankings: &Rankings, link: &Link) {
        let rows = rankings.ranking(self.queue.filter.rank).links_of(&link.derived);
        let rivals: Vec<&Row> = rows.filter(|row| row.link().derived == link.derived && row.link() != link).collect();
        if !rivals.is_empty() {
            section(ui, &format!("{} for the derived frame", counted(rivals.len(), "other candidate")));
        }

        ui.spacing_mut().item_spacing.y = 0.0;
        for (position, row) in rivals.into_iter().take(MAX_RIVALS).enumerate() {
            if link_row(ui, view, row, &link.derived, &format!("Rival {}", position + 1)).clicked() {
                self.queue.select(row.link().clone());
            }
        }
    }
}

fn show_title(ui: &mut Ui, view: &View, candidate: &Candidate, confidence: Option<f64>) {
    let link = &candidate.link;
    let title = |ui: &mut Ui| {
        ui.heading(view.lexicon.link_title(link));
    };
    title_bar(ui, title, |ui| {
        if let Some(confidence) = confidence {
            ui.label(bold(percent(confidence)).size(20.0));
            ui.label(weak("confidence").small());
        }
        if let Some(chip) = status_chip(ui, view.lexicon.status(link), view.lexicon.label(link)) {
            chip.show(ui);
        }
    });
}

fn show_type(ui: &mut Ui, view: &View, candidate: &Candidate) {
    let line = |ui: &mut Ui| {
        Chip::new(candidate.paradigm.name()).show(ui);
        pattern_line(ui, &candidate.pattern, view.language(), 14.0);
        ui.push_id(&candidate.pattern, |ui| type_name_field(ui, view, &candidate.pattern));
    };
    two_sides(ui, line, |_| {});
}

/// What accepting does, or has done, to the lexicon.
fn show_effect(ui: &mut Ui, view: &View, comparison: &Comparison, remap: Option<&Remap>) {
    let link = &comparison.candidate.link;
    let stays = |obstacle: &Obstacle| !remap.is_some_and(|remap| remap.removes(obstacle, view.lexicon));
    let status = view.lexicon.status(link);
    let lead = match status {
        Status::Folded | Status::Unreviewed => "Folded:",
        Status::CrossReference => "Accepted:",
        Status::Pending | Status::Rejected => "If accepted:",
    };

    ui.horizontal_wrapped(|ui| {
        ui.spacing_mut().item_spacing.x = 5.0;
        ui.label(weak(lead));
        match view.lexicon.obstacle(link).filter(stays) {
            Some(obstacle) => show_obstacle(ui, view, &obstacle),
            None if status == Status::CrossReference => {
                ui.label("not folded yet, though nothing stands in the way. OK folds it.");
            }
            None => {
                let (inherited, overridden) = comparison.derived.inheritance_from(comparison.base, link.mapping);
                let word = &comparison.derived.word.orthography;
                ui.label(format!("{word} inherits {} and overrides {overridden}.", counted(inherited, "field")));
            }
        }
    });
}

fn show_obstacle(ui: &mut Ui, view: &View, obstacle: &Obstacle) {
    match obstacle {
        Obstacle::Misfit => {
            ui.label("the mapping no longer fits the slots. Remap it or take it back.");
        }
        Obstacle::OtherBase(other) => show_cross_reference(ui, view, "the derived frame has a base already:", other),
        Obstacle::Cycle(other) => {
            show_cross_reference(ui, view, "folding would make a cycle. The base itself derives from", other);
        }
    }
}

fn show_cross_reference(ui: &mut Ui, view: &View, reason: &str, other: &FrameId) {
    ui.label(format!("a cross-reference only, since {reason}"));
    if let Some(other) = view.lexicon.frame(other) {
        frame_link(ui, view, &other);
    }
}
