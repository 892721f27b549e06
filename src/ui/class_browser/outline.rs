//! The classes as a tree that opens and closes. A class with two parents appears under both.

use super::{Browser, Indexed};
use crate::document::{Derived, Shared};
use crate::graph::Children;
use crate::hierarchy::{ClassId, Relation};
use crate::lexicon::{HierarchyKind, Step};
use crate::ui::view::{Place, View};
use crate::ui::widgets::*;
use egui::Ui;
use egui_phosphor::regular as icon;
use rustc_hash::FxHashSet;

const ROW: f32 = 27.0;

struct Line {
    class: ClassId,
    depth: usize,
    relation: Relation,
}

#[derive(Default)]
pub struct Outline {
    query: String,
    pub wants_focus: bool,
    pub reveals: bool,
    opens_first: bool,
    /// With the browser's version that they are for.
    unfolded: (u64, Shared<Vec<Line>>),
    found: Derived<(String, super::Snapshot), Vec<Line>>,
    /// The line last moved to, since the open class may be on several.
    position: usize,
}

/// The classes to open at first: level after level, as long as they all fit on a page.
pub fn top_levels(children: &Children) -> Vec<ClassId> {
    const PAGE: usize = 30;
    let (mut opened, mut level): (Vec<ClassId>, Vec<ClassId>) =
        (Vec::new(), children.of(None).iter().map(|root| root.0.clone()).collect());
    loop {
        let below: Vec<_> =
            level.iter().flat_map(|parent| children.of(Some(parent))).map(|child| child.0.clone()).collect();
        if below.is_empty() || opened.len() + level.len() + below.len() > PAGE {
            return opened;
        }
        opened.extend(std::mem::replace(&mut level, below));
    }
}

fn unfold(children: &Children, expanded: &FxHashSet<ClassId>) -> Vec<Line> {
    let below = |parent: Option<&ClassId>, depth| {
        children.of(parent).iter().rev().map(move |(class, relation)| Line {
            class: class.clone(),
            depth,
            relation: *relation,
        })
    };
    let (mut lines, mut waiting): (Vec<Line>, Vec<Line>) = (Vec::new(), below(None, 0).collect());
    // A class opens under only one of its parents, or many shared ones would multiply the lines.
    let mut opened = FxHashSet::default();
    while let Some(line) = waiting.pop() {
        if expanded.contains(&line.class) && opened.insert(line.class.clone()) {
            waiting.extend(below(Some(&line.class), line.depth + 1));
        }
        lines.push(line);
    }
    lines
}

impl Outline {
    fn lines(&self) -> &Shared<Vec<Line>> {
        self.found.latest().unwrap_or(&self.unfolded.1)
    }

    fn position_of(&self, class: Option<&ClassId>) -> Option<usize> {
        let places = self.lines().iter().enumerate().filter(|(_, line)| Some(&line.class) == class);
        places.map(|found| found.0).min_by_key(|place| place.abs_diff(self.position))
    }

    pub fn neighbour(&mut self, class: Option<&ClassId>, step: Step) -> Option<ClassId> {
        self.position = step.from(self.position_of(class), self.lines().len())?;
        self.lines().get(self.position).map(|line| line.class.clone())
    }
}

impl Browser {
    pub fn show_outline(&mut self, ui: &mut Ui, view: &View, tree: HierarchyKind, index: &Indexed) {
        let (outline, hierarchy) = (&mut self.outline, view.lexicon.hierarchy(tree));
        let name = if tree == HierarchyKind::Thesaurus { "Search classes and nouns" } else { "Search concepts" };
        outline.opens_first |= is_submitted(&search_box(ui, name, &mut outline.query, &mut outline.wants_focus));
        let query = outline.query.trim().to_owned();
        if outline.unfolded.0 != self.version {
            outline.unfolded = (self.version, Shared::new(unfold(&index.children, &self.expanded)));
        }
        if query.is_empty() {
            outline.reveals |= std::mem::take(&mut outline.found).latest().is_some();
            outline.opens_first = false;
        } else {
            view.derive(&mut outline.found, (query.clone(), super::Snapshot(hierarchy.clone())), || {
                let (hierarchy, query) = (hierarchy.clone(), query.clone());
                move || {
                    hierarchy
                        .search(&query)
                        .into_iter()
                        .map(|class| Line { class: class.clone(), depth: 0, relation: Relation::IsA })
                        .collect()
                }
            });
            if let Some(found) = outline.found.current().filter(|_| std::mem::take(&mut outline.opens_first)) {
                found.first().inspect(|line| view.go(Place::Class(tree, line.class.clone())));
            }
        }
        if outline.found.current().is_some_and(|found| found.is_empty()) {
            let advice = if tree == HierarchyKind::Lattice {
                "No concept has this name. The Word tab finds words."
            } else {
                "No class or noun has this name."
            };
            ui.label(weak(advice).size(13.0));
        }
        let reveal = std::mem::take(&mut outline.reveals).then(|| outline.position_of(self.class.as_ref())).flatten();
        let (lines, mut toggled) = (outline.lines().clone(), None);
        // Deep in a hierarchy the indent starts from a class above the open one, to leave room for names.
        let depth_of_open = outline.position_of(self.class.as_ref()).map_or(0, |place| lines[place].depth);
        let skipped = depth_of_open.saturating_sub(6);
        virtual_list(ui, &format!("outline {query}"), lines.len(), ROW, reveal, |ui, place| {
            let Line { class, depth, relation } = &lines[place];
            let label = hierarchy.label(class);
            let row = list_row(ui, ROW, self.class.as_ref() == Some(class), &format!("Class {label}"), |ui| {
                ui.spacing_mut().item_spacing.x = 4.0;
                ui.add_space((depth.saturating_sub(skipped) as f32 * 11.0).min(ui.available_width() - 110.0).max(0.0));
                let has_children = query.is_empty() && !index.children.of(Some(class)).is_empty();
                let (glyph, verb) = if self.expanded.contains(class) {
                    (icon::CARET_DOWN, "Collapse")
                } else {
                    (icon::CARET_RIGHT, "Expand")
                };
                let caret = egui::Button::new(weak(glyph).small())
                    .frame(false)
                    .sense(egui::Sense::CLICK)
                    .min_size(egui::vec2(16.0, ROW));
                if ui.add_visible(has_children, caret).named(format!("{verb} {label}")).clicked() {
                    toggled = Some(class.clone());
                }
                ui.label(label);
                let gloss = hierarchy.classes.get(class).map_or("", |class| &class.gloss);
                if ui.available_width() > 30.0 {
                    ui.add(
                        egui::Label::new(
                            weak(if *relation == Relation::HasA {
                                format!("(part) {gloss}")
                            } else {
                                gloss.to_owned()
                            })
                            .small(),
                        )
                        .show_tooltip_when_elided(false),
                    );
                }
            });
            if row.clicked() {
                outline.position = place;
                view.go(Place::Class(tree, class.clone()));
            }
        });
        toggled.into_iter().for_each(|class| self.toggle(class));
    }
}
