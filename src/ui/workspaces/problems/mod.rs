//! The Problems workspace: what the checks found, and the repairs that each offers.

mod card;
mod report;

use crate::document::{Derived, Revision};
use crate::lexicon::{Lexicon, ProblemKind, Step};
use crate::problems::{Problem, check};
use crate::text::{counted, thousands};
use crate::ui::view::{Command, Commands, Descriptor, KeyHelp, Place, View, Workspace, WorkspaceId};
use crate::ui::widgets::theme::{self, colors};
use crate::ui::widgets::{
    Cursor, Named, busy_state, check_box, choice, empty_state, no_words_state, offer_workspace, two_line_row,
    two_sides, weak,
};
use card::show_problem;
use egui::{Response, RichText, Ui};
use egui_phosphor::regular as icon;
use report::{ProblemFilter, ProblemReport};

pub const DESCRIPTOR: Descriptor = Descriptor {
    id: WorkspaceId("Problems"),
    name: "Problems",
    icon: icon::WARNING_CIRCLE,
    help: "Find and repair inconsistencies",
    keys: &[KeyHelp { keys: "1 to 9", label: "Repair", help: "Make the repair with this number" }],
    takes_verdicts: false,
};

const LIST_WIDTH: f32 = 340.0;

#[derive(Default)]
pub struct ProblemsWorkspace {
    report: Derived<Revision, ProblemReport>,
    filter: ProblemFilter,
    /// A position in the list, so that the next problem comes up when one is repaired.
    cursor: Cursor,
}

impl Workspace for ProblemsWorkspace {
    fn descriptor(&self) -> &'static Descriptor {
        &DESCRIPTOR
    }

    fn show(&mut self, ui: &mut Ui, view: &View) {
        self.update_report(view);
        let Some(report) = self.report.latest().cloned() else {
            theme::canvas(ui).show(ui, |ui| busy_state(ui, "Checking the lexicon"));
            return;
        };
        let listed = report.places(self.filter);

        theme::side_list(ui, "problems", LIST_WIDTH).show(ui, |ui| {
            self.show_kind_choice(ui, &report);
            self.show_real_differences_switch(ui, &report);
            self.cursor.list(ui, "problems", listed.len(), |ui, position, is_open| {
                problem_row(ui, &report.problems[listed[position]], is_open)
            });
        });

        theme::canvas(ui).show(ui, |ui| match listed.get(self.cursor.place) {
            Some(&place) => show_problem(ui, view, &report, place),
            None if view.lexicon.word_order().is_empty() => {
                no_words_state(ui, view, "Once it has some, their inconsistencies are listed here.");
            }
            None => {
                let advice = "Problems appear as alternations are accepted and entries change.";
                empty_state(ui, "Nothing to repair here", advice, |ui| {
                    offer_workspace(ui, view, WorkspaceId("Review"))
                });
            }
        });
    }

    fn place(&self) -> Option<Place> {
        Some(Place::Problem(self.filter.kind, self.cursor.place))
    }

    fn arrive(&mut self, place: &Place, _: &Lexicon) -> bool {
        let &Place::Problem(kind, position) = place else { return false };
        self.select(kind, position);
        true
    }
}

pub enum Operation {
    Step(Step),
}

impl Commands for ProblemsWorkspace {
    type Operation = Operation;

    fn operation(&self, command: Command, _: &View) -> Option<Operation> {
        command.step().map(Operation::Step)
    }

    fn perform(&mut self, operation: Operation, _: &View, _: &egui::Context) {
        match operation {
            Operation::Step(step) => self.cursor.step(step),
        }
    }
}

impl ProblemsWorkspace {
    fn select(&mut self, kind: Option<ProblemKind>, position: usize) {
        self.filter.kind = kind;
        self.cursor.select(position);
    }

    /// The checks use the scores, and so wait until those are up to date.
    fn update_report(&mut self, view: &View) {
        let Some(rankings) = view.rankings() else { return };
        if !view.document.scores().is_current() {
            return;
        }

        let revision = view.document.revision();
        view.derive(&mut self.report, revision, || {
            let lexicon = view.lexicon.clone();
            let rankings = rankings.clone();
            move || ProblemReport::new(revision, check(&lexicon, &rankings.cohesion, &rankings.duplicates))
        });
    }

    fn show_kind_choice(&mut self, ui: &mut Ui, report: &ProblemReport) {
        let options = std::iter::once(None).chain(ProblemKind::ALL.map(Some));
        let name = |&kind: &Option<ProblemKind>| {
            let count = report.places(ProblemFilter { kind, ..self.filter }).len();
            format!("{} ({})", kind.map_or("All problems", kind_name), thousands(count))
        };
        if let Some(kind) = choice(ui, "Kind of problem", ui.available_width(), &self.filter.kind, options, name) {
            self.select(kind, 0);
        }
    }

    fn show_real_differences_switch(&mut self, ui: &mut Ui, report: &ProblemReport) {
        let count = report.places(ProblemFilter { is_marked: true, ..self.filter }).len();
        if count > 0 || self.filter.is_marked {
            let text = format!("Show the {} instead", counted(count, "real difference"));
            check_box(ui, &mut self.filter.is_marked, RichText::new(text).small()).named("Show real differences");
        }
    }
}

fn problem_row(ui: &mut Ui, problem: &Problem, is_open: bool) -> Response {
    let title = |ui: &mut Ui| {
        ui.label(&problem.title);
    };
    let kind = |ui: &mut Ui| {
        ui.label(RichText::new(kind_name(problem.kind)).small().color(colors(ui).warning));
    };
    let message = |ui: &mut Ui| {
        ui.add(egui::Label::new(weak(&problem.message).small()).show_tooltip_when_elided(false));
    };

    let name = format!("Problem {}: {}", problem.kind.code(), problem.title);
    two_line_row(ui, is_open, &name, |ui| two_sides(ui, title, kind), message)
}

fn kind_name(kind: ProblemKind) -> &'static str {
    match kind {
        ProblemKind::MergeConflict => "Merge conflict",
        ProblemKind::DanglingLink => "Dangling link",
        ProblemKind::RestrictionMismatch => "Restrictions differ",
        ProblemKind::FillerMismatch => "Fillers differ",
        ProblemKind::MarkerMismatch => "Markers differ",
        ProblemKind::StaleVerdict => "Stale verdict",
        ProblemKind::RedundantOverride => "Needless override",
        ProblemKind::InconsistentDeepCase => "Deep cases differ",
        ProblemKind::DuplicateFrame => "Duplicate frame",
        ProblemKind::RepeatedMarker => "Repeated marker",
        ProblemKind::SimilarFrame => "Similar frame",
    }
}
