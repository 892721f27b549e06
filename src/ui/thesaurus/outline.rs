//! The classes as a tree that opens and closes. A class with two parents appears under both.

use crate::document::Step;
use crate::hierarchy::{ClassId, Hierarchy, Relation};
use crate::ui::navigation::Place;
use crate::ui::view::View;
use crate::ui::widgets::*;
use egui::Ui;
use egui_phosphor::regular as icon;
use rustc_hash::{FxHashMap, FxHashSet};

const ROW: f32 = 27.0;

struct Line {
    class: ClassId,
    depth: usize,
    relation: Relation,
}

#[derive(Default)]
pub struct Outline {
    query: String,
    wants_focus: bool,
    expanded: FxHashSet<ClassId>,
    /// The snapshot that `children` was worked out from.
    source: Hierarchy,
    /// `None` stands above the roots.
    children: FxHashMap<Option<ClassId>, Vec<(ClassId, Relation)>>,
    /// `None` when they must be worked out again.
    lines: Option<Vec<Line>>,
    reveals: bool,
}

impl Outline {
    pub fn focus_search(&mut self) {
        self.wants_focus = true;
    }

    pub fn reveal(&mut self, class: &ClassId, thesaurus: &Hierarchy) {
        self.expanded.extend(thesaurus.ancestors(class).into_iter().cloned());
        (self.lines, self.reveals) = (None, true);
    }

    fn place_of(&self, class: Option<&ClassId>) -> Option<usize> {
        self.lines.as_ref()?.iter().position(|line| Some(&line.class) == class)
    }

    pub fn step(&mut self, class: &mut Option<ClassId>, step: Step) {
        let lines = self.lines.as_deref().unwrap_or_default();
        let next = self.place_of(class.as_ref()).map_or(Some(0), |place| step.neighbour(place, lines.len()));
        if let Some(line) = next.and_then(|next| lines.get(next)) {
            (*class, self.reveals) = (Some(line.class.clone()), true);
        }
    }

    fn refresh(&mut self, thesaurus: &Hierarchy) {
        if !self.source.classes.ptr_eq(&thesaurus.classes) {
            self.children.clear();
            for (id, class) in &thesaurus.classes {
                let parents = class.parents.iter().map(|parent| (Some(parent.class.clone()), parent.relation));
                for (parent, relation) in parents.chain(class.parents.is_empty().then_some((None, Relation::IsA))) {
                    self.children.entry(parent).or_default().push((id.clone(), relation));
                }
            }
            self.children
                .values_mut()
                .for_each(|list| list.sort_by_cached_key(|child| thesaurus.label(&child.0).to_lowercase()));
            if self.source.classes.is_empty() {
                self.expand_top();
            }
            (self.source, self.lines) = (thesaurus.clone(), None);
        }
        if self.lines.is_none() {
            let found = || {
                thesaurus.search(&self.query).into_iter().map(|class| Line {
                    class: class.clone(),
                    depth: 0,
                    relation: Relation::IsA,
                })
            };
            self.lines = Some(if self.query.trim().is_empty() { self.unfolded() } else { found().collect() });
        }
    }

    /// Opens level after level, as long as they all fit on a page.
    fn expand_top(&mut self) {
        const PAGE: usize = 30;
        let (mut level, mut lines) = (vec![None], 0);
        while !level.is_empty() {
            let below: Vec<_> = level
                .iter()
                .filter_map(|parent| self.children.get(parent))
                .flatten()
                .map(|child| Some(child.0.clone()))
                .collect();
            lines += below.len();
            if lines > PAGE {
                return;
            }
            self.expanded.extend(std::mem::replace(&mut level, below).into_iter().flatten());
        }
    }

    fn unfolded(&self) -> Vec<Line> {
        let below = |parent: Option<ClassId>, depth| {
            self.children.get(&parent).into_iter().flatten().rev().map(move |(class, relation)| Line {
                class: class.clone(),
                depth,
                relation: *relation,
            })
        };
        let (mut lines, mut waiting): (Vec<Line>, Vec<Line>) = (Vec::new(), below(None, 0).collect());
        // A class opens under only one of its parents, or many shared ones would multiply the lines.
        let mut opened = FxHashSet::default();
        while let Some(line) = waiting.pop() {
            if self.expanded.contains(&line.class) && opened.insert(line.class.clone()) {
                waiting.extend(below(Some(line.class.clone()), line.depth + 1));
            }
            lines.push(line);
        }
        lines
    }

    pub fn show(&mut self, ui: &mut Ui, view: &View, open: Option<&ClassId>) {
        let thesaurus = view.lexicon.thesaurus();
        if search_box(ui, "Search classes and nouns", &mut self.query, &mut self.wants_focus).changed() {
            (self.lines, self.reveals) = (None, true);
        }
        self.refresh(thesaurus);
        let reveal = std::mem::take(&mut self.reveals).then(|| self.place_of(open).unwrap_or(0));
        let (lines, mut toggled) = (self.lines.as_deref().unwrap_or_default(), None);
        virtual_list(ui, "outline", lines.len(), ROW, reveal, |ui, place| {
            let Line { class, depth, relation } = &lines[place];
            let label = thesaurus.label(class);
            let row = list_row(ui, ROW, open == Some(class), &format!("Class {label}"), |ui| {
                ui.spacing_mut().item_spacing.x = 4.0;
                ui.add_space((*depth as f32 * 12.0).min(ui.available_width() - 150.0).max(0.0));
                let has_children = self.query.trim().is_empty() && self.children.contains_key(&Some(class.clone()));
                let (glyph, verb) = if self.expanded.contains(class) {
                    (icon::CARET_DOWN, "Collapse")
                } else {
                    (icon::CARET_RIGHT, "Expand")
                };
                let caret = egui::Button::new(weak(glyph).small()).frame(false).min_size(egui::vec2(16.0, ROW));
                if ui.add_visible(has_children, caret).named(format!("{verb} {label}")).clicked() {
                    toggled = Some(class.clone());
                }
                ui.label(label);
                let gloss = thesaurus.classes.get(class).map_or("", |class| &class.gloss);
                ui.label(
                    weak(if *relation == Relation::HasA { format!("{gloss} (part)") } else { gloss.to_owned() })
                        .small(),
                );
            });
            if row.clicked() {
                view.go(Place::Class(class.clone()));
            }
        });
        if let Some(class) = toggled {
            if !self.expanded.remove(&class) {
                self.expanded.insert(class);
            }
            self.lines = None;
        }
    }
}
