//! The list at the left: proposals, other patterns, attested frames or rejections.

use crate::document::{Revision, Shared};
use crate::evidence::{Attestation, Evidence, MissingFrame};
use crate::lexicon::{FrameId, Lexicon, Step};
use crate::text::{Text, fit, search_key, thousands};
use crate::ui::view::View;
use crate::ui::widgets::{Cursor, Named, markers_line, search_box, two_line_row, two_sides, weak};
use egui::{Response, Ui};
use std::sync::Arc;

pub enum Item {
    Missing(Arc<MissingFrame>),
    Attested(FrameId, Arc<Attestation>),
}

impl Item {
    pub fn attestation(&self) -> &Attestation {
        match self {
            Self::Missing(frame) => &frame.attestation,
            Self::Attested(_, attestation) => attestation,
        }
    }

    pub fn verb(&self, lexicon: &Lexicon) -> Text {
        match self {
            Self::Missing(frame) => frame.pattern.verb.clone(),
            Self::Attested(id, _) => {
                let word = lexicon.entry(id).and_then(|entry| lexicon.word(&entry.word));
                word.map(|word| word.orthography.clone()).unwrap_or_default()
            }
        }
    }

    pub fn id(&self) -> &FrameId {
        match self {
            Self::Missing(frame) => &frame.id,
            Self::Attested(id, _) => id,
        }
    }

    /// `None` once it has been added to the lexicon, or deleted from it.
    fn kind(&self, lexicon: &Lexicon) -> Option<Kind> {
        let is_in_lexicon = lexicon.entry(self.id()).is_some();
        match self {
            Self::Attested(..) => is_in_lexicon.then_some(Kind::Attested),
            Self::Missing(_) if is_in_lexicon => None,
            Self::Missing(frame) if frame.is_rejected(lexicon) => Some(Kind::Rejected),
            Self::Missing(frame) => Some(if frame.is_proposed { Kind::Proposed } else { Kind::Uncovered }),
        }
    }
}

#[derive(Clone, Copy, PartialEq, Eq)]
enum Kind {
    Proposed,
    Uncovered,
    Attested,
    Rejected,
}

impl Kind {
    const ALL: [Self; 4] = [Self::Proposed, Self::Uncovered, Self::Attested, Self::Rejected];

    fn name(self) -> &'static str {
        match self {
            Self::Proposed => "Proposals",
            Self::Uncovered => "Other patterns",
            Self::Attested => "Attested frames",
            Self::Rejected => "Rejected",
        }
    }
}

#[derive(Default)]
pub struct ItemList {
    /// `None` until it is first drawn, when it becomes the first kind that has any items.
    kind: Option<Kind>,
    query: String,
    pub wants_focus: bool,
    cursor: Cursor,
    /// For each kind, and what they were listed for.
    items: [Vec<Item>; Kind::ALL.len()],
    listed_for: Option<(Shared<Evidence>, Revision, String)>,
}

impl ItemList {
    fn shown(&self) -> &[Item] {
        self.kind.map_or(&[], |kind| &self.items[kind as usize])
    }

    pub fn open_item(&self) -> Option<&Item> {
        self.shown().get(self.cursor.place)
    }

    pub fn step(&mut self, step: Step) {
        self.cursor.step(step);
    }

    /// For when it is empty.
    pub fn advice(&self) -> &'static str {
        match self.kind {
            _ if !self.query.trim().is_empty() => "No verb in it fits the filter.",
            Some(Kind::Proposed) | None => {
                "The corpus has no more frames to propose. Other patterns has the rare ones."
            }
            Some(Kind::Uncovered) => "Patterns that fit no frame, and are too rare to be proposed, are listed here.",
            Some(Kind::Attested) => "No frame takes a clause yet. Accept a proposal, or look at the markers.",
            Some(Kind::Rejected) => "A proposal that you reject is kept here, and is not made again.",
        }
    }

    pub fn show(&mut self, ui: &mut Ui, view: &View, evidence: &Shared<Evidence>) {
        search_box(ui, "Filter by verb", &mut self.query, &mut self.wants_focus);
        self.update(view, evidence);

        ui.horizontal_wrapped(|ui| {
            ui.spacing_mut().item_spacing = egui::vec2(2.0, 2.0);
            for kind in Kind::ALL {
                let text = format!("{} {}", kind.name(), thousands(self.items[kind as usize].len()));
                let button =
                    egui::Button::selectable(self.kind == Some(kind), text).wrap_mode(egui::TextWrapMode::Extend);
                if ui.add(button).named(kind.name()).clicked() {
                    self.kind = Some(kind);
                    self.cursor.select(0);
                }
            }
        });

        let items = self.kind.map_or(&[][..], |kind| &self.items[kind as usize]);
        self.cursor.list(ui, "patterns", items.len(), |ui, place, is_open| row(ui, view, &items[place], is_open));
    }

    /// The cursor stays on its item. Where that has been decided on, the next one takes its place.
    fn update(&mut self, view: &View, evidence: &Shared<Evidence>) {
        let key = (evidence.clone(), view.document.revision(), search_key(self.query.trim()));
        if self.listed_for.as_ref() == Some(&key) {
            return;
        }

        let open = self.open_item().map(|item| item.id().clone());
        let missing = evidence.missing.iter().cloned().map(Item::Missing);
        let attested = evidence.attested().into_iter().map(|(id, frame)| Item::Attested(id.clone(), frame.clone()));
        self.items = Default::default();
        for item in missing.chain(attested) {
            if let Some(kind) = item.kind(view.lexicon)
                && (key.2.is_empty() || fit(&key.2, &item.verb(view.lexicon)).is_some())
            {
                self.items[kind as usize].push(item);
            }
        }
        self.listed_for = Some(key);

        let first_with_items = Kind::ALL.into_iter().find(|&kind| !self.items[kind as usize].is_empty());
        self.kind = self.kind.or(first_with_items);
        if let Some(place) = self.shown().iter().position(|item| Some(item.id()) == open.as_ref()) {
            self.cursor.place = place;
        }
    }
}

fn row(ui: &mut Ui, view: &View, item: &Item, is_open: bool) -> Response {
    let (verb, attestation) = (item.verb(view.lexicon), item.attestation());
    let title = |ui: &mut Ui| {
        ui.label(verb.as_str());
        if let Item::Missing(frame) = item
            && frame.word.is_none()
        {
            ui.label(weak(format!("new {}", frame.part_of_speech.name())).small());
        }
    };
    let count = |ui: &mut Ui| {
        ui.label(weak(thousands(attestation.count())));
    };
    let markers = |ui: &mut Ui| {
        ui.horizontal(|ui| markers_line(ui, &attestation.arguments, view.language()));
    };

    let name = format!("Pattern {}", crate::lexicon::frame_name(&verb, &attestation.arguments));
    two_line_row(ui, is_open, &name, |ui| two_sides(ui, title, count), markers)
}
