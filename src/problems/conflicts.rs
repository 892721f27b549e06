//! What a merge could not decide.

use super::{Problem, Remedy, Repair, Site};
use crate::lexicon::{Conflict, Edit, Lexicon, ProblemKind};
use crate::text::{Text, join};

const MOST_CHARACTERS_SHOWN: usize = 400;

/// A conflict's path has two parts for each record on the way: the name of a list, and an id in it.
const WORD_PATH_LENGTH: usize = 2;
const FRAME_PATH_LENGTH: usize = 4;

pub fn merge_conflict(lexicon: &Lexicon, conflict: &Conflict) -> Problem {
    let path: Vec<&str> = conflict.path.iter().map(|part| part.trim_matches('"')).collect();
    let record = Record::at(lexicon, &path);

    let field_path = &path[record.path_length..];
    let field = if field_path.is_empty() { "all of it".into() } else { join(field_path, " › ") };
    let cause =
        if conflict.reason.is_empty() { format!("Both sides changed {field}.") } else { conflict.reason.to_string() };
    let message =
        format!("{cause} Yours has {}, and theirs has {}.", excerpt(&conflict.ours), excerpt(&conflict.theirs));
    Problem::new(ProblemKind::MergeConflict, record.site, record.title, message, repairs(conflict))
}

/// The frame, word or other part of the lexicon that a conflict is in.
struct Record {
    site: Site,
    title: String,
    /// How many parts of the path lead to it. The rest lead to a field within it.
    path_length: usize,
}

impl Record {
    fn at(lexicon: &Lexicon, path: &[&str]) -> Self {
        if let Some(&id) = path.get(FRAME_PATH_LENGTH - 1)
            && let Some(frame) = lexicon.frame(&id.into())
        {
            return Self { site: Site::Frame(frame.id.clone()), title: frame.name(), path_length: FRAME_PATH_LENGTH };
        }

        if let Some(&id) = path.get(WORD_PATH_LENGTH - 1)
            && let Some(word) = lexicon.word(&id.into())
        {
            let title = word.orthography.to_string();
            return Self { site: Site::Word(word.id.clone()), title, path_length: WORD_PATH_LENGTH };
        }

        let path_length = path.len().min(WORD_PATH_LENGTH);
        Self { site: Site::Lexicon, title: join(&path[..path_length], " "), path_length }
    }
}

fn repairs(conflict: &Conflict) -> Vec<Repair> {
    let settle = vec![Edit::SettleConflict(Box::new(conflict.clone()))];
    let take = |value: &Text| Remedy::TakeValue(Box::new(conflict.clone()), value.clone());

    let mut repairs = vec![
        Repair::new("Keep it as it is now", "Only the record of the conflict goes.", settle).keeping_values(),
        Repair::with_remedy(
            "Take theirs",
            format!("It becomes {}.", excerpt(&conflict.theirs)),
            take(&conflict.theirs),
        ),
    ];
    if conflict.ours.is_empty() {
        repairs.push(Repair::with_remedy("Remove it", "As you had it.", take(&conflict.ours)));
    }
    repairs
}

fn excerpt(value: &str) -> String {
    if value.is_empty() {
        return "nothing".into();
    }
    match value.char_indices().nth(MOST_CHARACTERS_SHOWN) {
        Some((end, _)) => format!("{}…", &value[..end]),
        None => value.into(),
    }
}
