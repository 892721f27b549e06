//! The Review workspace: a queue of candidates, and a card to judge each by.

mod bulk;
mod card;
mod filter;
mod histogram;
mod list;
mod queue;
mod remap;
mod terms;
mod types;

use crate::alternation::learned::Reasons;
use crate::alternation::{Rank, Rankings, Scope};
use crate::document::{Derived, Memo, Shared};
use crate::lexicon::{Decision, Edit, Label, Lexicon, Link, Status, Step};
use crate::ui::view::{
    Action, Command, Commands, Descriptor, KeyHelp, Place, Tabs, View, Workspace, WorkspaceId, tabs,
};
use crate::ui::widgets::{choice, right_aligned, theme, weak, working};
use egui_phosphor::regular as icon;
use queue::Queue;
use remap::Remap;

pub const DESCRIPTOR: Descriptor = Descriptor {
    id: WorkspaceId("Review"),
    name: "Review",
    icon: icon::CHECKS,
    help: "Accept and reject alternations",
    keys: &[KeyHelp {
        keys: "1 to 9",
        label: "After X",
        help: "Name the base slot of the marked slot. F swaps the frames, and Enter accepts",
    }],
    takes_verdicts: true,
};

tabs!(Queue "Queue", Types "Types");

#[derive(Default)]
pub struct ReviewWorkspace {
    tab: Tab,
    queue: Queue,
    /// The correction in progress, after X.
    remap: Option<Remap>,
    /// Typed before the verdicts that they belong to.
    notes: rustc_hash::FxHashMap<Link, crate::text::Text>,
    shows_accepted_types: bool,
    wants_focus: bool,
    /// Of the link on the card. For a word with many frames they take milliseconds.
    reasons: Memo<(Shared<Rankings>, Link), Option<Reasons>>,
    /// By the list and the number of picks. There may be a hundred thousand.
    picks: Memo<(Shared<queue::Shown>, usize), bulk::Picks>,
    forecast: Derived<bulk::ForecastKey, bulk::Forecast>,
}

impl Workspace for ReviewWorkspace {
    fn descriptor(&self) -> &'static Descriptor {
        &DESCRIPTOR
    }

    fn show(&mut self, ui: &mut egui::Ui, view: &View) {
        let Some(rankings) = view.rankings() else {
            theme::canvas(ui).show(ui, |ui| working(ui, "Looking for alternations"));
            return;
        };
        egui::Panel::top("review tabs").frame(theme::bar(ui)).show(ui, |ui| self.bar(ui, view));
        match self.tab {
            Tab::Queue => {
                theme::side_list(ui, "queue", 340.0).show(ui, |ui| self.show_list(ui, view, rankings));
                self.remap.take_if(|remap| {
                    Some(&remap.proposed) != self.queue.cursor() || !view.lexicon.fits(&remap.corrected)
                });
                theme::canvas(ui).show(ui, |ui| {
                    if self.queue.picked.is_empty() {
                        self.picks = Memo::default();
                        self.show_card(ui, view, rankings)
                    } else {
                        self.show_picked(ui, view)
                    }
                });
            }
            Tab::Types => drop(theme::canvas(ui).show(ui, |ui| self.show_types(ui, view, rankings))),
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
    Step(Step),
    Judge(Link, Label),
    Pick(Link),
    PickAll,
    ToggleRemap(Link),
    TakeBack(Link),
    EditEntry(Link),
}

impl Commands for ReviewWorkspace {
    type Operation = Operation;

    fn operation(&self, command: Command, _: &View) -> Option<Operation> {
        if command == Command::Find {
            return Some(Operation::Find);
        }

        let link = self.queue.cursor().filter(|_| self.tab == Tab::Queue)?.clone();
        let has_picks = !self.queue.picked.is_empty();
        match command {
            Command::Accept => Some(Operation::Judge(link, Label::Ok)),
            Command::Quirk => Some(Operation::Judge(link, Label::Quirk)),
            Command::Reject => Some(Operation::Judge(link, Label::None)),
            Command::Pick => Some(Operation::Pick(link)),
            Command::PickAll => Some(Operation::PickAll),
            Command::Remap if !has_picks => Some(Operation::ToggleRemap(link)),
            Command::TakeBack if !has_picks => Some(Operation::TakeBack(link)),
            Command::EditEntry => Some(Operation::EditEntry(link)),
            Command::Skip => Some(Operation::Step(Step::Down)),
            _ => command.step().map(Operation::Step),
        }
    }

    fn perform(&mut self, operation: Operation, view: &View, _: &egui::Context) {
        match operation {
            Operation::Find => {
                self.tab = Tab::Queue;
                self.wants_focus = true;
            }
            Operation::Step(step) => self.queue.step(step, view),
            // The card on screen is about to give way to the first of the new list.
            Operation::Judge(..) | Operation::PickAll if self.queue.is_behind() => {}
            Operation::Judge(link, label) => self.judge(view, link, label),
            Operation::Pick(link) => {
                self.queue.toggle_pick(link);
                self.queue.step(Step::Down, view);
            }
            Operation::PickAll => self.queue.pick_through(None),
            Operation::ToggleRemap(_) if self.remap.is_some() => self.remap = None,
            Operation::ToggleRemap(link) => self.remap = Remap::start(&link, view.lexicon),
            Operation::TakeBack(link) if can_take_back(&link, view) => {
                view.edit(Edit::Withdraw { link, annotator: view.annotator.clone() })
            }
            Operation::TakeBack(_) => view.act(Action::Tell(
                "You have no verdict on this card. ↑ goes back to the cards that you have just judged.".into(),
            )),
            Operation::EditEntry(link) => view.go(Place::Frame(link.derived)),
        }
    }
}

impl ReviewWorkspace {
    fn select(&mut self, link: Link) {
        self.tab = Tab::Queue;
        self.queue.select(link);
    }

    /// During a correction, the verdict goes to the corrected link and the proposed one is marked as wrong.
    fn judge(&mut self, view: &View, proposed: Link, label: Label) {
        if !self.queue.picked.is_empty() {
            return self.judge_picked(view, label);
        }
        let note = self.notes.remove(&proposed);
        let verdict = |link, label, note| Edit::Judge { link, annotator: view.annotator.clone(), label, note };
        let corrected =
            self.remap.take().map(|remap| remap.corrected).filter(|link| label.accepts() && *link != proposed);
        let judged = corrected.clone().unwrap_or_else(|| proposed.clone());
        view.edit(match corrected {
            Some(link) => Edit::Several(
                "Correct mapping".into(),
                vec![verdict(proposed, Label::X, None), verdict(link, label, note)],
            ),
            None => verdict(proposed, label, note),
        });
        if let Some((base, derived)) = view.lexicon.frames_of(&judged) {
            view.act(Action::Tell(format!("{}: {} → {}", label.name(), base.name(), derived.name())));
        }
        self.queue.move_on(&judged, label.accepts(), view);
    }

    fn bar(&mut self, ui: &mut egui::Ui, view: &View) {
        ui.horizontal(|ui| {
            self.tab.show(ui);
            right_aligned(ui, |ui| {
                let name = |scope: &Scope| if *scope == Scope::Stem { "related stems" } else { "all words" }.to_owned();
                if let Some(scope) =
                    choice(ui, "Scope", 130.0, &view.document.scores().scope(), [Scope::Stem, Scope::All], name)
                {
                    view.act(Action::SetScope(scope));
                }
                ui.label(weak("Compare"))
                    .on_hover_text("All words also finds pairs such as buy and sell. It takes longer.");
                if self.tab == Tab::Queue {
                    ui.add_space(8.0);
                    let name = |rank: &Rank| {
                        if *rank == Rank::Paper { "Baldwin & Bond's score" } else { "learned confidence" }.to_owned()
                    };
                    if let Some(rank) =
                        choice(ui, "Order", 185.0, &self.queue.filter.rank, [Rank::Learned, Rank::Paper], name)
                    {
                        (self.queue.filter.rank, self.queue.filter.cutoff) = (rank, 0.0);
                        self.queue.restart();
                    }
                    ui.label(weak("Order by"));
                }
            });
        });
    }
}

/// One's own verdict can be taken back, and so can a fold that the machine made.
fn can_take_back(link: &Link, view: &View) -> bool {
    let is_own = view.lexicon.verdicts_on(link).iter().any(|verdict| verdict.annotator == *view.annotator);
    is_own || view.lexicon.status(link) == Status::Unreviewed
}
