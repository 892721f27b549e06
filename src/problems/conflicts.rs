//! What a merge could not decide.

use super::{Problem, Remedy, Repair, Site};
use crate::lexicon::{Conflict, Edit, Lexicon, ProblemKind};
use crate::text::{Text, join};

fn shown(value: &str) -> String {
    match value.char_indices().nth(400) {
        _ if value.is_empty() => "nothing".into(),
        Some((end, _)) => format!("{}…", &value[..end]),
        None => value.into(),
    }
}

pub fn conflict(lexicon: &Lexicon, conflict: &Conflict) -> Problem {
    let path: Vec<_> = conflict.path.iter().map(|part| part.trim_matches('"')).collect();
    let (frame, word) =
        (path.get(3).and_then(|&id| lexicon.frame(&id.into())), path.get(1).and_then(|&id| lexicon.word(&id.into())));
    let (site, title, rest) = match (frame, word) {
        (Some(frame), _) => (Site::Frame(frame.id.clone()), frame.name(), &path[4..]),
        (None, Some(word)) => (Site::Word(word.id.clone()), word.orthography.to_string(), &path[2..]),
        (None, None) => (Site::Lexicon, join(&path[..path.len().min(2)], " "), &path[path.len().min(2)..]),
    };
    let place = if rest.is_empty() { "all of it".into() } else { join(rest, " › ") };
    let message = format!(
        "Both sides changed {place}. Yours has {}, and theirs has {}.",
        shown(&conflict.ours),
        shown(&conflict.theirs)
    );

    let keep = vec![Edit::SettleConflict(Box::new(conflict.clone()))];
    let take = |value: &Text| Remedy::TakeValue(Box::new(conflict.clone()), value.clone());
    let mut repairs = vec![
        Repair::new("Keep it as it is now", "Only the record of the conflict goes.", keep).keeping_values(),
        Repair::by("Take theirs", format!("It becomes {}.", shown(&conflict.theirs)), take(&conflict.theirs)),
    ];
    if conflict.ours.is_empty() {
        repairs.push(Repair::by("Remove it", "As you had it.", take(&conflict.ours)));
    }
    Problem::new(ProblemKind::MergeConflict, site, title, message, repairs)
}
