//! The edits that clauses suggest: a frame that the lexicon lacks, and examples for one that it has.

use super::japanese::{CASES, active_marker};
use super::{Reading, Selection};
use crate::lexicon::{
    Argument, ArgumentValue, Clause, DetailValue, Details, Edit, FrameId, Lexicon, MOST_SLOTS, Marker, Relation,
};
use crate::lists::{sorted_set, union};
use crate::text::Text;
use crate::translation::suggest_restrictions;

const NOUNS_KEPT: usize = 12;

/// A slot of a drafted frame, with the nouns that were seen in it.
struct DraftSlot {
    marker: Marker,
    /// Which of a clause's phrases with this marker it takes, from 0.
    occurrence: usize,
    nouns: Vec<Text>,
}

impl DraftSlot {
    fn into_argument(self, lexicon: &Lexicon) -> Argument {
        let examples = sorted_set(self.nouns.into_iter().take(NOUNS_KEPT));
        Argument {
            markers: vec![self.marker],
            restrictions: suggest_restrictions(&examples, lexicon.thesaurus()),
            examples,
            ..Argument::default()
        }
    }
}

/// A new sense for clauses of one pattern, with their nouns as examples and restrictions that cover those.
pub fn draft(verb: &Text, selections: &[&Selection], frame: FrameId, lexicon: &Lexicon) -> Edit {
    let mut slots = Vec::new();
    for selection in selections {
        add_nouns(&selection.clause, &mut slots, lexicon);
    }
    slots.sort_by_key(|slot| CASES.rank(|marker| marker == slot.marker.as_ref()));
    let arguments = slots.into_iter().take(MOST_SLOTS).map(|slot| slot.into_argument(lexicon)).collect();

    let sentence = selections.iter().map(|selection| &selection.clause.text).find(|text| !text.is_empty());
    let details = Details {
        sentences: sentence.into_iter().cloned().map(Into::into).collect(),
        note: "Drafted from a sentence".into(),
        ..Details::default()
    };

    let japanese = lexicon.settings().languages.iter().find(|language| language.is_japanese());
    Edit::Several("Draft a frame".into(), Edit::add_to_word(verb, japanese, frame, details, arguments, lexicon))
}

/// Puts each noun of a clause into the slot that it would have in the active voice.
fn add_nouns(clause: &Clause, slots: &mut Vec<DraftSlot>, lexicon: &Lexicon) {
    let mut cases = CASES.guess(clause);
    let nominatives: Vec<usize> = (0..cases.len()).filter(|&place| cases[place].as_ref() == CASES.nominative).collect();
    if let [_subject, object] = nominatives[..]
        && clause.can_have_nominative_object()
    {
        cases[object] = CASES.accusative.into();
    }

    for (place, (phrase, case)) in clause.phrases.iter().zip(&cases).enumerate() {
        if phrase.relation == Relation::Adjunct {
            continue;
        }
        let Some(marker) = active_marker(case.clone(), &clause.auxiliaries, lexicon) else { continue };
        let occurrence = cases[..place].iter().filter(|&earlier| earlier == case).count();

        match slots.iter_mut().find(|slot| slot.marker == marker && slot.occurrence == occurrence) {
            Some(slot) => slot.nouns.push(phrase.noun.clone()),
            None => slots.push(DraftSlot { marker, occurrence, nouns: vec![phrase.noun.clone()] }),
        }
    }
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
