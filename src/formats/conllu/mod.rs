//! Sentences in CoNLL-U, the format of Universal Dependencies, and in CoNLL-U Plus, which names its own columns.

mod columns;
mod reader;
mod spans;
mod stream;
#[cfg(test)]
mod tests;
mod tree;

pub use reader::{Fault, read};
pub use stream::Input;
pub use tree::{Node, Tree};

use super::{Source, has_extension};
use crate::lexicon::Span;
use crate::text::Text;

pub const EXTENSIONS: [&str; 3] = ["conllu", "conllup", "cupt"];

/// A syntactic word, or an empty node.
pub struct Token<'a> {
    pub line: usize,
    /// From 1. An empty node has 0.
    pub id: usize,
    /// The id as it is written, such as `8.1`.
    label: &'a str,
    pub form: &'a str,
    pub lemma: &'a str,
    pub part_of_speech: &'a str,
    /// The treebank's own part of speech.
    pub tag: &'a str,
    pub features: &'a str,
    /// 0 at the root.
    pub head: usize,
    /// With its subtype, as in `obl:arg`.
    pub relation: &'a str,
    /// Its heads in the enhanced graph, as in `2:nsubj|4:nsubj`.
    enhanced: &'a str,
    pub misc: &'a str,
    /// In the sentence's text.
    pub span: Span,
    /// Its values in the further columns of CoNLL-U Plus.
    further: Vec<Field<'a>>,
}

struct Field<'a> {
    name: Text,
    value: &'a str,
}

#[derive(Default)]
pub struct Sentence<'a> {
    pub id: &'a str,
    /// Its first line.
    pub line: usize,
    pub text: String,
    /// The syntactic words.
    pub tokens: Vec<Token<'a>>,
    /// Words that were elided. Only the enhanced graph has them.
    empty_nodes: Vec<Token<'a>>,
}

impl<'a> Token<'a> {
    /// A field of MISC or a further column, whatever the case of its name.
    pub fn field(&self, name: &str) -> Option<&'a str> {
        match self.further.iter().find(|field| field.name.eq_ignore_ascii_case(name)) {
            Some(field) => Some(field.value),
            None => value_in(self.misc, name),
        }
    }

    pub fn feature(&self, name: &str) -> Option<&'a str> {
        value_in(self.features, name)
    }

    /// A feature may have several values, as in `Case=Acc,Dat`.
    pub fn has_feature(&self, name: &str, value: &str) -> bool {
        value_in(self.features, name).is_some_and(|values| values.split(',').any(|own| own == value))
    }

    /// Whether its relation is this one or a subtype of it: `obl:arg` is an `obl`.
    pub fn has_relation(&self, relation: &str) -> bool {
        is_kind_of(self.relation, relation)
    }
}

/// Whether the first relation is the second, or a subtype of it.
fn is_kind_of(relation: &str, general: &str) -> bool {
    relation.strip_prefix(general).is_some_and(|rest| rest.is_empty() || rest.starts_with(':'))
}

impl<'a> Sentence<'a> {
    pub fn dependents(&self, head: &Token) -> impl DoubleEndedIterator<Item = &Token<'a>> + Clone {
        let id = head.id;
        self.tokens.iter().filter(move |token| token.head == id)
    }

    /// The place among the tokens of the word with this id.
    fn place_of(&self, id: usize) -> Option<usize> {
        // Ids nearly always run from 1 with no gap.
        let usual = id.checked_sub(1)?;
        if self.tokens.get(usual).is_some_and(|token| token.id == id) {
            return Some(usual);
        }
        self.tokens.binary_search_by_key(&id, |token| token.id).ok()
    }
}

/// The value for a name in a list such as `Mood=Imp|Voice=Act`.
fn value_in<'a>(list: &'a str, name: &str) -> Option<&'a str> {
    items(list).find_map(|pair| {
        let (own, rest) = pair.split_at_checked(name.len())?;
        rest.strip_prefix('=').filter(|_| own.eq_ignore_ascii_case(name))
    })
}

/// They are short, and for those a look at each letter is quicker than a search.
fn items(list: &str) -> impl Iterator<Item = &str> {
    list.split(['|'])
}

/// The name and the value of a line such as `# sent_id = 1`.
fn metadata(line: &str) -> Option<(&str, &str)> {
    let (name, value) = line.strip_prefix('#')?.split_once('=')?;
    Some((name.trim(), value.trim()))
}

pub fn is_conllu(source: &Source) -> bool {
    if EXTENSIONS.iter().any(|extension| has_extension(&source.path, extension)) {
        return true;
    }
    for line in source.text.lines().filter(|line| !line.trim().is_empty()) {
        if matches!(metadata(line), Some((columns::DECLARATION, _))) {
            return true;
        }
        if !line.starts_with('#') {
            let is_first_word = ["1\t", "1-", "0.1\t"].iter().any(|start| line.starts_with(start));
            return is_first_word && line.split('\t').count() == columns::STANDARD.len();
        }
    }
    false
}
