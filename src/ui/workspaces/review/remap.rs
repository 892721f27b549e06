//! Correcting a link: its mapping, or its direction. Every step leaves a link that could be folded.

use super::ReviewWorkspace;
use crate::lexicon::{Frame, Lexicon, Link, Mapping, Obstacle, marker_text};
use crate::ui::widgets::{Named, is_pressed, pressed_digit, weak};
use egui::{Key, Ui};

const SCROLL_MARGIN: f32 = 16.0;

/// What the user is doing to the link.
#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Mode {
    /// She has only turned the card round, and the usual verdicts apply.
    Turned,
    /// The next base slot that she names becomes the source of the marked slot.
    Assigning,
    /// The next base slot that she names joins the sources of the marked slot.
    Merging,
}

pub struct Remap {
    pub proposed: Link,
    pub corrected: Link,
    pub mode: Mode,
    /// The derived slot that the next digit is for.
    slot: usize,
    base_valency: usize,
    derived_valency: usize,
    /// The link before a turn that took its merge apart, so that turning back can restore it. Any other step forgets it.
    merged_before_turn: Option<Link>,
    /// The marked slot when it was last scrolled into sight.
    slot_in_sight: usize,
}

impl ReviewWorkspace {
    pub(super) fn toggle_remap(&mut self, link: &Link, lexicon: &Lexicon) {
        match &mut self.remap {
            Some(remap) if remap.mode == Mode::Turned => remap.mode = Mode::Assigning,
            Some(_) => self.remap = None,
            None => self.remap = Remap::start(link, Mode::Assigning, lexicon),
        }
    }

    /// It records nothing: the verdict that follows does.
    pub(super) fn turn_round(&mut self, link: &Link, lexicon: &Lexicon) {
        let Some(mut remap) = self.remap.take().or_else(|| Remap::start(link, Mode::Turned, lexicon)) else { return };
        remap.turn(lexicon);

        let is_back = remap.mode == Mode::Turned && remap.corrected.base == remap.proposed.base;
        if !is_back {
            self.remap = Some(remap);
        }
    }
}

impl Remap {
    /// `None` if one of the frames is gone.
    fn start(link: &Link, mode: Mode, lexicon: &Lexicon) -> Option<Self> {
        let base_valency = lexicon.entry(&link.base)?.valency();
        let derived_valency = lexicon.entry(&link.derived)?.valency();

        let fitting = link.mapping.pairs().filter(|&(base, derived)| base < base_valency && derived < derived_valency);
        let corrected = Link { mapping: Mapping::from_pairs(fitting), ..link.clone() };
        Some(Self {
            proposed: link.clone(),
            corrected,
            mode,
            slot: 0,
            base_valency,
            derived_valency,
            merged_before_turn: None,
            slot_in_sight: 0,
        })
    }

    /// The derived slot to draw attention to.
    pub fn marked_slot(&self) -> Option<usize> {
        if self.mode == Mode::Turned { None } else { Some(self.slot) }
    }

    /// Makes the derived frame the base.
    fn turn(&mut self, lexicon: &Lexicon) {
        let turned = self.merged_before_turn.take().unwrap_or_else(|| lexicon.turned(&self.corrected));
        let before = std::mem::replace(&mut self.corrected, turned);
        if before.mapping.pairs().any(|(_, slot)| before.mapping.is_merged(slot)) {
            self.merged_before_turn = Some(before);
        }

        std::mem::swap(&mut self.base_valency, &mut self.derived_valency);
        self.slot = 0;
    }

    /// What to tell the user above the buttons.
    pub fn advice(&self) -> &'static str {
        match self.mode {
            Mode::Turned if self.merged_before_turn.is_some() => {
                "Turned round. A slot cannot be split, so one of the merged slots now counts as added."
            }
            Mode::Turned => "Turned round. OK or Quirk accepts it this way round.",
            Mode::Assigning => "Type the number of the base slot that the marked slot comes from, or 0 if it is added.",
            Mode::Merging => "Type the number of the base slot that merges into the marked slot, or click it.",
        }
    }

    /// Whether the obstacle is the proposed link's own fold, which the correction replaces.
    pub fn removes(&self, obstacle: &Obstacle, lexicon: &Lexicon) -> bool {
        let is_same_way_round = self.corrected.derived == self.proposed.derived;
        lexicon.is_folded(&self.proposed) && (is_same_way_round || matches!(obstacle, Obstacle::Cycle(_)))
    }

    pub fn toggle_merging(&mut self) {
        self.mode = if self.mode == Mode::Merging { Mode::Assigning } else { Mode::Merging };
    }

    /// Answers for the derived `slot` with a base slot, or with `None` for an added slot.
    fn choose(&mut self, source: Option<usize>, slot: usize) {
        if slot >= self.derived_valency || source.is_some_and(|source| source >= self.base_valency) {
            return;
        }

        let mapping = self.corrected.mapping;
        match source {
            Some(source) if self.mode == Mode::Merging => {
                self.corrected.mapping = mapping.with(source, slot);
                self.slot = slot;
            }
            _ => {
                self.corrected.mapping = with_only_source(mapping, source, slot);
                self.slot = (slot + 1) % self.derived_valency;
            }
        }
        self.mode = Mode::Assigning;
        self.merged_before_turn = None;
    }

    pub fn read_keys(&mut self, ui: &Ui) {
        if self.mode == Mode::Turned {
            return;
        }
        if is_pressed(ui, Key::M) {
            self.toggle_merging();
        }
        if let Some(source) = pressed_digit(ui) {
            self.choose(Some(source), self.slot);
        }
        if is_pressed(ui, Key::Num0) {
            self.choose(None, self.slot);
        }
    }

    /// The buttons in the box of a derived slot.
    pub fn show_sources(&mut self, ui: &mut Ui, base: &Frame, slot: usize) {
        if self.mode == Mode::Turned {
            return;
        }

        let mapping = self.corrected.mapping;
        ui.add_space(4.0);
        ui.horizontal_wrapped(|ui| {
            ui.spacing_mut().item_spacing.y = 3.0;
            ui.label(weak(if self.mode == Mode::Merging { "also from" } else { "from" }).small());
            for (source, argument) in base.arguments.iter().enumerate() {
                let text = format!("{} {}", source + 1, marker_text(&argument.markers));
                let button = egui::Button::new(text).selected(mapping.target(source) == Some(slot));
                let name = format!("Map base slot {} to derived slot {}", source + 1, slot + 1);
                if ui.add(button).named(name).clicked() {
                    self.choose(Some(source), slot);
                }
            }

            let button = egui::Button::new("0 added").selected(mapping.source(slot).is_none());
            if ui.add(button).named(format!("Derived slot {} is added", slot + 1)).clicked() {
                self.choose(None, slot);
            }
        });

        if slot == self.slot && slot != self.slot_in_sight {
            ui.scroll_to_rect(ui.min_rect().expand(SCROLL_MARGIN), None);
            self.slot_in_sight = slot;
        }
    }
}

/// Lets the derived `slot` come from `source` alone. If that leaves another slot with no source, the two trade places.
fn with_only_source(old: Mapping, source: Option<usize>, slot: usize) -> Mapping {
    let cleared = old.sources(slot).fold(old, Mapping::without);
    let Some(source) = source else { return cleared };

    let mut new = cleared.with(source, slot);
    if let Some(other_slot) = old.target(source)
        && new.source(other_slot).is_none()
        && let Some(old_source) = old.source(slot)
    {
        new = new.with(old_source, other_slot);
    }
    new
}
