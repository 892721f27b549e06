//! Edits to evaluation samples.

use super::{Outcome, Refusal, Transaction, refuse};
use crate::lexicon::{Annotation, Annotator, Change, FrameId, Item, Label, Link, Sample, SampleId, Subject};
use crate::text::{Text, join};

/// Who signs the verdicts that come from a sample's agreed labels.
fn consensus_of(sample: &Sample) -> Annotator {
    format!("consensus ({})", sample.name).as_str().into()
}

impl Transaction<'_> {
    fn place_of_sample(&self, id: &SampleId) -> Result<usize, Refusal> {
        self.lexicon
            .samples()
            .iter()
            .position(|sample| sample.id == *id)
            .map_or_else(|| refuse("That sample is no longer in the lexicon."), Ok)
    }

    pub(super) fn put_sample(&mut self, sample: Sample) -> Outcome {
        let mut samples = self.lexicon.samples().to_vec();
        match self.place_of_sample(&sample.id) {
            Ok(place) => samples[place] = sample,
            Err(_) => samples.push(sample),
        }
        self.change(Change::Samples(samples.into()))
    }

    pub(super) fn delete_sample(&mut self, id: &SampleId) -> Outcome {
        let mut samples = self.lexicon.samples().to_vec();
        samples.remove(self.place_of_sample(id)?);
        self.change(Change::Samples(samples.into()))
    }

    fn change_item(&mut self, id: &SampleId, item: usize, change: impl FnOnce(&mut Item)) -> Outcome {
        let mut sample = self.lexicon.samples()[self.place_of_sample(id)?].clone();
        match sample.items.get_mut(item) {
            Some(item) => change(item),
            None => return refuse("The sample has no such item."),
        }
        self.put_sample(sample)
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
            item.annotations.extend(label.map(|label| Annotation { annotator, label, note }));
            item.annotations.sort_by(|a, b| a.annotator.cmp(&b.annotator));
        })
    }

    pub(super) fn settle(&mut self, id: &SampleId, item: usize, label: Option<Label>) -> Outcome {
        self.change_item(id, item, |item| item.settled = label)
    }

    /// Items whose frames no longer fit their mapping are passed over.
    pub(super) fn apply_sample(&mut self, id: &SampleId) -> Outcome {
        let sample = self.lexicon.samples()[self.place_of_sample(id)?].clone();
        for item in &sample.items {
            let Some((label, link)) = item.consensus().zip(item.subject.link().filter(|link| self.lexicon.fits(link)))
            else {
                continue;
            };
            let annotator = if let ([only], None) = (&item.annotations[..], item.settled) {
                only.annotator.clone()
            } else {
                consensus_of(&sample)
            };
            let note =
                join(item.annotations.iter().map(|annotation| &annotation.note).filter(|note| !note.is_empty()), "; ");
            self.judge(link, annotator, label, Some(note.into()).filter(|note: &Text| !note.is_empty()))?;
        }
        Ok(())
    }

    /// Rewrites the links of all items that touch a frame.
    pub(super) fn move_sampled_links(&mut self, frame: &FrameId, moved: impl Fn(&Link) -> Link) -> Outcome {
        let mut samples = self.lexicon.samples().to_vec();
        for sample in &mut samples {
            for place in 0..sample.items.len() {
                if sample.items[place].subject.link().is_some_and(|link| link.touches(frame))
                    && let Subject::Alternation { link, .. } = &mut sample.items[place].subject
                {
                    *link = moved(link);
                }
            }
        }
        self.change(Change::Samples(samples.into()))
    }
}
