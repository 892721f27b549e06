//! The formal context: which verb shows which behaviour.

use crate::lexicon::{Frame, FrameId, LanguageCode, Lexicon, Marker, Pattern, Word, marker_text};
use crate::lists::sorted_set;
use crate::text::{Text, join};
use rustc_hash::FxHashMap;
use std::cmp::Reverse;
use std::sync::Arc;

/// Markers may have spaces in them, so a space cannot part two slots.
const BETWEEN_SLOTS: &str = " · ";

/// What verbs are compared by.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Hash)]
pub enum Basis {
    #[default]
    Frames,
    /// The types of the accepted links that lead from a verb's frames.
    Types,
}

impl Basis {
    /// What one behaviour is called.
    pub fn noun(self) -> &'static str {
        match self {
            Self::Frames => "frame",
            Self::Types => "alternation",
        }
    }
}

/// A verb's place in its [`Context`]. Verbs stand in dictionary order.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub struct VerbNumber(u32);

/// A behaviour's place in its [`Context`]. The commonest comes first.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub struct BehaviourNumber(u32);

impl VerbNumber {
    pub fn place(self) -> usize {
        self.0 as usize
    }
}

impl BehaviourNumber {
    pub fn place(self) -> usize {
        self.0 as usize
    }
}

/// All the words of one language that are spelled alike.
pub struct Verb {
    /// The first of them.
    pub word: Arc<Word>,
    pub frames: Vec<FrameId>,
    /// Sorted, and each once.
    pub behaviours: Vec<BehaviourNumber>,
    /// Each behaviour with each frame that shows it.
    pub(super) evidence: Vec<(BehaviourNumber, FrameId)>,
}

pub struct Behaviour {
    pub title: Text,
    pub kind: BehaviourKind,
}

pub enum BehaviourKind {
    /// The markers of each slot, in the order of the first frame that has them.
    Frame(Vec<Vec<Marker>>),
    /// Types that have one name count as one.
    Type(Vec<Pattern>),
}

pub struct Context {
    pub basis: Basis,
    pub verbs: Vec<Verb>,
    pub behaviours: Vec<Behaviour>,
}

impl Context {
    pub fn new(lexicon: &Lexicon, basis: Basis) -> Self {
        let mut builder = Builder::default();
        for frame in lexicon.frames().filter(|frame| lexicon.settings().part_of_speech(frame).is_predicate()) {
            builder.verb_of(&frame, lexicon).frames.push(frame.id.clone());
            if basis == Basis::Frames {
                builder.add_frame(&frame, lexicon);
            }
        }
        if basis == Basis::Types {
            builder.add_accepted_types(lexicon);
        }
        builder.finish(basis, lexicon)
    }

    pub fn verb(&self, number: VerbNumber) -> &Verb {
        &self.verbs[number.place()]
    }

    pub fn behaviour(&self, number: BehaviourNumber) -> &Behaviour {
        &self.behaviours[number.place()]
    }

    pub fn verb_numbers(&self) -> impl Iterator<Item = VerbNumber> + use<> {
        (0..self.verbs.len() as u32).map(VerbNumber)
    }

    pub fn spellings<'a>(&'a self, verbs: &'a [VerbNumber]) -> impl Iterator<Item = &'a Text> {
        verbs.iter().map(|&verb| &self.verb(verb).word.orthography)
    }

    pub fn titles<'a>(&'a self, behaviours: &'a [BehaviourNumber]) -> impl Iterator<Item = &'a Text> {
        behaviours.iter().map(|&behaviour| &self.behaviour(behaviour).title)
    }
}

impl Verb {
    pub fn shows(&self, behaviour: BehaviourNumber) -> bool {
        self.behaviours.binary_search(&behaviour).is_ok()
    }

    /// Its frames that show any of the behaviours.
    pub fn frames_showing<'a>(&'a self, behaviours: &'a [BehaviourNumber]) -> impl Iterator<Item = &'a FrameId> {
        self.evidence.iter().filter(|(behaviour, _)| behaviours.contains(behaviour)).map(|(_, frame)| frame)
    }
}

/// Verbs and behaviours in the order in which they were met.
#[derive(Default)]
struct Builder {
    verbs: FxHashMap<(Text, LanguageCode), Verb>,
    behaviours: Vec<Behaviour>,
    by_markers: FxHashMap<Vec<Vec<Marker>>, BehaviourNumber>,
    by_title: FxHashMap<Text, BehaviourNumber>,
}

impl Builder {
    fn verb_of(&mut self, frame: &Frame, lexicon: &Lexicon) -> &mut Verb {
        let key = (frame.word.orthography.clone(), lexicon.settings().language_of(&frame.word).code.clone());
        self.verbs.entry(key).or_insert_with(|| Verb {
            word: frame.word.clone(),
            frames: Vec::new(),
            behaviours: Vec::new(),
            evidence: Vec::new(),
        })
    }

    fn add_frame(&mut self, frame: &Frame, lexicon: &Lexicon) {
        let slots = || frame.arguments.iter().map(|argument| argument.marker_set()).collect::<Vec<_>>();
        let mut order_free = slots();
        order_free.sort();

        let number = *self.by_markers.entry(order_free).or_insert_with(|| {
            let mut slots = slots();
            slots.sort_by_key(|markers| lexicon.settings().language_of(&frame.word).marker_rank(markers));
            let title = match slots[..] {
                [] => "no arguments".into(),
                _ => join(slots.iter().map(|markers| marker_text(markers)), BETWEEN_SLOTS).into(),
            };
            push(&mut self.behaviours, Behaviour { title, kind: BehaviourKind::Frame(slots) })
        });
        self.verb_of(frame, lexicon).evidence.push((number, frame.id.clone()));
    }

    fn add_accepted_types(&mut self, lexicon: &Lexicon) {
        let settings = lexicon.settings();
        for link in lexicon.verdicts().keys().filter(|link| lexicon.status(link).is_accepted()) {
            let Some((base, derived)) = lexicon.frames_of(link) else { continue };
            let pattern =
                Pattern::of(&base.arguments, &derived.arguments, link.mapping, settings.language_of(&base.word));

            let number = *self.by_title.entry(settings.type_title(&pattern).into()).or_insert_with_key(|title| {
                push(&mut self.behaviours, Behaviour { title: title.clone(), kind: BehaviourKind::Type(Vec::new()) })
            });
            if let BehaviourKind::Type(patterns) = &mut self.behaviours[number.place()].kind
                && !patterns.contains(&pattern)
            {
                patterns.push(pattern);
            }
            self.verb_of(&base, lexicon).evidence.push((number, base.id.clone()));
        }
    }

    /// Puts both in their lasting order.
    fn finish(self, basis: Basis, lexicon: &Lexicon) -> Context {
        let mut verbs: Vec<_> = self.verbs.into_iter().collect();
        // The spellings settle the ties of dictionary order.
        verbs.sort_by(|(a, _), (b, _)| a.cmp(b));
        let mut verbs: Vec<Verb> = verbs.into_iter().map(|(_, verb)| verb).collect();
        lexicon.sort_by_word(&mut verbs, |verb| lexicon.word(&verb.word.id).map(AsRef::as_ref));

        let shown_by = |verb: &Verb| sorted_set(verb.evidence.iter().map(|&(behaviour, _)| behaviour));
        let mut counts = vec![0; self.behaviours.len()];
        for behaviour in verbs.iter().flat_map(shown_by) {
            counts[behaviour.place()] += 1;
        }

        let mut behaviours: Vec<(usize, Behaviour)> = self.behaviours.into_iter().enumerate().collect();
        behaviours.sort_by_key(|(old, behaviour)| (Reverse(counts[*old]), behaviour.title.clone()));
        let mut new_numbers = vec![BehaviourNumber(0); behaviours.len()];
        for ((old, _), new) in behaviours.iter().zip(0..) {
            new_numbers[*old] = BehaviourNumber(new);
        }

        for verb in &mut verbs {
            for (behaviour, _) in &mut verb.evidence {
                *behaviour = new_numbers[behaviour.place()];
            }
            verb.behaviours = shown_by(verb);
        }
        Context { basis, verbs, behaviours: behaviours.into_iter().map(|(_, behaviour)| behaviour).collect() }
    }
}

fn push(behaviours: &mut Vec<Behaviour>, behaviour: Behaviour) -> BehaviourNumber {
    behaviours.push(behaviour);
    BehaviourNumber(behaviours.len() as u32 - 1)
}
