//! The Lattice workspace: the concept domains with the senses of each language.

mod computed;
mod concept;
mod gaps;
mod languages;
mod neighbours;
mod offer;
mod switch;
mod word;

use crate::document::{Derived, Revision, Shared};
use crate::graph::Graph;
use crate::hierarchy::{ClassId, Hierarchy};
use crate::import::wordnet;
use crate::lexicon::{Frame, HierarchyKind, Lexicon, Step, WordId};
use crate::translation::Senses;
use crate::ui::class_browser::{self, Browser, Index, WALK_KEYS, class};
use crate::ui::view::{Command, Commands, Descriptor, Place, Tabs, View, Workspace, WorkspaceId, tabs};
use crate::ui::widgets::graph::Side;
use crate::ui::widgets::theme::{self, colors};
use crate::ui::widgets::{FIT_KEY, busy_state, empty_state, focus_later, primary_button};
use computed::ComputedView;
use egui::{RichText, Ui};
use egui_phosphor::regular as icon;
use offer::ClassOffer;
use word::WordTab;

pub const DESCRIPTOR: Descriptor = Descriptor {
    id: WorkspaceId("Lattice"),
    name: "Lattice",
    icon: icon::GRAPH,
    help: "Browse the concepts and the words of each language",
    keys: &[WALK_KEYS, FIT_KEY],
    takes_verdicts: false,
};

tabs!(Concepts "Concepts", Word "Word", Gaps "Gaps", ByFrames "By frames", ByAlternations "By alternations");

/// The senses that are attached to the lattice, indexed in the background.
struct AttachedSenses {
    senses: Senses,
    /// The concepts that have a word in some languages only.
    gaps: Vec<ClassId>,
}

impl AttachedSenses {
    fn new(lexicon: &Lexicon) -> Self {
        let senses = Senses::new(lexicon);
        Self { gaps: gaps::find(lexicon, &senses), senses }
    }
}

pub struct LatticeWorkspace {
    browser: Browser,
    tab: Tab,
    /// The tab of the last frame.
    shown_tab: Tab,
    word_tab: WordTab,
    computed: ComputedView,
    offer: ClassOffer,
    attached: Derived<Revision, AttachedSenses>,
    graph_inputs: Option<GraphInputs>,
}

/// What the graph was built from. It is rebuilt when this changes.
#[derive(PartialEq)]
struct GraphInputs {
    browser_version: u64,
    lit_word: Option<WordId>,
    marks_gaps: bool,
    attached: Shared<AttachedSenses>,
}

impl Default for LatticeWorkspace {
    fn default() -> Self {
        Self {
            browser: Browser::new(HierarchyKind::Lattice),
            tab: Tab::default(),
            shown_tab: Tab::default(),
            word_tab: WordTab::default(),
            computed: ComputedView::default(),
            offer: ClassOffer::default(),
            attached: Derived::default(),
            graph_inputs: None,
        }
    }
}

impl Workspace for LatticeWorkspace {
    fn descriptor(&self) -> &'static Descriptor {
        &DESCRIPTOR
    }

    fn show(&mut self, ui: &mut Ui, view: &View) {
        self.offer.show(ui, view);
        let has_only_verbs = view.lexicon.lattice().concepts.classes.is_empty() && view.lexicon.frame_count() > 0;
        if has_only_verbs && self.tab.basis().is_none() {
            self.tab = Tab::ByFrames;
        }
        if let Some(basis) = self.tab.basis() {
            return self.computed.show(ui, view, basis, |ui| self.tab.show_switch(ui, view));
        }

        view.derive(&mut self.attached, view.document.revision(), || {
            let lexicon = view.lexicon.clone();
            move || AttachedSenses::new(&lexicon)
        });

        // These two tabs are nothing without their lists.
        if std::mem::replace(&mut self.shown_tab, self.tab) != self.tab && matches!(self.tab, Tab::Word | Tab::Gaps) {
            self.browser.panels.open(Side::List);
        }

        if let Some(index) = self.browser.refresh(ui, view)
            && let Some(open) = self.browser.open_class().cloned()
            && let Some(attached) = self.attached.latest().cloned()
        {
            self.word_tab.word.take_if(|word| view.lexicon.word(word).is_none());
            self.update_graph(view, &index, &attached);
            self.show_panels(ui, view, &index, &open, &attached);
        } else {
            theme::canvas(ui).show(ui, |ui| show_empty(ui, view));
        }
    }

    fn place(&self) -> Option<Place> {
        match self.word_tab.place() {
            Some(place) if self.tab == Tab::Word => Some(place),
            _ if self.tab.basis().is_some() => self.computed.place(),
            _ => self.browser.place(),
        }
    }

    fn arrive(&mut self, place: &Place, lexicon: &Lexicon) -> bool {
        let concepts = &lexicon.lattice().concepts;
        match place {
            Place::Lattice => {}
            Place::Class(HierarchyKind::Lattice, concept) => self.select_concept(concept.clone(), concepts),
            Place::FormalConcept(concept) => {
                self.tab = if self.tab.basis().is_some() { self.tab } else { Tab::ByFrames };
                self.computed.select(concept.clone());
            }
            Place::WordInLattice(word) => self.select_word(word.clone()),
            Place::SenseInLattice(sense) => {
                if let Some(sense) = lexicon.frame(sense) {
                    self.select_sense(&sense, concepts);
                }
            }
            _ => return false,
        }
        true
    }

    fn tabs(&self) -> Option<&dyn Tabs> {
        Some(&self.tab)
    }

    fn tabs_mut(&mut self) -> Option<&mut dyn Tabs> {
        Some(&mut self.tab)
    }

    fn show_details(&mut self) {
        self.computed.panels.open(Side::Details);
        self.browser.panels.open(Side::Details);
    }
}

pub enum Operation {
    FindWord,
    FindConcept,
    StepInSenses(Step),
    StepInGaps(Step),
    Browse(class_browser::Operation),
    Computed(computed::Operation),
}

impl Commands for LatticeWorkspace {
    type Operation = Operation;

    fn operation(&self, command: Command, _: &View) -> Option<Operation> {
        if self.tab.basis().is_some() {
            return self.computed.operation(command).map(Operation::Computed);
        }
        if command == Command::Find {
            return Some(if self.tab == Tab::Word { Operation::FindWord } else { Operation::FindConcept });
        }

        match (self.tab, command.step()) {
            (Tab::Word, Some(step)) => Some(Operation::StepInSenses(step)),
            (Tab::Gaps, Some(step)) => Some(Operation::StepInGaps(step)),
            _ => self.browser.operation(command).map(Operation::Browse),
        }
    }

    fn perform(&mut self, operation: Operation, view: &View, context: &egui::Context) {
        let concepts = &view.lexicon.lattice().concepts;
        match operation {
            Operation::FindWord => {
                self.browser.panels.open(Side::List);
                focus_later(context, word::PICKER_NAME);
            }
            Operation::FindConcept => {
                self.tab = Tab::Concepts;
                self.browser.perform(class_browser::Operation::Find, view, context);
            }
            Operation::StepInSenses(step) => {
                if let Some(concept) = self.word_tab.step(step, view) {
                    self.browser.select(concept, concepts);
                }
            }
            Operation::StepInGaps(step) => {
                if let Some(concept) = self.neighbouring_gap(step) {
                    self.browser.select(concept, concepts);
                }
            }
            Operation::Computed(operation) => {
                if matches!(operation, computed::Operation::AddDomain) {
                    self.browser.panels.open(Side::Details);
                }
                self.computed.perform(operation, view, context);
            }
            Operation::Browse(operation) => self.browser.perform(operation, view, context),
        }
    }
}

impl LatticeWorkspace {
    fn select_concept(&mut self, concept: ClassId, concepts: &Hierarchy) {
        if self.tab != Tab::Gaps {
            self.tab = Tab::Concepts;
        }
        self.browser.select(concept, concepts);
    }

    fn select_word(&mut self, word: WordId) {
        self.tab = Tab::Word;
        self.word_tab.select(word);
    }

    fn select_sense(&mut self, sense: &Frame, concepts: &Hierarchy) {
        self.select_word(sense.word.id.clone());
        self.word_tab.sense = Some(sense.id.clone());

        if let Some(concept) = sense.details.concepts.first() {
            self.browser.select(concept.clone(), concepts);
        }
    }

    fn neighbouring_gap(&self, step: Step) -> Option<ClassId> {
        let gaps = &self.attached.latest()?.gaps;
        let position = gaps.iter().position(|gap| Some(gap) == self.browser.open_class());
        gaps.get(step.from(position, gaps.len())?).cloned()
    }

    /// The word whose senses are lit in the graph.
    fn lit_word(&self) -> Option<&WordId> {
        if self.tab == Tab::Word { self.word_tab.word.as_ref() } else { None }
    }

    fn update_graph(&mut self, view: &View, index: &Index, attached: &Shared<AttachedSenses>) {
        let lit_before = self.graph_inputs.as_ref().and_then(|before| before.lit_word.as_ref());
        if lit_before != self.lit_word()
            && self.tab == Tab::Word
            && let Some(concept) = self.word_tab.first_concept(view)
        {
            self.browser.select(concept, &index.hierarchy);
        }

        let inputs = GraphInputs {
            browser_version: self.browser.version(),
            lit_word: self.lit_word().cloned(),
            marks_gaps: self.tab == Tab::Gaps,
            attached: attached.clone(),
        };
        if self.graph_inputs.as_ref() != Some(&inputs)
            && let Some(graph) = self.build_graph(view, index, &inputs)
        {
            self.browser.set_graph(graph);
        }
        self.graph_inputs = Some(inputs);
    }

    /// Of the senses of the lit word if there are any, or else around the open concept.
    fn build_graph(&self, view: &View, index: &Index, inputs: &GraphInputs) -> Option<Graph> {
        let senses = &inputs.attached.senses;
        let word = inputs.lit_word.as_ref().and_then(|word| view.lexicon.word(word));
        let mut lit_senses = Vec::new();
        if let Some(word) = word {
            lit_senses.extend(senses.spelled(&word.orthography).filter(|sense| sense.word.id == word.id));
        }

        let mut graph = if lit_senses.is_empty() {
            self.browser.graph_around(index, None)?
        } else {
            // With no children in the way, the lines that join the concepts of a sense can be followed.
            let lit = lit_senses.iter().flat_map(|sense| sense.meaning.concepts()).map(|lit| senses.concepts.id(lit));
            let concepts: Vec<_> = lit.chain(self.browser.open_class()).filter(|concept| index.has(concept)).collect();
            Graph::above(&index.hierarchy, &index.children, &concepts)
        };
        senses.annotate(&mut graph);
        if inputs.marks_gaps {
            senses.mark_gaps(&mut graph);
        }
        for sense in lit_senses {
            senses.highlight(&sense.meaning, &mut graph);
        }
        Some(graph)
    }

    fn show_panels(
        &mut self,
        ui: &mut Ui,
        view: &View,
        index: &Index,
        open: &ClassId,
        attached: &Shared<AttachedSenses>,
    ) {
        let has_lit_word = self.lit_word().is_some();

        if let Some(list) = self.browser.panels.list(ui, "concepts") {
            list.show(ui, |ui| {
                ui.take_available_width();
                match self.tab {
                    Tab::Concepts | Tab::ByFrames | Tab::ByAlternations => self.browser.show_outline(ui, view, index),
                    Tab::Word => {
                        if let Some(concept) = self.word_tab.show(ui, view, attached) {
                            self.browser.select(concept, &index.hierarchy);
                        }
                    }
                    Tab::Gaps => {
                        let reveal = self.browser.take_reveal().then_some(open);
                        gaps::show(ui, view, attached, open, reveal);
                    }
                }
            });
        }

        let legend = |ui: &mut Ui| {
            self.tab.show_switch(ui, view);
            languages::legend(ui, view, &attached.senses);
            if has_lit_word {
                ui.label(RichText::new("··· one sense").small().color(colors(ui).good));
            }
        };
        self.browser.show_main(ui, view, legend, |ui| concept::show(ui, view, &attached.senses, open));
    }
}

fn show_empty(ui: &mut Ui, view: &View) {
    if !view.lexicon.lattice().concepts.classes.is_empty() {
        busy_state(ui, "Indexing the lattice");
        return;
    }

    let advice = "Add a domain such as change of state, then concepts below it, and attach senses to them.";
    empty_state(ui, "This lexicon has no concept lattice", advice, |ui| {
        if ui.add(primary_button(ui, "Add a domain")).clicked() {
            class::add_class(ui.ctx(), view, HierarchyKind::Lattice, None);
        }

        let import = Command::Import(&wordnet::SOURCE);
        if ui.button(import.label()).clicked() {
            view.run(import);
        }
    });
}
