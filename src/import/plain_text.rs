//! Japanese text with no annotation, as the clauses of a corpus.

use super::ipadic;
use crate::formats::{Error, Report, Source, conllu, has_extension};
use crate::lexicon::languages::japanese::is_hiragana;
use crate::lexicon::{Clause, Lexicon, NounKind};
use crate::selection::Selector;

/// So many lines are enough to tell a text from a table.
const LINES_LOOKED_AT: usize = 200;
/// They are analysed together, on all cores. Progress is told and a cancel is heeded in between.
const LINES_AT_ONCE: usize = 1000;

/// Whether it is running text in any language, and neither a table nor a treebank.
pub fn recognises(source: &Source) -> bool {
    let is_named_a_table = ["csv", "tsv"].iter().any(|extension| has_extension(&source.path, extension));
    let is_header = |line: &str| {
        let line = line.to_lowercase();
        let mut cells = line.split(['\t', ',', ';']).map(|cell| cell.trim().trim_matches('"'));
        cells.any(|cell| matches!(cell, "verb" | "arguments"))
    };
    // An indented paragraph has a tab too, but not between its words.
    let rows = first_lines(source).filter(|line| line.trim().contains('\t')).count();
    let is_table = first_lines(source).any(is_header) || 2 * rows > first_lines(source).count();
    source.sheet.is_none() && !is_named_a_table && !is_table && !conllu::is_conllu(source)
}

fn first_lines(source: &Source) -> impl Iterator<Item = &str> {
    source.text.lines().filter(|line| !line.trim().is_empty()).take(LINES_LOOKED_AT)
}

/// Each clause is cited by its line.
pub fn read(
    source: &Source,
    lexicon: &Lexicon,
    report: &mut Report,
    mut take: impl FnMut(Clause),
) -> Result<(), Error> {
    let refuse = |cause: String| Error::new(&source.path, None, cause);
    let lines: Vec<(usize, &str)> =
        (1..).zip(source.text.lines()).filter(|(_, line)| !line.trim().is_empty()).collect();
    let (japanese, others): (Vec<_>, Vec<_>) = lines.into_iter().partition(|(_, line)| line.contains(is_hiragana));
    if japanese.is_empty() && !others.is_empty() {
        let cause = "plain text can be read only in Japanese. Give a treebank in CoNLL-U, or a table with the columns \
            id, verb and arguments";
        return Err(refuse(cause.into()));
    }

    let Some(dictionary) = ipadic::load(ipadic::named_folder().as_deref(), report)? else {
        let next = "Name its folder in the Sentences workspace, and index the corpora again";
        return Err(refuse(format!("plain text needs the Japanese dictionary. {} {next}", ipadic::ADVICE)));
    };
    let selector = Selector::with_dictionary(lexicon, Some(&dictionary)).map_err(refuse)?;

    report.begin(&source.path)?;
    for (number, batch) in japanese.chunks(LINES_AT_ONCE).enumerate() {
        report.reach(&source.path, number * LINES_AT_ONCE, japanese.len())?;
        for line in selector.read_lines(batch) {
            let clauses = line.sentences.into_iter().flat_map(|sentence| sentence.clauses).map(|part| part.clause);
            for clause in clauses.filter(Clause::is_evidence) {
                take(as_evidence(clause, line.number));
            }
        }
    }
    Ok(())
}

/// Nouns are counted without their modifiers, as a treebank's are.
fn as_evidence(mut clause: Clause, line: usize) -> Clause {
    for phrase in clause.phrases.iter_mut().filter(|phrase| !phrase.head.is_empty() && phrase.kind != NounKind::Clause)
    {
        phrase.noun = phrase.head.of(&clause.text).into();
    }
    Clause { id: format!("line {line}").into(), bare_adjuncts: Vec::new(), ..clause }
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::testing::lexicon;

    fn clauses(text: &str) -> Result<Vec<String>, Error> {
        let mut read_clauses = Vec::new();
        let take = |clause: Clause| read_clauses.push(format!("{}: {}", clause.id, clause.segmentation()));
        read(&Source::new("a.txt", text), &lexicon(&["a 売る が を"]), &mut Report::default(), take)?;
        Ok(read_clauses)
    }

    #[test]
    fn a_text_gives_its_clauses_with_their_lines_and_bare_nouns() {
        let text = "第一章\n\n　村の人が白いパンを焼いて、箱を売った。これは店だ。\nChapter two\n犬が走る。";
        let expected = ["line 3: 人-が パン-を 焼いて", "line 3: 人-が 箱-を 売った", "line 5: 犬-が 走る"];
        assert_eq!(clauses(text).unwrap(), expected);
    }

    #[test]
    fn a_text_that_cannot_be_analysed_says_why() {
        assert!(clauses("Dogs run.").unwrap_err().to_string().contains("only in Japanese"));
        ipadic::tests::IS_OFF.set(true);
        assert!(clauses("犬が走る。").unwrap_err().to_string().contains("mecab-ipadic"));
    }

    #[test]
    fn tables_are_no_text() {
        for (name, text, is_text) in [
            ("a.txt", "\t犬が走る。\n\t猫も走る。", true),
            ("a", "犬が走る。", true),
            ("a.txt", "id,verb,arguments\n1,走る,犬:が", false),
            ("a.txt", "番号\t動詞\n1\t走る", false),
            ("a.csv", "犬が走る。", false),
        ] {
            assert_eq!(recognises(&Source::new(name, text)), is_text, "{text}");
        }
    }
}
