//! The filtered list of candidates, and the place in it that outlives every rescoring.

use super::filter::{Filter, VerdictFilter};
use super::filtered::{FilteredRows, Positions};
use crate::alternation::{Rankings, Row};
use crate::document::{Derived, Shared};
use crate::lexicon::{Label, Lexicon, Link, Status, Step};
use crate::ui::view::View;
use rustc_hash::FxHashSet;
use std::ops::RangeBounds;

/// The top of a list as it once was. It keeps the list's order and not its rankings, which are many times larger.
#[derive(Default)]
struct SkippedLinks {
    positions: Shared<Positions>,
    count: usize,
}

impl SkippedLinks {
    fn contains(&self, link: &Link) -> bool {
        self.positions.of(link).is_some_and(|position| position < self.count)
    }
}

#[derive(Default)]
pub struct Queue {
    pub filter: Filter,
    /// `None` until the first list is ready.
    pub list: Option<Shared<FilteredRows>>,
    filtering: Derived<(Shared<Rankings>, Filter), FilteredRows>,
    /// The link on the card. It need not be in the list.
    cursor: Option<Link>,
    /// Where the cursor last was in the list.
    position: usize,
    /// The links above the cursor when the user last moved by hand. They have been passed over on purpose.
    skipped: SkippedLinks,
    /// The links judged since the last move by hand. Up goes back through them, though they have left the list.
    recently_judged: Vec<Link>,
    /// Picked for a verdict in bulk.
    pub picked: FxHashSet<Link>,
    /// Members of the open card's group that its verdict is not to reach.
    pub exceptions: FxHashSet<Link>,
    scrolls_to_cursor: bool,
}

impl Queue {
    /// Whether the list is still the one for an earlier filter.
    pub fn is_outdated(&self) -> bool {
        self.list.as_ref().is_none_or(|list| list.filter != self.filter)
    }

    pub fn cursor(&self) -> Option<&Link> {
        self.cursor.as_ref()
    }

    pub fn is_open(&self, position: usize) -> bool {
        self.cursor().and_then(|link| self.position_of(link)) == Some(position)
    }

    /// The others of the open card's group that still await a verdict, the exceptions among them.
    pub fn fellows(&self, lexicon: &Lexicon) -> Vec<&Link> {
        let (Some(list), Some(cursor)) = (&self.list, &self.cursor) else { return Vec::new() };
        let Some(position) = list.positions.of(cursor) else { return Vec::new() };
        let members = list.members(position).map(Row::link);
        members.filter(|link| *link != cursor && self.still_belongs(link, lexicon)).collect()
    }

    /// The position to scroll to, once.
    pub fn take_scroll_target(&mut self) -> Option<usize> {
        std::mem::take(&mut self.scrolls_to_cursor).then_some(self.position)
    }

    /// A move by hand.
    pub fn select(&mut self, link: Link) {
        self.recently_judged.clear();
        self.put_cursor(link);
        self.skipped = match &self.list {
            Some(list) => SkippedLinks { positions: list.positions.clone(), count: self.position },
            None => SkippedLinks::default(),
        };
    }

    /// A click in the list. The row is in sight already, so the list stays where it is.
    pub fn select_without_scrolling(&mut self, link: Link) {
        self.select(link);
        self.scrolls_to_cursor = false;
    }

    pub fn step(&mut self, step: Step, view: &View) {
        if step == Step::Up
            && let Some(judged) = self.recently_judged.pop()
        {
            self.put_cursor(judged);
        } else if let Some(link) = self.neighbour(step, view.lexicon) {
            self.select(link);
        }
    }

    /// Goes to the next card after a verdict, which the lexicon does not have yet.
    pub fn move_on(&mut self, judged: &Link, label: Label, view: &View) {
        self.recently_judged.push(judged.clone());

        if self.filter.verdicts != VerdictFilter::ToReview {
            if let Some(link) = self.neighbour(Step::Down, view.lexicon) {
                self.put_cursor(link);
            }
            return;
        }

        // The search starts at the top, since links may have risen above the cursor. Skipped ones come last.
        let has_just_lost = |link: &Link| label.accepts() && is_settled_by(link, judged);
        let is_open = |link: &Link| !has_just_lost(link) && self.still_belongs(link, view.lexicon);
        let first_unskipped = self.find(Step::Down, 0, |link| !self.skipped.contains(link) && is_open(link));
        match first_unskipped.or_else(|| self.find(Step::Down, 0, is_open)) {
            Some(link) => self.put_cursor(link),
            None => self.cursor = None,
        }
    }

    /// Starts again from the top, once the next rankings are in.
    pub fn restart(&mut self) {
        self.cursor = None;
        self.position = 0;
        self.skipped = SkippedLinks::default();
        self.picked.clear();
    }

    /// In the queue's order.
    pub fn picked_rows(&self) -> impl Iterator<Item = &Row> {
        self.list.iter().flat_map(|list| list.rows()).filter(|row| self.picked.contains(row.link()))
    }

    pub fn toggle_pick(&mut self, link: Link) {
        let was_picked = self.picked.remove(&link);
        if !was_picked && self.position_of(&link).is_some() {
            self.picked.insert(link);
        }
    }

    /// Picks or unpicks all that the link's card stands for.
    pub fn toggle_card(&mut self, link: &Link) {
        let (Some(list), Some(position)) = (self.list.clone(), self.position_of(link)) else { return };
        if !self.picked.contains(link) {
            return self.pick(position..=position);
        }
        for row in list.members(position) {
            self.picked.remove(row.link());
        }
    }

    pub fn pick_all(&mut self) {
        self.pick(..);
    }

    /// From the cursor to this position.
    pub fn pick_through(&mut self, end: usize) {
        self.pick(self.position.min(end)..=self.position.max(end));
    }

    fn pick(&mut self, positions: impl RangeBounds<usize>) {
        let Some(list) = &self.list else { return };
        for position in (0..list.count()).filter(|position| positions.contains(position)) {
            let links = list.members(position).map(Row::link).filter(|link| !self.exceptions.contains(link));
            self.picked.extend(links.cloned());
        }
    }

    /// Brings the list up to date with the rankings and the filter, and keeps the cursor on a card.
    pub fn refresh(&mut self, view: &View, rankings: &Shared<Rankings>) {
        view.derive(&mut self.filtering, (rankings.clone(), self.filter.clone()), || {
            let rankings = rankings.clone();
            let filter = self.filter.clone();
            let lexicon = view.lexicon.clone();
            let annotator = view.annotator.clone();
            move || FilteredRows::new(&rankings, &filter, &lexicon, &annotator)
        });
        if let Some(latest) = self.filtering.latest()
            && self.list.as_ref() != Some(latest)
        {
            self.replace_list(latest.clone());
        }

        if self.cursor.as_ref().is_some_and(|link| is_obsolete(link, view.lexicon)) {
            self.cursor = None;
        }
        if self.cursor.is_none() && !self.is_outdated() {
            let below = self.neighbour(Step::Down, view.lexicon);
            if let Some(link) = below.or_else(|| self.neighbour(Step::Up, view.lexicon)) {
                self.put_cursor(link);
            }
        }
    }

    fn replace_list(&mut self, list: Shared<FilteredRows>) {
        let has_new_filter = self.list.as_ref().is_some_and(|old| old.filter != list.filter);
        if has_new_filter {
            self.skipped = SkippedLinks::default();
        }

        match self.cursor.as_ref().and_then(|link| list.positions.of(link)) {
            Some(position) if position != self.position => {
                self.position = position;
                self.scrolls_to_cursor = true;
            }
            None if has_new_filter => {
                self.cursor = None;
                self.position = 0;
            }
            _ => {}
        }

        self.picked.retain(|link| list.positions.of(link).is_some());
        self.list = Some(list);
    }

    fn position_of(&self, link: &Link) -> Option<usize> {
        self.list.as_ref()?.positions.of(link)
    }

    fn put_cursor(&mut self, link: Link) {
        if self.cursor.as_ref() != Some(&link) {
            self.exceptions.clear();
        }
        if let Some(position) = self.position_of(&link) {
            self.position = position;
        }
        self.cursor = Some(link);
        self.scrolls_to_cursor = true;
    }

    /// The nearest link above or below the cursor that still belongs in the list.
    fn neighbour(&self, step: Step, lexicon: &Lexicon) -> Option<Link> {
        self.find(step, self.position, |link| self.still_belongs(link, lexicon))
    }

    /// The link of the first wanted card other than the open one. Going down includes the position `start`, and going up does not.
    fn find(&self, step: Step, start: usize, is_wanted: impl Fn(&Link) -> bool) -> Option<Link> {
        let list = self.list.as_ref()?;
        let wanted_link = |position| {
            let link = list.row(position)?.link();
            if !self.is_open(position) && is_wanted(link) { Some(link.clone()) } else { None }
        };

        match step {
            Step::Down => (start..list.count()).find_map(wanted_link),
            Step::Up => (0..start.min(list.count())).rev().find_map(wanted_link),
        }
    }

    /// The rankings may be behind by a verdict or two, so the lexicon decides what is left in the list.
    fn still_belongs(&self, link: &Link, lexicon: &Lexicon) -> bool {
        if is_obsolete(link, lexicon) {
            return false;
        }
        if self.filter.verdicts != VerdictFilter::ToReview {
            return true;
        }
        lexicon.status(link).awaits_verdict() && !has_accepted_rival(link, lexicon)
    }
}

fn has_accepted_rival(link: &Link, lexicon: &Lexicon) -> bool {
    let mut folds = [&link.derived, &link.base].into_iter().filter_map(|frame| lexicon.fold_of(frame));
    folds.any(|fold| is_settled_by(link, &fold) && lexicon.status(&fold) == Status::Folded)
}

/// Whether the accepted link leads to the same frame, or joins the same two frames the other way round.
fn is_settled_by(link: &Link, accepted: &Link) -> bool {
    link.derived == accepted.derived || (link.base == accepted.derived && link.derived == accepted.base)
}

/// Whether an edit has taken away the link's frames, or its slots while it had no verdict.
fn is_obsolete(link: &Link, lexicon: &Lexicon) -> bool {
    if lexicon.fits(link) {
        return false;
    }
    let has_both_frames = lexicon.entry(&link.base).is_some() && lexicon.entry(&link.derived).is_some();
    !has_both_frames || lexicon.label(link).is_none()
}
