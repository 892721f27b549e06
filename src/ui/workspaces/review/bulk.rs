//! One verdict on many candidates: the preview, and the single edit.

use super::ReviewWorkspace;
use super::filtered::FilteredRows;
use super::queue::Queue;
use crate::alternation::Row;
use crate::document::{Derived, Memo, Revision, Shared};
use crate::lexicon::{Annotator, Edit, Label, Lexicon, Link, Status};
use crate::text::{counted, thousands};
use crate::ui::view::{Action, Command, View};
use crate::ui::widgets::{
    command_button, is_pressed, key_button, link_list, list_row, padded, pattern_line, percent, theme, two_sides, weak,
};
use egui::Ui;
use rustc_hash::FxHashSet;

const ROW_HEIGHT: f32 = 30.0;

impl ReviewWorkspace {
    pub(super) fn judge_picked(&mut self, view: &View, label: Label) {
        let links = self.queue.picked_rows().map(Row::link).filter(|link| view.lexicon.fits(link));
        let edits = verdict_edits(links, label, view.annotator);

        let name = format!("{}: {}", counted(edits.len(), "verdict"), label.name());
        view.edit(Edit::Several(name.clone(), edits));
        view.act(Action::Tell(name));
        self.queue.restart();
    }
}

/// Of links that are accepted together, only the first for each derived frame gets the verdict.
fn verdict_edits<'a>(links: impl Iterator<Item = &'a Link>, label: Label, annotator: &Annotator) -> Vec<Edit> {
    let mut frames_with_base = FxHashSet::default();
    let mut edits = Vec::new();
    for link in links {
        if label.accepts() && !frames_with_base.insert(&link.derived) {
            continue;
        }
        edits.push(Edit::Judge { link: link.clone(), annotator: annotator.clone(), label, note: None });
    }
    edits
}

struct Picks {
    rows: Shared<Vec<Row>>,
    /// How many of them the model expects to be wrong.
    expected_wrong: f64,
}

impl Picks {
    fn of(queue: &Queue) -> Self {
        let rows: Vec<Row> = queue.picked_rows().cloned().collect();
        let expected_wrong = rows.iter().map(|row| 1.0 - row.confidence).sum();
        Self { rows: Shared::new(rows), expected_wrong }
    }
}

/// What accepting all picks would do.
struct Forecast {
    folded: usize,
    cross_references: usize,
    rivals: usize,
}

impl Forecast {
    /// Tries the verdicts on a copy of the lexicon.
    fn new(mut lexicon: Lexicon, rows: &[Row], annotator: &Annotator) -> Self {
        let edits = verdict_edits(rows.iter().map(Row::link), Label::Ok, annotator);
        let rivals = rows.len() - edits.len();
        for edit in edits {
            // A link that no longer fits is refused here, and is left out of the real edit too.
            let _ = edit.apply(&mut lexicon);
        }

        let count = |status| rows.iter().filter(|row| lexicon.status(row.link()) == status).count();
        Self { folded: count(Status::Folded), cross_references: count(Status::CrossReference), rivals }
    }

    fn describe(&self) -> String {
        format!(
            "Accepting folds {}, adds {} and passes over {}, as one undo step.",
            counted(self.folded, "frame"),
            counted(self.cross_references, "cross-reference"),
            counted(self.rivals, "weaker rival"),
        )
    }
}

/// Takes the place of the card while candidates are picked.
#[derive(Default)]
pub struct BulkPreview {
    /// By the list and the number of picks. There may be a hundred thousand.
    picks: Memo<(Shared<FilteredRows>, usize), Picks>,
    forecast: Derived<(Revision, Shared<Vec<Row>>), Forecast>,
}

impl BulkPreview {
    /// The next picks may be as many as the last, and must not be taken for them.
    pub fn forget_picks(&mut self) {
        self.picks = Memo::default();
    }

    pub fn show(&mut self, ui: &mut Ui, view: &View, queue: &mut Queue) {
        let Some(list) = queue.list.clone() else { return };
        let Picks { rows, expected_wrong } = self.picks.get((list, queue.picked.len()), || Picks::of(queue));
        view.derive(&mut self.forecast, (view.document.revision(), rows.clone()), || {
            let lexicon = view.lexicon.clone();
            let rows = rows.clone();
            let annotator = view.annotator.clone();
            move || Forecast::new(lexicon, &rows, &annotator)
        });

        egui::Panel::bottom("verdicts").frame(theme::bar(ui)).show(ui, |ui| show_buttons(ui, view, queue));

        padded(ui, |ui| {
            ui.heading(format!("{} picked", counted(rows.len(), "candidate")));
            let wrong = thousands(expected_wrong.round() as usize);
            ui.label(format!("The model expects about {wrong} of them to be wrong. Click a line to leave it out."));
            ui.label(match self.forecast.current() {
                Some(forecast) => weak(forecast.describe()),
                None => weak("…"),
            });

            link_list(ui, "picked", rows.len(), ROW_HEIGHT, |ui, position| {
                show_picked_row(ui, view, &rows[position], queue);
            });
        });
    }
}

fn show_buttons(ui: &mut Ui, view: &View, queue: &mut Queue) {
    ui.horizontal_wrapped(|ui| {
        for command in [Command::Accept, Command::Quirk, Command::Reject] {
            command_button(ui, view, command, &format!("{} for all", command.label()));
        }
        if key_button(ui, "Cancel", "Esc", "Unpick all").clicked() || is_pressed(ui, egui::Key::Escape) {
            queue.picked.clear();
        }
    });
}

fn show_picked_row(ui: &mut Ui, view: &View, row: &Row, queue: &mut Queue) {
    let Some((base, derived)) = view.lexicon.frames_of(row.link()) else {
        ui.add_space(ROW_HEIGHT);
        return;
    };

    let text = format!("{}  →  {}", base.example_or_name(), derived.example_or_name());
    let examples = |ui: &mut Ui| {
        ui.label(&text);
        pattern_line(ui, &row.candidate.pattern, view.language(), 12.0);
    };
    let confidence = |ui: &mut Ui| {
        ui.label(percent(row.confidence));
    };

    let name = format!("Leave out {text}");
    if list_row(ui, ROW_HEIGHT, false, &name, |ui| two_sides(ui, examples, confidence)).clicked() {
        queue.toggle_pick(row.link().clone());
    }
}
