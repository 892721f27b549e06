//! Edits to evaluation samples.

use super::Refusal;
use super::transaction::{Outcome, Transaction, refuse};
use crate::lexicon::{
    Annotation, Annotator, Change, FrameId, Item, Label, Link, Sample, SampleId, Subject, join_notes,
};
use crate::text::{Text, join};

/// Who signs the verdict that comes from an item: its only annotator, or else the sample's consensus.
fn signer(item: &Item, sample: &Sample) -> Annotator {
    match &item.annotations[..] {
        [only] if item.settled.is_none() => only.annotator.clone(),
        _ => format!("consensus ({})", sample.name).as_str().into(),
    }
}

/// `None` if no annotator wrote a note.
fn joined_notes(item: &Item) -> Option<Text> {
    let notes = item.annotations.iter().map(|annotation| &annotation.note).filter(|note| !note.is_empty());
    let joined = join(notes, "; ");
    if joined.is_empty() { None } else { Some(joined.into()) }
}

impl Transaction<'_> {
    fn place_of_sample(&self, id: &SampleId) -> Result<usize, Refusal> {
        match self.lexicon.samples().iter().position(|sample| sample.id == *id) {
            Some(place) => Ok(place),
            None => refuse("That sample is no longer in the lexicon."),
        }
    }

    /// A copy of the sample, to be altered and put back.
    fn sample(&self, id: &SampleId) -> Result<Sample, Refusal> {
        let place = self.place_of_sample(id)?;
        Ok(self.lexicon.samples()[place].clone())
    }

    pub(super) fn put_sample(&mut self, sample: Sample) {
        let mut samples = self.lexicon.samples().to_vec();
        match samples.iter_mut().find(|old| old.id == sample.id) {
            Some(old) => *old = sample,
            None => samples.push(sample),
        }
        self.change(Change::Samples(samples.into()));
    }

    pub(super) fn delete_sample(&mut self, id: &SampleId) -> Outcome {
        let mut samples = self.lexicon.samples().to_vec();
        samples.remove(self.place_of_sample(id)?);
        self.change(Change::Samples(samples.into()));
        Ok(())
    }

    fn change_item(&mut self, id: &SampleId, item: usize, change: impl FnOnce(&mut Item)) -> Outcome {
        let mut sample = self.sample(id)?;
        match sample.items.get_mut(item) {
            Some(item) => change(item),
            None => return refuse("The sample has no such item."),
        }
        self.put_sample(sample);
        Ok(())
    }

    /// A changed label reopens a disagreement that had been settled.
    pub(super) fn annotate(
        &mut self,
        id: &SampleId,
        item: usize,
        annotator: Annotator,
        label: Option<Label>,
        note: Text,
    ) -> Outcome {
        self.change_item(id, item, |item| {
            if item.annotation(&annotator).map(|earlier| earlier.label) != label {
                item.settled = None;
            }

            item.annotations.retain(|earlier| earlier.annotator != annotator);
            let note = join_notes(&note, &item.take_pending_note(&annotator));
            match label {
                Some(label) => item.annotations.push(Annotation { annotator, label, note }),
                None => item.set_note(&annotator, note),
            }
            item.annotations.sort_by(|a, b| a.annotator.cmp(&b.annotator));
        })
    }

    pub(super) fn note_item(&mut self, id: &SampleId, item: usize, annotator: &Annotator, note: Text) -> Outcome {
        self.change_item(id, item, |item| item.set_note(annotator, note))
    }

    pub(super) fn settle(&mut self, id: &SampleId, item: usize, label: Option<Label>) -> Outcome {
        self.change_item(id, item, |item| item.settled = label)
    }

    /// Items whose frames no longer fit their mapping are passed over.
    pub(super) fn apply_sample(&mut self, id: &SampleId) -> Outcome {
        let sample = self.sample(id)?;
        for item in &sample.items {
            if let Some(label) = item.consensus()
                && let Some(link) = item.subject.link()
                && self.lexicon.fits(link)
            {
                self.judge(link, signer(item, &sample), label, joined_notes(item))?;
            }
        }
        Ok(())
    }

    /// Rewrites the links of all items that touch a frame.
    pub(super) fn move_sampled_links(&mut self, frame: &FrameId, moved: impl Fn(&Link) -> Link) {
        let mut samples = self.lexicon.samples().to_vec();
        for sample in &mut samples {
            // By index, because `iter_mut` would copy every item that the undo history shares.
            for place in 0..sample.items.len() {
                if sample.items[place].subject.link().is_some_and(|link| link.touches(frame))
                    && let Subject::Alternation { link, .. } = &mut sample.items[place].subject
                {
                    *link = moved(link);
                }
            }
        }
        self.change(Change::Samples(samples.into()));
    }
}
