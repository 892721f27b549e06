//! The Thesaurus workspace: noun classes with their nouns, their cohesion and the arguments that use them.

mod comparison;
mod members;

use crate::document::{Derived, Revision, Shared};
use crate::graph::{Graph, GraphNode, NodeKey};
use crate::hierarchy::{ClassId, Cohesion};
use crate::lexicon::{HierarchyKind, Lexicon};
use crate::text::counted;
use crate::ui::class_browser::{Browser, Index, Operation, WALK_KEYS, class};
use crate::ui::view::{Command, Commands, Descriptor, Place, View, Workspace, WorkspaceId};
use crate::ui::widgets::graph::Side;
use crate::ui::widgets::{FIT_KEY, busy_state, check_box, empty_state, theme, weak};
use egui::Ui;
use egui_phosphor::regular as icon;
use members::{Members, Memberships};

pub const DESCRIPTOR: Descriptor = Descriptor {
    id: WorkspaceId("Thesaurus"),
    name: "Thesaurus",
    icon: icon::TREE_STRUCTURE,
    help: "Browse and edit noun classes",
    keys: &[WALK_KEYS, FIT_KEY],
    takes_verdicts: false,
};

const LEGEND_WIDTH: f32 = 130.0;

pub struct ThesaurusWorkspace {
    browser: Browser,
    /// The second class of a comparison.
    compared: Option<ClassId>,
    is_shaded: bool,
    graph_inputs: Option<GraphInputs>,
    memberships: Derived<Revision, Memberships>,
    /// Of the open class.
    members: Option<Members>,
}

/// What the graph was built from. It is rebuilt when this changes.
#[derive(PartialEq)]
struct GraphInputs {
    browser_version: u64,
    compared: Option<ClassId>,
    shading: Option<Shared<Cohesion>>,
}

impl Default for ThesaurusWorkspace {
    fn default() -> Self {
        Self {
            browser: Browser::new(HierarchyKind::Thesaurus),
            compared: None,
            is_shaded: false,
            graph_inputs: None,
            memberships: Derived::default(),
            members: None,
        }
    }
}

impl Workspace for ThesaurusWorkspace {
    fn descriptor(&self) -> &'static Descriptor {
        &DESCRIPTOR
    }

    fn show(&mut self, ui: &mut Ui, view: &View) {
        if let Some(index) = self.browser.refresh(ui, view)
            && let Some(open) = self.browser.open_class().cloned()
        {
            self.compared.take_if(|class| !view.lexicon.thesaurus().classes.contains_key(class));
            self.update_graph(view, &index, &open);
            self.update_members(view, &open);
            self.show_panels(ui, view, &index, &open);
        } else {
            theme::canvas(ui).show(ui, |ui| show_empty(ui, view));
        }
    }

    fn place(&self) -> Option<Place> {
        self.browser.place()
    }

    fn arrive(&mut self, place: &Place, lexicon: &Lexicon) -> bool {
        let Place::Class(HierarchyKind::Thesaurus, class) = place else { return false };
        self.browser.select(class.clone(), lexicon.thesaurus());
        true
    }

    fn show_details(&mut self) {
        self.browser.panels.open(Side::Details);
    }
}

impl Commands for ThesaurusWorkspace {
    type Operation = Operation;

    fn operation(&self, command: Command, _: &View) -> Option<Operation> {
        self.browser.operation(command)
    }

    fn perform(&mut self, operation: Operation, view: &View, context: &egui::Context) {
        self.browser.perform(operation, view, context);
    }
}

impl ThesaurusWorkspace {
    fn update_graph(&mut self, view: &View, index: &Index, open: &ClassId) {
        let shading = match view.rankings() {
            Some(rankings) if self.is_shaded => Some(Shared::from(rankings.cohesion.clone())),
            _ => None,
        };
        let inputs = GraphInputs { browser_version: self.browser.version(), compared: self.compared.clone(), shading };
        if self.graph_inputs.as_ref() == Some(&inputs) {
            return;
        }

        let Some(mut graph) = self.browser.graph_around(index, self.compared.as_ref()) else { return };
        if let Some(other) = &self.compared {
            comparison::light_paths(&mut graph, &index.hierarchy, open, other);
        } else if let Some(root) = index.hierarchy.ancestors(open).last() {
            graph.highlight_path(open, root);
        }
        if let Some(cohesion) = &inputs.shading {
            shade_by_cohesion(&mut graph, cohesion);
        }

        self.browser.set_graph(graph);
        self.graph_inputs = Some(inputs);
    }

    fn update_members(&mut self, view: &View, open: &ClassId) {
        view.derive(&mut self.memberships, view.document.revision(), || {
            let lexicon = view.lexicon.clone();
            move || Memberships::new(&lexicon)
        });

        if let Some(memberships) = self.memberships.latest() {
            self.members = Some(Members::of(open, memberships, self.members.take()));
        }
    }

    fn show_panels(&mut self, ui: &mut Ui, view: &View, index: &Index, open: &ClassId) {
        if let Some(panel) = self.browser.panels.list(ui, "classes") {
            panel.show(ui, |ui| self.browser.show_outline(ui, view, index));
        }

        let toolbar = |ui: &mut Ui| {
            check_box(ui, &mut self.is_shaded, "Shade by cohesion");
            if ui.available_width() > LEGEND_WIDTH {
                ui.label(weak("── is-a   ╌╌ has-a").small());
            }
        };
        let details = |ui: &mut Ui| {
            show_class(ui, view, open);
            comparison::show(ui, view, open, &mut self.compared);
            if let Some(members) = &self.members {
                members.show(ui, view);
            }
        };

        if let Some(shift_clicked) = self.browser.show_main(ui, view, toolbar, details) {
            self.compared = Some(shift_clicked);
            self.browser.panels.open(Side::Details);
            ui.ctx().request_repaint();
        }
    }
}

/// Shades each class by its cohesion, and adds the figure to its label.
fn shade_by_cohesion(graph: &mut Graph, cohesion: &Cohesion) {
    let cohesion_of = |node: &GraphNode| match &node.key {
        NodeKey::Class(class) => cohesion.node(class).map(|node| cohesion.cohesion(node)),
        _ => None,
    };
    let highest = graph.nodes.iter().filter_map(cohesion_of).fold(1.0, f64::max);

    for node in &mut graph.nodes {
        if let Some(value) = cohesion_of(node) {
            node.shade = (value / highest) as f32;

            let (title, _) = &mut node.lines[0];
            *title = format!("{title}  {value:.1}");
        }
    }
}

fn show_class(ui: &mut Ui, view: &View, id: &ClassId) {
    class::heading(ui, view, HierarchyKind::Thesaurus, id);

    if let Some(rankings) = view.rankings()
        && let Some(node) = rankings.cohesion.node(id)
    {
        let tokens = counted(rankings.cohesion.population(node).round() as usize, "token");
        ui.label(format!("Cohesion {:.2}, from {tokens} in it and below it", rankings.cohesion.cohesion(node)))
            .on_hover_text("The frequencies of the nouns, and one token for each class so that none is empty");
    }

    if let Some(class) = view.lexicon.thesaurus().classes.get(id) {
        class::fields(ui, view, HierarchyKind::Thesaurus, id, class);
    }
}

fn show_empty(ui: &mut Ui, view: &View) {
    if !view.lexicon.thesaurus().classes.is_empty() {
        busy_state(ui, "Indexing the thesaurus");
        return;
    }

    let advice = "Restrictions name its classes, and scores come from how close they are.";
    empty_state(ui, "This lexicon has no thesaurus", advice, |ui| {
        for command in [Command::ImportThesaurus, Command::AddWordnetNouns] {
            if ui.button(command.label()).clicked() {
                view.run(command);
            }
        }
        if ui.button("Add a first class").clicked() {
            class::add_class(ui.ctx(), view, HierarchyKind::Thesaurus, None);
        }
    });
}
