//! The picture of one verb, which takes the place of its entry. Its candidates are judged here as they are in Review.

mod bar;
mod drawing;

use crate::alternation::Rankings;
use crate::document::{Derived, Revision, Shared};
use crate::graph::NodeKey;
use crate::lexicon::{Edit, HierarchyKind, Label, Link, Step, Word, WordId};
use crate::text::counted;
use crate::ui::view::{Command, Place, View};
use crate::ui::widgets::graph::{GraphEvent, GraphView};
use crate::ui::widgets::{Named, bold, check_box, theme, two_sides};
use drawing::{Arrow, Drawing, Fellows, Subject};
use egui::Ui;
use egui_phosphor::regular as icon;

pub struct VerbPicture {
    pub word: WordId,
    open: NodeKey,
    selected: Option<Link>,
    shows_unlikely: bool,
    graph: GraphView,
    drawing: Drawing,
    drawn_from: Option<Inputs>,
    fellows: Derived<Revision, Fellows>,
}

#[derive(PartialEq)]
struct Inputs {
    revision: Revision,
    rankings: Option<Shared<Rankings>>,
    fellows: Option<Shared<Fellows>>,
    shows_unlikely: bool,
}

pub enum Operation {
    Judge(Link, Label),
    TakeBack(Link),
    Select(Link),
    Step(Step),
    Go(Place),
}

impl VerbPicture {
    pub fn new(word: WordId) -> Self {
        Self {
            open: NodeKey::Word(word.clone()),
            word,
            selected: None,
            shows_unlikely: false,
            graph: GraphView::default(),
            drawing: Drawing::default(),
            drawn_from: None,
            fellows: Derived::default(),
        }
    }

    pub fn operation(&self, command: Command, view: &View) -> Option<Operation> {
        let selected = self.selected.clone();
        Some(match command {
            Command::Accept => Operation::Judge(selected?, Label::Ok),
            Command::Quirk => Operation::Judge(selected?, Label::Quirk),
            Command::Reject => Operation::Judge(selected?, Label::None),
            Command::TakeBack => Operation::TakeBack(selected.filter(|link| bar::can_take_back(link, view))?),
            Command::Remap | Command::TurnRound => Operation::Go(Place::Link(selected?)),
            Command::Skip => Operation::Select(self.next_candidate(view)?),
            Command::EditEntry => Operation::Go(self.place_of_open_node()?),
            Command::ShowPicture => Operation::Go(Place::Word(self.word.clone())),
            _ => Operation::Step(command.step()?),
        })
    }

    pub fn perform(&mut self, operation: Operation, view: &View) {
        let annotator = view.annotator.clone();
        match operation {
            Operation::Judge(link, label) => {
                view.tell(format!("{}: {}", label.name(), view.lexicon.link_title(&link)));
                view.edit(Edit::Judge { link, annotator, label, note: None });
                match self.next_candidate(view) {
                    Some(next) => self.select(next),
                    None => self.selected = None,
                }
            }
            Operation::TakeBack(link) => view.edit(Edit::Withdraw { link, annotator }),
            Operation::Select(link) => self.select(link),
            Operation::Step(step) => {
                if let Some(next) = self.graph.step(step) {
                    self.open_node(next);
                }
            }
            Operation::Go(place) => view.go(place),
        }
    }

    fn place_of_open_node(&self) -> Option<Place> {
        match self.open.clone() {
            NodeKey::Word(word) => Some(Place::Word(word)),
            NodeKey::Frame(frame) => Some(Place::Frame(frame)),
            NodeKey::Class(concept) => Some(Place::Class(HierarchyKind::Lattice, concept)),
            NodeKey::Branch(_) => None,
        }
    }

    fn selected_place(&self) -> Option<usize> {
        self.drawing.arrows.iter().position(|arrow| Some(&arrow.link) == self.selected.as_ref())
    }

    /// The next dashed arrow after the selected one, going round.
    fn next_candidate(&self, view: &View) -> Option<Link> {
        let arrows = &self.drawing.arrows;
        let (before, after) = match self.selected_place() {
            Some(place) => (&arrows[..place], &arrows[place + 1..]),
            None => (&arrows[..], &[][..]),
        };
        let next = after.iter().chain(before).find(|arrow| view.lexicon.status(&arrow.link).awaits_verdict())?;
        Some(next.link.clone())
    }

    /// Its derived frame is opened, since a node's parents are always in sight.
    fn select(&mut self, link: Link) {
        self.open = NodeKey::Frame(link.derived.clone());
        self.selected = Some(link);
    }

    /// The arrow that leads to it is selected too, so that the keys reach every arrow.
    fn open_node(&mut self, node: NodeKey) {
        let leads_here = |arrow: &&Arrow| node == NodeKey::Frame(arrow.link.derived.clone());
        self.selected = self.drawing.arrows.iter().find(leads_here).map(|arrow| arrow.link.clone());
        self.open = node;
    }

    fn update(&mut self, view: &View, word: &Word) {
        let revision = view.document.revision();
        view.derive(&mut self.fellows, revision, || {
            let (word, lexicon) = (word.clone(), view.lexicon.clone());
            move || drawing::fellows(&word, &lexicon)
        });

        let fellows = self.fellows.latest().cloned();
        let inputs =
            Inputs { revision, rankings: view.rankings().cloned(), fellows, shows_unlikely: self.shows_unlikely };
        if self.drawn_from.as_ref() == Some(&inputs) {
            return;
        }
        let subject = Subject {
            word,
            lexicon: view.lexicon,
            rankings: inputs.rankings.as_deref(),
            fellows: inputs.fellows.as_deref(),
            shows_unlikely: self.shows_unlikely,
            selected: self.selected.as_ref(),
        };
        self.drawing = subject.draw();
        self.drawn_from = Some(inputs);

        if self.selected_place().is_none() {
            self.selected = None;
        }
        if self.drawing.graph.place_of_key(&self.open).is_none() {
            self.open = NodeKey::Word(self.word.clone());
        }
        self.graph.set(self.drawing.graph.clone(), Some(&self.open));
    }

    pub fn show(&mut self, ui: &mut Ui, view: &View, word: &Word) {
        self.update(view, word);
        egui::Panel::top("picture bar").frame(theme::bar(ui)).show(ui, |ui| self.show_toolbar(ui, view, word));

        let bar = egui::Panel::bottom("picture verdicts").frame(theme::bar(ui)).exact_size(bar::HEIGHT);
        bar.show(ui, |ui| match self.selected_place() {
            Some(place) => bar::show_arrow(ui, view, &self.drawing.arrows[place], self.next_candidate(view).is_some()),
            None => {
                let waiting = self.drawing.arrows.iter().filter(|arrow| arrow.status.awaits_verdict());
                bar::show_node(ui, view, &self.open, waiting.count());
            }
        });

        self.graph.select_edge(self.selected_place());
        let by_pointer = theme::canvas(ui).show(ui, |ui| self.graph.show(ui, Some(self.open.clone()))).inner;
        if let Some(event) = by_pointer.or(self.graph.walk(ui).map(GraphEvent::Clicked)) {
            self.handle(event, view);
            ui.ctx().request_repaint();
        }
    }

    fn handle(&mut self, event: GraphEvent, view: &View) {
        match event {
            GraphEvent::Clicked(node) => self.open_node(node),
            GraphEvent::EdgeClicked(edge) => {
                self.selected = self.drawing.arrows.get(edge).map(|arrow| arrow.link.clone())
            }
            GraphEvent::Toggled(node) => {
                let word = match &node {
                    NodeKey::Word(word) => Some(word.clone()),
                    NodeKey::Frame(frame) => view.lexicon.entry(frame).map(|entry| entry.word.clone()),
                    _ => None,
                };
                self.open_node(node);
                let other_verb = word.filter(|word| *word != self.word).map(Place::Picture);
                if let Some(place) = other_verb.or(self.place_of_open_node()) {
                    view.go(place);
                }
            }
            _ => {}
        }
    }

    fn show_toolbar(&mut self, ui: &mut Ui, view: &View, word: &Word) {
        let left = |ui: &mut Ui| {
            let back = ui.button(format!("{} Entry", icon::ARROW_LEFT)).named("Back to the entry");
            if back.on_hover_text(Command::ShowPicture.shortcut_text(ui.ctx())).clicked() {
                view.run(Command::ShowPicture);
            }
            ui.label(bold(word.headword().as_str()).size(17.0));
            if self.drawing.unlikely > 0 {
                let label = format!("Show {}", counted(self.drawing.unlikely, "unlikely candidate"));
                check_box(ui, &mut self.shows_unlikely, label);
            }
        };
        two_sides(ui, left, |ui| self.graph.buttons(ui, view));
    }
}
