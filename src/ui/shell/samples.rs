//! Opening the built-in samples.

use super::Editor;
use super::guide::{Guide, RICHEST_WORD, Step};
use crate::document::Document;
use crate::formats;
use crate::ui::view::{BuiltInSample, Place};
use std::path::PathBuf;

impl Editor {
    /// Where the English sample's corpus is put, so that a saved copy of the sample finds it again.
    pub fn keep_samples_in(&mut self, folder: PathBuf) {
        self.sample_folder = folder;
    }

    pub fn open_sample(&mut self, sample: BuiltInSample) {
        let mut unpacked = Ok(());
        let lexicon = match sample {
            BuiltInSample::English => {
                unpacked = formats::unpack_english_corpus(&self.sample_folder);
                formats::english_sample(&self.sample_folder)
            }
            BuiltInSample::Japanese => formats::sample(),
            BuiltInSample::TranslatedJapanese => formats::translated_sample(),
        };
        self.replace(Document::new(lexicon, None, self.runner.clone()));
        self.workspaces.is_sample = true;

        if sample == BuiltInSample::English {
            self.introduce_english_sample();
        }
        if let Err(error) = unpacked {
            self.dialogs.message("The sample opens without its corpus", error);
        }
    }

    fn introduce_english_sample(&mut self) {
        let lexicon = self.document.lexicon();
        self.workspaces.arrive(Place::Word(RICHEST_WORD.into()), lexicon);
        if !self.preferences.hides_guide {
            self.guide = Some(Guide::default());
            self.workspaces.arrive(Step::Verdict.place(), lexicon);
        }
    }
}
