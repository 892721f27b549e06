//! Which clauses of a corpus the lexicon has a frame for, and the edits that follow from that.

use super::{Clause, Reading, Selection, Selector, permutations};
use crate::lexicon::{
    Argument, ArgumentValue, DetailValue, Details, Edit, FrameId, Lexicon, MOST_SLOTS, Marker, PermutationCommand,
};
use crate::lists::sorted_set;
use crate::text::{Text, join};
use crate::translation::suggest_restrictions;
use rayon::prelude::*;
use std::collections::BTreeMap;

const NOUNS_KEPT: usize = 12;

/// Clauses with one verb and one pattern.
pub struct Group {
    pub verb: Text,
    pub pattern: String,
    pub is_known: bool,
    /// Places in the selections.
    pub members: Vec<usize>,
}

pub struct Coverage {
    pub selections: Vec<Selection>,
    /// Each has the commonest first.
    pub unfitted: Vec<Group>,
    pub fitted: Vec<Group>,
}

impl Coverage {
    pub fn new(selector: &Selector, clauses: &[Clause]) -> Self {
        let selections = clauses.par_iter().map(|clause| {
            let mut selection = selector.select(selector.recognise(clause), false);
            selection.readings = selection.readings.first().cloned().into_iter().collect();
            selection
        });
        let (selections, mut groups) = (selections.collect::<Vec<_>>(), BTreeMap::<_, Vec<usize>>::new());
        for (place, selection) in selections.iter().enumerate() {
            let (clause, mut cases) = (&selection.clause, selection.cases());
            cases.sort();
            let pattern = join(
                cases.iter().map(AsRef::as_ref).chain(clause.auxiliaries.iter().map(|auxiliary| auxiliary.name())),
                " ",
            );
            let known = selector.frames_of(clause).next().map(|frame| frame.word.orthography.clone());
            groups
                .entry((selection.fit().is_some(), known.is_some(), known.unwrap_or(clause.verb().into()), pattern))
                .or_default()
                .push(place);
        }
        let [mut unfitted, mut fitted] = [Vec::new(), Vec::new()];
        for ((fits, is_known, verb, pattern), members) in groups {
            (if fits { &mut fitted } else { &mut unfitted }).push(Group { verb, pattern, is_known, members });
        }
        [&mut unfitted, &mut fitted]
            .into_iter()
            .for_each(|groups| groups.sort_by_key(|group| std::cmp::Reverse(group.members.len())));
        Self { selections, unfitted, fitted }
    }

    pub fn summary(&self) -> String {
        let count = |is_known| {
            self.unfitted
                .iter()
                .filter(|group| group.is_known == is_known)
                .map(|group| group.members.len())
                .sum::<usize>()
        };
        let (all, misfits, unknown) = (self.selections.len(), count(true), count(false));
        let fitted = all - misfits - unknown;
        format!(
            "{fitted} of {all} clauses fit a frame ({:.1}%). {unknown} have an unknown verb, and {misfits} fit no frame of theirs.",
            100.0 * fitted as f64 / all.max(1) as f64
        )
    }
}

/// The active marker of a case element, by undoing the first code of each auxiliary. `None` if voice added it.
fn active(mut marker: Marker, clause: &Clause, lexicon: &Lexicon) -> Option<Marker> {
    for code in clause
        .auxiliaries
        .iter()
        .rev()
        .filter_map(|&auxiliary| permutations(lexicon).iter().find(|code| code.auxiliary == auxiliary))
    {
        let undone = code.commands.0.iter().find_map(|command| match command {
            PermutationCommand::Add(to, _) => to.contains(&marker).then_some(None),
            PermutationCommand::Change(from, _, to) => to.contains(&marker).then(|| Some(from.clone())),
        });
        marker = undone.unwrap_or(Some(marker))?;
    }
    Some(marker)
}

/// A new sense for clauses of one pattern, with their nouns as examples and restrictions that cover those.
pub fn draft(verb: &Text, selections: &[&Selection], frame: FrameId, lexicon: &Lexicon) -> Edit {
    // By marker, and by which of the clause's phrases with that marker it is.
    let mut slots: Vec<((Marker, usize), Vec<Text>)> = Vec::new();
    for Selection { clause, .. } in selections {
        let cases = clause.plain_cases();
        for (place, phrase) in clause.phrases.iter().enumerate() {
            let Some(marker) = active(cases[place].clone(), clause, lexicon) else { continue };
            let key = (marker, cases[..place].iter().filter(|&earlier| *earlier == cases[place]).count());
            match slots.iter_mut().find(|slot| slot.0 == key) {
                Some(slot) => slot.1.push(phrase.noun.clone()),
                None => slots.push((key, vec![phrase.noun.clone()])),
            }
        }
    }
    slots.sort_by_key(|slot| {
        crate::lexicon::languages::japanese::PARTICLES
            .iter()
            .position(|particle| *particle == slot.0.0.as_ref())
            .unwrap_or(usize::MAX)
    });
    let arguments = slots.into_iter().take(MOST_SLOTS).map(|((marker, _), nouns)| {
        let examples = sorted_set(nouns.into_iter().take(NOUNS_KEPT));
        Argument {
            markers: vec![marker],
            restrictions: suggest_restrictions(&examples, lexicon.thesaurus()),
            examples,
            ..Argument::default()
        }
    });
    let sentences = selections
        .iter()
        .map(|selection| selection.clause.text.clone())
        .filter(|text| !text.is_empty())
        .take(1)
        .collect();
    let details = Details { sentences, note: "Drafted from a corpus".into(), ..Details::default() };
    let japanese = lexicon.settings().languages.iter().find(|language| language.is_japanese());
    let edits = Edit::add_to_word(verb, japanese, frame, details, arguments.collect(), lexicon);
    Edit::Several("Draft a frame".into(), edits)
}

/// Adds a clause to the sentences of its sense, and its nouns to the example nouns.
pub fn attach(clause: &Clause, reading: &Reading) -> Edit {
    let frame = &reading.frame.frame;
    let with = |list: &[Text], new: Text| list.iter().cloned().chain((!list.contains(&new)).then_some(new)).collect();
    let sentence =
        if clause.text.is_empty() { clause.segmentation().replace(['-', ' '], "").into() } else { clause.text.clone() };
    let nouns = clause.phrases.iter().enumerate().filter_map(|(place, phrase)| {
        let slot = reading.slot(place)?.source?;
        Some(Edit::SetArgument(
            frame.id.clone(),
            slot,
            ArgumentValue::Examples(with(&frame.arguments[slot].examples, phrase.noun.clone())),
        ))
    });
    let sentences = Edit::SetDetail(frame.id.clone(), DetailValue::Sentences(with(&frame.details.sentences, sentence)));
    Edit::Several("Attach an example".into(), nouns.chain([sentences]).collect())
}
