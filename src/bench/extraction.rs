//! The time that finding and ranking candidates takes.

use super::{Bench, Outcome, timed};
use crate::alternation::learned::Learning;
use crate::alternation::{Extraction, LiveRankings, Rankings, Scope};
use crate::lexicon::{Annotator, ArgumentValue, Edit, FrameId, Label, Lexicon, Restriction, Status};
use crate::progress::Progress;
use rustc_hash::FxHashMap;
use std::time::Duration;

/// How many edits the time after an edit is the mean of.
const EDITS_RANKED: usize = 6;
/// The same for verdicts. They are given from the top of the queue, and every fifth is a rejection.
const VERDICTS_RANKED: usize = 20;
const VERDICTS_FOR_A_REJECTION: usize = 5;

/// What follows each rescoring in the background.
pub struct RankingTimes {
    pub in_full: Duration,
    pub after_verdict: Duration,
    pub after_median_verdict: Duration,
    pub after_edit: Duration,
    /// The largest gap between a confidence after those verdicts or edits and that of a full ranking.
    pub gap: f64,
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

        let mut times = Vec::new();
        for edit in self.slot_edits(stride) {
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
        let mut lexicon = self.lexicon.clone();
        let mut extraction = self.extraction(Scope::Stem)?;
        let mut live = LiveRankings::default();

        let (mut rankings, in_full) = timed(|| live.update(&extraction, &lexicon, &[]));
        let gap_to_full = |rankings: &Rankings, extraction: &Extraction, lexicon: &Lexicon| {
            largest_gap(rankings, &Rankings::new(extraction, lexicon, Learning::default()))
        };

        let mut after_verdicts = Vec::new();
        for number in 1..=VERDICTS_RANKED {
            let label = if number % VERDICTS_FOR_A_REJECTION == 0 { Label::None } else { Label::Ok };
            let touched = verdict_on_top(&rankings, label)?.apply(&mut lexicon)?.touched_frames(&lexicon);
            let ((), time) = timed(|| {
                extraction.rescore(&lexicon, &touched);
                rankings = live.update(&extraction, &lexicon, &touched);
            });
            after_verdicts.push(time);
        }
        after_verdicts.sort();
        let gap_after_verdicts = gap_to_full(&rankings, &extraction, &lexicon);

        let mut after_edits = Duration::ZERO;
        for edit in self.slot_edits(self.frame_count() / EDITS_RANKED + 1) {
            let touched = edit.apply(&mut lexicon)?.touched_frames(&lexicon);
            let ((), time) = timed(|| {
                extraction.rescore(&lexicon, &touched);
                rankings = live.update(&extraction, &lexicon, &touched);
            });
            after_edits += time;
        }

        Ok(RankingTimes {
            in_full,
            after_verdict: after_verdicts.iter().sum::<Duration>() / VERDICTS_RANKED as u32,
            after_median_verdict: after_verdicts[VERDICTS_RANKED / 2],
            after_edit: after_edits / EDITS_RANKED as u32,
            gap: gap_to_full(&rankings, &extraction, &lexicon).max(gap_after_verdicts),
        })
    }

    /// Each gives a slot of every `stride`-th frame another class.
    fn slot_edits(&self, stride: usize) -> Vec<Edit> {
        let classes: Vec<_> = self.lexicon.thesaurus().classes.keys().collect();

        let mut edits = Vec::new();
        for (frame, class) in self.lexicon.frames().step_by(stride).zip(classes.into_iter().cycle()) {
            let restrictions = ArgumentValue::Restrictions(vec![Restriction::Class(class.clone())]);
            edits.push(Edit::SetArgument(frame.id, 0, restrictions));
        }
        edits
    }
}

fn verdict_on_top(rankings: &Rankings, label: Label) -> Outcome<Edit> {
    let mut open = rankings.learned.rows.iter().filter(|row| row.status == Status::Pending && !row.is_settled);
    let link = open.next().ok_or("nothing is left to judge")?.link().clone();
    Ok(Edit::Judge { link, annotator: Annotator::unnamed(), label, note: None })
}

/// Pair by pair, since of two mappings that are nearly tied either may be listed. An unlisted pair counts as 0.
fn largest_gap(a: &Rankings, b: &Rankings) -> f64 {
    let mut gaps: FxHashMap<[&FrameId; 2], f64> = FxHashMap::default();
    for (rankings, sign) in [(a, 1.0), (b, -1.0)] {
        for row in &rankings.learned.rows {
            *gaps.entry([&row.link().base, &row.link().derived]).or_default() += sign * row.confidence;
        }
    }
    gaps.into_values().map(f64::abs).fold(0.0, f64::max)
}
