//! The frames of a predicate with auxiliaries: Nomura & Muraki, section 3-2.

use super::{CASES, built_in};
use crate::lexicon::languages::japanese::{ACCUSATIVE, particle};
use crate::lexicon::{Auxiliary, CodeName, Frame, Lexicon, Marker, Permutation, PermutationCommand};
use crate::selection::slots::{Slot, VoiceFrame};
use crate::text::{Text, join};
use std::sync::{Arc, LazyLock};

pub const MOST_AUXILIARIES: usize = 3;

static BUILT_IN: LazyLock<Vec<Permutation>> =
    LazyLock::new(|| built_in(include_str!("../../../assets/grammar/voice.ron")));

/// The lexicon's own, or else the built-in ones.
pub fn permutations(lexicon: &Lexicon) -> &[Permutation] {
    lexicon.grammar().permutations.as_ref().unwrap_or(&BUILT_IN)
}

/// A table that was edited in a version without the auxiliaries after te has no codes for them, and borrows ours.
fn codes_of(auxiliary: Auxiliary, lexicon: &Lexicon) -> impl Iterator<Item = &Permutation> {
    let own = permutations(lexicon);
    let borrows = auxiliary.follows_te() && own.iter().all(|code| code.auxiliary != auxiliary);
    (if borrows { &BUILT_IN } else { own }).iter().filter(move |code| code.auxiliary == auxiliary)
}

/// What one auxiliary did.
#[derive(Clone, Debug, Default)]
pub struct Derivation {
    pub frames: Vec<VoiceFrame>,
    /// Each chain of codes, and the reason.
    pub blocked: Vec<(String, String)>,
}

/// The frame itself, and then a step for each auxiliary.
pub fn derive(frame: Arc<Frame>, auxiliaries: &[Auxiliary], lexicon: &Lexicon) -> Vec<Derivation> {
    let word = CodeName::from(lexicon.settings().part_of_speech(&frame).name());
    let mut steps = vec![Derivation { frames: vec![VoiceFrame::active(frame, &CASES)], blocked: Vec::new() }];

    for (before, &auxiliary) in auxiliaries.iter().enumerate().take(MOST_AUXILIARIES) {
        let mut step = Derivation::default();
        for frame in &steps[before].frames {
            for code in codes_of(auxiliary, lexicon) {
                match permute(frame, code, &word) {
                    Ok(next) => step.frames.push(next),
                    Err(reason) => step.blocked.push((join(frame.codes.iter().chain([&code.name]), " + "), reason)),
                }
            }
        }
        steps.push(step);
    }
    steps
}

/// The frame after one more code, or why the code is blocked. `word` is what the first code follows.
fn permute(frame: &VoiceFrame, code: &Permutation, word: &CodeName) -> Result<VoiceFrame, String> {
    let before = frame.codes.last().unwrap_or(word);
    if !code.follows.contains(before) {
        return Err(format!("it cannot follow “{before}”"));
    }

    let mut next = frame.clone();
    let mut added = Vec::new();
    for command in &code.commands.0 {
        match command {
            PermutationCommand::Add(markers, role) => added.push(Slot::added(in_kana(markers), vec![role.clone()])),
            PermutationCommand::Change(from, number, to) => {
                // Looked up in the old frame, since the commands apply at once.
                let place = find_slot(frame, from, *number)?;
                next.slots[place].markers = in_kana(to);
            }
        }
    }
    next.slots.splice(0..0, added);
    if accusatives(&next) > accusatives(frame).max(1) {
        return Err("it would give a second を".into());
    }

    next.codes.push(code.name.clone());
    next.cost += code.cost;
    if code.auxiliary == Auxiliary::Rareru {
        next.sense = code.sense;
    }
    Ok(next)
}

/// Of the slots that have the marker, the place of the one with this number, from 0.
fn find_slot(frame: &VoiceFrame, marker: &Marker, number: usize) -> Result<usize, String> {
    let wanted = particle(marker.as_ref());
    match (0..frame.slots.len()).filter(|&place| frame.slots[place].has(&wanted)).nth(number) {
        Some(place) => Ok(place),
        None if number == 0 => Err(format!("the frame has no {marker}")),
        None => Err(format!("the frame has no second {marker}")),
    }
}

fn in_kana(markers: &[Marker]) -> Vec<Text> {
    markers.iter().map(|marker| particle(marker.as_ref())).collect()
}

fn accusatives(frame: &VoiceFrame) -> usize {
    frame.slots.iter().filter(|slot| slot.has(ACCUSATIVE)).count()
}

/// The active marker of a case element, by undoing the first code of each auxiliary. `None` if voice added it.
pub fn active_marker(mut marker: Marker, auxiliaries: &[Auxiliary], lexicon: &Lexicon) -> Option<Marker> {
    for &auxiliary in auxiliaries.iter().rev() {
        if let Some(code) = codes_of(auxiliary, lexicon).next() {
            marker = marker_before(code, marker)?;
        }
    }
    Some(marker)
}

/// `None` if the code added the slot.
fn marker_before(code: &Permutation, marker: Marker) -> Option<Marker> {
    for command in &code.commands.0 {
        match command {
            PermutationCommand::Add(to, _) if to.contains(&marker) => return None,
            PermutationCommand::Change(from, _, to) if to.contains(&marker) => return Some(from.clone()),
            _ => {}
        }
    }
    Some(marker)
}
