//! The Lattice workspace: the concept domains with the senses of each language.

mod concept;
mod neighbours;

use crate::document::{Derived, Revision, Shared};
use crate::hierarchy::{ClassId, Hierarchy};
use crate::import::wordnet;
use crate::lexicon::{Frame, HierarchyKind, Lexicon, Step, WordId};
use crate::text::{counted, join};
use crate::translation::Senses;
use crate::ui::class_browser::{self, Browser, Indexed, class};
use crate::ui::view::{Command, Commands, Descriptor, Place, Tabs, View, Workspace, WorkspaceId, tabs};
use crate::ui::widgets::theme::{self, colors};
use crate::ui::widgets::*;
use concept::show_concept;
use egui::{RichText, Ui};
use egui_phosphor::regular as icon;
use neighbours::WordTab;

pub const DESCRIPTOR: Descriptor = Descriptor {
    id: WorkspaceId("Lattice"),
    name: "Lattice",
    icon: icon::GRAPH,
    help: "Browse the concepts and the words of each language",
    keys: &[OUTLINE_KEYS, FIT_KEY],
    takes_verdicts: false,
};

/// A domain with no more concepts than this is drawn whole.
const SMALL_DOMAIN: usize = 40;

tabs!(Concepts "Concepts", Word "Word", Gaps "Gaps");

pub struct Attached {
    pub senses: Senses,
    /// The concepts that have a word in some languages only.
    gaps: Vec<ClassId>,
}

#[derive(Default)]
pub struct LatticeWorkspace {
    browser: Browser,
    tab: Tab,
    words: WordTab,
    attached: Derived<Revision, Attached>,
    /// What the graph was built from.
    drawn: Option<(u64, Option<WordId>, Shared<Attached>)>,
}

impl Workspace for LatticeWorkspace {
    fn descriptor(&self) -> &'static Descriptor {
        &DESCRIPTOR
    }

    fn show(&mut self, ui: &mut Ui, view: &View) {
        view.derive(&mut self.attached, view.document.revision(), || {
            let lexicon = view.lexicon.clone();
            move || {
                let senses = Senses::new(&lexicon);
                let is_gap = |id: &&ClassId| {
                    senses.concepts.concept(id).is_some_and(|concept| senses.lacking(concept).next().is_some())
                };
                Attached { gaps: lexicon.lattice().concepts.classes.keys().filter(is_gap).cloned().collect(), senses }
            }
        });
        let ready = self
            .browser
            .refresh(ui, view, HierarchyKind::Lattice)
            .zip(self.browser.class.clone())
            .zip(self.attached.latest().cloned());
        let Some(((index, open), attached)) = ready else {
            return drop(theme::canvas(ui).show(ui, |ui| show_empty(ui, view)));
        };
        self.words.word.take_if(|word| view.lexicon.word(word).is_none());
        let word = self.words.word.clone().filter(|_| self.tab == Tab::Word);
        let source = Some((self.browser.version, word.clone(), attached.clone()));
        if self.drawn != source {
            if self.drawn.as_ref().map_or(word.is_some(), |drawn| drawn.1 != word) {
                self.browser.graph.request_framing(Framing::Readable);
                let first = word.iter().filter_map(|word| view.lexicon.word(word)).flat_map(|word| &word.frames);
                let first = first.filter(|id| self.words.sense.as_ref().is_none_or(|picked| picked == *id));
                let mut first = first.filter_map(|id| view.lexicon.frame(id)?.details.concepts.first().cloned());
                first.next().into_iter().for_each(|concept| self.browser.select(concept, &index.hierarchy));
            }
            self.draw(&index, &open, &attached.senses, word.as_ref());
            self.drawn = source;
        }

        theme::side_list(ui, "concepts", 290.0).show(ui, |ui| {
            ui.take_available_width();
            ui.horizontal(|ui| self.tab.show(ui));
            match self.tab {
                Tab::Concepts => self.browser.show_outline(ui, view, HierarchyKind::Lattice, &index),
                Tab::Word => {
                    let concept = self.words.show(ui, view, &attached);
                    concept.into_iter().for_each(|concept| self.browser.select(concept, &index.hierarchy));
                }
                Tab::Gaps => show_gaps(ui, view, &attached, &open, std::mem::take(&mut self.browser.outline.reveals)),
            }
        });
        let legend = |ui: &mut Ui| {
            for (place, code) in attached.senses.languages.iter().enumerate() {
                let name = view
                    .lexicon
                    .settings()
                    .languages
                    .iter()
                    .find(|language| language.code == *code)
                    .map_or("", |language| &language.name);
                ui.label(RichText::new(format!("{code}: {name}")).small().color(colors(ui).language(place)));
            }
            if word.is_some() {
                ui.label(RichText::new("··· one sense").small().color(colors(ui).good));
            }
        };
        self.browser
            .show_main(ui, view, HierarchyKind::Lattice, legend, |ui| show_concept(ui, view, &attached.senses, &open));
    }

    fn place(&self) -> Option<Place> {
        let word = self.words.place().filter(|_| self.tab == Tab::Word);
        word.or(self.browser.class.clone().map(|concept| Place::Class(HierarchyKind::Lattice, concept)))
    }

    fn arrive(&mut self, place: &Place, lexicon: &Lexicon) -> bool {
        let concepts = &lexicon.lattice().concepts;
        match place {
            Place::Lattice => {}
            Place::Class(HierarchyKind::Lattice, concept) => self.select(concept.clone(), concepts),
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
        self.browser.shows_details = true;
    }
}

pub enum Operation {
    FindWord,
    FindConcept,
    StepInSenses(Step),
    StepInGaps(Step),
    Browse(class_browser::Operation),
}

impl Commands for LatticeWorkspace {
    type Operation = Operation;

    fn operation(&self, command: Command, _: &View) -> Option<Operation> {
        match (self.tab, command.step()) {
            (Tab::Word, _) if command == Command::Find => Some(Operation::FindWord),
            _ if command == Command::Find => Some(Operation::FindConcept),
            (Tab::Word, Some(step)) => Some(Operation::StepInSenses(step)),
            (Tab::Gaps, Some(step)) => Some(Operation::StepInGaps(step)),
            _ => class_browser::Operation::of(command).map(Operation::Browse),
        }
    }

    fn perform(&mut self, operation: Operation, view: &View, context: &egui::Context) {
        let concepts = &view.lexicon.lattice().concepts;
        match operation {
            Operation::FindWord => focus_later(context, neighbours::FIELD),
            Operation::FindConcept => {
                self.tab = Tab::Concepts;
                self.browser.perform(class_browser::Operation::Find, HierarchyKind::Lattice, view, context);
            }
            Operation::StepInSenses(step) => {
                if let Some(concept) = self.words.step(step, view) {
                    self.browser.select(concept, concepts);
                }
            }
            Operation::StepInGaps(step) => {
                if let Some(concept) = self.neighbouring_gap(step) {
                    self.browser.select(concept, concepts);
                }
            }
            Operation::Browse(operation) => self.browser.perform(operation, HierarchyKind::Lattice, view, context),
        }
    }
}

impl LatticeWorkspace {
    fn select(&mut self, concept: ClassId, concepts: &Hierarchy) {
        self.tab = if self.tab == Tab::Word { Tab::Concepts } else { self.tab };
        self.browser.select(concept, concepts);
    }

    fn select_word(&mut self, word: WordId) {
        self.tab = Tab::Word;
        self.browser.graph.request_framing(Framing::Readable);
        self.words.select(word);
    }

    fn select_sense(&mut self, sense: &Frame, concepts: &Hierarchy) {
        self.select_word(sense.word.id.clone());
        self.words.sense = Some(sense.id.clone());
        sense.details.concepts.first().into_iter().for_each(|concept| self.browser.select(concept.clone(), concepts));
    }

    fn neighbouring_gap(&self, step: Step) -> Option<ClassId> {
        let gaps = &self.attached.latest()?.gaps;
        let place = gaps.iter().position(|gap| Some(gap) == self.browser.class.as_ref());
        gaps.get(step.from(place, gaps.len())?).cloned()
    }

    fn draw(&mut self, index: &Indexed, open: &ClassId, senses: &Senses, word: Option<&WordId>) {
        let lit: Vec<_> = senses.all.iter().filter(|sense| Some(&sense.word.id) == word).collect();
        let mut window = self.browser.window(index, []);
        if lit.is_empty() {
            let mut domain: Vec<&ClassId> = index.hierarchy.ancestors(open).last().copied().into_iter().collect();
            let mut next = 0;
            while let Some(concept) = domain.get(next).filter(|_| domain.len() <= SMALL_DOMAIN) {
                domain.extend(index.children.of(Some(concept)).iter().map(|child| &child.0));
                next += 1;
            }
            window.focus.extend(domain.iter().filter(|_| domain.len() <= SMALL_DOMAIN));
        } else {
            let concepts =
                lit.iter().flat_map(|sense| sense.meaning.concepts()).map(|concept| senses.concepts.id(concept));
            (window.focus, window.opened) =
                (concepts.filter(|id| index.hierarchy.classes.contains_key(*id)).collect(), Vec::new());
        }
        let mut graph = window.graph();
        senses.annotate(&mut graph);
        lit.iter().for_each(|sense| senses.light(&sense.meaning, &mut graph));
        self.browser.set_graph(graph);
    }
}

fn show_empty(ui: &mut Ui, view: &View) {
    if view.lexicon.lattice().concepts.classes.is_empty() {
        empty_state(
            ui,
            "This lexicon has no concept lattice",
            "Add a domain such as change of state, then concepts below it, and attach senses to them.",
            |ui| {
                if ui.add(primary_button(ui, "Add a domain")).clicked() {
                    class::add_class(ui.ctx(), view, HierarchyKind::Lattice, None);
                }
                ui.button(Command::Import(&wordnet::SOURCE).label())
                    .clicked()
                    .then(|| view.run(Command::Import(&wordnet::SOURCE)));
            },
        );
    } else {
        working(ui, "Indexing the lattice");
    }
}

fn show_gaps(ui: &mut Ui, view: &View, Attached { senses, gaps }: &Attached, open: &ClassId, reveals: bool) {
    let reveal = reveals.then(|| gaps.iter().position(|gap| gap == open)).flatten();
    ui.label(weak(format!("{} with a word in one language only", counted(gaps.len(), "concept"))).small());
    virtual_list(ui, "gaps", gaps.len(), TWO_LINES, reveal, |ui, place| {
        let Some(concept) = senses.concepts.concept(&gaps[place]) else { return };
        let label = view.lexicon.lattice().concepts.label(&gaps[place]);
        let lacking = |ui: &mut Ui| {
            drop(ui.label(
                RichText::new(format!("no {}", join(senses.lacking(concept), ", "))).small().color(colors(ui).warning),
            ))
        };
        let words = |ui: &mut Ui| {
            drop(
                ui.label(
                    weak(join(crate::lists::sorted_set(senses.at(concept).map(|sense| &sense.word.orthography)), ", "))
                        .small(),
                ),
            )
        };
        if two_line_row(
            ui,
            *open == gaps[place],
            &format!("Gap {label}"),
            |ui| two_sides(ui, |ui| drop(ui.label(label)), lacking),
            words,
        )
        .clicked()
        {
            view.go(Place::Class(HierarchyKind::Lattice, gaps[place].clone()));
        }
    });
}
