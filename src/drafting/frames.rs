//! Sorting the uses of one verb into frames.

use super::adjuncts::Adjuncts;
use super::uses::{Slot, Use};
use crate::lexicon::{MOST_SLOTS, PartOfSpeech};
use crate::lists::sorted_set;
use crate::tally::Tally;
use crate::text::Text;
use std::cmp::Reverse;
use std::collections::BTreeMap;

/// A language leaves arguments out freely if this share of its clauses have no subject.
const SUBJECTLESS_SHARE: f64 = 0.3;
/// A count that is so many standard deviations above what is expected is no accident: 5% on one side.
const SIGNIFICANT: f64 = 1.645;
/// So many of its subjects must be objects elsewhere for a verb to be intransitive as well.
const LEAST_SHARED_NOUNS: usize = 2;

/// The slots of a frame but for its subject, sorted.
pub type Pattern = Vec<Slot>;

/// How readily a language leaves out what the hearer knows.
#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Ellipsis {
    Rare,
    Free,
}

impl Ellipsis {
    pub fn of(uses: &[Use]) -> Self {
        let active = uses.iter().filter(|own| !own.is_passive && own.predicate.part_of_speech == PartOfSpeech::Verb);
        let with_subject: Tally<bool> = active.map(|own| own.has_gap || own.has(&Slot::Subject)).collect();
        if with_subject.share(&false) >= SUBJECTLESS_SHARE { Self::Free } else { Self::Rare }
    }

    /// The share of a frame's clauses that may lack this slot by ellipsis alone.
    fn rate(self, slot: &Slot) -> f64 {
        match (self, slot) {
            (Self::Rare, _) => 0.002,
            (Self::Free, Slot::Oblique(_)) => 0.5,
            (Self::Free, _) => 0.3,
        }
    }
}

/// A use, with the slots that it fills.
pub struct Member<'a> {
    pub usage: &'a Use,
    pub pattern: Pattern,
}

/// The uses of one frame.
pub struct Group<'a> {
    pub pattern: Pattern,
    pub members: Vec<Member<'a>>,
}

impl Group<'_> {
    pub fn count(&self) -> usize {
        self.members.iter().map(|member| member.usage.copies).sum()
    }
}

/// A reconstructed use counts half.
fn evidence(members: &[Member]) -> f64 {
    members.iter().map(|Member { usage, .. }| usage.weight() as f64 * if usage.is_plain() { 1.0 } else { 0.5 }).sum()
}

fn is_attested(members: &[Member], least_count: usize) -> bool {
    least_count <= 1 || evidence(members) >= least_count as f64
}

pub fn is_subset(smaller: &Pattern, larger: &Pattern) -> bool {
    smaller.iter().all(|slot| larger.contains(slot))
}

type Patterns<'a> = BTreeMap<Pattern, Vec<Member<'a>>>;

/// The pronoun of most reflexive objects, where a language has one: `sich`, but neither `myself` nor `herself`.
pub fn usual_reflexive(uses: &[Use]) -> Option<&Text> {
    let pronouns: Tally<&Text> = uses.iter().filter_map(Use::reflexive_object).collect();
    pronouns.commonest().copied().filter(|pronoun| pronouns.share(pronoun) > 0.5)
}

/// Some treebanks call the "sich" of "sich handeln um" an object. Those uses have frames of their own, if they are enough.
pub fn part_reflexives<'a>(uses: Vec<&'a Use>, reflexive: Option<&Text>, least_count: usize) -> Vec<Vec<&'a Use>> {
    let is_reflexive = |usage: &&Use| reflexive.is_some() && usage.reflexive_object() == reflexive;
    let (reflexives, others): (Vec<&Use>, Vec<&Use>) = uses.iter().copied().partition(is_reflexive);
    if reflexives.len() >= least_count.max(2) { vec![others, reflexives] } else { vec![uses] }
}

pub fn group<'a>(uses: &[&'a Use], adjuncts: &Adjuncts, ellipsis: Ellipsis, least_count: usize) -> Vec<Group<'a>> {
    let mut patterns = patterns(uses, adjuncts);
    drop_rare_obliques(&mut patterns, least_count);

    let mut longest_first: Vec<Group> =
        patterns.into_iter().map(|(pattern, members)| Group { pattern, members }).collect();
    longest_first.sort_by_key(|group| Reverse(group.pattern.len()));
    let mut frames: Vec<Group> = Vec::new();
    let mut rare = Vec::new();
    for group in longest_first {
        let is_attested = is_attested(&group.members, least_count);
        let larger = frames.iter_mut().filter(|frame| is_subset(&group.pattern, &frame.pattern));
        let explaining = larger.filter(|frame| !is_attested || is_ellipsis_of(&group, frame, ellipsis));
        match explaining.max_by_key(|frame| frame.count()) {
            Some(frame) => frame.members.extend(group.members),
            None if is_attested => frames.push(group),
            None => rare.push(group),
        }
    }

    if frames.is_empty() {
        frames.extend(pool(rare).filter(|group| group.count() >= least_count));
    }
    frames
}

fn patterns<'a>(uses: &[&'a Use], adjuncts: &Adjuncts) -> Patterns<'a> {
    let member = |&usage: &&'a Use| {
        let arguments =
            usage.fillers.iter().filter(|own| own.slot != Slot::Subject && adjuncts.is_argument(usage, own));
        let mut pattern = sorted_set(arguments.map(|filler| filler.slot.clone()));
        // The subject and a gap need room too.
        pattern.truncate(MOST_SLOTS - 2);
        Member { usage, pattern }
    };
    let members: Vec<Member> = uses.iter().map(member).collect();
    let plain: Tally<Pattern> =
        members.iter().filter(|own| own.usage.is_plain()).map(|own| own.pattern.clone()).collect();

    let mut patterns = Patterns::new();
    for mut member in members {
        if let Some(other) = other_reading(&member).filter(|other| plain.count(other) > plain.count(&member.pattern)) {
            member.pattern = other;
        }
        patterns.entry(member.pattern.clone()).or_default().push(member);
    }
    patterns
}

/// The subject of a passive may be the second object, and the gap of a relative clause may be the object.
fn other_reading(Member { usage, pattern }: &Member) -> Option<Pattern> {
    let others = pattern.iter().filter(|&slot| *slot != Slot::Object).cloned();
    match usage.has(&Slot::Object) {
        true if usage.is_passive && !usage.has(&Slot::SecondObject) => {
            Some(sorted_set(others.chain([Slot::SecondObject])))
        }
        false if usage.has_gap => Some(sorted_set(others.chain([Slot::Object]))),
        _ => None,
    }
}

/// A pattern that is too rare for a frame loses the oblique without which it is commonest.
fn drop_rare_obliques(patterns: &mut Patterns, least_count: usize) {
    let longest = patterns.keys().map(Vec::len).max().unwrap_or(0);
    for length in (1..=longest).rev() {
        for pattern in patterns.keys().filter(|pattern| pattern.len() == length).cloned().collect::<Vec<_>>() {
            let members = &patterns[&pattern];
            let is_guessed = |&slot: &&Slot| {
                let mut fillers = members.iter().filter_map(|member| member.usage.filler(slot));
                matches!(slot, Slot::Oblique(_)) && !fillers.any(|filler| filler.is_certain)
            };
            let guessed: Vec<&Slot> = pattern.iter().filter(is_guessed).collect();
            // Two obliques meet by chance more easily than one meets its verb.
            if is_attested(members, least_count + usize::from(guessed.len() > 1)) {
                continue;
            }

            let without = |slot: &Slot| pattern.iter().filter(|&own| own != slot).cloned().collect::<Pattern>();
            let size = |shorter: &Pattern| patterns.get(shorter).map_or(0, Vec::len);
            let Some(shorter) = guessed.into_iter().map(without).max_by_key(size) else { continue };
            let moved = patterns.remove(&pattern).unwrap_or_default();
            let moved = moved.into_iter().map(|member| Member { pattern: shorter.clone(), ..member });
            patterns.entry(shorter.clone()).or_default().extend(moved);
        }
    }
}

/// Whether a pattern is no commoner than leaving slots of a larger frame out would make it.
fn is_ellipsis_of(group: &Group, frame: &Group, ellipsis: Ellipsis) -> bool {
    let lacking = frame.pattern.iter().filter(|slot| !group.pattern.contains(slot));
    let rate = lacking.map(|slot| ellipsis.rate(slot)).fold(1.0, f64::min);
    let seen = evidence(&group.members);
    let all = seen + evidence(&frame.members);
    seen <= all * rate + SIGNIFICANT * (all * rate * (1.0 - rate)).sqrt() && !is_inchoative_of(group, frame)
}

/// "The door opens" has not dropped the object of "Kim opens the door".
fn is_inchoative_of(group: &Group, frame: &Group) -> bool {
    let nouns = |group: &Group, slot: &Slot| {
        let fillers = group.members.iter().filter_map(|member| member.usage.filler(slot));
        sorted_set(fillers.filter(|filler| super::slots::is_example(filler)).map(|filler| filler.noun.clone()))
    };
    let objects = nouns(frame, &Slot::Object);
    let shared = nouns(group, &Slot::Subject).iter().filter(|noun| objects.binary_search(noun).is_ok()).count();
    !group.pattern.contains(&Slot::Object) && shared >= LEAST_SHARED_NOUNS
}

/// For a verb with no attested pattern: the one that covers most of its uses, with those.
fn pool(rare: Vec<Group>) -> Option<Group> {
    let covered = |pattern: &Pattern| -> usize {
        rare.iter().filter(|group| is_subset(&group.pattern, pattern)).map(Group::count).sum()
    };
    let pattern = rare.iter().map(|group| &group.pattern).max_by_key(|pattern| covered(pattern))?.clone();
    let members = rare.into_iter().filter(|group| is_subset(&group.pattern, &pattern)).flat_map(|group| group.members);
    Some(Group { members: members.collect(), pattern })
}
