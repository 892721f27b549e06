//! A frame as matching sees it: its slots, in some voice.

use super::cases::CaseSystem;
use crate::lexicon::{Argument, CodeName, Frame, ReruSense, Role};
use crate::text::{Text, join};
use std::sync::Arc;

#[derive(Clone, Debug)]
pub struct Slot {
    /// In their standard spelling, after voice.
    pub markers: Vec<Text>,
    pub roles: Vec<Role>,
    /// `None` for a slot that voice added, and for the subject of a frame that lists none.
    pub argument: Option<Arc<Argument>>,
    /// Its place in the lexicon's frame.
    pub source: Option<usize>,
}

impl Slot {
    /// A slot for each argument. A Japanese frame with no subject is given one.
    pub(super) fn all_of(frame: &Frame, cases: &CaseSystem) -> Vec<Self> {
        let slots = frame.arguments.iter().enumerate().map(|(source, argument)| Self {
            markers: argument.markers.iter().map(|marker| (cases.slot_marker)(marker.as_ref())).collect(),
            roles: argument.roles.clone(),
            argument: Some(Arc::new(argument.clone())),
            source: Some(source),
        });
        let mut slots: Vec<Self> = slots.collect();

        if !cases.goes_by_relations && !slots.iter().any(|slot| slot.has(cases.nominative)) {
            slots.insert(0, Self::added(vec![cases.nominative.into()], Vec::new()));
        }
        slots
    }

    /// A slot that the lexicon's frame does not have.
    pub(super) fn added(markers: Vec<Text>, roles: Vec<Role>) -> Self {
        Self { markers, roles, argument: None, source: None }
    }

    pub fn has(&self, marker: &str) -> bool {
        self.markers.iter().any(|own| own == marker)
    }

    /// Whether the lexicon's frame has this marker for it, whatever voice has done since.
    pub(super) fn was(&self, marker: &str, cases: &CaseSystem) -> bool {
        let mut own = self.argument.iter().flat_map(|argument| &argument.markers);
        own.any(|own| (cases.slot_marker)(own.as_ref()) == marker)
    }

    /// The only words that can fill it. Empty if any can.
    pub(super) fn fillers(&self) -> &[Text] {
        match &self.argument {
            Some(argument) => &argument.fillers,
            None => &[],
        }
    }

    pub fn text(&self) -> String {
        let roles = if self.roles.is_empty() { String::new() } else { format!(" {}", join(&self.roles, "/")) };
        format!("[{}{roles}]", join(&self.markers, "/"))
    }
}

/// A frame of the lexicon after some permutations.
#[derive(Clone, Debug)]
pub struct VoiceFrame {
    pub frame: Arc<Frame>,
    pub codes: Vec<CodeName>,
    pub slots: Vec<Slot>,
    /// The points that a reading loses by its permutations.
    pub cost: f64,
    /// Of its last auxiliary that can mean either passive or possibility.
    pub sense: Option<ReruSense>,
    pub(super) cases: &'static CaseSystem,
}

impl VoiceFrame {
    /// The frame as the lexicon has it.
    pub(super) fn active(frame: Arc<Frame>, cases: &'static CaseSystem) -> Self {
        Self { slots: Slot::all_of(&frame, cases), frame, codes: Vec::new(), cost: 0.0, sense: None, cases }
    }

    pub(super) fn has(&self, marker: &str) -> bool {
        self.slots.iter().any(|slot| slot.has(marker))
    }

    pub fn voice(&self) -> String {
        voice_name(&self.codes)
    }
}

pub fn voice_name(codes: &[CodeName]) -> String {
    if codes.is_empty() { "active".into() } else { join(codes, " + ") }
}
