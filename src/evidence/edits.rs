//! The edits that evidence suggests: taking a sentence or a noun, and deciding on a draft.

use super::{Evidence, Line, MissingFrame};
use crate::lexicon::{
    Argument, ArgumentValue, DetailValue, Details, Edit, Frame, FrameStatus, Lexicon, PartOfSpeech, Refusal,
    VerbPattern,
};
use crate::text::Text;
use crate::translation::suggest_restrictions;

/// What an accepted frame starts with.
const SENTENCES: usize = 2;
const NOUNS: usize = 5;
/// Its restrictions are guessed from more nouns than it lists.
const NOUNS_FOR_RESTRICTIONS: usize = 12;

/// Makes the sentence an example of the frame, with its source, or takes it away if it is one.
pub fn toggle_sentence(frame: &Frame, line: &Line) -> Edit {
    let mut sentences = frame.details.sentences.clone();
    let name = if let Some(place) = sentences.iter().position(|sentence| sentence.text == line.text) {
        sentences.remove(place);
        "Remove an example"
    } else {
        sentences.push(line.sentence());
        "Take an example"
    };
    Edit::Several(name.into(), vec![Edit::SetDetail(frame.id.clone(), DetailValue::Sentences(sentences))])
}

/// The same for an example noun. The frame must have the slot.
pub fn toggle_noun(frame: &Frame, slot: usize, noun: &Text) -> Edit {
    let mut nouns = frame.arguments[slot].examples.clone();
    if nouns.contains(noun) {
        nouns.retain(|other| other != noun);
    } else {
        nouns.push(noun.clone());
    }
    Edit::SetArgument(frame.id.clone(), slot, ArgumentValue::Examples(nouns))
}

/// A draft that she has looked at and kept is checked.
pub fn keep_draft(frame: &Frame) -> Edit {
    let mark = Edit::SetDetail(frame.id.clone(), DetailValue::Status(FrameStatus::Checked));
    Edit::Several("Keep draft".into(), vec![mark])
}

/// Deletes a drafted frame, and its word if that has no other. The corpora will not propose it again.
pub fn reject_draft(frame: &Frame) -> Edit {
    let word = &frame.word;
    let is_only_drafted = word.frames.len() == 1 && word.lift.is_empty();
    let deletion =
        if is_only_drafted { Edit::DeleteWord(word.id.clone()) } else { Edit::DeleteFrame(frame.id.clone()) };
    let rejection = Edit::RejectDraft(VerbPattern::of(&word.orthography, &frame.arguments), true);
    Edit::Several("Reject draft".into(), vec![deletion, rejection])
}

impl MissingFrame {
    /// Adds it as a sense, with its clearest sentences, its typical nouns, and restrictions that cover those.
    pub fn accept(&self, evidence: &Evidence, lexicon: &Lexicon) -> Result<Edit, Refusal> {
        let attestation = &self.attestation;
        let mut details = Details { frequency: attestation.count() as u32, ..Details::default() };
        for occurrence in attestation.occurrences.iter().take(SENTENCES) {
            let line =
                evidence.line(occurrence).map_err(|error| Refusal(format!("Its sentences are lost: {error}.")))?;
            if details.sentences.iter().all(|sentence| sentence.text != line.text) {
                details.sentences.push(line.sentence());
            }
        }

        let argument = |(slot, argument): (usize, &Argument)| Argument {
            examples: attestation.typical_nouns(slot, NOUNS),
            restrictions: suggest_restrictions(
                &attestation.typical_nouns(slot, NOUNS_FOR_RESTRICTIONS),
                lexicon.thesaurus(),
            ),
            ..argument.clone()
        };
        let arguments = attestation.arguments.iter().enumerate().map(argument).collect();

        let mut edits = match &self.word {
            Some(word) => {
                vec![Edit::AddFrame { word: word.clone(), frame: self.id.clone(), details: details.into(), arguments }]
            }
            None => Edit::add_to_word(&self.pattern.verb, None, self.id.clone(), details, arguments, lexicon),
        };
        if let Some(Edit::AddWord { word, .. }) = edits.first_mut()
            && self.part_of_speech != PartOfSpeech::Verb
        {
            word.part_of_speech = Some(self.part_of_speech);
        }
        Ok(Edit::Several("Accept proposal".into(), edits))
    }

    pub fn reject(&self) -> Edit {
        Edit::RejectDraft(self.pattern_in_corpus.clone(), true)
    }

    pub fn take_back(&self) -> Edit {
        let patterns = [&self.pattern_in_corpus, &self.pattern];
        let edits = patterns.map(|pattern| Edit::RejectDraft(pattern.clone(), false));
        Edit::Several("Take back rejection".into(), edits.into())
    }
}
