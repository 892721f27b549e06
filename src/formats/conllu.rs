//! Sentences in CoNLL-U, the format of Universal Dependencies.

use super::{Error, Report, Source};

pub struct Token<'a> {
    pub line: usize,
    /// From 1.
    pub id: usize,
    pub form: &'a str,
    pub lemma: &'a str,
    pub part_of_speech: &'a str,
    pub features: &'a str,
    /// 0 at the root.
    pub head: usize,
    pub relation: &'a str,
    pub misc: &'a str,
}

#[derive(Default)]
pub struct Sentence<'a> {
    pub id: &'a str,
    pub text: String,
    pub tokens: Vec<Token<'a>>,
}

impl<'a> Token<'a> {
    /// A field of MISC, whatever the case of its name.
    pub fn field(&self, name: &str) -> Option<&'a str> {
        self.misc
            .split('|')
            .filter_map(|pair| pair.split_once('='))
            .find(|pair| pair.0.eq_ignore_ascii_case(name))
            .map(|pair| pair.1)
    }
}

impl<'a> Sentence<'a> {
    pub fn dependents(&self, head: &Token) -> impl DoubleEndedIterator<Item = &Token<'a>> + Clone {
        let id = head.id;
        self.tokens.iter().filter(move |token| token.head == id)
    }
}

pub fn is_conllu(source: &Source) -> bool {
    let first = source.text.lines().find(|line| !line.starts_with('#') && !line.trim().is_empty());
    super::has_extension(&source.path, "conllu")
        || first
            .is_some_and(|line| (line.starts_with("1\t") || line.starts_with("1-")) && line.split('\t').count() == 10)
}

pub fn read<'a>(source: &'a Source, report: &mut Report) -> Result<Vec<Sentence<'a>>, Error> {
    let (mut sentences, mut sentence) = (Vec::new(), Sentence::default());
    for (line, text) in (1..).zip(source.text.lines().chain([""])) {
        let cells: Vec<_> = text.trim_end().split('\t').collect();
        match cells[..] {
            _ if text.trim().is_empty() => {
                for token in sentence.tokens.iter().filter(|token| token.head > sentence.tokens.len()) {
                    report.fault(&source.path, token.line, format!("the sentence has no word {}", token.head));
                }
                if sentence.text.is_empty() {
                    sentence.text = crate::text::join(sentence.tokens.iter().map(|token| token.form), " ");
                }
                sentences.extend(Some(std::mem::take(&mut sentence)).filter(|done| !done.tokens.is_empty()));
            }
            _ if text.starts_with('#') => {
                match text[1..].split_once('=').map(|(key, value)| (key.trim(), value.trim())) {
                    Some(("text", value)) => sentence.text = value.into(),
                    Some(("sent_id", value)) => sentence.id = value,
                    _ => {}
                }
            }
            // A multiword token or an empty node.
            [id, _, _, _, _, _, _, _, _, _] if id.contains(['-', '.']) => {}
            [id, form, lemma, part_of_speech, _, features, head, relation, _, misc] => match (id.parse(), head.parse())
            {
                (Ok(id), Ok(head)) if sentence.tokens.last().is_none_or(|last| last.id < id) => {
                    let lemma = if lemma == "_" { form } else { lemma };
                    sentence.tokens.push(Token {
                        line,
                        id,
                        form,
                        lemma,
                        part_of_speech,
                        features,
                        head,
                        relation,
                        misc,
                    })
                }
                (Ok(_), Ok(_)) => {
                    report.fault(&source.path, line, "the ids start again with no blank line before them")
                }
                _ => report.fault(&source.path, line, "ID and HEAD must be numbers"),
            },
            _ => report.fault(
                &source.path,
                line,
                format!("a word has 10 fields with tabs between, and this line has {}", cells.len()),
            ),
        }
    }
    report.check().map(|()| sentences)
}
