//! The filtered list of candidates, and the place in it that outlives every rescoring.

use super::filter::{Filter, Verdicts};
use super::histogram::Histogram;
use crate::alternation::{Rank, Rankings, Row};
use crate::document::{Derived, Shared};
use crate::lexicon::{FrameId, Lexicon, Link, Status, Step};
use crate::text::search_key;
use crate::ui::view::View;
use egui::Id;
use rustc_hash::{FxHashMap, FxHashSet};

/// By the link's hash, which takes a tenth of its room.
type Positions = FxHashMap<Id, usize>;

/// The rows that pass the filter, and what they were worked out from.
pub struct Shown {
    rankings: Shared<Rankings>,
    filter: Filter,
    /// Places in the ranking, rising.
    places: Vec<usize>,
    positions: Shared<Positions>,
    pub histogram: Histogram,
}

impl Shown {
    fn new(rankings: &Shared<Rankings>, filter: &Filter, lexicon: &Lexicon) -> Self {
        let (key, rows) = (search_key(filter.word.trim()), &rankings.ranking(filter.rank).rows);
        let mut places: Vec<usize> =
            (0..rows.len()).filter(|&place| filter.admits(&rows[place], &key, lexicon)).collect();
        let values: Vec<f64> = places.iter().map(|&place| rows[place].value(filter.rank)).collect();
        let top = if filter.rank == Rank::Paper { values.iter().copied().fold(1.0, f64::max).ceil() } else { 100.0 };
        places.retain(|&place| filter.cutoff == 0.0 || rows[place].value(filter.rank) >= filter.cutoff);
        let positions = Shared::new(places.iter().map(|&place| Id::new(rows[place].link())).zip(0..).collect());
        Self {
            rankings: rankings.clone(),
            filter: filter.clone(),
            places,
            positions,
            histogram: Histogram::new(&values, top),
        }
    }

    pub fn count(&self) -> usize {
        self.places.len()
    }

    pub fn row(&self, position: usize) -> Option<&Row> {
        self.places.get(position).map(|&place| &self.rankings.ranking(self.filter.rank).rows[place])
    }

    pub fn rows(&self) -> impl Iterator<Item = &Row> {
        (0..self.count()).filter_map(|position| self.row(position))
    }

    fn position_of(&self, link: &Link) -> Option<usize> {
        self.positions.get(&Id::new(link)).copied()
    }
}

/// The top of a list as it once was. It keeps the list's order and not its rankings, which are many times larger.
#[derive(Default)]
struct Passed {
    positions: Shared<Positions>,
    count: usize,
}

impl Passed {
    fn reach(&mut self, shown: Option<&Shared<Shown>>, count: usize) {
        *self = shown.map(|shown| Self { positions: shown.positions.clone(), count }).unwrap_or_default();
    }

    fn has(&self, link: &Link) -> bool {
        self.positions.get(&Id::new(link)).is_some_and(|&position| position < self.count)
    }
}

#[derive(Default)]
pub struct Queue {
    pub filter: Filter,
    pub shown: Option<Shared<Shown>>,
    filtering: Derived<(Shared<Rankings>, Filter), Shown>,
    /// The link on the card. It need not be in the list.
    cursor: Option<Link>,
    /// Where the cursor last was in the list.
    position: usize,
    /// The links above the cursor when the user last moved by hand. They have been passed over on purpose.
    passed: Passed,
    /// The links judged since the last move by hand. Up goes back through them, though they have left the list.
    trail: Vec<Link>,
    /// Picked for a verdict in bulk.
    pub picked: FxHashSet<Link>,
    reveals: bool,
}

impl Queue {
    /// Whether the list is still the one for an earlier filter.
    pub fn is_behind(&self) -> bool {
        self.shown.as_ref().is_none_or(|shown| shown.filter != self.filter)
    }

    pub fn cursor(&self) -> Option<&Link> {
        self.cursor.as_ref()
    }

    /// The position to scroll to, once.
    pub fn take_reveal(&mut self) -> Option<usize> {
        std::mem::take(&mut self.reveals).then_some(self.position)
    }

    /// A move by hand.
    pub fn select(&mut self, link: Link) {
        self.trail.clear();
        self.put_cursor(link);
        self.passed.reach(self.shown.as_ref(), self.position);
    }

    fn put_cursor(&mut self, link: Link) {
        self.position = self.shown.as_ref().and_then(|shown| shown.position_of(&link)).unwrap_or(self.position);
        (self.cursor, self.reveals) = (Some(link), true);
    }

    /// In the queue's order.
    pub fn picked_rows(&self) -> impl Iterator<Item = &Row> {
        self.shown.iter().flat_map(|shown| shown.rows()).filter(|row| self.picked.contains(row.link()))
    }

    pub fn toggle_pick(&mut self, link: Link) {
        if !self.picked.remove(&link) && self.shown.as_ref().is_some_and(|shown| shown.position_of(&link).is_some()) {
            self.picked.insert(link);
        }
    }

    /// From the cursor to this position, or all.
    pub fn pick_through(&mut self, end: Option<usize>) {
        let range = end.map_or(0..=usize::MAX, |end| self.position.min(end)..=self.position.max(end));
        let rows =
            self.shown.iter().flat_map(|shown| shown.rows().zip(0..)).filter(|(_, position)| range.contains(position));
        self.picked.extend(rows.map(|(row, _)| row.link().clone()));
    }

    pub fn step(&mut self, step: Step, view: &View) {
        if let Some(judged) = self.trail.pop_if(|_| step == Step::Up) {
            self.put_cursor(judged);
        } else if let Some(link) = self.next(step, self.position, |link| self.is_left(link, None, view)) {
            self.select(link);
        }
    }

    /// After a verdict. Links that have risen above the cursor since come first.
    pub fn move_on(&mut self, judged: &Link, is_accepted: bool, view: &View) {
        self.trail.push(judged.clone());
        let settled = is_accepted.then_some(&judged.derived);
        let is_left = |link: &Link| self.is_left(link, settled, view);
        if self.filter.verdicts != Verdicts::ToReview {
            return self.next(Step::Down, self.position, is_left).into_iter().for_each(|link| self.put_cursor(link));
        }
        let is_passed = |link: &Link| self.passed.has(link);
        match self
            .next(Step::Down, 0, |link| !is_passed(link) && is_left(link))
            .or_else(|| self.next(Step::Down, 0, is_left))
        {
            Some(link) => self.put_cursor(link),
            None => self.cursor = None,
        }
    }

    /// Starts again from the top, once the next rankings are in.
    pub fn restart(&mut self) {
        (self.cursor, self.position, self.passed) = (None, 0, Passed::default());
        self.picked.clear();
    }

    fn next(&self, step: Step, from: usize, fits: impl Fn(&Link) -> bool) -> Option<Link> {
        let shown = self.shown.as_ref()?;
        let positions: Box<dyn Iterator<Item = usize>> = match step {
            Step::Down => Box::new(from..shown.count()),
            Step::Up => Box::new((0..from.min(shown.count())).rev()),
        };
        positions
            .filter_map(|position| shown.row(position))
            .map(Row::link)
            .find(|link| Some(*link) != self.cursor() && fits(link))
            .cloned()
    }

    /// The rankings may be behind by a verdict or two, so the lexicon has the last word on what is left.
    fn is_left(&self, link: &Link, settled: Option<&FrameId>, view: &View) -> bool {
        let lexicon = view.lexicon;
        let has_base = || {
            Some(&link.derived) == settled
                || lexicon.fold_of(&link.derived).is_some_and(|fold| lexicon.status(&fold) == Status::Folded)
        };
        !is_void(link, view)
            && (self.filter.verdicts != Verdicts::ToReview || (lexicon.status(link).awaits_verdict() && !has_base()))
    }

    pub fn refresh(&mut self, view: &View, rankings: &Shared<Rankings>) {
        view.derive(&mut self.filtering, (rankings.clone(), self.filter.clone()), || {
            let (rankings, filter, lexicon) = (rankings.clone(), self.filter.clone(), view.lexicon.clone());
            move || Shown::new(&rankings, &filter, &lexicon)
        });
        if let Some(shown) = self.filtering.latest().filter(|&shown| Some(shown) != self.shown.as_ref()).cloned() {
            let is_same_filter = self.shown.as_ref().is_none_or(|old| old.filter == shown.filter);
            match self.cursor.as_ref().and_then(|link| shown.position_of(link)) {
                Some(position) => (self.reveals, self.position) = (self.reveals || position != self.position, position),
                None if !is_same_filter => (self.cursor, self.position) = (None, 0),
                None => {}
            }
            if !is_same_filter {
                self.passed = Passed::default();
            }
            self.picked.retain(|link| shown.position_of(link).is_some());
            self.shown = Some(shown);
        }
        self.cursor.take_if(|link| is_void(link, view));
        if self.cursor.is_none() && !self.is_behind() {
            let near = |step| self.next(step, self.position, |link| self.is_left(link, None, view));
            near(Step::Down).or_else(|| near(Step::Up)).into_iter().for_each(|link| self.put_cursor(link));
        }
    }
}

/// An edit has taken its frames away, or slots that no verdict speaks of.
fn is_void(link: &Link, view: &View) -> bool {
    let lexicon = view.lexicon;
    !lexicon.fits(link)
        && (lexicon.label(link).is_none() || lexicon.entry(&link.base).and(lexicon.entry(&link.derived)).is_none())
}
