//! The indexes by class, by frame and by alternation.

use super::alternations::Alternations;
use super::markup::{Target, sense_link};
use crate::formats::xml::escape;
use crate::lexicon::{ClassName, Collation, Frame, Lexicon, WordId, marker_text};
use crate::text::{counted, join};
use rustc_hash::FxHashMap;
use std::cmp::Reverse;

/// One heading of an index.
struct Group {
    name: String,
    /// Markup, in dictionary order.
    items: Vec<String>,
}

pub struct Index {
    /// The id of its section.
    id: &'static str,
    title: &'static str,
    target: Target,
    /// What its items are.
    unit: &'static str,
    groups: Vec<Group>,
}

/// Gathers items under keys. A group is named by the first item that comes to it.
#[derive(Default)]
struct Groups {
    groups: Vec<Group>,
    places: FxHashMap<String, usize>,
}

impl Groups {
    fn add(&mut self, key: &str, name: &str, item: String) {
        let place = *self.places.entry(key.to_owned()).or_insert(self.groups.len());
        if place == self.groups.len() {
            self.groups.push(Group { name: name.to_owned(), items: Vec::new() });
        }
        self.groups[place].items.push(item);
    }

    fn largest_first(mut self) -> Vec<Group> {
        self.groups.sort_by_key(|group| Reverse(group.items.len()));
        self.groups
    }
}

impl Index {
    /// Each word is listed once in a class, by its first sense there.
    pub fn of_classes(frames: &[Frame], lexicon: &Lexicon) -> Self {
        let mut classes = Groups::default();
        let mut last_word: FxHashMap<String, &WordId> = FxHashMap::default();
        for frame in frames {
            for class in ClassName::all_in(&frame.details.classes) {
                let name: &str = class.as_ref();
                if last_word.insert(name.to_owned(), &frame.word.id) != Some(&frame.word.id) {
                    classes.add(name, name, Target::Sense.link(frame.id.as_ref(), frame.word.headword()));
                }
            }
        }

        let collation = Collation::new(lexicon.settings().main_language());
        classes.groups.sort_by_cached_key(|group| collation.key(&group.name));
        Self { id: "classes", title: "Classes", target: Target::Class, unit: "word", groups: classes.groups }
    }

    /// Frames with the same markers are one, whatever the order of their slots.
    pub fn of_frames(frames: &[Frame]) -> Self {
        let mut shapes = Groups::default();
        for frame in frames.iter().filter(|frame| !frame.arguments.is_empty()) {
            let mut markers: Vec<String> = frame.arguments.iter().map(|slot| marker_text(&slot.marker_set())).collect();
            let name = join(&markers, " · ");
            markers.sort();
            shapes.add(&join(markers, "\t"), &name, sense_link(frame));
        }
        Self { id: "frames", title: "Frames", target: Target::Frame, unit: "sense", groups: shapes.largest_first() }
    }

    pub fn of_alternations(alternations: &Alternations) -> Self {
        let mut types = Groups::default();
        for alternation in &alternations.all {
            let item = format!("<bdi>{} → {}</bdi>", alternation.link_to_base, alternation.link_to_derived);
            types.add(&alternation.title, &alternation.title, item);
        }
        let groups = types.largest_first();
        Self { id: "alternations", title: "Alternations", target: Target::Type, unit: "pair", groups }
    }

    pub fn is_empty(&self) -> bool {
        self.groups.is_empty()
    }

    pub fn link(&self) -> String {
        format!("<a href=\"#{}\">{}</a>", self.id, self.title)
    }

    pub fn section(&self) -> String {
        let mut html = format!("<section id=\"{}\"><h2>{}</h2>\n", self.id, self.title);
        for Group { name, items } in &self.groups {
            html += &format!(
                "<details id=\"{}\"><summary><bdi>{}</bdi> <small>{}</small></summary><p>{}</p></details>\n",
                self.target.anchor(name),
                escape(name),
                counted(items.len(), self.unit),
                items.concat(),
            );
        }
        html + "</section>\n"
    }
}
