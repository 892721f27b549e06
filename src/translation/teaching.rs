//! Correcting a translation, so that the entry knows better from then on.

use super::choice::{SourceSense, is_the_use};
use crate::lexicon::{ArgumentValue, DetailValue, Edit, Frame, FrameId, Gloss, Lexicon, Restriction, Use};
use crate::lists::union;
use crate::text::Text;

/// Gives a sense the use as a sentence and its nouns as example nouns, and widens what they violate.
/// Another sense that was taught this use gives it up. `senses` are all those of the verb.
pub fn teach(given: &Use, right: &FrameId, senses: &[SourceSense], lexicon: &Lexicon) -> Edit {
    let mut edits = Vec::new();
    for sense in senses {
        // The senses may be from before the latest edit.
        let Some(frame) = lexicon.frame(&sense.frame.id) else { continue };
        if frame.id == *right {
            edits.extend(learn_use(&frame, sense, given, lexicon));
        } else if frame.details.sentences.iter().any(|sentence| is_the_use(sentence, given)) {
            edits.extend(forget_use(&frame, given, lexicon));
        }
    }
    Edit::Several("Teach a sense".into(), edits)
}

/// Puts a word first among a sense's translations, so that it wins over those that are as close.
pub fn teach_word(sense: &Frame, word: Gloss) -> Edit {
    let (named, others): (Vec<_>, Vec<_>) =
        sense.details.translations.iter().cloned().partition(|own| own.text == word.text);
    let first = if named.is_empty() { vec![word] } else { named };
    let edit = Edit::SetDetail(sense.id.clone(), DetailValue::Translations([first, others].concat()));
    Edit::Several("Choose a translation".into(), vec![edit])
}

/// Each slot of the frame that the use fills, with its noun.
fn filled_slots(frame: &Frame, given: &Use, lexicon: &Lexicon) -> Vec<(usize, Text)> {
    let language = lexicon.settings().language_of(&frame.word);
    let slots = frame.arguments.iter().enumerate();
    slots.filter_map(|(slot, argument)| Some((slot, given.noun(language.participant(argument)?)?.into()))).collect()
}

fn learn_use(frame: &Frame, sense: &SourceSense, given: &Use, lexicon: &Lexicon) -> Vec<Edit> {
    let mut sentences = frame.details.sentences.clone();
    if !sentences.iter().any(|sentence| is_the_use(sentence, given)) {
        sentences.push(given.text().as_str().into());
    }
    let mut edits = vec![Edit::SetDetail(frame.id.clone(), DetailValue::Sentences(sentences))];

    let language = lexicon.settings().language_of(&frame.word);
    for (slot, noun) in filled_slots(frame, given, lexicon) {
        let argument = &frame.arguments[slot];
        let nouns = std::slice::from_ref(&noun);
        let mut set = |value| edits.push(Edit::SetArgument(frame.id.clone(), slot, value));
        set(ArgumentValue::Examples(union(&argument.examples, nouns)));

        if !language.participant(argument).is_some_and(|participant| sense.satisfaction.is_violated_by(participant)) {
            continue;
        }
        if !argument.fillers.is_empty() {
            set(ArgumentValue::Fillers(union(&argument.fillers, nouns)));
        } else if let Some(class) = lexicon.thesaurus().classes_of(&noun).first() {
            set(ArgumentValue::Restrictions(union(&argument.restrictions, &[Restriction::Class(class.clone())])));
        }
    }
    edits
}

fn forget_use(frame: &Frame, given: &Use, lexicon: &Lexicon) -> Vec<Edit> {
    let mut sentences = frame.details.sentences.clone();
    sentences.retain(|sentence| !is_the_use(sentence, given));
    let mut edits = vec![Edit::SetDetail(frame.id.clone(), DetailValue::Sentences(sentences))];

    // A subject goes with many senses, so only the noun that told this one apart is taken away.
    let main_noun = given.noun(given.main_participant());
    for (slot, noun) in filled_slots(frame, given, lexicon) {
        if main_noun == Some(noun.as_str()) {
            let mut examples = frame.arguments[slot].examples.clone();
            examples.retain(|example| *example != noun);
            edits.push(Edit::SetArgument(frame.id.clone(), slot, ArgumentValue::Examples(examples)));
        }
    }
    edits
}
