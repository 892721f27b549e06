//! What the history and the Undo command call an edit.

use super::Edit;
use crate::lexicon::Lexicon;

impl Edit {
    /// What the Undo command calls it.
    pub fn name(&self) -> String {
        let name = match self {
            Self::SetDetail(_, value) => return format!("Edit {}", value.field().label().to_lowercase()),
            Self::SetArgument(_, _, value) => return format!("Edit {}", value.field().label().to_lowercase()),
            Self::Judge { label, .. } => return format!("Verdict: {}", label.name()),
            Self::Annotate { annotator, label: Some(label), .. } => {
                return format!("Label by {annotator}: {}", label.name());
            }
            Self::Rename(renaming) => return format!("Rename {}", renaming.vocabulary.noun()),
            Self::Several(name, _) => name,
            Self::AddWord { .. } => "Add word",
            Self::SetWord(_) => "Edit word",
            Self::DuplicateWord { .. } => "Duplicate word",
            Self::MoveWord(..) => "Move word",
            Self::DeleteWord(_) => "Delete word",
            Self::AddSense { .. } | Self::AddFrame { .. } => "Add sense",
            Self::AddAlternation { .. } => "Add alternation",
            Self::DuplicateFrame { .. } => "Duplicate frame",
            Self::MoveFrame(..) | Self::NestSense { .. } => "Move frame",
            Self::SplitSense { .. } => "Split sense",
            Self::MergeSenses { .. } => "Merge senses",
            Self::DeleteFrame(_) => "Delete frame",
            Self::AddComment(..) => "Add comment",
            Self::AddArgument(_) | Self::RestoreArgument { .. } => "Add argument",
            Self::DuplicateArgument(..) => "Duplicate argument",
            Self::MoveArgument(..) => "Move argument",
            Self::DeleteArgument(..) => "Delete argument",
            Self::NoteLink { .. } | Self::NoteItem { .. } => "Edit note",
            Self::Withdraw { .. } => "Take back verdict",
            Self::FoldUnreviewed(_) => "Fold best candidates",
            Self::Unfold(_) => "Unfold",
            Self::Reaffirm(_) => "Confirm verdict",
            Self::MarkDifference(..) => "Mark difference",
            Self::PutSample(_) => "Edit sample",
            Self::DeleteSample(_) => "Delete sample",
            Self::Annotate { .. } => "Take back label",
            Self::SettleItem { .. } => "Settle item",
            Self::ApplySample(_) => "Apply labels",
            Self::NameType(..) => "Name type",
            Self::SetSettings(_) => "Edit settings",
            Self::PutField { old: None, .. } => "Add field",
            Self::PutField { .. } => "Edit field",
            Self::DeleteField(_) => "Delete field",
            Self::SaveView(_) => "Save view",
            Self::DeleteView(_) => "Delete view",
            Self::PutCorpusFile(_) => "Add corpus",
            Self::RemoveCorpusFile(_) => "Remove corpus",
            Self::RejectDraft(_, true) => "Reject draft",
            Self::RejectDraft(_, false) => "Take back rejection",
            Self::SetClass(..) => "Edit class",
            Self::DeleteClass(..) => "Delete class",
            Self::MergeClass(..) => "Merge classes",
            Self::SetLattice(_) => "Edit lattice",
            Self::SetCorpus(_) => "Edit corpus",
            Self::SetGrammar(_) => "Edit grammar",
            Self::Replace(_) => "Merge",
            Self::SettleConflict(..) => "Settle conflict",
            Self::SetNoun(..) => "Edit noun",
            Self::SetThesaurus(_) => "Replace thesaurus",
        };
        name.to_owned()
    }

    /// What it is about, where the records that it replaces would not tell. `lexicon` is as before the edit.
    pub fn subject(&self, lexicon: &Lexicon) -> Option<String> {
        match self {
            Self::Several(_, edits) if edits.len() == 1 => edits[0].subject(lexicon),
            Self::SetClass(_, _, class) if !class.label.is_empty() => Some(class.label.to_string()),
            Self::PutField { field, .. } => Some(field.name.to_string()),
            Self::Rename(renaming) => Some(renaming.new.to_string()),
            Self::DeleteField(name) => Some(name.to_string()),
            Self::SetNoun(name, _) | Self::DeleteView(name) => Some(name.to_string()),
            Self::SaveView(view) => Some(view.name.to_string()),
            Self::PutCorpusFile(corpus) | Self::RemoveCorpusFile(corpus) => Some(corpus.name().to_owned()),
            Self::RejectDraft(pattern, _) => Some(pattern.name()),
            Self::MarkDifference(difference, _) => {
                Some(lexicon.frame(difference.frames.first()?)?.word.orthography.to_string())
            }
            Self::Annotate { sample, item, .. }
            | Self::NoteItem { sample, item, .. }
            | Self::SettleItem { sample, item, .. } => {
                let sample = lexicon.samples().iter().find(|own| own.id == *sample)?;
                Some(sample.items.get(*item)?.subject.title(lexicon))
            }
            Self::DeleteClass(kind, id) | Self::MergeClass(kind, id, _) => {
                Some(lexicon.hierarchy(*kind).label(id).to_owned())
            }
            _ => None,
        }
    }
}
