//! The clauses of a loaded corpus, grouped by verb and pattern.

use crate::document::{Derived, Shared};
use crate::ids::fresh_id;
use crate::lexicon::{Clause, FrameId};
use crate::selection::{Coverage, Group, Selection, Selector, attach, draft};
use crate::text::{Text, counted, thousands};
use crate::ui::view::{Action, Command, View};
use crate::ui::widgets::theme::{self, colors};
use crate::ui::widgets::{
    Cursor, TWO_LINES, bold, busy_state, empty_state, frame_row, link_list, padded, primary_button, section,
    short_list, title_bar, two_line_row, two_sides, weak,
};
use egui::{Response, RichText, Ui};

const LIST_WIDTH: f32 = 320.0;
/// With more frames than this, their list scrolls.
const MAX_FRAME_ROWS: usize = 5;

#[derive(Default)]
pub struct CoverageTab {
    coverage: Derived<(Shared<Selector>, Shared<Vec<Clause>>), Coverage>,
    shows_fitted: bool,
    pub cursor: Cursor,
}

impl CoverageTab {
    /// Returns a clause to open.
    pub fn show(&mut self, ui: &mut Ui, view: &View, selector: &Shared<Selector>) -> Option<Clause> {
        let Some(clauses) = view.clauses else {
            let advice = "Load CoNLL-U or a table of clauses to see which of them no frame fits.";
            theme::canvas(ui).show(ui, |ui| empty_state(ui, "No corpus is loaded", advice, |ui| load_button(ui, view)));
            return None;
        };

        view.derive(&mut self.coverage, (selector.clone(), clauses.clone()), || {
            let selector = selector.clone();
            let clauses = clauses.clone();
            move || Coverage::new(&selector, &clauses)
        });
        let Some(coverage) = self.coverage.latest().cloned() else {
            theme::canvas(ui).show(ui, |ui| busy_state(ui, "Matching the clauses"));
            return None;
        };

        let groups = if self.shows_fitted { &coverage.fitted } else { &coverage.unfitted };
        theme::side_list(ui, "patterns", LIST_WIDTH).show(ui, |ui| self.show_list(ui, groups));

        let mut opened = None;
        theme::canvas(ui).show(ui, |ui| {
            padded(ui, |ui| {
                show_summary(ui, view, &coverage);
                if let Some(group) = groups.get(self.cursor.place) {
                    opened = show_group(ui, view, selector, &coverage, group);
                }
            });
        });
        opened
    }

    fn show_list(&mut self, ui: &mut Ui, groups: &[Group]) {
        ui.horizontal(|ui| {
            ui.selectable_value(&mut self.shows_fitted, false, "No frame fits");
            ui.selectable_value(&mut self.shows_fitted, true, "Matched");
        });
        self.cursor.list(ui, "patterns", groups.len(), |ui, place, is_open| group_row(ui, &groups[place], is_open));
    }
}

pub fn draft_button(ui: &mut Ui, view: &View, verb: &Text, selections: &[&Selection]) {
    if ui.add(primary_button(ui, "Draft the missing frame")).clicked() {
        let frame: FrameId = fresh_id('f');
        view.edit(draft(verb, selections, frame, view.lexicon));
        view.act(Action::Tell(format!("Added a sense to {verb}. Its restrictions are guessed from the nouns.")));
    }
}

fn load_button(ui: &mut Ui, view: &View) {
    if ui.button(Command::LoadClauses.label()).clicked() {
        view.run(Command::LoadClauses);
    }
}

fn show_summary(ui: &mut Ui, view: &View, coverage: &Coverage) {
    let summary = |ui: &mut Ui| {
        ui.label(coverage.summary());
    };
    two_sides(ui, summary, |ui| load_button(ui, view));
}

fn group_row(ui: &mut Ui, group: &Group, is_open: bool) -> Response {
    let verb = |ui: &mut Ui| {
        ui.label(group.verb.as_str());
    };
    let clause_count = |ui: &mut Ui| {
        ui.label(weak(thousands(group.members.len())));
    };
    let pattern = |ui: &mut Ui| {
        let remark = if group.is_known { "" } else { " · unknown verb" };
        ui.label(weak(format!("{}{remark}", group.pattern)).small());
    };

    let name = format!("Pattern {} {}", group.verb, group.pattern);
    two_line_row(ui, is_open, &name, |ui| two_sides(ui, verb, clause_count), pattern)
}

/// Returns the clause that was clicked.
fn show_group(ui: &mut Ui, view: &View, selector: &Selector, coverage: &Coverage, group: &Group) -> Option<Clause> {
    let selections: Vec<&Selection> = group.members.iter().map(|&place| &coverage.selections[place]).collect();
    let first = selections[0];

    let title = |ui: &mut Ui| {
        ui.label(bold(format!("{}  {}", group.verb, group.pattern)).size(19.0));
    };
    title_bar(ui, title, |ui| {
        if first.fit().is_none() {
            draft_button(ui, view, &group.verb, &selections);
        }
    });
    if let Some(problem) = selector.explain(first) {
        ui.label(RichText::new(problem).color(colors(ui).warning));
    }

    let frames: Vec<_> = selector.frames_of(&first.clause).collect();
    if !frames.is_empty() {
        section(ui, &format!("The lexicon has {}", counted(frames.len(), "frame")));
        short_list(ui, "frames", frames.len(), MAX_FRAME_ROWS, |ui, place| frame_row(ui, view, frames[place]));
    }

    section(ui, &counted(selections.len(), "clause"));
    let mut clicked = None;
    link_list(ui, "clauses", selections.len(), TWO_LINES, |ui, place| {
        if clause_row(ui, view, selections[place]).clicked() {
            clicked = Some(selections[place].clause.clone());
        }
    });
    clicked
}

fn clause_row(ui: &mut Ui, view: &View, selection: &Selection) -> Response {
    let clause = &selection.clause;
    let segmentation = |ui: &mut Ui| {
        ui.label(clause.segmentation());
    };
    let attach_link = |ui: &mut Ui| {
        if let Some(reading) = selection.fit()
            && ui.link(format!("Attach to {}", reading.frame.frame.sense_name())).clicked()
        {
            view.edit(attach(clause, reading));
            view.act(Action::Tell("Attached as an example.".into()));
        }
    };
    let source = |ui: &mut Ui| {
        let text = if clause.text.is_empty() { &clause.id } else { &clause.text };
        ui.label(weak(text.as_str()).small());
    };
    two_line_row(ui, false, &format!("Clause {}", clause.id), |ui| two_sides(ui, segmentation, attach_link), source)
}
