//! Follows edits to a large lexicon by ranking again only the frames that they touch.

use super::extraction::Extraction;
use super::learned::Learning;
use super::rankings::Rankings;
use crate::lexicon::{FrameId, Lexicon};
use crate::lists::sorted_set;
use std::sync::Arc;

/// Counts over the whole lexicon, such as how rare a noun is, may lag behind by one edited frame in this many.
/// So a small lexicon, where one frame matters and a full ranking is quick, is always ranked in full.
const FRAMES_FOR_EACH_EDIT: usize = 20_000;

/// The last full ranking, and what has happened since.
struct Baseline {
    rankings: Arc<Rankings>,
    lexicon: Lexicon,
    edited: Vec<FrameId>,
}

/// It belongs to one extraction, and must hear of all that is rescored in it.
#[derive(Default)]
pub struct LiveRankings {
    baseline: Option<Baseline>,
}

impl LiveRankings {
    /// The extraction must be up to date with the lexicon. `edited` are the frames touched since the last call.
    pub fn update(&mut self, extraction: &Extraction, lexicon: &Lexicon, edited: &[FrameId]) -> Arc<Rankings> {
        if let Some(baseline) = &mut self.baseline {
            baseline.edited = sorted_set(baseline.edited.iter().chain(edited).cloned());
            if let Some(patched) = baseline.patched(extraction, lexicon) {
                return Arc::new(patched);
            }
        }

        // Two full rankings at once would raise the peak of memory.
        self.baseline = None;
        let rankings = Arc::new(Rankings::new(extraction, lexicon, Learning::default()));
        if lexicon.frame_count() >= FRAMES_FOR_EACH_EDIT {
            self.baseline = Some(Baseline { rankings: rankings.clone(), lexicon: lexicon.clone(), edited: Vec::new() });
        }
        rankings
    }
}

impl Baseline {
    /// `None` if it is time for a full ranking. A verdict always calls for one, since it moves the weights.
    fn patched(&self, extraction: &Extraction, lexicon: &Lexicon) -> Option<Rankings> {
        let is_recent = self.edited.len() * FRAMES_FOR_EACH_EDIT <= lexicon.frame_count();
        if is_recent && self.lexicon.verdicts() == lexicon.verdicts() {
            self.rankings.patched(&self.lexicon, extraction, lexicon, &self.edited)
        } else {
            None
        }
    }
}

#[cfg(test)]
mod tests {
    use crate::alternation::{Rank, Scope};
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

    #[test]
    fn a_patched_ranking_is_close_to_a_full_one_and_leaves_other_verbs_alone() {
        let mut lexicon = japanese();
        judge(&link(&lexicon, "一1", "一2", "1>0 2>1"), Label::Ok).apply(&mut lexicon).unwrap();
        let mut extraction = extraction(&lexicon, Scope::Stem);
        let start = lexicon.clone();
        let before = super::Rankings::new(&extraction, &lexicon, Default::default());

        let remark = Edit::SetArgument("丁3".into(), 0, ArgumentValue::Markers(vec!["に".into()]));
        let mut edited = Vec::new();
        for edit in [restrict("一1", 1, "box"), remark] {
            edited.extend(edit.apply(&mut lexicon).unwrap().touched_frames(&lexicon));
        }
        extraction.rescore(&lexicon, &edited);
        let patched = before.patched(&start, &extraction, &lexicon, &crate::lists::sorted_set(edited)).unwrap();
        let full = rankings(&lexicon, Scope::Stem);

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
        for row in patched.learned.links_of(&"丁3".into()) {
            assert_eq!(patched.ranker.reasons(row.link()).unwrap().confidence, row.confidence);
        }
        assert!(patched.learned.links_of(&"七1".into()).eq(before.learned.links_of(&"七1".into())));
        assert_eq!((patched.duplicates, patched.savings), (full.duplicates, full.savings));
    }

    #[test]
    fn deleting_a_frame_calls_for_a_full_ranking() {
        let mut lexicon = tangle();
        let mut extraction = extraction(&lexicon, Scope::Stem);
        let start = lexicon.clone();
        let before = super::Rankings::new(&extraction, &lexicon, Default::default());
        let edited = Edit::DeleteFrame("b".into()).apply(&mut lexicon).unwrap().touched_frames(&lexicon);
        extraction.rescore(&lexicon, &edited);
        assert!(before.patched(&start, &extraction, &lexicon, &edited).is_none());
    }
}
