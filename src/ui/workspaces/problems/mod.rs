//! The Problems workspace: what the checks found, and the repairs that each offers.

use crate::document::{Derived, Revision, repair_edit};
use crate::lexicon::{Edit, Lexicon, ProblemKind, Step};
use crate::problems::{Problem, Repair, Site, check};
use crate::text::{counted, thousands};
use crate::ui::view::{Action, Command, Commands, Descriptor, KeyHelp, Place, View, Workspace, WorkspaceId};
use crate::ui::widgets::theme::{self, colors};
use crate::ui::widgets::*;
use egui::{RichText, Ui};
use egui_phosphor::regular as icon;
use rustc_hash::FxHashMap;

pub const DESCRIPTOR: Descriptor = Descriptor {
    id: WorkspaceId("Problems"),
    name: "Problems",
    icon: icon::WARNING_CIRCLE,
    help: "Find and repair inconsistencies",
    keys: &[KeyHelp { keys: "1 to 9", label: "Repair", help: "Make the repair with this number" }],
    takes_verdicts: false,
};

/// The problems of one revision, sorted into the lists that can be shown.
struct Found {
    revision: Revision,
    all: Vec<Problem>,
    /// By kind, and by whether they are marked as real differences.
    lists: FxHashMap<(Option<ProblemKind>, bool), Vec<usize>>,
    /// How many problems offer each repair.
    offers: FxHashMap<(ProblemKind, bool, &'static str), usize>,
}

impl Found {
    fn new(revision: Revision, all: Vec<Problem>) -> Self {
        let (mut lists, mut offers) = (FxHashMap::<_, Vec<_>>::default(), FxHashMap::default());
        for (place, problem) in all.iter().enumerate() {
            for kind in [None, Some(problem.kind)] {
                lists.entry((kind, problem.is_marked)).or_default().push(place);
            }
            for repair in &problem.repairs {
                *offers.entry((problem.kind, problem.is_marked, repair.name)).or_default() += 1;
            }
        }
        Self { revision, all, lists, offers }
    }

    fn list(&self, kind: Option<ProblemKind>, is_marked: bool) -> &[usize] {
        self.lists.get(&(kind, is_marked)).map_or(&[], Vec::as_slice)
    }
}

#[derive(Default)]
pub struct ProblemsWorkspace {
    found: Derived<Revision, Found>,
    kind: Option<ProblemKind>,
    shows_marked: bool,
    /// A position in the list, so that the next problem comes up when one is repaired.
    cursor: Cursor,
}

fn title(kind: ProblemKind) -> &'static str {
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

impl Workspace for ProblemsWorkspace {
    fn descriptor(&self) -> &'static Descriptor {
        &DESCRIPTOR
    }

    fn show(&mut self, ui: &mut Ui, view: &View) {
        let revision = view.document.revision();
        if let Some(rankings) = view.rankings().filter(|_| view.document.scores().is_current()) {
            view.derive(&mut self.found, revision, || {
                let (lexicon, rankings) = (view.lexicon.clone(), rankings.clone());
                move || Found::new(revision, check(&lexicon, &rankings.cohesion, &rankings.duplicates))
            });
        }
        let Some(found) = self.found.latest().cloned() else {
            return drop(theme::canvas(ui).show(ui, |ui| working(ui, "Checking the lexicon")));
        };
        let shown = found.list(self.kind, self.shows_marked);

        theme::side_list(ui, "problems", 340.0).show(ui, |ui| {
            let name = |kind: &Option<ProblemKind>| {
                format!(
                    "{} ({})",
                    kind.map_or("All problems", title),
                    thousands(found.list(*kind, self.shows_marked).len())
                )
            };
            if let Some(kind) = choice(
                ui,
                "Kind of problem",
                ui.available_width(),
                &self.kind,
                [None].into_iter().chain(ProblemKind::ALL.map(Some)),
                name,
            ) {
                self.select(kind, 0);
            }
            let marked = found.list(self.kind, true).len();
            if marked > 0 || self.shows_marked {
                let text = format!("Show the {} instead", counted(marked, "real difference"));
                check_box(ui, &mut self.shows_marked, RichText::new(text).small()).named("Show real differences");
            }
            self.cursor.list(ui, "problems", shown.len(), |ui, position, is_open| {
                problem_row(ui, &found.all[shown[position]], is_open)
            });
        });
        theme::canvas(ui).show(ui, |ui| match shown.get(self.cursor.place) {
            Some(&place) => show_problem(ui, view, place, &found),
            None => empty_state(
                ui,
                "Nothing to repair here",
                "Problems appear as alternations are accepted and entries change.",
                |_| {},
            ),
        });
    }

    fn place(&self) -> Option<Place> {
        Some(Place::Problem(self.kind, self.cursor.place))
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
        self.kind = kind;
        self.cursor.select(position);
    }
}

fn problem_row(ui: &mut Ui, problem: &Problem, is_open: bool) -> egui::Response {
    let kind = RichText::new(title(problem.kind)).small().color(colors(ui).warning);
    let first = |ui: &mut Ui| two_sides(ui, |ui| _ = ui.label(&problem.title), |ui| _ = ui.label(kind));
    let second =
        |ui: &mut Ui| _ = ui.add(egui::Label::new(weak(&problem.message).small()).show_tooltip_when_elided(false));
    two_line_row(ui, is_open, &format!("Problem {}: {}", problem.kind.code(), problem.title), first, second)
}

fn show_problem(ui: &mut Ui, view: &View, place: usize, found: &Found) {
    // A repair made for an older revision could put its value in the wrong place.
    let (problem, is_current, digit) =
        (&found.all[place], found.revision == view.document.revision(), pressed_digit(ui));
    egui::Panel::bottom("repairs").frame(theme::bar(ui)).show(ui, |ui| {
        ui.horizontal_wrapped(|ui| {
            if !is_current {
                ui.disable();
            }
            for (place, repair) in problem.repairs.iter().enumerate() {
                let button = key_button(ui, repair.name, &(place + 1).to_string(), &repair.outcome);
                if is_current && (button.clicked() || digit == Some(place)) {
                    match repair_edit(repair, view.lexicon) {
                        Ok(edit) => view.edit(edit),
                        Err(refusal) => view.act(Action::Refuse(refusal)),
                    }
                    view.act(Action::Tell(format!("{}: {}", problem.title, repair.outcome)));
                }
            }
        });
    });
    page(ui, place, 1000.0, |ui| {
        let code = Chip::new(problem.kind.code()).color(colors(ui).warning);
        title_bar(ui, |ui| _ = ui.heading(&problem.title), |ui| _ = code.show(ui));
        ui.label(RichText::new(&problem.message).size(15.0));
        ui.add_space(4.0);
        site(ui, view, problem);
        section(ui, if is_current { "What the repairs do" } else { "Checking again…" });
        for (repair, number) in problem.repairs.iter().zip(1..) {
            ui.horizontal_wrapped(|ui| {
                ui.label(format!("{number}. {}:", repair.name));
                ui.label(weak(&repair.outcome));
                for_all(ui, view, problem, repair, found, is_current);
            });
        }
    });
}

fn for_all(ui: &mut Ui, view: &View, problem: &Problem, repair: &Repair, found: &Found, is_current: bool) {
    let alike = || {
        found
            .list(Some(problem.kind), problem.is_marked)
            .iter()
            .flat_map(|&place| &found.all[place].repairs)
            .filter(|other| other.name == repair.name)
    };
    let count = if repair.changes_values { 0 } else { found.offers[&(problem.kind, problem.is_marked, repair.name)] };
    if count > 1
        && ui
            .link(format!("Do this for all {} of this kind", thousands(count)))
            .named(format!("{} for all", repair.name))
            .clicked()
        && is_current
    {
        match alike().map(|other| repair_edit(other, view.lexicon)).collect() {
            Ok(edits) => view.edit(Edit::Several(format!("{} ({count})", repair.name), edits)),
            Err(refusal) => view.act(Action::Refuse(refusal)),
        }
    }
}

fn site(ui: &mut Ui, view: &View, problem: &Problem) {
    let lexicon = view.lexicon;
    let mut link = |text: &str, place| ui.link(text).clicked().then(|| view.go(place));
    match &problem.site {
        Site::Word(word) => _ = link("Open the word", Place::Word(word.clone())),
        Site::Lexicon => {}
        Site::Noun(noun) => {
            let classes = lexicon.thesaurus().nouns.get(noun).into_iter().flat_map(|noun| &noun.classes);
            classes
                .filter(|class| lexicon.thesaurus().classes.contains_key(*class))
                .for_each(|class| class_link(ui, view, class));
        }
        Site::Frame(frame) => lexicon.frame(frame).into_iter().for_each(|frame| frame_row(ui, view, &frame)),
        Site::Pair(pair) => {
            let Some((base, derived)) = lexicon.frames_of(pair) else { return };
            let is_duplicate = matches!(problem.kind, ProblemKind::DuplicateFrame | ProblemKind::SimilarFrame);
            let sides = if is_duplicate { ["First", "Second"] } else { ["Base", "Derived"] };
            Diagram { sides, ..Diagram::new(&base, &derived, pair.mapping) }.show(ui, view, |_, _| {});
        }
    }
}
