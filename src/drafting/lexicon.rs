//! A new lexicon of drafts.

use super::Draft;
use crate::hierarchy::Hierarchy;
use crate::ids::derived_id;
use crate::lexicon::{Body, Details, Entry, Language, Lexicon, Marker, Relation, Settings, SlotNumbers, Word};
use crate::tally::Tally;

/// Of the usual markers of a language, which have colours of their own.
const MOST_MARKERS: usize = 12;
/// The marker of objects is an absolutive if this share of the subjects have it.
const ABSOLUTIVE_SHARE: f64 = 0.1;

/// The drafts of one verb must stand together.
pub fn lexicon(drafts: Vec<Draft>, mut settings: Settings) -> Lexicon {
    if let Some(language) = settings.languages.first_mut() {
        list_markers(language, &drafts);
    }

    let mut lexicon = Lexicon::new(settings, Hierarchy::default());
    for drafts in drafts.chunk_by(|a, b| a.verb == b.verb) {
        let Draft { verb, part_of_speech, .. } = &drafts[0];
        let word = Word {
            id: derived_id('w', [verb.as_str(), ""]),
            orthography: verb.clone(),
            part_of_speech: Some(*part_of_speech),
            ..Word::default()
        };
        let entry = |(draft, number): (&Draft, usize)| Entry {
            id: format!("{verb}-{number}").as_str().into(),
            word: word.id.clone(),
            slot_numbers: SlotNumbers::default(),
            details: draft.details.overrides_of(&Details::default()),
            body: Body::Base(draft.arguments.as_slice().into()),
        };
        let entries = drafts.iter().zip(1..).map(entry).collect();
        lexicon.push_word(word, entries);
    }
    lexicon
}

/// For a language that comes with no markers, or with other names for them.
fn list_markers(language: &mut Language, drafts: &[Draft]) {
    let arguments = || drafts.iter().flat_map(|draft| &draft.arguments);
    let markers_of = |relation: Relation| -> Tally<&Marker> {
        arguments().filter(|own| own.relation == relation.name()).flat_map(|own| &own.markers).collect()
    };
    let subjects = markers_of(Relation::Subject);
    let Some(&subject) = subjects.commonest() else { return };
    if language.markers.first() == Some(subject) {
        return;
    }

    let all: Tally<&Marker> = arguments().flat_map(|argument| &argument.markers).collect();
    let others = all.ranked().into_iter().map(|(&marker, _)| marker).filter(|&marker| marker != subject);
    language.markers = [subject].into_iter().chain(others).take(MOST_MARKERS).cloned().collect();

    // An absolutive marks subjects too, so it does not show that a frame is transitive.
    let object = markers_of(Relation::Object).commonest().copied();
    language.object_markers =
        object.filter(|marker| subjects.share(marker) < ABSOLUTIVE_SHARE).into_iter().cloned().collect();
}
