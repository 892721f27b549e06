//! Verdicts whose frames have changed, or are gone.

use super::{Problem, Repair, Site};
use crate::lexicon::{Edit, Lexicon, Link, ProblemKind, Verdict};
use crate::text::join;

pub fn outdated_verdicts(lexicon: &Lexicon) -> Vec<Problem> {
    let mut problems = Vec::new();
    for (link, verdicts) in lexicon.verdicts() {
        let stale: Vec<&Verdict> = verdicts.iter().filter(|verdict| lexicon.is_stale(link, verdict)).collect();
        if lexicon.frames_of(link).is_none() {
            problems.push(missing_frame(lexicon, link, &stale));
        } else if !stale.is_empty() {
            problems.push(changed_frames(lexicon, link, &stale));
        }
    }
    problems
}

fn missing_frame(lexicon: &Lexicon, link: &Link, stale: &[&Verdict]) -> Problem {
    let message = format!("A verdict ({}) is about a frame that is not in the lexicon.", describe(stale));
    let repairs = vec![withdraw(lexicon, link, stale)];
    Problem::new(ProblemKind::DanglingLink, Site::Pair(link.clone()), lexicon.link_title(link), message, repairs)
}

fn changed_frames(lexicon: &Lexicon, link: &Link, stale: &[&Verdict]) -> Problem {
    let mut repairs = Vec::new();
    if lexicon.fits(link) {
        let reaffirm = vec![Edit::Reaffirm(link.clone())];
        let confirm = Repair::new("Confirm the verdict", "It stands for the frames as they are now.", reaffirm);
        repairs.push(confirm.keeping_values());
    }
    repairs.push(withdraw(lexicon, link, stale));

    let message = format!("The frames have changed since the verdict ({}).", describe(stale));
    Problem::new(ProblemKind::StaleVerdict, Site::Pair(link.clone()), lexicon.link_title(link), message, repairs)
}

fn withdraw(lexicon: &Lexicon, link: &Link, verdicts: &[&Verdict]) -> Repair {
    let outcome = if lexicon.is_folded(link) {
        "The frame is unfolded, and the pair goes back to the queue."
    } else {
        "It is as if it had not been given."
    };
    let edits = verdicts
        .iter()
        .map(|verdict| Edit::Withdraw { link: link.clone(), annotator: verdict.annotator.clone() })
        .collect();
    Repair::new("Take the verdict back", outcome, edits)
}

fn describe(verdicts: &[&Verdict]) -> String {
    join(verdicts.iter().map(|verdict| format!("{} by {}", verdict.label.name(), verdict.annotator)), ", ")
}
