//! The Trees workspace: a learned tree, its case frames to review, the rows behind it, and its statistics.

mod browser;
mod frames;
mod node;
mod options;
mod outline;
mod rows;

use crate::document::{Derived, Revision, Shared, Typing};
use crate::lexicon::{Corpus, Edit, Lexicon, NodePath, Step};
use crate::text::counted;
use crate::trees::{CaseFrameTree, NodeId, Validation, confusion, learn, overview};
use crate::ui::view::{Command, Commands, Descriptor, KeyHelp, Place, Tabs, View, Workspace, WorkspaceId, tabs};
use crate::ui::widgets::graph::Side;
use crate::ui::widgets::{
    FIT_KEY, OUTLINE_KEYS, busy_state, choice, empty_state, more_menu, note, page, primary_button, report_table, theme,
    two_sides,
};
use egui::Ui;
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

const ROOT: NodeId = NodeId(0);

tabs!(Tree "Tree", Frames "Case frames", Rows "Rows", Statistics "Statistics");

/// The trees with the lexicon that they came from, which is one step behind while they are relearned.
struct Learned {
    lexicon: Lexicon,
    trees: Vec<CaseFrameTree>,
}

/// The cross-validation of each tree. It takes longer than learning, so it may be for earlier trees.
struct Validated {
    learned: Shared<Learned>,
    validations: Vec<Validation>,
}

impl Validated {
    fn new(learned: Shared<Learned>) -> Self {
        let validate = |tree| Validation::new(tree, learned.lexicon.corpus(), learned.lexicon.thesaurus());
        Self { validations: learned.trees.iter().map(validate).collect(), learned }
    }
}

/// What the tabs share: the open node and its tree.
#[derive(Clone, Copy)]
struct OpenNode<'a> {
    learned: &'a Shared<Learned>,
    tree: &'a CaseFrameTree,
    node: NodeId,
}

/// Where a tab asks the workspace to go.
enum Destination {
    Node(Tab, NodeId),
    /// A position in the corpus.
    Row(usize),
}

#[derive(Default)]
pub struct TreesWorkspace {
    tab: Tab,
    /// The open node. It is kept as a path, since relearning renumbers the nodes.
    path: NodePath,
    shows_options: bool,
    learned: Derived<Revision, Learned>,
    validated: Derived<Shared<Learned>, Validated>,
    browser: browser::Browser,
    frames: frames::FramesTab,
    rows: rows::RowsTab,
}

/// `name` is what Undo calls the step.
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
        let Some(open) = learned.as_ref().and_then(|learned| self.open_node(learned)) else {
            theme::canvas(ui).show(ui, |ui| self.show_empty(ui, view));
            return;
        };
        self.path.tree = open.tree.table.name.clone();

        view.derive(&mut self.validated, open.learned.clone(), || {
            let learned = open.learned.clone();
            move || Validated::new(learned)
        });

        egui::Panel::top("tree tabs").frame(theme::bar(ui)).show(ui, |ui| {
            self.show_bar(ui, view, open);
            if self.shows_options {
                options::show(ui, view);
            }
        });
        if let Some(destination) = self.show_tab(ui, view, open) {
            self.go_to(destination, open.tree);
        }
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
        self.browser.panels.open(Side::Details);
    }
}

pub enum Operation {
    Find,
    Prune,
    Relabel,
    Toggle(Side),
    StepInTree(Step),
    StepInRows(Step),
    OnFrame(frames::Operation),
}

impl Commands for TreesWorkspace {
    type Operation = Operation;

    fn operation(&self, command: Command, view: &View) -> Option<Operation> {
        let open = self.open_node(self.learned.latest()?)?;
        match (command, self.tab) {
            (Command::Find, _) => Some(Operation::Find),
            (Command::Prune, Tab::Tree | Tab::Frames) => Some(Operation::Prune),
            (Command::Relabel, Tab::Tree | Tab::Frames) => Some(Operation::Relabel),
            (Command::ToggleList, Tab::Tree) => Some(Operation::Toggle(Side::List)),
            (Command::ToggleDetails, Tab::Tree) => Some(Operation::Toggle(Side::Details)),
            (_, Tab::Tree) => command.step().map(Operation::StepInTree),
            (_, Tab::Frames) => frames::operation(command, view, open).map(Operation::OnFrame),
            (_, Tab::Rows) => command.step().map(Operation::StepInRows),
            (_, Tab::Statistics) => None,
        }
    }

    fn perform(&mut self, operation: Operation, view: &View, context: &egui::Context) {
        let Some(learned) = self.learned.latest().cloned() else { return };
        let Some(open) = self.open_node(&learned) else { return };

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
            Operation::Toggle(side) => self.browser.panels.toggle(side),
            Operation::StepInTree(step) => {
                if let Some(next) = self.browser.neighbour(open.node, step) {
                    self.go_to(Destination::Node(Tab::Tree, next), open.tree);
                }
            }
            Operation::StepInRows(step) => self.rows.step(step),
            Operation::OnFrame(operation) => {
                if let Some(next) = frames::perform(operation, view, open) {
                    self.go_to(Destination::Node(Tab::Frames, next), open.tree);
                }
            }
        }
    }
}

impl TreesWorkspace {
    /// Where the path leads in these trees. If its tree is gone, the one with the most rows is opened.
    fn open_node<'a>(&self, learned: &'a Shared<Learned>) -> Option<OpenNode<'a>> {
        let named = learned.trees.iter().find(|tree| tree.table.name == self.path.tree);
        let tree = named.or_else(|| learned.trees.iter().max_by_key(|tree| tree.table.places.len()))?;

        let mut node = tree.follow(&self.path.conditions);
        // Only a leaf is a case frame, so that tab opens the first leaf below the node.
        if self.tab == Tab::Frames
            && !tree[node].is_leaf()
            && let Some(leaf) =
                frames::in_order(tree).into_iter().find(|leaf| tree.ancestors(leaf.id).any(|above| above.id == node))
        {
            node = leaf.id;
        }
        Some(OpenNode { learned, tree, node })
    }

    fn select(&mut self, path: NodePath) {
        self.path = path;
        if let Some(learned) = self.learned.latest().cloned()
            && let Some(open) = self.open_node(&learned)
        {
            self.go_to(Destination::Node(self.tab, open.node), open.tree);
        }
    }

    fn go_to(&mut self, destination: Destination, tree: &CaseFrameTree) {
        match destination {
            Destination::Node(tab, node) => {
                self.tab = tab;
                self.path = tree.path(node);
                self.frames.should_reveal = true;
                self.browser.reveal(tree, node);
            }
            Destination::Row(position) => {
                self.tab = Tab::Rows;
                self.rows.select(position);
            }
        }
    }

    /// The open tree as it was validated, and the result.
    fn validation(&self) -> Option<(&CaseFrameTree, &Validation)> {
        let validated = self.validated.latest()?;
        let mut pairs = validated.learned.trees.iter().zip(&validated.validations);
        pairs.find(|(tree, _)| tree.table.name == self.path.tree)
    }

    fn summary(&self, tree: &CaseFrameTree) -> String {
        let rows = format!("{}, {} left out", counted(tree.table.places.len(), "row"), tree.table.left_out.len());
        let Some((_, validation)) = self.validation() else { return rows };

        let [error, accuracy, without] = Validation::figures(std::slice::from_ref(validation));
        let summary = format!("{rows} · {error} training error · {accuracy} right when cross-validated");
        if tree.exceptions().next().is_some() {
            format!("{summary}, {without} without the exceptions")
        } else {
            summary
        }
    }

    fn show_bar(&mut self, ui: &mut Ui, view: &View, open: OpenNode) {
        let left = |ui: &mut Ui| {
            let names = open.learned.trees.iter().map(|tree| tree.table.name.clone());
            if let Some(tree) = choice(ui, "Open tree", 110.0, &self.path.tree, names, ToString::to_string) {
                self.path = NodePath { tree, conditions: Vec::new() };
            }
            self.tab.show(ui);
        };
        let right = |ui: &mut Ui| {
            more_menu(ui, "Tree actions", |ui| menu_items(ui, view, open));
            ui.toggle_value(&mut self.shows_options, "Options");
        };
        two_sides(ui, left, right);
        ui.label(note(self.summary(open.tree)));
    }

    fn show_tab(&mut self, ui: &mut Ui, view: &View, open: OpenNode) -> Option<Destination> {
        match self.tab {
            Tab::Tree => self.browser.show(ui, view, open),
            Tab::Frames => self.frames.show(ui, view, open),
            Tab::Rows => {
                self.rows.show(ui, view, open);
                None
            }
            Tab::Statistics => {
                theme::canvas(ui).show(ui, |ui| page(ui, "statistics", 1000.0, |ui| self.show_statistics(ui, view)));
                None
            }
        }
    }

    fn show_statistics(&self, ui: &mut Ui, view: &View) {
        let Some(validated) = self.validated.latest() else {
            busy_state(ui, "Cross-validating");
            return;
        };

        report_table(ui, view, &overview(&validated.learned.trees, &validated.validations));
        if let Some((tree, validation)) = self.validation() {
            report_table(ui, view, &confusion(tree, validation));
        }
    }

    fn show_empty(&self, ui: &mut Ui, view: &View) {
        if view.lexicon.corpus().cases.is_empty() {
            let advice = "A tree is learned from a table of uses of a verb, each with its translation or sense.";
            empty_state(ui, "Nothing to learn trees from", advice, |ui| {
                if ui.add(primary_button(ui, Command::ImportCorpus.label())).clicked() {
                    view.run(Command::ImportCorpus);
                }
            });
        } else if self.learned.current().is_none() {
            busy_state(ui, "Learning the trees");
        } else {
            let advice = "Every class has fewer rows than the least count.";
            empty_state(ui, "No tree could be learned", advice, |ui| options::show(ui, view));
        }
    }
}

fn menu_items(ui: &mut Ui, view: &View, open: OpenNode) {
    if ui.button(Command::ImportCorpus.label()).clicked() {
        view.run(Command::ImportCorpus);
    }
    if ui.button("Save the tree as text…").clicked() {
        view.save_text("tree", "txt", open.tree.text_with_exceptions_apart(open.learned.lexicon.thesaurus()));
    }
}
