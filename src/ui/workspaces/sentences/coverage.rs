//! The clauses of a loaded corpus, grouped by verb and pattern.

use crate::document::{Derived, Shared};
use crate::ids::fresh_id;
use crate::lexicon::FrameId;
use crate::selection::{Clause, Coverage, Selection, Selector, attach, draft};
use crate::text::{Text, counted, thousands};
use crate::ui::view::{Action, Command, View};
use crate::ui::widgets::theme::{self, colors};
use crate::ui::widgets::*;
use egui::{RichText, Ui};

#[derive(Default)]
pub struct CoverageTab {
    coverage: Derived<(Shared<Selector>, Shared<Vec<Clause>>), Coverage>,
    shows_fitted: bool,
    pub cursor: Cursor,
}

pub fn draft_button(ui: &mut Ui, view: &View, verb: &Text, selections: &[&Selection]) {
    if ui.add(primary_button(ui, "Draft the missing frame")).clicked() {
        let frame: FrameId = fresh_id('f');
        view.edit(draft(verb, selections, frame, view.lexicon));
        view.act(Action::Tell(format!("Added a sense to {verb}. Its restrictions are guessed from the nouns.")));
    }
}

impl CoverageTab {
    /// Returns a clause to open.
    pub fn show(&mut self, ui: &mut Ui, view: &View, selector: &Shared<Selector>) -> Option<Clause> {
        let load =
            |ui: &mut Ui| _ = ui.button(Command::LoadClauses.label()).clicked().then(|| view.run(Command::LoadClauses));
        let Some(clauses) = view.clauses else {
            let advice = "Load CoNLL-U or a table of clauses to see which of them no frame fits.";
            theme::canvas(ui).show(ui, |ui| empty_state(ui, "No corpus is loaded", advice, load));
            return None;
        };
        view.derive(&mut self.coverage, (selector.clone(), clauses.clone()), || {
            let (selector, clauses) = (selector.clone(), clauses.clone());
            move || Coverage::new(&selector, &clauses)
        });
        let Some(coverage) = self.coverage.latest() else {
            theme::canvas(ui).show(ui, |ui| working(ui, "Matching the clauses"));
            return None;
        };
        let groups = if self.shows_fitted { &coverage.fitted } else { &coverage.unfitted };
        theme::side_list(ui, "patterns", 320.0).show(ui, |ui| {
            ui.horizontal(|ui| {
                ui.selectable_value(&mut self.shows_fitted, false, "No frame fits");
                ui.selectable_value(&mut self.shows_fitted, true, "Matched");
            });
            self.cursor.list(ui, "patterns", groups.len(), |ui, place, is_open| {
                let group = &groups[place];
                let first = |ui: &mut Ui| {
                    two_sides(
                        ui,
                        |ui| _ = ui.label(group.verb.as_str()),
                        |ui| _ = ui.label(weak(thousands(group.members.len()))),
                    )
                };
                let second = |ui: &mut Ui| {
                    _ = ui.label(
                        weak(format!("{}{}", group.pattern, if group.is_known { "" } else { " · unknown verb" }))
                            .small(),
                    )
                };
                two_line_row(ui, is_open, &format!("Pattern {} {}", group.verb, group.pattern), first, second)
            });
        });
        let mut opened = None;
        theme::canvas(ui).show(ui, |ui| {
            padded(ui, |ui| {
                two_sides(ui, |ui| _ = ui.label(coverage.summary()), load);
                let Some(group) = groups.get(self.cursor.place) else { return };
                let members: Vec<_> = group.members.iter().map(|&place| &coverage.selections[place]).collect();
                let title = |ui: &mut Ui| _ = ui.label(bold(format!("{}  {}", group.verb, group.pattern)).size(19.0));
                title_bar(ui, title, |ui| {
                    _ = members[0].fit().is_none().then(|| draft_button(ui, view, &group.verb, &members))
                });
                selector.explain(members[0]).map(|problem| ui.label(RichText::new(problem).color(colors(ui).warning)));
                let frames: Vec<_> = selector.frames_of(&members[0].clause).collect();
                if !frames.is_empty() {
                    section(ui, &format!("The lexicon has {}", counted(frames.len(), "frame")));
                    short_list(ui, "frames", frames.len(), 5, |ui, place| frame_row(ui, view, frames[place]));
                }
                section(ui, &counted(members.len(), "clause"));
                link_list(ui, "clauses", members.len(), TWO_LINES, |ui, place| {
                    let (clause, fit) = (&members[place].clause, members[place].fit());
                    let button = |ui: &mut Ui| {
                        if let Some(reading) = fit
                            && ui.link(format!("Attach to {}", reading.frame.frame.sense_name())).clicked()
                        {
                            view.edit(attach(clause, reading));
                            view.act(Action::Tell("Attached as an example.".into()));
                        }
                    };
                    let first = |ui: &mut Ui| two_sides(ui, |ui| _ = ui.label(clause.segmentation()), button);
                    let second = |ui: &mut Ui| {
                        _ = ui.label(
                            weak(if clause.text.is_empty() { &clause.id } else { &clause.text }.as_str()).small(),
                        )
                    };
                    if two_line_row(ui, false, &format!("Clause {}", clause.id), first, second).clicked() {
                        opened = Some(clause.clone());
                    }
                });
            })
        });
        opened
    }
}
