//! A frame's comments in one cell, each as `Ana [2026-03-01]: Is the dative optional?`

use crate::formats::table::{join_values, split_values};
use crate::lexicon::{Annotator, Comment, Timestamp};
use crate::text::Text;

fn as_shown(comment: &Comment) -> Text {
    if comment.signature().is_empty() {
        return comment.text.clone();
    }
    let day = comment.date.as_ref().map_or("", Timestamp::day);
    format!("{} [{day}]: {}", comment.author, comment.text).trim_start().into()
}

pub fn cell(comments: &[Comment]) -> String {
    join_values(comments.iter().map(as_shown))
}

/// A new comment joins those that are there, so that typing over a cell loses nothing that a colleague has said.
/// If it has no signature, it gets that of `author`.
pub fn read(old: &[Comment], cell: &str, author: Option<&Annotator>) -> Result<Vec<Comment>, String> {
    let values: Vec<Text> = split_values(cell);
    let (mut comments, mut gone): (Vec<_>, Vec<_>) =
        old.iter().cloned().partition(|comment| values.contains(&as_shown(comment)));

    let mut has_new = false;
    for value in values.iter().filter(|&value| old.iter().all(|comment| as_shown(comment) != *value)) {
        let typed = Comment::from(value.as_str());
        if typed.text.is_empty() {
            return Err(format!("the comment “{value}” has no text"));
        }
        if let Some(corrected) = gone.iter().position(|comment| comment.signature() == typed.signature()) {
            comments.push(Comment { text: typed.text, ..gone.remove(corrected) });
            continue;
        }

        has_new = true;
        comments.push(match author {
            Some(author) if typed.signature().is_empty() => Comment::now(author.clone(), typed.text),
            _ => typed,
        });
    }

    if has_new {
        comments.splice(0..0, gone);
    }
    comments.sort_by(|a, b| a.date.cmp(&b.date));
    Ok(comments)
}
