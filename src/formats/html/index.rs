//! The indexes by class, by frame and by alternation.

use super::alternations::Alternations;
use super::headwords::Headwords;
use super::markup::{Target, deferred};
use crate::formats::xml::{escape, escape_attribute};
use crate::lexicon::{ClassName, Collation, Frame, Lexicon, WordId, marker_text};
use crate::text::{counted, join};
use rustc_hash::FxHashMap;
use std::cmp::Reverse;

/// One heading of an index.
struct Group {
    /// What its address is made from.
    key: String,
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
            self.groups.push(Group { key: key.to_owned(), name: name.to_owned(), items: Vec::new() });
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
    pub fn of_classes(frames: &[Frame], headwords: &Headwords, lexicon: &Lexicon) -> Self {
        let mut classes = Groups::default();
        let mut last_word: FxHashMap<String, &WordId> = FxHashMap::default();
        for frame in frames {
            for class in ClassName::all_in(&frame.details.classes) {
                let name: &str = class.as_ref();
                if last_word.insert(name.to_owned(), &frame.word.id) != Some(&frame.word.id) {
                    classes.add(name, name, Target::Sense.link(frame.id.as_ref(), headwords.of(&frame.word)));
                }
            }
        }

        let collation = Collation::new(lexicon.settings().main_language());
        classes.groups.sort_by_cached_key(|group| collation.key(&group.name));
        Self { id: "classes", title: "Classes", target: Target::Class, unit: "word", groups: classes.groups }
    }

    pub fn of_frames(frames: &[Frame], headwords: &Headwords) -> Self {
        let mut shapes = Groups::default();
        for frame in frames.iter().filter(|frame| !frame.arguments.is_empty()) {
            shapes.add(&shape_key(frame), &join(marker_texts(frame), " · "), headwords.sense_link(frame));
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

    /// `language` is that of the words.
    pub fn section(&self, language: &str) -> String {
        let Self { id, title, .. } = self;
        let mut html = format!(
            "<section id=\"{id}\" class=\"index\"><h2>{title}</h2>\
             <input type=\"search\" dir=\"auto\" aria-label=\"Narrow this list\" placeholder=\"Narrow this list\">\n"
        );
        for Group { key, name, items } in &self.groups {
            html += &format!(
                "<details id=\"{}\" lang=\"{}\"><summary><bdi>{}</bdi> <small>{}</small></summary>{}</details>\n",
                self.target.anchor(key),
                escape_attribute(language),
                escape(name),
                counted(items.len(), self.unit),
                deferred(&format!("<p>{}</p>", items.concat())),
            );
        }
        html + "</section>\n"
    }
}

fn marker_texts(frame: &Frame) -> Vec<String> {
    frame.arguments.iter().map(|slot| marker_text(&slot.marker_set())).collect()
}

/// Frames with the same markers are one, whatever the order of their slots.
pub fn shape_key(frame: &Frame) -> String {
    let mut markers = marker_texts(frame);
    markers.sort();
    join(markers, ",")
}
