//! The Review workspace: a queue of candidates, and a card to judge each by.

mod affixes;
mod bulk;
mod card;
mod corpus;
mod explanation;
mod filter;
mod filtered;
mod group;
mod histogram;
mod list;
mod markers;
mod queue;
mod remap;
mod types;
mod verdicts;

use crate::alternation::learned::Reasons;
use crate::alternation::{Rank, Rankings, Scope};
use crate::document::{Memo, Shared};
use crate::evaluation::Links;
use crate::lexicon::{Decision, Label, Lexicon, Link, Step};
use crate::ui::dialogs::DrawSample;
use crate::ui::view::{
    Action, Command, Commands, Descriptor, KeyHelp, Place, Tabs, View, Workspace, WorkspaceId, tabs,
};
use crate::ui::widgets::{busy_state, choice, right_aligned, theme, weak};
use affixes::AffixesTab;
use bulk::BulkPreview;
use egui::Ui;
use egui_phosphor::regular as icon;
use queue::Queue;
use remap::Remap;
use types::CountedLinks;

pub const DESCRIPTOR: Descriptor = Descriptor {
    id: WorkspaceId("Review"),
    name: "Review",
    icon: icon::CHECKS,
    help: "Accept and reject alternations",
    keys: &[KeyHelp {
        keys: "0 to 9",
        label: "After X",
        help: "Name the base slot of the marked slot, or 0 if it is added. M merges, and Enter accepts",
    }],
    takes_verdicts: true,
};

tabs!(Queue "Queue", Types "Types", Affixes "Affixes", Markers "Markers");

const LIST_WIDTH: f32 = 340.0;

#[derive(Default)]
pub struct ReviewWorkspace {
    tab: Tab,
    queue: Queue,
    /// The correction in progress, after Remap or Turn round.
    remap: Option<Remap>,
    /// What the table of types counts.
    counted_links: CountedLinks,
    search_wants_focus: bool,
    /// Of the link on the card. For a word with many frames they take milliseconds.
    reasons: Memo<(Shared<Rankings>, Link), Option<Reasons>>,
    corpus: corpus::CorpusOnCard,
    bulk_preview: BulkPreview,
    affixes: AffixesTab,
    /// They stay open from card to card.
    shows_reasons: bool,
    shows_score: bool,
}

impl Workspace for ReviewWorkspace {
    fn descriptor(&self) -> &'static Descriptor {
        &DESCRIPTOR
    }

    fn show(&mut self, ui: &mut Ui, view: &View) {
        let Some(rankings) = view.rankings() else {
            theme::canvas(ui).show(ui, |ui| busy_state(ui, "Looking for alternations"));
            return;
        };

        egui::Panel::top("review tabs").frame(theme::bar(ui)).show(ui, |ui| self.show_tab_bar(ui, view));
        match self.tab {
            Tab::Queue => self.show_queue_tab(ui, view, rankings),
            Tab::Types => {
                theme::canvas(ui).show(ui, |ui| self.show_types(ui, view, rankings));
            }
            Tab::Affixes => {
                theme::canvas(ui).show(ui, |ui| self.affixes.show(ui, view, rankings));
            }
            Tab::Markers => {
                theme::canvas(ui).show(ui, |ui| markers::show(ui, view, rankings));
            }
        }
    }

    fn place(&self) -> Option<Place> {
        self.queue.cursor().cloned().map(Place::Link)
    }

    fn arrive(&mut self, place: &Place, _: &Lexicon) -> bool {
        let Place::Link(link) = place else { return false };
        self.select(link.clone());
        true
    }

    fn tabs(&self) -> Option<&dyn Tabs> {
        Some(&self.tab)
    }

    fn tabs_mut(&mut self) -> Option<&mut dyn Tabs> {
        Some(&mut self.tab)
    }

    fn follow_undo(&mut self, decision: Decision) {
        if let Decision::Verdict(link) = decision {
            self.select(link);
        }
    }
}

pub enum Operation {
    Find,
    Sample,
    Step(Step),
    Judge(Link, Label),
    Pick(Link),
    PickAll,
    ToggleRemap(Link),
    TurnRound(Link),
    TakeBack(Link),
    Go(Place),
}

impl Commands for ReviewWorkspace {
    type Operation = Operation;

    fn operation(&self, command: Command, _: &View) -> Option<Operation> {
        if command == Command::Find {
            return Some(Operation::Find);
        }
        if self.tab != Tab::Queue {
            return None;
        }

        let link = self.queue.cursor()?.clone();
        let has_picks = !self.queue.picked.is_empty();
        match command {
            Command::Accept => Some(Operation::Judge(link, Label::Ok)),
            Command::Quirk => Some(Operation::Judge(link, Label::Quirk)),
            Command::Reject => Some(Operation::Judge(link, Label::None)),
            Command::Pick => Some(Operation::Pick(link)),
            Command::PickAll => Some(Operation::PickAll),
            Command::SampleQueue => Some(Operation::Sample),
            Command::Remap if !has_picks => Some(Operation::ToggleRemap(link)),
            Command::TurnRound if !has_picks => Some(Operation::TurnRound(link)),
            Command::TakeBack if !has_picks => Some(Operation::TakeBack(link)),
            Command::EditEntry => Some(Operation::Go(Place::Frame(link.derived))),
            Command::ShowInLattice => Some(Operation::Go(Place::SenseInLattice(link.base))),
            Command::Skip => Some(Operation::Step(Step::Down)),
            _ => command.step().map(Operation::Step),
        }
    }

    fn perform(&mut self, operation: Operation, view: &View, _: &egui::Context) {
        match operation {
            Operation::Find => {
                self.tab = Tab::Queue;
                self.search_wants_focus = true;
            }
            Operation::Step(step) => self.queue.step(step, view),
            // The card on screen is about to give way to the first of the new list.
            Operation::Judge(..) | Operation::PickAll | Operation::Sample if self.queue.is_outdated() => {}
            Operation::Sample => self.sample_queue(view),
            Operation::Judge(_, label) if !self.queue.picked.is_empty() => self.judge_picked(view, label),
            Operation::Judge(link, label) => self.judge(view, link, label),
            Operation::Pick(link) => {
                self.queue.toggle_card(&link);
                self.queue.step(Step::Down, view);
            }
            Operation::PickAll => self.queue.pick_all(),
            Operation::ToggleRemap(link) => self.toggle_remap(&link, view.lexicon),
            Operation::TurnRound(link) => self.turn_round(&link, view.lexicon),
            Operation::TakeBack(link) => verdicts::take_back(link, view),
            Operation::Go(place) => view.go(place),
        }
    }
}

impl ReviewWorkspace {
    fn select(&mut self, link: Link) {
        self.tab = Tab::Queue;
        self.queue.select(link);
    }

    fn sample_queue(&self, view: &View) {
        let Some(list) = &self.queue.list else { return };
        let links = Links::new(list.filter.describe(view.lexicon.settings()), list.rows(), view.lexicon);
        view.open_dialog(DrawSample::of_queue(links, list.filter.rank, view.lexicon));
    }

    fn show_queue_tab(&mut self, ui: &mut Ui, view: &View, rankings: &Shared<Rankings>) {
        theme::side_list(ui, "queue", LIST_WIDTH).show(ui, |ui| self.show_list(ui, view, rankings));

        // A correction ends when its card is left, or when an edit takes its slots away.
        if let Some(remap) = &self.remap
            && (self.queue.cursor() != Some(&remap.proposed) || !view.lexicon.fits(&remap.corrected))
        {
            self.remap = None;
        }

        theme::canvas(ui).show(ui, |ui| {
            if self.queue.picked.is_empty() {
                self.bulk_preview.forget_picks();
                self.show_card(ui, view, rankings);
            } else {
                self.bulk_preview.show(ui, view, &mut self.queue);
            }
        });
    }

    fn show_tab_bar(&mut self, ui: &mut Ui, view: &View) {
        ui.horizontal(|ui| {
            self.tab.show(ui);
            right_aligned(ui, |ui| {
                show_scope_choice(ui, view);
                if self.tab == Tab::Queue {
                    ui.add_space(8.0);
                    self.show_order_choice(ui);
                }
            });
        });
    }

    fn show_order_choice(&mut self, ui: &mut Ui) {
        let filter = &self.queue.filter;
        let current = match filter.rank {
            Rank::Learned if filter.is_varied => Order::Varied,
            Rank::Learned => Order::Confidence,
            Rank::Paper => Order::Score,
        };
        if let Some(order) = choice(ui, "Order", 185.0, &current, Order::ALL, |order| order.name().to_owned()) {
            self.queue.filter.rank = if order == Order::Score { Rank::Paper } else { Rank::Learned };
            self.queue.filter.is_varied = order == Order::Varied;
            self.queue.filter.cutoff = 0.0;
            self.queue.restart();
        }
        ui.label(weak("Order by"));
    }
}

#[derive(Clone, Copy, PartialEq)]
enum Order {
    Varied,
    Confidence,
    Score,
}

impl Order {
    const ALL: [Self; 3] = [Self::Varied, Self::Confidence, Self::Score];

    fn name(self) -> &'static str {
        match self {
            Self::Varied => "confidence and variety",
            Self::Confidence => "confidence alone",
            Self::Score => "Baldwin & Bond's score",
        }
    }
}

fn show_scope_choice(ui: &mut Ui, view: &View) {
    let name = |scope: &Scope| match scope {
        Scope::Stem => "related stems".to_owned(),
        Scope::All => "all words".to_owned(),
    };
    let current = view.document.scores().scope();
    if let Some(scope) = choice(ui, "Scope", 130.0, &current, [Scope::Stem, Scope::All], name) {
        view.act(Action::SetScope(scope));
    }
    ui.label(weak("Compare")).on_hover_text("All words also finds pairs such as buy and sell. It takes longer.");
}
