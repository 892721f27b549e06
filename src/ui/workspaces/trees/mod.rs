//! The Trees workspace: a learned tree, its case frames to review, the rows behind it, and its statistics.

mod browser;
mod frames;
mod node;
mod rows;

use crate::document::{Derived, Revision, Shared, Typing};
use crate::lexicon::{CATEGORY, Corpus, Edit, Lexicon, NodePath, Step, TreeOptions};
use crate::text::counted;
use crate::trees::{CaseFrameTree, NodeId, Validation, confusion, learn, overview};
use crate::ui::view::{Command, Commands, Descriptor, KeyHelp, Place, Tabs, View, Workspace, WorkspaceId, tabs};
use crate::ui::widgets::{theme, *};
use egui::{DragValue, Ui};
use egui_phosphor::regular as icon;

pub const DESCRIPTOR: Descriptor = Descriptor {
    id: WorkspaceId("Trees"),
    name: "Trees",
    icon: icon::GIT_FORK,
    help: "Learn case-frame trees from a corpus, and review them",
    keys: &[
        OUTLINE_KEYS,
        FIT_KEY,
        KeyHelp {
            keys: "P, R",
            label: "Prune, relabel",
            help: "Correct the open node. After R, ↓ opens the list of classes",
        },
    ],
    takes_verdicts: true,
};

tabs!(Tree "Tree", Frames "Case frames", Rows "Rows", Statistics "Statistics");

/// The trees with the lexicon that they came from, which is one step behind while they are relearned.
struct Learned {
    lexicon: Lexicon,
    trees: Vec<CaseFrameTree>,
}

/// What the tabs share: the open tree and node.
#[derive(Clone, Copy)]
struct Open<'a> {
    learned: &'a Shared<Learned>,
    tree: &'a CaseFrameTree,
    node: NodeId,
}

/// What a tab asks of the workspace.
enum Request {
    Show(Tab, NodeId),
    Correct(usize),
}

#[derive(Default)]
pub struct TreesWorkspace {
    tab: Tab,
    /// A path, since relearning renumbers the nodes.
    path: NodePath,
    shows_options: bool,
    learned: Derived<Revision, Learned>,
    validations: Derived<Shared<Learned>, (Shared<Learned>, Vec<Validation>)>,
    browser: browser::Browser,
    frames: frames::Frames,
    rows: rows::Rows,
}

fn edit_corpus(view: &View, name: &str, corpus: Corpus, typing: Option<Typing>) {
    view.edit_typing(Edit::Several(name.into(), vec![Edit::SetCorpus(Box::new(corpus))]), typing);
}

impl Workspace for TreesWorkspace {
    fn descriptor(&self) -> &'static Descriptor {
        &DESCRIPTOR
    }

    fn show(&mut self, ui: &mut Ui, view: &View) {
        view.derive(&mut self.learned, view.document.revision(), || {
            let lexicon = view.lexicon.clone();
            move || Learned { trees: learn(lexicon.corpus(), lexicon.thesaurus()), lexicon }
        });
        let learned = self.learned.latest().cloned();
        let Some(open) = learned.as_ref().and_then(|learned| self.open(learned)) else {
            return drop(theme::canvas(ui).show(ui, |ui| show_empty(ui, view, self.learned.current().is_none())));
        };
        self.path.tree = open.tree.table.name.clone();
        view.derive(&mut self.validations, open.learned.clone(), || {
            let learned = open.learned.clone();
            move || {
                let validate = |tree| Validation::new(tree, learned.lexicon.corpus(), learned.lexicon.thesaurus());
                (learned.clone(), learned.trees.iter().map(validate).collect())
            }
        });
        egui::Panel::top("tree tabs").frame(theme::bar(ui)).show(ui, |ui| {
            self.bar(ui, view, open);
            self.shows_options.then(|| options(ui, view));
        });
        let request = match self.tab {
            Tab::Tree => self.browser.show(ui, view, open),
            Tab::Frames => self.frames.show(ui, view, open),
            Tab::Rows => return self.rows.show(ui, view, open),
            Tab::Statistics => {
                return drop(
                    theme::canvas(ui).show(ui, |ui| page(ui, "statistics", 1000.0, |ui| self.statistics(ui, view))),
                );
            }
        };
        self.grant(request, open);
    }

    fn place(&self) -> Option<Place> {
        self.learned.latest().map(|_| Place::Branch(self.path.clone()))
    }

    fn arrive(&mut self, place: &Place, _: &Lexicon) -> bool {
        let Place::Branch(path) = place else { return false };
        self.select(path.clone());
        true
    }

    fn tabs(&self) -> Option<&dyn Tabs> {
        Some(&self.tab)
    }

    fn tabs_mut(&mut self) -> Option<&mut dyn Tabs> {
        Some(&mut self.tab)
    }

    fn show_details(&mut self) {
        self.browser.shows_details = true;
    }
}

pub enum Operation {
    Find,
    Prune,
    Relabel,
    StepInTree(Step),
    StepInRows(Step),
    OnFrame(frames::Operation),
}

impl Commands for TreesWorkspace {
    type Operation = Operation;

    fn operation(&self, command: Command, view: &View) -> Option<Operation> {
        let open = self.open(self.learned.latest()?)?;
        match (command, self.tab) {
            (Command::Find, _) => Some(Operation::Find),
            (Command::Prune, Tab::Tree | Tab::Frames) => Some(Operation::Prune),
            (Command::Relabel, Tab::Tree | Tab::Frames) => Some(Operation::Relabel),
            (_, Tab::Tree) => command.step().map(Operation::StepInTree),
            (_, Tab::Frames) => frames::operation(command, view, open).map(Operation::OnFrame),
            (_, Tab::Rows) => command.step().map(Operation::StepInRows),
            (_, Tab::Statistics) => None,
        }
    }

    fn perform(&mut self, operation: Operation, view: &View, context: &egui::Context) {
        let Some(learned) = self.learned.latest().cloned() else { return };
        let Some(open) = self.open(&learned) else { return };
        match operation {
            Operation::Find => {
                self.tab = Tab::Rows;
                self.rows.wants_focus = true;
            }
            Operation::Prune => {
                self.tab = Tab::Tree;
                self.show_details();
                node::prune(view, open);
            }
            Operation::Relabel => {
                self.tab = Tab::Tree;
                self.show_details();
                node::relabel(view, open, context);
            }
            Operation::StepInTree(step) => {
                let next = self.browser.neighbour(open, step);
                self.grant(next.map(|node| Request::Show(Tab::Tree, node)), open);
            }
            Operation::StepInRows(step) => self.rows.step(step),
            Operation::OnFrame(operation) => {
                let next = frames::perform(operation, view, open);
                self.grant(next.map(|node| Request::Show(Tab::Frames, node)), open);
            }
        }
    }
}

impl TreesWorkspace {
    fn open<'a>(&self, learned: &'a Shared<Learned>) -> Option<Open<'a>> {
        let largest = || learned.trees.iter().max_by_key(|tree| tree.table.places.len());
        let tree = learned.trees.iter().find(|tree| tree.table.name == self.path.tree).or_else(largest)?;
        let node = tree.follow(&self.path.conditions);
        let leaf = tree.leaves().map(|leaf| leaf.id).find(|&leaf| leaf >= node).filter(|_| self.tab == Tab::Frames);
        Some(Open { learned, tree, node: leaf.unwrap_or(node) })
    }

    fn select(&mut self, path: NodePath) {
        self.path = path;
        if let Some(learned) = self.learned.latest().cloned()
            && let Some(open) = self.open(&learned)
        {
            self.grant(Some(Request::Show(self.tab, open.node)), open);
        }
    }

    fn grant(&mut self, request: Option<Request>, open: Open) {
        match request {
            Some(Request::Show(tab, node)) => {
                (self.tab, self.path, self.frames.reveals) = (tab, open.tree.path(node), true);
                self.browser.reveal(open.tree, node);
            }
            Some(Request::Correct(place)) => {
                self.tab = Tab::Rows;
                self.rows.select(place);
            }
            None => {}
        }
    }

    fn validation(&self) -> Option<(&CaseFrameTree, &Validation)> {
        let (learned, validations) = &**self.validations.latest()?;
        learned.trees.iter().zip(validations).find(|pair| pair.0.table.name == self.path.tree)
    }

    fn bar(&mut self, ui: &mut Ui, view: &View, Open { learned, tree, .. }: Open) {
        let figures = self.validation().map(|own| Validation::figures(std::slice::from_ref(own.1)));
        let rows = format!("{}, {} left out", counted(tree.table.places.len(), "row"), tree.table.left_out.len());
        let figures = figures
            .map(|[error, accuracy]| format!(" · {error} training error · {accuracy} right when cross-validated"));
        let (summary, is_roomy) =
            (weak(rows + &figures.unwrap_or_default()).size(13.0), ui.available_width() >= 1080.0);
        let left = |ui: &mut Ui| {
            let names = learned.trees.iter().map(|tree| tree.table.name.clone());
            if let Some(tree) = choice(ui, "Open tree", 110.0, &self.path.tree, names, ToString::to_string) {
                self.path = NodePath { tree, conditions: Vec::new() };
            }
            self.tab.show(ui);
            is_roomy.then(|| ui.label(summary.clone()));
        };
        two_sides(ui, left, |ui| {
            more_menu(ui, "Tree actions", |ui| {
                ui.button(Command::ImportCorpus.label()).clicked().then(|| view.run(Command::ImportCorpus));
                if ui.button("Save the tree as text…").clicked() {
                    view.save_text("tree", "txt", tree.text(learned.lexicon.thesaurus()));
                }
            });
            ui.toggle_value(&mut self.shows_options, "Options");
        });
        (!is_roomy).then(|| ui.label(summary));
    }

    fn statistics(&self, ui: &mut Ui, view: &View) {
        let Some((learned, validations)) = self.validations.latest().map(|found| &**found) else {
            return working(ui, "Cross-validating");
        };
        report_table(ui, view, &overview(&learned.trees, validations));
        self.validation().inspect(|(tree, validation)| report_table(ui, view, &confusion(tree, validation)));
    }
}

fn show_empty(ui: &mut Ui, view: &View, is_learning: bool) {
    if view.lexicon.corpus().cases.is_empty() {
        let advice = "Trees are learned from uses of verbs, each with its translation or sense.";
        empty_state(ui, "This lexicon has no corpus", advice, |ui| {
            ui.add(primary_button(ui, Command::ImportCorpus.label()))
                .clicked()
                .then(|| view.run(Command::ImportCorpus));
        });
    } else if is_learning {
        working(ui, "Learning the trees");
    } else {
        empty_state(ui, "No tree could be learned", "Every class has fewer rows than the least count.", |ui| {
            options(ui, view)
        });
    }
}

fn options(ui: &mut Ui, view: &View) {
    let (mut corpus, mut typing) = (view.lexicon.corpus().clone(), None);
    let has_categories = corpus.attribute(CATEGORY).is_some();
    ui.horizontal_wrapped(|ui| {
        let learning = &mut corpus.learning;
        for (name, value) in
            [("Least count of a class", &mut learning.least_count), ("Least leaf", &mut learning.least_leaf)]
        {
            ui.label(weak(name));
            let field =
                ui.add(DragValue::new(value).range(1..=1000).clamp_existing_to_range(false).speed(0.1)).named(name);
            typing = typing.or(field.changed().then(|| Typing(field.id.value())));
        }
        check_box(ui, &mut learning.prunes, "Prune");
        has_categories.then(|| check_box(ui, &mut learning.by_category, "A tree for each sentence category"));
        if check_box(ui, &mut learning.generalises, "Use the thesaurus").changed()
            && learning.least_leaf == TreeOptions::usual_leaf(!learning.generalises)
        {
            learning.least_leaf = TreeOptions::usual_leaf(learning.generalises);
        }
    });
    if corpus.learning.generalises {
        ui.horizontal_wrapped(|ui| {
            ui.label(weak("Cases that hold nouns"));
            corpus
                .attributes
                .iter_mut()
                .for_each(|attribute| _ = check_box(ui, &mut attribute.holds_nouns, attribute.name.as_str()));
        });
    }
    if corpus.learning != view.lexicon.corpus().learning || corpus.attributes != view.lexicon.corpus().attributes {
        edit_corpus(view, "Change how trees are learned", corpus, typing);
    }
}
