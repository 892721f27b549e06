//! The frames of a predicate with auxiliaries: Nomura & Muraki, section 3-2.

use crate::lexicon::languages::japanese::{ACCUSATIVE, NOMINATIVE, TOPIC, particle};
use crate::lexicon::{
    Argument, Auxiliary, CodeName, Frame, Lexicon, PartOfSpeech, Permutation, PermutationCommand, ReruSense, Role,
};
use crate::text::{Text, join};
use std::sync::{Arc, LazyLock};

pub const MOST_AUXILIARIES: usize = 3;

pub(super) fn built_in<T: serde::de::DeserializeOwned>(text: &str) -> T {
    let options = ron::Options::default().with_default_extension(ron::extensions::Extensions::IMPLICIT_SOME);
    options.from_str(text).expect("the built-in grammar is covered by tests")
}

pub fn permutations(lexicon: &Lexicon) -> &[Permutation] {
    static BUILT_IN: LazyLock<Vec<Permutation>> =
        LazyLock::new(|| built_in(include_str!("../../assets/grammar/voice.ron")));
    lexicon.grammar().permutations.as_ref().unwrap_or(&BUILT_IN)
}

#[derive(Clone, Debug)]
pub struct Slot {
    /// In kana, after voice.
    pub markers: Vec<Text>,
    pub roles: Vec<Role>,
    /// `None` for a slot that voice added, and for the subject of a frame that lists none.
    pub argument: Option<Arc<Argument>>,
    /// Its place in the lexicon's frame.
    pub source: Option<usize>,
}

impl Slot {
    pub fn has(&self, marker: &str) -> bool {
        self.markers.iter().any(|own| own == marker)
    }

    /// Dictionaries write は for a subject, and には for に.
    pub(super) fn all_of(frame: &Frame) -> Vec<Self> {
        let plain = |marker: Text| {
            Text::from(if marker == TOPIC {
                NOMINATIVE
            } else {
                marker.strip_suffix(TOPIC).filter(|case| *case != "で").unwrap_or(&marker)
            })
        };
        let slots = frame.arguments.iter().zip(0..).map(|(argument, source)| Self {
            markers: argument.markers.iter().map(|marker| plain(particle(marker.as_ref()))).collect(),
            roles: argument.roles.clone(),
            argument: Some(Arc::new(argument.clone())),
            source: Some(source),
        });
        let mut slots: Vec<Self> = slots.collect();
        if !slots.iter().any(|slot| slot.has(NOMINATIVE)) {
            slots.insert(0, Self { markers: vec![NOMINATIVE.into()], roles: Vec::new(), argument: None, source: None });
        }
        slots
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
    pub cost: f64,
    /// Of its last rareru.
    pub sense: Option<ReruSense>,
}

pub fn voice_name(codes: &[CodeName]) -> String {
    if codes.is_empty() { "active".into() } else { join(codes, " + ") }
}

impl VoiceFrame {
    pub fn voice(&self) -> String {
        voice_name(&self.codes)
    }

    fn permuted(&self, code: &Permutation, word: &CodeName) -> Result<Self, String> {
        let before = self.codes.last().unwrap_or(word);
        if !code.follows.contains(before) {
            return Err(format!("it cannot follow “{before}”"));
        }
        let (mut next, mut added) = (self.clone(), Vec::new());
        for command in &code.commands.0 {
            let kana =
                |markers: &[crate::lexicon::Marker]| markers.iter().map(|marker| particle(marker.as_ref())).collect();
            match command {
                PermutationCommand::Add(markers, role) => {
                    added.push(Slot { markers: kana(markers), roles: vec![role.clone()], argument: None, source: None })
                }
                PermutationCommand::Change(from, number, to) => {
                    // Looked up in the old frame, since the commands apply at once.
                    let place = (0..self.slots.len())
                        .filter(|&place| self.slots[place].has(&particle(from.as_ref())))
                        .nth(*number);
                    let place = place.ok_or_else(|| {
                        format!("the frame has no {}{from}", if *number > 0 { "second " } else { "" })
                    })?;
                    next.slots[place].markers = kana(to);
                }
            }
        }
        next.slots.splice(0..0, added);
        let objects = |frame: &Self| frame.slots.iter().filter(|slot| slot.has(ACCUSATIVE)).count();
        if objects(&next) > objects(self).max(1) {
            return Err("it would give a second を".into());
        }
        next.codes.push(code.name.clone());
        Ok(Self {
            cost: self.cost + code.cost,
            sense: if code.auxiliary == Auxiliary::Rareru { code.sense } else { self.sense },
            ..next
        })
    }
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
    let is_adjective =
        lexicon.settings().language_of(&frame.word).part_of_speech(&frame.word) == PartOfSpeech::Adjective;
    let word = CodeName::from(if is_adjective { "adjective" } else { "verb" });
    let plain = VoiceFrame { slots: Slot::all_of(&frame), frame, codes: Vec::new(), cost: 0.0, sense: None };
    let mut steps = vec![Derivation { frames: vec![plain], blocked: Vec::new() }];
    for (before, &auxiliary) in auxiliaries.iter().enumerate().take(MOST_AUXILIARIES) {
        let mut step = Derivation::default();
        for frame in &steps[before].frames {
            for code in permutations(lexicon).iter().filter(|code| code.auxiliary == auxiliary) {
                match frame.permuted(code, &word) {
                    Ok(next) => step.frames.push(next),
                    Err(reason) => step.blocked.push((join(frame.codes.iter().chain([&code.name]), " + "), reason)),
                }
            }
        }
        steps.push(step);
    }
    steps
}
