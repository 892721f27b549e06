//! The classes as a tree that expands and collapses. A class with two parents appears under both.

use super::{Browser, Index, Snapshot};
use crate::document::{Derived, Shared};
use crate::graph::Children;
use crate::hierarchy::{ClassId, Hierarchy, Relation};
use crate::lexicon::{HierarchyKind, Step};
use crate::ui::view::{Place, View};
use crate::ui::widgets::{Named, is_submitted, list_row, note, search_box, virtual_list, weak};
use egui::Ui;
use egui_phosphor::regular as icon;
use rustc_hash::FxHashSet;

const LINE_HEIGHT: f32 = 27.0;
const LINES_ON_A_PAGE: usize = 30;
const INDENT: f32 = 11.0;
/// The open class is indented by no more levels than this, to leave room for names deep in a hierarchy.
const MAX_INDENT_LEVELS: usize = 6;
const MIN_LABEL_WIDTH: f32 = 110.0;
const MIN_GLOSS_WIDTH: f32 = 30.0;
/// The letters of a gloss are wider than this, on average.
const NARROW_LETTER: f32 = 4.5;

struct Line {
    class: ClassId,
    depth: usize,
    /// To the class that it is under.
    relation: Relation,
}

#[derive(Default)]
pub struct Outline {
    query: String,
    pub wants_focus: bool,
    /// The search was submitted, and its first hit is opened as soon as it is in.
    opens_first_hit: bool,
    hits: Derived<(String, Snapshot), Vec<Line>>,
    /// What is listed while there is no search.
    tree_lines: Shared<Vec<Line>>,
    /// `tree_lines` are for the present index and what is expanded now.
    pub is_current: bool,
    /// The line last moved to, since the open class may be on several.
    position: usize,
}

/// The classes to expand at first: level after level, as long as they all fit on a page.
pub fn top_levels(index: &Index) -> Vec<ClassId> {
    let mut expanded = Vec::new();
    let mut level: Vec<&ClassId> = index.children_of(None).collect();

    loop {
        let below: Vec<_> = level.iter().flat_map(|parent| index.children_of(Some(parent))).collect();
        if below.is_empty() || expanded.len() + level.len() + below.len() > LINES_ON_A_PAGE {
            return expanded;
        }

        expanded.extend(level.into_iter().cloned());
        level = below;
    }
}

/// The roots, and below each expanded class its children.
fn tree_lines(children: &Children, expanded: &FxHashSet<ClassId>) -> Vec<Line> {
    // Last first, since they go on a stack.
    let lines_below = |parent: Option<&ClassId>, depth| {
        let line =
            move |(class, relation): &(ClassId, Relation)| Line { class: class.clone(), depth, relation: *relation };
        children.of(parent).iter().rev().map(line)
    };

    let mut lines = Vec::new();
    let mut stack: Vec<Line> = lines_below(None, 0).collect();
    // A class expands under only one of its parents, or many shared ones would multiply the lines.
    let mut already_expanded = FxHashSet::default();
    while let Some(line) = stack.pop() {
        if expanded.contains(&line.class) && already_expanded.insert(line.class.clone()) {
            stack.extend(lines_below(Some(&line.class), line.depth + 1));
        }
        lines.push(line);
    }
    lines
}

fn search_lines(hierarchy: &Hierarchy, query: &str) -> Vec<Line> {
    let line = |class: &ClassId| Line { class: class.clone(), depth: 0, relation: Relation::IsA };
    hierarchy.search(query).into_iter().map(line).collect()
}

impl Outline {
    fn lines(&self) -> &Shared<Vec<Line>> {
        self.hits.latest().unwrap_or(&self.tree_lines)
    }

    pub fn is_searching(&self) -> bool {
        self.hits.latest().is_some()
    }

    /// Of the lines that the class is on, the nearest to the one last moved to.
    fn position_of(&self, class: Option<&ClassId>) -> Option<usize> {
        let lines = self.lines();
        let positions = (0..lines.len()).filter(|&position| Some(&lines[position].class) == class);
        positions.min_by_key(|position| position.abs_diff(self.position))
    }

    /// Moves one line from the class, and returns the class there.
    pub fn step(&mut self, class: Option<&ClassId>, step: Step) -> Option<ClassId> {
        self.position = step.from(self.position_of(class), self.lines().len())?;
        self.lines().get(self.position).map(|line| line.class.clone())
    }

    fn search(&mut self, view: &View, kind: HierarchyKind, query: &str) {
        let hierarchy = view.lexicon.hierarchy(kind);
        view.derive(&mut self.hits, (query.to_owned(), Snapshot(hierarchy.clone())), || {
            let hierarchy = hierarchy.clone();
            let query = query.to_owned();
            move || search_lines(&hierarchy, &query)
        });

        if self.opens_first_hit
            && let Some(hits) = self.hits.current()
        {
            self.opens_first_hit = false;
            if let Some(first) = hits.first() {
                view.go(Place::Class(kind, first.class.clone()));
            }
        }
    }

    fn end_search(&mut self) {
        self.hits = Derived::default();
        self.opens_first_hit = false;
    }
}

impl Browser {
    pub fn show_outline(&mut self, ui: &mut Ui, view: &View, index: &Index) {
        if !self.outline.is_current {
            self.outline.tree_lines = Shared::new(tree_lines(&index.children, &self.expanded));
            self.outline.is_current = true;
        }

        let query = self.show_search(ui, view);
        self.show_lines(ui, view, index, &query);
    }

    /// Returns what is searched for.
    fn show_search(&mut self, ui: &mut Ui, view: &View) -> String {
        let (name, nothing_found) = match self.kind {
            HierarchyKind::Thesaurus => ("Search classes and nouns", "No class or noun has this name."),
            HierarchyKind::Lattice => ("Search concepts", "No concept has this name. The Word tab finds words."),
        };
        let outline = &mut self.outline;
        if is_submitted(&search_box(ui, name, &mut outline.query, &mut outline.wants_focus)) {
            outline.opens_first_hit = true;
        }

        let query = outline.query.trim().to_owned();
        if query.is_empty() {
            // The tree comes back in place of the hits.
            self.should_reveal |= outline.is_searching();
            outline.end_search();
        } else {
            outline.search(view, self.kind, &query);
        }

        if outline.hits.current().is_some_and(|hits| hits.is_empty()) {
            ui.label(note(nothing_found));
        }
        query
    }

    fn show_lines(&mut self, ui: &mut Ui, view: &View, index: &Index, query: &str) {
        let hierarchy = view.lexicon.hierarchy(self.kind);
        let lines = self.outline.lines().clone();
        let open_position = self.outline.position_of(self.open_class());
        let reveal = if self.take_reveal() { open_position } else { None };
        let open_depth = open_position.map_or(0, |position| lines[position].depth);
        let unindented_levels = open_depth.saturating_sub(MAX_INDENT_LEVELS);

        let mut toggled = None;
        virtual_list(ui, &format!("outline {query}"), lines.len(), LINE_HEIGHT, reveal, |ui, position| {
            let line = &lines[position];
            let class = &line.class;
            let label = hierarchy.label(class);
            let has_children = query.is_empty() && !index.children.of(Some(class)).is_empty();

            let contents = |ui: &mut Ui| {
                ui.spacing_mut().item_spacing.x = 4.0;
                indent(ui, line.depth.saturating_sub(unindented_levels));
                if self.caret(ui, class, label, has_children).clicked() {
                    toggled = Some(class.clone());
                }
                ui.label(label);
                show_gloss(ui, hierarchy, line);
            };
            let is_open = self.open_class() == Some(class);
            if list_row(ui, LINE_HEIGHT, is_open, &format!("Class {label}"), contents).clicked() {
                self.outline.position = position;
                self.keep_expanded();
                view.go(Place::Class(self.kind, class.clone()));
            }
        });

        if let Some(class) = toggled {
            self.toggle(class);
        }
    }

    /// The button that expands or collapses a class. With no children it only takes its room.
    fn caret(&self, ui: &mut Ui, class: &ClassId, label: &str, has_children: bool) -> egui::Response {
        let is_expanded = self.expanded.contains(class);
        let (glyph, verb) = if is_expanded { (icon::CARET_DOWN, "Collapse") } else { (icon::CARET_RIGHT, "Expand") };
        let button = egui::Button::new(weak(glyph).small())
            .frame(false)
            .sense(egui::Sense::CLICK)
            .min_size(egui::vec2(16.0, LINE_HEIGHT));

        ui.add_visible(has_children, button).named(format!("{verb} {label}"))
    }
}

fn indent(ui: &mut Ui, levels: usize) {
    let spare_width = ui.available_width() - MIN_LABEL_WIDTH;
    ui.add_space((levels as f32 * INDENT).min(spare_width).max(0.0));
}

fn show_gloss(ui: &mut Ui, hierarchy: &Hierarchy, line: &Line) {
    if ui.available_width() <= MIN_GLOSS_WIDTH {
        return;
    }

    let gloss = hierarchy.classes.get(&line.class).map_or("", |class| &class.gloss);
    // Setting the type of a long gloss takes time, and most of it would be cut off.
    let most = (ui.available_width() / NARROW_LETTER) as usize;
    let gloss = gloss.char_indices().nth(most).map_or(gloss, |(end, _)| &gloss[..end]);
    let text = match line.relation {
        Relation::IsA => gloss.to_owned(),
        Relation::HasA => format!("(part) {gloss}"),
    };
    ui.add(egui::Label::new(weak(text).small()).show_tooltip_when_elided(false));
}
