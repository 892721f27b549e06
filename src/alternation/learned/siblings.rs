//! A frame among the other frames of its verb, any of which could be the true partner in its place.

use super::evidence::FrameFacts;
use super::measuring::Agreement;
use crate::lexicon::Function;

/// Each count includes the frame itself.
#[derive(Clone, Copy, Default)]
pub struct Siblings {
    /// The frames that are not known to be in another verb class.
    pub frames: u32,
    /// Those of them with the same markers and roles.
    pub twins: u32,
    /// One of them has the role of this frame's subject in another slot.
    pub has_promoted_subject: bool,
    /// Its sentences over the mean of the verb's frames, with one more for each. `None` if the verb has none.
    pub sentence_ratio: Option<f32>,
}

/// The frames must be sorted by spelling.
pub fn count_siblings(frames: &mut [FrameFacts]) {
    for of_verb in frames.chunk_by_mut(|a, b| a.spelling == b.spelling) {
        let sentences: usize = of_verb.iter().map(|frame| frame.profile.frame.sentence_count).sum();
        let mean = sentences as f32 / of_verb.len() as f32;

        for place in 0..of_verb.len() {
            let frame = &of_verb[place];
            let mut siblings = Siblings::default();
            for other in of_verb.iter().filter(|other| may_be_one_sense(frame, other)) {
                siblings.frames += 1;
                siblings.twins += u32::from(frame.is_twin_of(other));
                siblings.has_promoted_subject |= demotes_subject(other, frame);
            }
            if sentences > 0 {
                siblings.sentence_ratio = Some((frame.profile.frame.sentence_count as f32 + 1.0) / (mean + 1.0));
            }
            of_verb[place].siblings = siblings;
        }
    }
}

fn may_be_one_sense(a: &FrameFacts, b: &FrameFacts) -> bool {
    Agreement::of(&a.profile.frame.classes, &b.profile.frame.classes) != Agreement::Disjoint
}

/// Whether `other` has the role of the subject of `frame` in a slot that is no subject.
fn demotes_subject(other: &FrameFacts, frame: &FrameFacts) -> bool {
    let Some(subject) = frame.functions.iter().position(|&function| function == Function::Subject) else {
        return false;
    };
    let roles = &frame.arguments()[subject].roles;
    let mut slots = other.arguments().iter().zip(&other.functions);
    slots.any(|(slot, &function)| {
        function != Function::Subject && Agreement::of(roles, &slot.roles) == Agreement::Shared
    })
}
