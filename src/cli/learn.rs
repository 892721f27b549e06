use super::{Outcome, print};
use crate::formats::corpus::{self, Roles};
use crate::formats::table::{Delimiter, TableWriter};
use crate::formats::{Report, Source, wordnet};
use crate::lexicon::{ABSENT, Corpus, TreeOptions};
use crate::text::{Text, counted};
use crate::trees::learn;
use std::path::PathBuf;

#[derive(clap::Args)]
pub struct Arguments {
    /// CSV, TSV, nominal ARFF, CoNLL-U or a tagged bilingual corpus
    table: PathBuf,
    /// The column to learn. In CoNLL-U it is a field of MISC, and in a tagged corpus `translation`
    #[arg(long, value_name = "COL")]
    class: String,
    /// Learn one tree for each value of this column
    #[arg(long, value_name = "COL")]
    by: Vec<String>,
    /// Do not test this column
    #[arg(long, value_name = "COL")]
    ignore: Vec<String>,
    #[arg(long)]
    unpruned: bool,
    /// Let branches test the noun classes of this wordnet
    #[arg(long, value_name = "DIR")]
    wordnet: Option<PathBuf>,
    /// Leave out the classes with fewer rows than this
    #[arg(long, value_name = "N", default_value_t = 1)]
    least_count: u32,
    /// The fewest cases in a branch [default: 2, or 1 with --wordnet]
    #[arg(long, value_name = "N")]
    least_leaf: Option<u32>,
    /// Classify the rows of this table, in place of printing the trees
    #[arg(long, value_name = "TABLE")]
    test: Option<PathBuf>,
}

pub fn run(arguments: Arguments, report: &mut Report) -> Outcome {
    let Arguments { table, class, by, ignore, unpruned, wordnet, least_count, least_leaf, test } = arguments;
    let (is_single, generalises) = (by.is_empty(), wordnet.is_some());
    let roles = Roles { class, by: Some(by), ignored: ignore };
    let least_leaf = least_leaf.unwrap_or(TreeOptions::usual_leaf(generalises));
    let learning = TreeOptions { least_count, least_leaf, prunes: !unpruned, generalises, by_category: false };
    let corpus = Corpus { learning, ..corpus::read(&Source::read(&table, report)?, &roles, report)? };
    let thesaurus = wordnet.map(|folder| wordnet::read_thesaurus(&folder, report)).transpose()?.unwrap_or_default();
    let trees = learn(&corpus, &thesaurus);
    let left_out: usize = trees.iter().map(|tree| tree.table.left_out.len()).sum();
    if left_out == corpus.cases.len() {
        return Err(crate::formats::Error::new(
            &table,
            None,
            "no row is left: every class is missing, or rarer than --least-count",
        )
        .into());
    } else if left_out > 0 {
        report.warn(
            &table,
            None,
            format!("{} left out, for a class that is rare or missing", counted(left_out, "row")),
        );
    }
    let Some(test) = test else {
        let texts = trees.iter().map(
            |tree| if is_single { String::new() } else { format!("{}\n", tree.table.name) } + &tree.text(&thesaurus),
        );
        let text = crate::text::join(texts, "\n");
        // The process ends here, and freeing a large table would take a tenth of its time.
        std::mem::forget((corpus, trees));
        return print(&text);
    };

    let asked = corpus::read(&Source::read(&test, report)?, &roles, report)?;
    let columns: Vec<_> = corpus.attributes.iter().map(|attribute| asked.attribute(&attribute.name)).collect();
    for (attribute, _) in corpus.attributes.iter().zip(&columns).filter(|pair| pair.1.is_none()) {
        report.warn(&test, None, format!("it has no column “{}”, so that case was taken to be absent", attribute.name));
    }
    let (mut output, mut treeless) = (TableWriter::new(Delimiter::Tab, ["predicted", "gold"]), 0);
    for case in &asked.cases {
        let values: Vec<Text> =
            columns.iter().map(|column| column.map_or(ABSENT.into(), |column| case.values[column].clone())).collect();
        let tree = trees.iter().find(|tree| is_single || tree.table.verb == case.verb);
        treeless += usize::from(tree.is_none());
        output.row([tree.map_or("", |tree| tree.classify(&values, &thesaurus).0), &case.class]);
    }
    if treeless > 0 {
        report.warn(&test, None, format!("there is no tree for {}", counted(treeless, "row")));
    }
    print(&output.finish())
}
