//! Choosing the nodes that a picture shows: the most important first, for as long as they fit its room.

use super::columns::{Density, Measured, ROW_GAP};
use super::labels::PADDING;
use super::{Chip, LabelStyle, Request, Size};
use rustc_hash::FxHashSet;

const NARROWEST_TEXT: f32 = 96.0;
const WIDEST_TEXT: f32 = 210.0;
const NARROWEST_GAP: f32 = 30.0;
const WIDEST_GAP: f32 = 56.0;
const GAP_BY_ROOM: f32 = 0.055;
/// With more parents than fit in so many columns, some are left out.
const MOST_PARENT_COLUMNS: usize = 4;
/// Distant relatives are added only up to this many nodes, so that they do not crowd the near ones.
const CALM_PICTURE: usize = 24;
/// It is not worth measuring a larger graph to see whether all of it fits.
const MOST_THAT_MAY_FIT: usize = 48;

/// From the most generous to the most cramped. The first leaves room for parents, siblings and children.
pub fn densities(room: Size) -> impl Iterator<Item = Density> {
    let gap = (room.width * GAP_BY_ROOM).round().clamp(NARROWEST_GAP, WIDEST_GAP);
    let text_width = move |columns: usize| {
        let chip = Chip::room_for_count(99);
        (room.width - chip + gap) / columns as f32 - (2.0 * PADDING.width + chip + gap)
    };
    let full = Density::full(text_width(3).clamp(NARROWEST_TEXT, WIDEST_TEXT), gap);

    let dealt = move |columns: usize| Density {
        widest_text: text_width(columns + 1).min(full.widest_text).max(NARROWEST_TEXT / 2.0),
        lines_of_parents: 1,
        parent_columns: Some(columns),
        ..full
    };
    let rows = room.height / (LabelStyle::Title.line_height() + 2.0 * PADDING.height + ROW_GAP);
    let one_full_column = Density { most_parents: (rows as usize).max(1), ..dealt(1) };

    let in_one_column = [full, Density { lines_of_parents: 2, ..full }];
    in_one_column.into_iter().chain((1..=MOST_PARENT_COLUMNS).map(dealt)).chain([one_full_column])
}

pub struct Choice<'a> {
    measured: &'a Measured<'a>,
    request: &'a Request<'a>,
    pub shown: Vec<usize>,
    is_shown: FxHashSet<usize>,
    /// The children of one parent of the open node, or else the roots.
    pub siblings: Vec<usize>,
    /// Highlighted nodes that are not above the open one.
    pub lit: Vec<usize>,
    /// No further node may push the open one to the right of this.
    rightmost_open: f32,
}

impl<'a> Choice<'a> {
    pub fn new(measured: &'a Measured<'a>, request: &'a Request<'a>) -> Self {
        let shown = measured.required();
        let is_shown = shown.iter().copied().collect();
        let mut choice = Self {
            measured,
            request,
            shown,
            is_shown,
            siblings: Vec::new(),
            lit: Vec::new(),
            rightmost_open: f32::MAX,
        };
        choice.siblings = choice.find_siblings();
        choice.lit = choice.find_lit();

        let all: Vec<usize> = (0..measured.graph.nodes.len()).collect();
        if request.shows_all {
            choice.shown = all;
        } else if all.len() > MOST_THAT_MAY_FIT || !choice.add(&all) {
            choice.add_lit();
            choice.add_run(&measured.links.children(measured.open));
            choice.add_run(&choice.siblings.clone());
            choice.hold_open_node();
            choice.add_ancestors();
            choice.add_distant_relatives();
        }
        choice
    }

    fn was_shown(&self, node: usize) -> bool {
        self.request.before.contains_key(&self.measured.graph.nodes[node].key)
    }

    /// Under the parent by which the user came, as far as the last picture tells.
    fn find_siblings(&self) -> Vec<usize> {
        let links = self.measured.links;
        let families = self.measured.parents_of_open.iter().rev().map(|&parent| links.children(parent));
        let familiarity =
            |family: &Vec<usize>| (family.iter().filter(|&&node| self.was_shown(node)).count(), family.len());
        families.max_by_key(familiarity).unwrap_or_else(|| links.roots().collect())
    }

    /// The lowest come first, since they are the ends of lit paths.
    fn find_lit(&self) -> Vec<usize> {
        let Measured { graph, links, open, .. } = *self.measured;
        let is_lit = |node: &usize| graph.nodes[*node].is_highlighted;

        let mut lit: Vec<usize> = (0..graph.nodes.len()).filter(|node| is_lit(node) && *node != open).collect();
        let ancestors: FxHashSet<usize> = links.ancestors(open).collect();
        lit.retain(|node| !ancestors.contains(node));
        lit.sort_by_cached_key(|&node| (links.children(node).iter().any(is_lit), !self.was_shown(node)));
        lit
    }

    /// Adds all of them or none, and returns whether they are now shown.
    fn add(&mut self, nodes: &[usize]) -> bool {
        let count_before = self.shown.len();
        self.shown.extend(nodes.iter().filter(|&&node| self.is_shown.insert(node)));
        if self.shown.len() == count_before {
            return true;
        }

        let columns = self.measured.columns(&self.shown);
        let fits = columns.size().fits(self.request.room) && columns.x_of(self.measured.open) <= self.rightmost_open;
        if !fits {
            for node in self.shown.drain(count_before..) {
                self.is_shown.remove(&node);
            }
        }
        fits
    }

    /// With the whole of their paths if there is room, or else each with its parent.
    fn add_lit(&mut self) {
        let Measured { graph, links, .. } = *self.measured;
        let all_lit: Vec<usize> = (0..graph.nodes.len()).filter(|&node| graph.nodes[node].is_highlighted).collect();
        if self.lit.is_empty() {
            return;
        }
        if all_lit.len() <= MOST_THAT_MAY_FIT && self.add(&all_lit) {
            return self.add_parents_of_lit();
        }

        for node in self.lit.clone().into_iter().take(MOST_THAT_MAY_FIT) {
            let with_parent: Vec<usize> = links.parents(node).into_iter().take(1).chain([node]).collect();
            if !self.add(&with_parent) {
                self.add(&[node]);
            }
        }
    }

    fn add_parents_of_lit(&mut self) {
        for node in self.lit.clone() {
            self.add(&self.measured.links.parents(node));
        }
    }

    /// Adds an unbroken run of a family. It keeps to the members that were in sight, so that a long one scrolls.
    fn add_run(&mut self, family: &[usize]) {
        let open = family.iter().position(|&node| node == self.measured.open);
        let centre = open.or_else(|| family.iter().position(|&node| self.was_shown(node))).unwrap_or(0);
        let is_near_last_run = family.iter().skip(centre.saturating_sub(1)).take(3).any(|&node| self.was_shown(node));

        let mut positions: Vec<usize> = (0..family.len()).collect();
        positions.sort_by_cached_key(|&at| (is_near_last_run && !self.was_shown(family[at]), at.abs_diff(centre)));
        for position in positions {
            if !self.add(&[family[position]]) {
                break;
            }
        }
    }

    /// What matters less than its siblings is not worth moving the open node for.
    fn hold_open_node(&mut self) {
        let Measured { graph, open, .. } = *self.measured;
        let place_before = |node: &usize| self.request.before.get(&graph.nodes[*node].key);

        let in_its_column = self.siblings.iter().filter(|node| self.is_shown.contains(node));
        if let Some(before) = [&open].into_iter().chain(in_its_column).find_map(place_before) {
            self.rightmost_open = before.x.max(self.measured.columns(&self.shown).x_of(open)) + 1.0;
        }
    }

    fn add_ancestors(&mut self) {
        let links = self.measured.links;
        for ancestor in links.ancestors(self.measured.open).take(CALM_PICTURE) {
            if self.is_shown.contains(&ancestor) {
                self.add(&links.parents(ancestor));
            }
        }
    }

    /// Those that were in sight stay if they can. Others come as whole families.
    fn add_distant_relatives(&mut self) {
        let links = self.measured.links;
        for keeps_to_last_picture in [true, false] {
            let mut next = 0;
            while let Some(&node) = self.shown.get(next) {
                for mut family in [links.children(node), links.parents(node)] {
                    family.retain(|&node| !self.is_shown.contains(&node));
                    family.retain(|&node| !keeps_to_last_picture || self.was_shown(node));
                    if self.shown.len() + family.len() <= CALM_PICTURE {
                        self.add(&family);
                    }
                }
                next += 1;
            }
        }
    }
}
