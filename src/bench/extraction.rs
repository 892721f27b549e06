//! The time that finding and ranking candidates takes.

use super::{Bench, Outcome, timed};
use crate::alternation::learned::Learning;
use crate::alternation::{Extraction, Rankings, Scope};
use crate::lexicon::{ArgumentValue, Edit, Restriction};
use crate::progress::Progress;
use std::time::Duration;

/// What follows each rescoring in the background.
pub struct RankingTimes {
    pub after_edit: Duration,
    pub after_verdict: Duration,
}

impl Bench {
    pub(super) fn extraction(&self, scope: Scope) -> Outcome<Extraction> {
        Ok(Extraction::new(&self.lexicon, scope, &Progress::default())?)
    }

    pub fn extract(&self, scope: Scope) -> Outcome<Duration> {
        let (extraction, time) = timed(|| self.extraction(scope));
        extraction?;
        Ok(time)
    }

    /// Gives a slot of every `stride`-th frame another class. Each time covers the edit and its rescoring.
    pub fn edit_slots(&self, scope: Scope, stride: usize) -> Outcome<Vec<Duration>> {
        let mut lexicon = self.lexicon.clone();
        let mut extraction = self.extraction(scope)?;
        let classes: Vec<_> = self.lexicon.thesaurus().classes.keys().collect();

        let mut times = Vec::new();
        for (frame, class) in self.lexicon.frames().step_by(stride).zip(classes.into_iter().cycle()) {
            let restrictions = ArgumentValue::Restrictions(vec![Restriction::Class(class.clone())]);
            let edit = Edit::SetArgument(frame.id, 0, restrictions);

            let (outcome, time) = timed(|| -> Outcome<()> {
                let patch = edit.apply(&mut lexicon)?;
                extraction.rescore(&lexicon, &patch.touched_frames(&lexicon));
                Ok(())
            });
            outcome?;
            times.push(time);
        }
        Ok(times)
    }

    pub fn rank(&self) -> Outcome<RankingTimes> {
        let extraction = self.extraction(Scope::Stem)?;
        let time_ranking = || {
            let (_, time) = timed(|| Rankings::new(&extraction, &self.lexicon, Learning::default()));
            time
        };

        // The first ranking works out the features, as after an edit. The second reuses them, as after a verdict.
        let after_edit = time_ranking();
        let after_verdict = time_ranking();
        Ok(RankingTimes { after_edit, after_verdict })
    }
}
