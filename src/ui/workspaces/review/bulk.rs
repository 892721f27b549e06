//! One verdict on many candidates: the preview, and the single edit.

use super::ReviewWorkspace;
use crate::alternation::Row;
use crate::document::{Revision, Shared};
use crate::lexicon::{Annotator, Edit, Label, Lexicon, Link, Status};
use crate::text::{counted, thousands};
use crate::ui::view::{Action, Command, View};
use crate::ui::widgets::{theme, *};
use egui::Ui;
use rustc_hash::FxHashSet;

/// Of links that are accepted together, only the best for each derived frame gets the verdict.
fn verdicts<'a>(links: impl Iterator<Item = &'a Link>, label: Label, annotator: &Annotator) -> Vec<Edit> {
    let mut settled = FxHashSet::default();
    let links = links.filter(|link| !label.accepts() || settled.insert(&link.derived));
    links.map(|link| Edit::Judge { link: link.clone(), annotator: annotator.clone(), label, note: None }).collect()
}

/// What accepting would do.
pub struct Forecast {
    folded: usize,
    cross_references: usize,
    rivals: usize,
}

pub type ForecastKey = (Revision, Shared<Vec<Row>>);

/// The picked rows, and how many of them the model expects to be wrong.
pub type Picks = (Shared<Vec<Row>>, f64);

fn forecast(mut lexicon: Lexicon, links: &[Link], annotator: &Annotator) -> Forecast {
    let edits = verdicts(links.iter(), Label::Ok, annotator);
    let rivals = links.len() - edits.len();
    edits.into_iter().for_each(|edit| drop(edit.apply(&mut lexicon)));
    let count = |status| links.iter().filter(|link| lexicon.status(link) == status).count();
    Forecast { folded: count(Status::Folded), cross_references: count(Status::CrossReference), rivals }
}

impl ReviewWorkspace {
    pub(super) fn judge_picked(&mut self, view: &View, label: Label) {
        let edits = verdicts(
            self.queue.picked_rows().map(Row::link).filter(|link| view.lexicon.fits(link)),
            label,
            view.annotator,
        );
        let name = format!("{}: {}", counted(edits.len(), "verdict"), label.name());
        view.edit(Edit::Several(name.clone(), edits));
        view.act(Action::Tell(name));
        self.queue.restart();
    }

    pub(super) fn show_picked(&mut self, ui: &mut Ui, view: &View) {
        let Some(shown) = self.queue.shown.clone() else { return };
        let gather = || {
            let rows: Vec<Row> = self.queue.picked_rows().cloned().collect();
            let wrong = rows.iter().map(|row| 1.0 - row.confidence).sum();
            (Shared::new(rows), wrong)
        };
        let (rows, wrong) = self.picks.get((shown, self.queue.picked.len()), gather).clone();
        view.derive(&mut self.forecast, (view.document.revision(), rows.clone()), || {
            let (lexicon, rows, annotator) = (view.lexicon.clone(), rows.clone(), view.annotator.clone());
            move || forecast(lexicon, &rows.iter().map(|row| row.link().clone()).collect::<Vec<_>>(), &annotator)
        });
        egui::Panel::bottom("verdicts").frame(theme::bar(ui)).show(ui, |ui| {
            ui.horizontal_wrapped(|ui| {
                for command in [Command::Accept, Command::Quirk, Command::Reject] {
                    command_button(ui, view, command, &format!("{} for all", command.label()));
                }
                if key_button(ui, "Cancel", "Esc", "Unpick all").clicked() || is_pressed(ui, egui::Key::Escape) {
                    self.queue.picked.clear();
                }
            });
        });
        padded(ui, |ui| {
            ui.heading(format!("{} picked", counted(rows.len(), "candidate")));
            ui.label(format!(
                "The model expects about {} of them to be wrong. Click a line to leave it out.",
                thousands(wrong.round() as usize)
            ));
            ui.label(weak(self.forecast.current().map_or("…".to_owned(), |forecast| {
                let Forecast { folded, cross_references, rivals } = &**forecast;
                let (folded, kept, rivals) = (
                    counted(*folded, "frame"),
                    counted(*cross_references, "cross-reference"),
                    counted(*rivals, "weaker rival"),
                );
                format!("Accepting folds {folded}, adds {kept} and passes over {rivals}, as one undo step.")
            })));
            link_list(ui, "picked", rows.len(), 30.0, |ui, place| {
                let Some((base, derived)) = view.lexicon.frames_of(rows[place].link()) else {
                    return ui.add_space(30.0);
                };
                let text = format!("{}  →  {}", base.example_or_name(), derived.example_or_name());
                let left = |ui: &mut Ui| {
                    ui.label(&text);
                    pattern_line(ui, &rows[place].candidate.pattern, view.language(), 12.0);
                };
                let contents = |ui: &mut Ui| two_sides(ui, left, |ui| drop(ui.label(percent(rows[place].confidence))));
                if list_row(ui, 30.0, false, &format!("Leave out {text}"), contents).clicked() {
                    self.queue.toggle_pick(rows[place].link().clone());
                }
            });
        });
    }
}
