//! The edits that clauses suggest: a frame that the lexicon lacks, and examples for one that it has.

use super::Reading;
use super::japanese::{CASES, active_marker};
use crate::lexicon::{
    Argument, ArgumentValue, Clause, DetailValue, Details, Edit, FrameId, FrameStatus, Lexicon, MOST_SLOTS, Marker,
    Phrase, Relation,
};
use crate::lists::union;
use crate::text::Text;
use crate::translation::suggest_restrictions;

/// A slot of a drafted frame, with the noun that was seen in it.
struct DraftSlot {
    marker: Marker,
    noun: Text,
}

impl DraftSlot {
    fn into_argument(self, lexicon: &Lexicon) -> Argument {
        let examples = vec![self.noun];
        Argument {
            markers: vec![self.marker],
            restrictions: suggest_restrictions(&examples, lexicon.thesaurus()),
            examples,
            ..Argument::default()
        }
    }
}

/// A new sense for a clause, with its nouns as examples and restrictions that cover those.
pub fn draft(clause: &Clause, frame: FrameId, lexicon: &Lexicon) -> Edit {
    let mut slots = active_slots(clause, lexicon);
    slots.sort_by_key(|slot| CASES.rank(|marker| marker == slot.marker.as_ref()));
    let arguments = slots.into_iter().take(MOST_SLOTS).map(|slot| slot.into_argument(lexicon)).collect();

    let details =
        Details { sentences: vec![clause.sentence().into()], status: FrameStatus::Draft, ..Details::default() };

    let japanese = lexicon.settings().languages.iter().find(|language| language.is_japanese());
    Edit::Several(
        "Draft a frame".into(),
        Edit::add_to_word(&clause.verb().into(), japanese, frame, details, arguments, lexicon),
    )
}

/// Puts each noun of a clause into the slot that it would have in the active voice.
fn active_slots(clause: &Clause, lexicon: &Lexicon) -> Vec<DraftSlot> {
    let mut cases = CASES.guess(clause);
    let nominatives: Vec<usize> = (0..cases.len()).filter(|&place| cases[place].as_ref() == CASES.nominative).collect();
    if let [_subject, object] = nominatives[..]
        && clause.can_have_nominative_object()
    {
        cases[object] = CASES.accusative.into();
    }

    let arguments = clause.phrases.iter().zip(cases).filter(|(phrase, _)| phrase.relation != Relation::Adjunct);
    let slot = |(phrase, case): (&Phrase, Marker)| {
        Some(DraftSlot { marker: active_marker(case, &clause.auxiliaries, lexicon)?, noun: bare_noun(phrase, clause) })
    };
    arguments.filter_map(slot).collect()
}

/// Without its modifiers, so that the thesaurus can know it.
fn bare_noun(phrase: &Phrase, clause: &Clause) -> Text {
    let head = phrase.head.of(&clause.text);
    if !head.is_empty() && phrase.noun.ends_with(head) { head.into() } else { phrase.noun.clone() }
}

/// Adds a clause to the sentences of its sense, and its nouns to the example nouns.
pub fn attach(clause: &Clause, reading: &Reading) -> Edit {
    let frame = &reading.frame.frame;
    let mut edits = Vec::new();
    for (place, phrase) in clause.phrases.iter().enumerate() {
        let Some(slot) = reading.slot(place).and_then(|slot| slot.source) else { continue };
        let examples = union(&frame.arguments[slot].examples, std::slice::from_ref(&phrase.noun));
        edits.push(Edit::SetArgument(frame.id.clone(), slot, ArgumentValue::Examples(examples)));
    }

    let text = clause.sentence();
    let mut sentences = frame.details.sentences.clone();
    if sentences.iter().all(|sentence| sentence.text != text) {
        sentences.push(text.into());
    }
    edits.push(Edit::SetDetail(frame.id.clone(), DetailValue::Sentences(sentences)));
    Edit::Several("Attach an example".into(), edits)
}
