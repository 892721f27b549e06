//! The list at the left: all words, the words that mention a text, or the frames that fit a query.

use crate::document::{Derived, Revision};
use crate::lexicon::{Finder, FrameId, Lexicon, Step, WordId};
use crate::query::{Hit, KEYS, Query};
use crate::text::{counted, search_key};
use crate::ui::view::{Command, Place, View};
use crate::ui::widgets::theme::colors;
use crate::ui::widgets::*;
use egui::{RichText, Ui};
use egui_phosphor::regular as icon;
use std::sync::Arc;

const ROW: f32 = 30.0;

#[derive(Clone)]
enum Found {
    Words(imbl::Vector<WordId>),
    Frames(Arc<[Hit]>),
    /// Why the query cannot be read.
    Fault(String),
}

impl Found {
    fn search(text: &str, finder: &Finder) -> Self {
        let lexicon = &finder.lexicon;
        if Query::is_query(text) {
            Query::parse(text, lexicon).map_or_else(Self::Fault, |query| Self::Frames(query.run(lexicon).into()))
        } else {
            Self::Words(finder.words_mentioning(text).into_iter().cloned().collect())
        }
    }

    fn count(&self) -> usize {
        match self {
            Self::Words(words) => words.len(),
            Self::Frames(hits) => hits.len(),
            Self::Fault(_) => 0,
        }
    }

    fn get(&self, position: usize) -> Option<Place> {
        match self {
            Self::Words(words) => words.get(position).cloned().map(Place::Word),
            Self::Frames(hits) => hits.get(position).map(|hit| Place::Frame(hit.frame.clone())),
            Self::Fault(_) => None,
        }
    }

    /// It is usually next to where it was, which saves a pass over the list.
    fn position_of(&self, open: Open, near: usize) -> Option<usize> {
        let is_open = |&position: &usize| match self {
            Self::Words(words) => open.word.is_some() && words.get(position) == open.word,
            Self::Frames(hits) => hits.get(position).is_some_and(|hit| Some(&hit.frame) == open.frame),
            Self::Fault(_) => false,
        };
        (near.saturating_sub(1)..=near + 1).find(is_open).or_else(|| match self {
            Self::Words(words) => words.index_of(open.word?),
            _ => (0..self.count()).find(is_open),
        })
    }
}

/// What the workspace shows.
#[derive(Clone, Copy)]
pub struct Open<'a> {
    pub word: Option<&'a WordId>,
    pub frame: Option<&'a FrameId>,
}

#[derive(Default)]
pub struct WordList {
    query: String,
    wants_focus: bool,
    search: Derived<(String, Revision), Found>,
    /// Enter was pressed in the box, perhaps before the search had ended.
    opens_first: bool,
    reveals: bool,
    /// Where the open word was last seen, so that deleting it opens its neighbour.
    position: usize,
}

impl WordList {
    pub fn focus_search(&mut self) {
        self.wants_focus = true;
    }

    pub fn reveal(&mut self) {
        self.reveals = true;
    }

    /// The query and its frames, if the box holds one that has found some.
    pub fn hits(&self) -> Option<(&str, &Arc<[Hit]>)> {
        match self.search.current().map(|found| &**found) {
            Some(Found::Frames(hits)) if !hits.is_empty() => Some((self.query.trim(), hits)),
            _ => None,
        }
    }

    pub fn found_in(&self, frame: &FrameId, lexicon: &Lexicon) -> bool {
        let key = search_key(self.query.trim());
        !key.is_empty() && lexicon.frame(frame).is_some_and(|frame| frame.mentions(&key))
    }

    fn found(&self, lexicon: &Lexicon) -> Found {
        self.search.latest().map_or_else(|| Found::Words(lexicon.word_order().clone()), |found| Found::clone(found))
    }

    pub fn neighbour(&self, open: Open, step: Step, lexicon: &Lexicon) -> Option<Place> {
        let found = self.found(lexicon);
        found.get(step.from(found.position_of(open, self.position), found.count())?)
    }

    /// The word to open when the open one is gone.
    pub fn fallback(&self, lexicon: &Lexicon) -> Option<WordId> {
        let words = if let Found::Words(words) = self.found(lexicon) { words } else { imbl::Vector::new() };
        let mut near = words.iter().skip(self.position).chain(words.iter().rev()).chain(lexicon.word_order());
        near.find(|word| lexicon.word(word).is_some()).cloned()
    }

    fn refresh(&mut self, view: &View) {
        let text = self.query.trim().to_owned();
        if text.is_empty() {
            self.reveals |= std::mem::take(&mut self.search).latest().is_some();
        } else {
            view.derive(&mut self.search, (text.clone(), view.document.revision()), || {
                let finder = view.document.finder();
                move || Found::search(&text, &finder)
            });
        }
    }

    pub fn show(&mut self, ui: &mut Ui, view: &View, open: Open) {
        ui.horizontal(|ui| {
            right_aligned(ui, |ui| {
                ui.spacing_mut().item_spacing.x = 2.0;
                let help = icon_button(ui, icon::QUESTION, "How to write a query");
                egui::Popup::menu(&help).show(|ui| self.help(ui));
                self.opens_first |=
                    is_submitted(&search_box(ui, "Search words", &mut self.query, &mut self.wants_focus));
            });
        });
        self.refresh(view);
        let found = self.found(view.lexicon);
        if (self.query.trim().is_empty() || self.search.current().is_some()) && std::mem::take(&mut self.opens_first) {
            found.get(0).into_iter().for_each(|first| view.go(first));
        }
        if let Found::Fault(fault) = &found {
            return drop(ui.label(RichText::new(fault).size(13.0).color(colors(ui).warning)));
        }
        let are_frames = matches!(found, Found::Frames(_));
        two_sides(
            ui,
            |ui| drop(ui.label(weak(counted(found.count(), if are_frames { "frame" } else { "word" })).small())),
            |ui| {
                if !are_frames && icon_button(ui, icon::PLUS, "New word").clicked() {
                    view.run(Command::NewWord);
                } else if are_frames
                    && ui.add_enabled(found.count() > 0, egui::Button::new("Edit all…").small()).clicked()
                {
                    view.run(Command::BulkEdit);
                }
            },
        );
        if found.count() == 0 && !self.query.trim().is_empty() {
            ui.label(
                weak(if are_frames {
                    "No frame fits all these terms. Take one away."
                } else {
                    "Nothing mentions this."
                })
                .size(13.0),
            );
        }
        let reveal = std::mem::take(&mut self.reveals).then(|| found.position_of(open, self.position)).flatten();
        self.position = reveal.unwrap_or(self.position);
        let height = if are_frames { TWO_LINES } else { ROW };
        virtual_list(ui, &format!("found {}", self.query.trim()), found.count(), height, reveal, |ui, position| {
            let place = found.get(position);
            let row = match &place {
                Some(Place::Word(word)) => word_row(ui, view, word, open.word == Some(word)),
                Some(Place::Frame(frame)) => hit_row(ui, view, frame, open.frame == Some(frame)),
                _ => None,
            };
            match row.zip(place) {
                Some((row, place)) if row.clicked() => view.go(place),
                Some(_) => {}
                None => ui.add_space(height),
            }
        });
    }

    fn help(&mut self, ui: &mut Ui) {
        ui.set_width(ui.ctx().content_rect().width().min(640.0) - 60.0);
        ui.spacing_mut().item_spacing.y = 0.0;
        ui.label("Plain text finds words. Terms such as these find frames. Click one to try it.");
        ui.add_space(6.0);
        for (_, example, finds) in KEYS {
            let contents = |ui: &mut Ui| {
                cell(ui, 170.0, egui::Align::Min, |ui| drop(ui.label(RichText::new(example).color(colors(ui).accent))));
                ui.label(weak(finds).size(13.0));
            };
            if list_row(ui, 24.0, false, example, contents).clicked() {
                self.query = format!("{} {example}", self.query.trim()).trim().to_owned();
            }
        }
        let rules = "All terms must hold. A minus before a term turns it round, and quotation marks keep spaces. \
            Restriction, role and filler speak of the argument that the marker before them picked.";
        ui.add_space(6.0);
        ui.vertical(|ui| ui.label(weak(rules).size(13.0)));
    }
}

fn word_row(ui: &mut Ui, view: &View, id: &WordId, is_open: bool) -> Option<egui::Response> {
    let word = view.lexicon.word(id)?;
    let left = |ui: &mut Ui| {
        ui.label(RichText::new(word.orthography.as_str()).size(15.0));
        if word.reading != word.orthography {
            ui.label(weak(word.reading.as_str()).small());
        }
    };
    let contents = |ui: &mut Ui| two_sides(ui, left, |ui| drop(ui.label(weak(word.frames.len().to_string()).small())));
    Some(list_row(ui, ROW, is_open, &format!("Word {} {}", word.orthography, word.reading), contents))
}

fn hit_row(ui: &mut Ui, view: &View, id: &FrameId, is_open: bool) -> Option<egui::Response> {
    let frame = view.lexicon.frame(id)?;
    Some(two_line_row(
        ui,
        is_open,
        &format!("Found {}", frame.name()),
        |ui| drop(ui.label(frame.example_or_name())),
        |ui| slots_line(ui, view, &frame),
    ))
}
