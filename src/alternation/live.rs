//! Follows edits and verdicts in a large lexicon by ranking again only the frames that they touch.

use super::extraction::Extraction;
use super::learned::{Learning, RankerInput};
use super::rankings::Rankings;
use crate::lexicon::{FrameId, Lexicon};
use crate::lists::sorted_set;
use imbl::ordmap::DiffItem;
use std::sync::Arc;

/// Counts over the whole lexicon, such as how rare a noun is, may lag behind by one edited frame in this many.
/// So a small lexicon, where one frame matters and a full ranking is quick, is always ranked in full.
const FRAMES_FOR_EACH_EDIT: usize = 20_000;

/// Each patch ranks all the touched frames again. Past one in this many, a fresh start is quicker.
const FRAMES_FOR_EACH_TOUCH: usize = 200;

/// The last full ranking, and what has happened since.
struct Baseline {
    rankings: Arc<Rankings>,
    input: Arc<RankerInput>,
    lexicon: Lexicon,
    /// The frames that were edited, folded or unfolded.
    touched: Vec<FrameId>,
}

/// It belongs to one extraction, and must hear of all that is rescored in it.
#[derive(Default)]
pub struct LiveRankings {
    baseline: Option<Baseline>,
}

impl LiveRankings {
    /// The extraction must be up to date with the lexicon. `touched` are the frames touched since the last call.
    pub fn update(&mut self, extraction: &Extraction, lexicon: &Lexicon, touched: &[FrameId]) -> Arc<Rankings> {
        if let Some(baseline) = &mut self.baseline {
            baseline.touched = sorted_set(baseline.touched.iter().chain(touched).cloned());
            if let Some(patched) = baseline.patched_if_recent(extraction, lexicon) {
                return Arc::new(patched);
            }
        }

        // Two full rankings at once would raise the peak of memory.
        self.baseline = None;
        let baseline = Baseline::new(extraction, lexicon);
        let rankings = baseline.rankings.clone();
        if lexicon.frame_count() >= FRAMES_FOR_EACH_EDIT {
            self.baseline = Some(baseline);
        }
        rankings
    }
}

impl Baseline {
    fn new(extraction: &Extraction, lexicon: &Lexicon) -> Self {
        Self {
            rankings: Arc::new(Rankings::new(extraction, lexicon, Learning::default())),
            input: extraction.ranker_input().clone(),
            lexicon: lexicon.clone(),
            touched: Vec::new(),
        }
    }

    /// `None` if it is time for a full ranking.
    fn patched_if_recent(&self, extraction: &Extraction, lexicon: &Lexicon) -> Option<Rankings> {
        let frames = lexicon.frame_count();
        if (self.touched.len() + self.judged_frames(lexicon).len()) * FRAMES_FOR_EACH_TOUCH > frames {
            return None;
        }
        // Folding leaves the flat frame, and so the counts, as they were.
        let edited = self.touched.iter().filter(|id| lexicon.frame(id) != self.lexicon.frame(id)).count();
        if edited * FRAMES_FOR_EACH_EDIT > frames { None } else { self.patched(extraction, lexicon) }
    }

    /// `None` if the changes reach beyond their own verbs.
    fn patched(&self, extraction: &Extraction, lexicon: &Lexicon) -> Option<Rankings> {
        let judged = self.judged_frames(lexicon);
        let refitted;
        let ranker = if judged.is_empty() {
            &self.rankings.ranker
        } else {
            refitted = self.rankings.ranker.refitted_nearby(&self.input, lexicon)?;
            &refitted
        };
        let frames = sorted_set(self.touched.iter().cloned().chain(judged));
        self.rankings.patched(&self.lexicon, extraction, lexicon, ranker, &frames)
    }

    /// The frames of the links whose verdicts have been given, changed or withdrawn.
    fn judged_frames(&self, lexicon: &Lexicon) -> Vec<FrameId> {
        let mut frames = Vec::new();
        for difference in self.lexicon.verdicts().diff(lexicon.verdicts()) {
            let (DiffItem::Add(link, _) | DiffItem::Remove(link, _) | DiffItem::Update { new: (link, _), .. }) =
                difference;
            frames.extend([link.base.clone(), link.derived.clone()]);
        }
        frames
    }
}

#[cfg(test)]
mod tests {
    use super::{Baseline, Rankings};
    use crate::alternation::{Extraction, Rank, Scope};
    use crate::lexicon::{ArgumentValue, Edit, Label, Lexicon};
    use crate::testing::*;

    fn japanese() -> Lexicon {
        let stems = ('一'..).take(300);
        let frames = stems.flat_map(|stem| {
            [
                format!("{stem}1 {stem}ける が:person を:door"),
                format!("{stem}2 {stem}く が:door"),
                format!("{stem}3 {stem}く が:box"),
            ]
        });
        lexicon(&frames.collect::<Vec<_>>().iter().map(String::as_str).collect::<Vec<_>>())
    }

    /// The baseline before the edits, and what it makes of them.
    fn after(lexicon: &mut Lexicon, edits: Vec<Edit>) -> (Baseline, Option<Rankings>) {
        let mut extraction: Extraction = extraction(lexicon, Scope::Stem);
        let mut baseline = Baseline::new(&extraction, lexicon);
        for edit in edits {
            baseline.touched.extend(edit.apply(lexicon).unwrap().touched_frames(lexicon));
        }
        extraction.rescore(lexicon, &baseline.touched);
        let patched = baseline.patched(&extraction, lexicon);
        (baseline, patched)
    }

    fn assert_close_to_full(patched: &Rankings, lexicon: &Lexicon) {
        let full = rankings(lexicon, Scope::Stem);
        for rank in [Rank::Paper, Rank::Learned] {
            let (patched, full) = (patched.ranking(rank), full.ranking(rank));
            assert_eq!(patched.rows.len(), full.rows.len());
            assert!(patched.rows.is_sorted_by(|a, b| rank.compare(a, b).is_lt()));
            for row in &full.rows {
                let same = patched.links_of(&row.link().derived).find(|other| other.link() == row.link()).unwrap();
                assert!((same.confidence - row.confidence).abs() < 0.01, "{same:?} against {row:?}");
                assert_eq!((&same.candidate, same.status, same.is_best), (&row.candidate, row.status, row.is_best));
            }
        }
        for row in patched.learned.rows.iter().step_by(7) {
            assert_eq!(patched.ranker.reasons(row.link()).unwrap().confidence, row.confidence);
        }
        assert_eq!((&patched.duplicates, &patched.savings), (&full.duplicates, &full.savings));
        assert_eq!(patched.ranker.examples, full.ranker.examples);
    }

    fn accept(lexicon: &Lexicon, stem: char) -> Edit {
        judge(&link(lexicon, &format!("{stem}1"), &format!("{stem}2"), "1>0 2>1"), Label::Ok)
    }

    #[test]
    fn a_patched_ranking_is_close_to_a_full_one_and_leaves_other_verbs_alone() {
        let mut lexicon = japanese();
        accept(&lexicon, '一').apply(&mut lexicon).unwrap();

        let remark = Edit::SetArgument("丁3".into(), 0, ArgumentValue::Markers(vec!["に".into()]));
        let (before, patched) = after(&mut lexicon, vec![restrict("一1", 1, "box"), remark]);
        let patched = patched.unwrap();
        assert_close_to_full(&patched, &lexicon);
        assert!(patched.learned.links_of(&"七1".into()).eq(before.rankings.learned.links_of(&"七1".into())));
    }

    #[test]
    fn an_expected_verdict_ranks_only_its_own_verbs_and_a_surprising_one_ranks_all() {
        let mut lexicon = japanese();
        for stem in ('丁'..).take(100) {
            accept(&lexicon, stem).apply(&mut lexicon).unwrap();
        }

        let expected = accept(&lexicon, '一');
        let (before, patched) = after(&mut lexicon, vec![expected]);
        let patched = patched.unwrap();
        assert_close_to_full(&patched, &lexicon);
        assert!(patched.learned.links_of(&"一2".into()).any(|row| row.status.is_accepted()));
        assert!(patched.learned.links_of(&"七1".into()).eq(before.rankings.learned.links_of(&"七1".into())));

        let surprise = judge(&link(&lexicon, "一1", "一3", "1>1 2>0"), Label::Ok);
        assert!(after(&mut lexicon, vec![surprise]).1.is_none());
    }

    #[test]
    fn deleting_a_frame_calls_for_a_full_ranking() {
        assert!(after(&mut tangle(), vec![Edit::DeleteFrame("b".into())]).1.is_none());
    }
}
