//! Carrying out an edit as a series of changes, which are taken back if it is refused.

use super::{Edit, Patch, Refusal};
use crate::lexicon::{Change, Entry, Frame, FrameId, Lexicon, Word, WordId};
use std::sync::Arc;

pub(super) type Outcome = Result<(), Refusal>;

pub(super) fn refuse<T>(reason: impl Into<String>) -> Result<T, Refusal> {
    Err(Refusal(reason.into()))
}

pub(super) fn frame_is_gone() -> Refusal {
    Refusal("That frame is no longer in the lexicon.".into())
}

impl Edit {
    /// Makes the edit and returns what undoes it. A refused edit changes nothing.
    pub fn apply(self, lexicon: &mut Lexicon) -> Result<Patch, Refusal> {
        let may_reopen = self.may_reopen(lexicon);
        let mut transaction = Transaction { lexicon, undo: Patch::default() };
        match transaction.run(self) {
            Ok(()) => {
                if may_reopen {
                    transaction.reopen_changed_frames();
                }
                Ok(transaction.undo)
            }
            Err(refusal) => {
                transaction.undo.apply(transaction.lexicon);
                Err(refusal)
            }
        }
    }
}

/// An edit in progress. The modules beside this one each give it the methods for one kind of record.
pub(super) struct Transaction<'a> {
    pub lexicon: &'a mut Lexicon,
    pub undo: Patch,
}

impl Transaction<'_> {
    fn run(&mut self, edit: Edit) -> Outcome {
        match edit {
            Edit::AddWord { word, after } => self.add_word(*word, after.as_ref())?,
            Edit::SetWord(word) => self.set_word(*word)?,
            Edit::DuplicateWord { word, copy } => self.duplicate_word(&word, copy)?,
            Edit::MoveWord(word, step) => self.move_word(&word, step)?,
            Edit::DeleteWord(word) => self.delete_word(&word)?,

            Edit::AddSense { word, frame } => self.add_sense(&word, frame)?,
            Edit::AddFrame { word, frame, details, arguments } => self.add_frame(&word, frame, &details, arguments)?,
            Edit::AddAlternation { base, slots, word, frame, annotator } => {
                self.add_alternation(&base, slots, &word, frame, annotator)?;
            }
            Edit::DuplicateFrame { frame, copy } => self.duplicate_frame(&frame, copy)?,
            Edit::MoveFrame(frame, step) => self.move_frame(&frame, step)?,
            Edit::NestSense { frame, parent } => self.nest_sense(frame, parent)?,
            Edit::SplitSense { frame, new, division } => self.split_sense(&frame, new, &division)?,
            Edit::MergeSenses { kept, other, mapping } => self.merge_senses(&kept, &other, mapping)?,
            Edit::DeleteFrame(frame) => self.delete_frame(&frame)?,
            Edit::SetDetail(frame, value) => self.set_detail(&frame, value)?,
            Edit::AddComment(frame, comment) => self.add_comment(&frame, comment)?,

            Edit::AddArgument(frame) => self.add_argument(&frame)?,
            Edit::RestoreArgument { frame, from } => self.restore_argument(&frame, from)?,
            Edit::SetArgument(frame, slot, value) => self.set_argument(&frame, slot, value)?,
            Edit::DuplicateArgument(frame, slot) => self.duplicate_argument(&frame, slot)?,
            Edit::MoveArgument(frame, slot, step) => self.move_argument(&frame, slot, step)?,
            Edit::DeleteArgument(frame, slot) => self.delete_argument(&frame, slot)?,

            Edit::Judge { link, annotator, label, note } => self.judge(&link, annotator, label, note)?,
            Edit::NoteLink { link, annotator, note } => self.note_link(&link, &annotator, note)?,
            Edit::Withdraw { link, annotator } => self.withdraw(&link, &annotator)?,
            Edit::FoldUnreviewed(links) => self.fold_unreviewed(&links)?,
            Edit::Unfold(frame) => self.withdraw_acceptance(&frame)?,
            Edit::Reaffirm(link) => self.reaffirm(&link)?,
            Edit::MarkDifference(difference, true) => self.mark_difference(difference),
            Edit::MarkDifference(difference, false) => self.unmark_difference(&difference),

            Edit::PutSample(sample) => self.put_sample(*sample),
            Edit::DeleteSample(sample) => self.delete_sample(&sample)?,
            Edit::Annotate { sample, item, annotator, label, note } => {
                self.annotate(&sample, item, annotator, label, note)?;
            }
            Edit::NoteItem { sample, item, annotator, note } => self.note_item(&sample, item, &annotator, note)?,
            Edit::SettleItem { sample, item, label } => self.settle(&sample, item, label)?,
            Edit::ApplySample(sample) => self.apply_sample(&sample)?,

            Edit::SetClass(kind, id, class) => self.set_class(kind, id, class)?,
            Edit::DeleteClass(kind, id) => self.delete_class(kind, &id)?,
            Edit::MergeClass(kind, id, into) => self.merge_class(kind, &id, &into)?,
            Edit::SetNoun(name, noun) => self.set_noun(name, noun)?,
            Edit::SetThesaurus(thesaurus) => self.change(Change::Thesaurus(thesaurus)),
            Edit::SetLattice(lattice) => self.set_lattice(*lattice)?,

            Edit::NameType(pattern, name) => self.name_type(pattern, name),
            Edit::SetSettings(settings) => self.change(Change::Settings(Arc::new(*settings))),
            Edit::PutField { old, field } => self.put_field(old.as_ref(), field)?,
            Edit::DeleteField(name) => self.delete_field(&name),
            Edit::Rename(renaming) => self.rename(&renaming)?,
            Edit::SaveView(view) => self.save_view(*view)?,
            Edit::DeleteView(name) => self.delete_view(&name),
            Edit::PutCorpusFile(corpus) => self.put_corpus_file(corpus),
            Edit::RemoveCorpusFile(corpus) => self.remove_corpus_file(&corpus),
            Edit::RejectDraft(pattern, is_rejected) => self.reject_draft(pattern, is_rejected),
            Edit::SettleConflict(conflict) => self.settle_conflict(&conflict),
            Edit::SetCorpus(corpus) => self.change(Change::Corpus(corpus.into())),
            Edit::SetGrammar(grammar) => self.change(Change::Grammar(grammar.into())),
            Edit::Replace(lexicon) => self.replace(&lexicon),

            Edit::Several(_, edits) => {
                for edit in edits {
                    self.run(edit)?;
                }
            }
        }
        Ok(())
    }

    /// Replaces one record, and keeps the old one for the undo step.
    pub(super) fn change(&mut self, change: Change) {
        if !self.lexicon.already_has(&change) {
            let inverse = self.lexicon.apply(change);
            self.undo.changes.push(inverse);
        }
    }

    /// A copy of the word, to be altered and put back.
    pub(super) fn word(&self, id: &WordId) -> Result<Word, Refusal> {
        match self.lexicon.word(id) {
            Some(word) => Ok(Word::clone(word)),
            None => refuse("That word is no longer in the lexicon."),
        }
    }

    /// A copy of the stored frame, to be altered and put back.
    pub(super) fn entry(&self, id: &FrameId) -> Result<Entry, Refusal> {
        let entry = self.lexicon.entry(id).ok_or_else(frame_is_gone)?;
        Ok(Entry::clone(entry))
    }

    pub(super) fn frame(&self, id: &FrameId) -> Result<Frame, Refusal> {
        self.lexicon.frame(id).ok_or_else(frame_is_gone)
    }
}
