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

use super::commands::Command;
use super::navigation::{Place, Tabs, tabs};
use super::theme;
use super::view::{Action, View};
use super::widgets::{choice, right_aligned, weak, working};
use crate::alternation::learned::Reasons;
use crate::alternation::{Rank, Rankings, Scope};
use crate::document::{Derived, Memo, Shared};
use crate::lexicon::{Edit, Label, Link, Status, Step};
use queue::Queue;
use remap::Remap;

tabs!(Queue "Queue", Types "Types");

#[derive(Default)]
pub struct ReviewWorkspace {
    pub tab: Tab,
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

impl ReviewWorkspace {
    pub fn has_card(&self) -> bool {
        self.tab == Tab::Queue && self.queue.cursor().is_some()
    }

    pub fn place(&self) -> Option<Place> {
        self.queue.cursor().cloned().map(Place::Link)
    }

    pub fn select(&mut self, link: Link) {
        self.tab = Tab::Queue;
        self.queue.select(link);
    }

    pub fn run(&mut self, command: Command, view: &View) {
        if command == Command::Find {
            self.tab = Tab::Queue;
            self.wants_focus = true;
            return;
        }
        let Some(link) = self.queue.cursor().cloned().filter(|_| self.tab == Tab::Queue) else { return };
        match command {
            // The card on screen is about to give way to the first of the new list.
            Command::Accept | Command::Quirk | Command::Reject | Command::PickAll if self.queue.is_behind() => {}
            Command::Accept => self.judge(view, link, Label::Ok),
            Command::Quirk => self.judge(view, link, Label::Quirk),
            Command::Reject => self.judge(view, link, Label::None),
            Command::Pick => {
                self.queue.toggle_pick(link);
                self.queue.step(Step::Down, view);
            }
            Command::PickAll => self.queue.pick_through(None),
            Command::Remap | Command::TakeBack if !self.queue.picked.is_empty() => {}
            Command::Remap if self.remap.take().is_none() => self.remap = Remap::start(&link, view.lexicon),
            Command::Skip | Command::Next => self.queue.step(Step::Down, view),
            Command::Previous => self.queue.step(Step::Up, view),
            Command::TakeBack if !can_take_back(&link, view) => {
                view.act(Action::Tell(
                    "You have no verdict on this card. ↑ goes back to the cards that you have just judged.".into(),
                ));
            }
            Command::TakeBack => view.edit(Edit::Withdraw { link, annotator: view.annotator.clone() }),
            Command::EditEntry => view.go(Place::Frame(link.derived)),
            _ => {}
        }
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

    pub fn show(&mut self, ui: &mut egui::Ui, view: &View) {
        let Some(rankings) = view.rankings() else {
            theme::canvas(ui).show(ui, |ui| working(ui, "Looking for alternations"));
            return;
        };
        egui::Panel::top("review tabs").frame(theme::bar(ui)).show(ui, |ui| self.tabs(ui, view));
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

    fn tabs(&mut self, ui: &mut egui::Ui, view: &View) {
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
