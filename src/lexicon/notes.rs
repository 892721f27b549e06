//! An annotator's note on a link or on an item of a sample.
//!
//! The note is part of her verdict or label. While she has given none, it is a [`PendingNote`]. She never has both.

use super::{Annotator, Change, Item, Lexicon, Link};
use crate::text::Text;

#[derive(Clone, Debug, PartialEq, Eq)]
pub struct PendingNote {
    pub annotator: Annotator,
    /// Never empty.
    pub note: Text,
}

/// Two notes of one annotator as one. If one of them only continues the other, it is that one.
pub fn join_notes(first: &str, second: &str) -> Text {
    if first.starts_with(second) {
        first.into()
    } else if second.starts_with(first) {
        second.into()
    } else {
        format!("{first}; {second}").into()
    }
}

fn pending_note_of<'a>(notes: &'a [PendingNote], annotator: &Annotator) -> &'a str {
    match notes.iter().find(|pending| pending.annotator == *annotator) {
        Some(pending) => &pending.note,
        None => "",
    }
}

/// Keeps the list sorted by annotator. An empty note removes hers.
fn set_pending_note(notes: &mut Vec<PendingNote>, annotator: &Annotator, note: Text) {
    notes.retain(|pending| pending.annotator != *annotator);
    if !note.is_empty() {
        notes.push(PendingNote { annotator: annotator.clone(), note });
        notes.sort_by(|a, b| a.annotator.cmp(&b.annotator));
    }
}

impl Lexicon {
    pub fn pending_notes(&self) -> &imbl::OrdMap<Link, Vec<PendingNote>> {
        &self.pending_notes
    }

    pub fn pending_notes_on(&self, link: &Link) -> &[PendingNote] {
        self.pending_notes.get(link).map_or(&[], Vec::as_slice)
    }

    pub fn has_notes_on(&self, link: &Link) -> bool {
        !self.pending_notes_on(link).is_empty() || self.verdicts_on(link).iter().any(|verdict| !verdict.note.is_empty())
    }

    /// Empty if she has no note on the link, or has a verdict to hold it.
    pub fn pending_note(&self, link: &Link, annotator: &Annotator) -> &str {
        pending_note_of(self.pending_notes_on(link), annotator)
    }

    /// Empty if she has none.
    pub fn note(&self, link: &Link, annotator: &Annotator) -> &str {
        match self.verdicts_on(link).iter().find(|verdict| verdict.annotator == *annotator) {
            Some(verdict) => &verdict.note,
            None => self.pending_note(link, annotator),
        }
    }

    /// The change that replaces her note on the link.
    pub fn change_to_set_note(&self, link: &Link, annotator: &Annotator, note: Text) -> Change {
        let mut verdicts = self.verdicts_on(link).to_vec();
        if let Some(verdict) = verdicts.iter_mut().find(|verdict| verdict.annotator == *annotator) {
            verdict.note = note;
            return Change::Verdicts(link.clone(), verdicts);
        }

        let mut notes = self.pending_notes_on(link).to_vec();
        set_pending_note(&mut notes, annotator, note);
        Change::PendingNotes(link.clone(), notes)
    }

    /// The change that joins `note` to what she has on the link already.
    pub fn change_to_add_note(&self, link: &Link, annotator: &Annotator, note: &str) -> Change {
        self.change_to_set_note(link, annotator, join_notes(self.note(link, annotator), note))
    }
}

impl Item {
    /// Empty if she has none.
    pub fn note(&self, annotator: &Annotator) -> &str {
        match self.annotation(annotator) {
            Some(annotation) => &annotation.note,
            None => pending_note_of(&self.pending_notes, annotator),
        }
    }

    pub fn set_note(&mut self, annotator: &Annotator, note: Text) {
        match self.annotations.iter_mut().find(|annotation| annotation.annotator == *annotator) {
            Some(annotation) => annotation.note = note,
            None => set_pending_note(&mut self.pending_notes, annotator, note),
        }
    }

    /// Removes her pending note and returns it. Empty if she has none.
    pub(super) fn take_pending_note(&mut self, annotator: &Annotator) -> Text {
        let note = pending_note_of(&self.pending_notes, annotator).into();
        self.pending_notes.retain(|pending| pending.annotator != *annotator);
        note
    }
}

#[cfg(test)]
mod tests {
    use crate::formats::native;
    use crate::lexicon::*;
    use crate::testing::{edited, judge, link, tangle};

    fn card() -> Link {
        link(&tangle(), "a", "b", "1>0 2>1")
    }

    fn write(annotator: &str, note: &str) -> Edit {
        Edit::NoteLink { link: card(), annotator: annotator.into(), note: note.into() }
    }

    fn merged(base: &Lexicon, ours: Edit, theirs: Edit) -> (Lexicon, usize) {
        let ours = edited(base.clone(), [ours]);
        let theirs = edited(base.clone(), [theirs]);
        native::merge(Some(base), &ours, &theirs, "".as_ref()).unwrap()
    }

    #[test]
    fn a_note_joins_the_verdict_and_outlasts_it() {
        let judged = edited(tangle(), [write("editor", "odd"), write("other", "hers"), judge(&card(), Label::Ok)]);
        assert_eq!(judged.verdicts_on(&card())[0].note, "odd");
        assert_eq!(judged.pending_notes_on(&card()), [PendingNote { annotator: "other".into(), note: "hers".into() }]);

        for edit in [Edit::Withdraw { link: card(), annotator: "editor".into() }, Edit::Unfold("b".into())] {
            let lexicon = edited(judged.clone(), [edit]);
            assert_eq!(lexicon.status(&card()), Status::Pending);
            assert_eq!(lexicon.note(&card(), &"editor".into()), "odd");
        }
    }

    #[test]
    fn a_note_follows_moved_slots_and_goes_with_its_frame() {
        let lexicon = edited(tangle(), [write("editor", "odd"), Edit::MoveArgument("a".into(), 0, Step::Down)]);
        assert_eq!(lexicon.note(&link(&lexicon, "a", "b", "1>1 2>0"), &"editor".into()), "odd");
        assert_eq!(lexicon.pending_notes().len(), 1);
        assert!(edited(lexicon, [Edit::DeleteFrame("b".into())]).pending_notes().is_empty());
    }

    #[test]
    fn the_file_has_the_list_only_while_there_is_a_note() {
        let noted = edited(tangle(), [write("editor", "odd")]);
        let text = native::write(&noted);
        assert!(text.contains(r#"(base: "a", derived: "b", mapping: [(2, 1)], annotator: "editor", note: "odd")"#));
        assert_eq!(native::read("".as_ref(), text.as_bytes()).unwrap().pending_notes(), noted.pending_notes());
        assert_eq!(native::write(&edited(noted, [write("editor", "")])), native::write(&tangle()));
    }

    #[test]
    fn a_merge_keeps_the_notes_of_both_sides() {
        let (lexicon, conflicts) = merged(&tangle(), write("one", "mine"), write("two", "hers"));
        assert_eq!((lexicon.pending_notes_on(&card()).len(), conflicts), (2, 0));

        let verdict = Edit::Judge { link: card(), annotator: "one".into(), label: Label::Ok, note: Some("yes".into()) };
        let (lexicon, conflicts) = merged(&tangle(), write("one", "odd"), verdict);
        assert_eq!((lexicon.verdicts_on(&card())[0].note.as_str(), conflicts), ("yes; odd", 0));
        assert!(lexicon.pending_notes().is_empty());

        let (lexicon, conflicts) = merged(&tangle(), write("one", "mine"), write("one", "hers"));
        assert_eq!((lexicon.note(&card(), &"one".into()), conflicts), ("mine", 1));
        assert!(lexicon.settings().conflicts[0].theirs.contains("hers"));
    }
}
