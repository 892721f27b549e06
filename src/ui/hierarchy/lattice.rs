//! The Lattice workspace: the concept domains with the senses of each language.

use super::{Browser, Indexed, class};
use crate::document::{Derived, Edit, Revision, Shared, Typing};
use crate::hierarchy::{ClassId, Hierarchy};
use crate::lexicon::{DetailValue, FrameId, Lattice, Tree, WordId, is_default};
use crate::text::{counted, join};
use crate::translation::{Senses, WordSim};
use crate::ui::commands::Command;
use crate::ui::navigation::Place;
use crate::ui::theme::{self, colors};
use crate::ui::view::View;
use crate::ui::widgets::*;
use egui::{RichText, Ui};
use egui_phosphor::regular as icon;

/// A domain with no more concepts than this is drawn whole.
const SMALL_DOMAIN: usize = 40;
const NEIGHBOURS: usize = 300;

#[derive(Clone, Copy, Default, PartialEq, Eq)]
enum Tab {
    #[default]
    Concepts,
    Word,
    Gaps,
}

/// Another word's sense, the sense of this word that it is near, and how near.
type Neighbour = (FrameId, FrameId, WordSim);

struct Attached {
    senses: Senses,
    /// The concepts that have a word in some languages only.
    gaps: Vec<ClassId>,
}

#[derive(Default)]
pub struct LatticeWorkspace {
    browser: Browser,
    tab: Tab,
    word: Option<WordId>,
    attached: Derived<Revision, Attached>,
    neighbours: Derived<(WordId, Shared<Attached>), Vec<Neighbour>>,
    /// What the graph was built from.
    drawn: Option<(u64, Option<WordId>, Shared<Attached>)>,
}

impl LatticeWorkspace {
    pub fn place(&self) -> Option<Place> {
        let word = self.word.clone().filter(|_| self.tab == Tab::Word).map(Place::WordInLattice);
        word.or(self.browser.class.clone().map(|concept| Place::Class(Tree::Lattice, concept)))
    }

    pub fn select(&mut self, concept: ClassId, concepts: &Hierarchy) {
        self.tab = if self.tab == Tab::Word { Tab::Concepts } else { self.tab };
        self.browser.select(concept, concepts);
    }

    pub fn select_word(&mut self, word: WordId) {
        (self.tab, self.word, self.browser.graph.aim) = (Tab::Word, Some(word), Some(Aim::Readable));
    }

    pub fn run(&mut self, command: Command) {
        self.tab = if command == Command::Find { Tab::Concepts } else { self.tab };
        self.browser.run(command);
    }

    pub fn show(&mut self, ui: &mut Ui, view: &View) {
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
            .refresh(ui, view, Tree::Lattice)
            .zip(self.browser.class.clone())
            .zip(self.attached.latest().cloned());
        let Some(((index, open), attached)) = ready else {
            return drop(theme::canvas(ui).show(ui, |ui| show_empty(ui, view)));
        };
        self.word.take_if(|word| view.lexicon.word(word).is_none());
        let word = self.word.clone().filter(|_| self.tab == Tab::Word);
        let source = Some((self.browser.version, word.clone(), attached.clone()));
        if self.drawn != source {
            if self.drawn.as_ref().is_some_and(|drawn| drawn.1 != word) {
                self.browser.graph.aim = Some(Aim::Readable);
                let first = word.iter().filter_map(|word| view.lexicon.word(word)).flat_map(|word| &word.frames);
                let mut first = first.filter_map(|id| view.lexicon.frame(id)?.details.concepts.first().cloned());
                first.next().into_iter().for_each(|concept| self.browser.select(concept, &index.hierarchy));
            }
            self.draw(&index, &open, &attached.senses, word.as_ref());
            self.drawn = source;
        }

        theme::side_list(ui, "concepts", 270.0).show(ui, |ui| {
            ui.take_available_width();
            ui.horizontal(|ui| {
                for (tab, name) in [(Tab::Concepts, "Concepts"), (Tab::Word, "Word"), (Tab::Gaps, "Gaps")] {
                    ui.selectable_value(&mut self.tab, tab, name);
                }
            });
            match self.tab {
                Tab::Concepts => self.browser.show_outline(ui, view, Tree::Lattice, &index),
                Tab::Word => self.show_word(ui, view, &attached),
                Tab::Gaps => show_gaps(ui, view, &attached, &open),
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
        self.browser.show_main(ui, view, Tree::Lattice, legend, |ui| show_concept(ui, view, &attached.senses, &open));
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

    fn show_word(&mut self, ui: &mut Ui, view: &View, attached: &Shared<Attached>) {
        if let Some(word) = ui.horizontal_wrapped(|ui| word_picker(ui, view, "Choose a word")).inner {
            view.go(Place::WordInLattice(word));
        }
        let Some(word) = self.word.as_ref().and_then(|word| view.lexicon.word(word)) else {
            return drop(
                ui.label(weak("Choose a word to light up its senses and list its nearest neighbours.").size(13.0)),
            );
        };
        view.derive(&mut self.neighbours, (word.id.clone(), attached.clone()), || {
            let (attached, word) = (attached.clone(), word.clone());
            move || {
                let nearest = attached.senses.neighbours(&word, NEIGHBOURS).into_iter();
                nearest
                    .map(|(other, own, _)| {
                        (
                            other.frame.clone(),
                            own.frame.clone(),
                            attached.senses.explained_word_sim(&own.meaning, &other.meaning),
                        )
                    })
                    .collect()
            }
        });
        if ui.link(bold(word.orthography.as_str()).size(18.0)).named("Open the word's entry").clicked() {
            view.go(Place::Word(word.id.clone()));
        }
        let own: Vec<_> = word
            .frames
            .iter()
            .filter_map(|id| view.lexicon.frame(id))
            .filter(|frame| !frame.details.concepts.is_empty())
            .collect();
        section(ui, &format!("{} in the lattice", counted(own.len(), "sense")));
        short_list(ui, "senses", own.len(), if ui.available_height() < 400.0 { 3 } else { 8 }, |ui, place| {
            let (sense, concepts) = (&own[place], &view.lexicon.lattice().concepts);
            let contents = |ui: &mut Ui| {
                ui.label(sense.sense_name());
                // A wordnet labels a synset by a lemma, so there the gloss says more.
                let meaning = |id| {
                    concepts
                        .classes
                        .get(id)
                        .filter(|concept| !concept.gloss.is_empty())
                        .map_or(concepts.label(id), |concept| &concept.gloss)
                };
                ui.label(weak(join(sense.details.concepts.iter().map(meaning), ", ")).small());
            };
            if list_row(ui, SHORT_ROW, false, &format!("Sense {}", sense.sense_name()), contents).clicked() {
                self.browser.select(sense.details.concepts[0].clone(), concepts);
            }
        });
        section(ui, "Nearest by WordSim");
        let neighbours = self.neighbours.current().map_or(&[][..], |neighbours| neighbours);
        virtual_list(ui, "neighbours", neighbours.len(), SHORT_ROW, None, |ui, place| {
            let (other, own, word_sim) = &neighbours[place];
            let Some((other, own)) = view.lexicon.frame(other).zip(view.lexicon.frame(own)) else { return };
            let left = |ui: &mut Ui| {
                language_tag(ui, view, &attached.senses, &other);
                ui.label(other.word.orthography.as_str());
                ui.label(weak(format!("near {}", own.sense_name())).small());
            };
            let contents = |ui: &mut Ui| two_sides(ui, left, |ui| drop(ui.label(format!("{:.2}", word_sim.value))));
            let row = list_row(ui, SHORT_ROW, false, &format!("Neighbour {}", other.word.orthography), contents);
            if row.on_hover_ui(|ui| word_sim_terms(ui, view, &attached.senses.concepts, word_sim)).clicked() {
                view.go(Place::WordInLattice(other.word.id.clone()));
            }
        });
    }
}

fn language_tag(ui: &mut Ui, view: &View, senses: &Senses, frame: &crate::lexicon::Frame) {
    let code = &view.lexicon.settings().language_of(&frame.word).code;
    let place = senses.languages.iter().position(|known| known == code).unwrap_or(0);
    ui.label(RichText::new(code.as_ref()).small().color(colors(ui).language(place)));
}

fn show_empty(ui: &mut Ui, view: &View) {
    if view.lexicon.lattice().concepts.classes.is_empty() {
        empty_state(
            ui,
            "This lexicon has no concept lattice",
            "Add a domain such as change of state, then concepts below it, and attach senses to them.",
            |ui| {
                if ui.add(primary_button(ui, "Add a domain")).clicked() {
                    class::add_class(ui, view, Tree::Lattice, None);
                }
                ui.button(Command::ImportWordnet.label()).clicked().then(|| view.run(Command::ImportWordnet));
            },
        );
    } else {
        working(ui, "Indexing the lattice");
    }
}

fn show_gaps(ui: &mut Ui, view: &View, Attached { senses, gaps }: &Attached, open: &ClassId) {
    ui.label(weak(format!("{} with a word in one language only", counted(gaps.len(), "concept"))).small());
    virtual_list(ui, "gaps", gaps.len(), TWO_LINES, None, |ui, place| {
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
                    weak(join(crate::text::sorted_set(senses.at(concept).map(|sense| &sense.word.orthography)), ", "))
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
            view.go(Place::Class(Tree::Lattice, gaps[place].clone()));
        }
    });
}

fn show_concept(ui: &mut Ui, view: &View, senses: &Senses, id: &ClassId) {
    let lattice = view.lexicon.lattice();
    let Some(concept) = lattice.concepts.classes.get(id) else { return };
    class::heading(ui, view, Tree::Lattice, id);
    class::fields(ui, view, Tree::Lattice, id, concept);
    if concept.parents.is_empty() {
        let mut weight = lattice.weight(id);
        let field = egui::DragValue::new(&mut weight).range(0.0..=Lattice::HIGHEST_WEIGHT).speed(0.05).max_decimals(2);
        let field = labelled(ui, "Weight", |ui| {
            ui.add(field).named("Weight of the domain").on_hover_text("Its share in WordSim")
        });
        if field.changed() {
            let weights =
                if weight == 1.0 { lattice.weights.without(id) } else { lattice.weights.update(id.clone(), weight) };
            view.edit_typing(
                Edit::SetLattice(Box::new(Lattice { weights, ..lattice.clone() })),
                Some(Typing(field.id.value())),
            );
        }
    }

    let attached: Vec<_> = senses.concepts.concept(id).into_iter().flat_map(|concept| senses.at(concept)).collect();
    section(ui, &counted(attached.len(), "sense"));
    let attach = |frame: &crate::lexicon::Frame, is_attached: bool| {
        let others = frame.details.concepts.iter().filter(|other| *other != id);
        view.edit(Edit::SetDetail(
            frame.id.clone(),
            DetailValue::Concepts(others.chain(is_attached.then_some(id)).cloned().collect()),
        ));
    };
    short_list(ui, "attached", attached.len(), 10, |ui, place| {
        let Some(frame) = view.lexicon.frame(&attached[place].frame) else { return };
        let left = |ui: &mut Ui| {
            language_tag(ui, view, senses, &frame);
            ui.link(frame.sense_name()).clicked().then(|| view.go(Place::Frame(frame.id.clone())));
            slots_line(ui, view, &frame);
        };
        two_sides(ui, left, |ui| {
            ui.set_height(SHORT_ROW);
            ui.spacing_mut().item_spacing.x = 0.0;
            ui.add_space(8.0);
            icon_button(ui, icon::X, &format!("Detach {}", frame.sense_name()))
                .clicked()
                .then(|| attach(&frame, false));
            let name = format!("Light up {}", frame.word.orthography);
            icon_button(ui, icon::LIGHTBULB, &name)
                .clicked()
                .then(|| view.go(Place::WordInLattice(frame.word.id.clone())));
        });
    });

    let chosen = ui
        .horizontal_wrapped(|ui| {
            picker(ui, view, "Attach a sense", "type a word to attach a sense…", Suggestion::senses)
        })
        .inner;
    chosen.and_then(|frame| view.lexicon.frame(&frame)).inspect(|frame| attach(frame, true));

    section(ui, "What takes part in it");
    let mut expectation = lattice.expectations.get(id).cloned().unwrap_or_default();
    for (label, terms) in [("Subject", &mut expectation.subject), ("Object", &mut expectation.object)] {
        if let Some(edited) =
            labelled(ui, label, |ui| restrictions_field(ui, view, &format!("{label} of the concept"), terms, false))
        {
            *terms = edited.value;
        }
    }
    ui.label(weak("A sense is extended to this concept for such participants. With none given, those of the concept above it hold.").small());
    let expectation = Some(expectation).filter(|expectation| !is_default(expectation));
    if expectation.as_ref() != lattice.expectations.get(id) {
        view.edit(Edit::SetLattice(Box::new(Lattice {
            expectations: lattice.expectations.alter(|_| expectation, id.clone()),
            ..lattice.clone()
        })));
    }
}
