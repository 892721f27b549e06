use super::{Outcome, print};
use crate::formats::corpus::{self, Roles};
use crate::formats::table::{Delimiter, TableWriter};
use crate::formats::{Error, Report, Source, wordnet};
use crate::hierarchy::Hierarchy;
use crate::lexicon::{ABSENT, Corpus, TreeOptions};
use crate::text::{Text, counted, join};
use crate::trees::{CaseFrameTree, learn};
use std::path::{Path, PathBuf};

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
    #[arg(long, value_name = "PATH")]
    wordnet: Option<PathBuf>,
    /// Leave out the classes with fewer rows than this
    #[arg(long, value_name = "N", default_value_t = 1)]
    least_count: u32,
    /// The fewest cases in a branch [default: 2, or 1 with --wordnet]
    #[arg(long, value_name = "N")]
    least_leaf: Option<u32>,
    /// List the rules that rest on one row after each tree. With --test, add a column for the tree without them
    #[arg(long)]
    exceptions_apart: bool,
    /// Classify the rows of this table, in place of printing the trees
    #[arg(long, value_name = "TABLE")]
    test: Option<PathBuf>,
}

impl Arguments {
    fn roles(&self) -> Roles {
        Roles { class: self.class.clone(), by: Some(self.by.clone()), ignored: self.ignore.clone() }
    }

    fn tree_options(&self) -> TreeOptions {
        let generalises = self.wordnet.is_some();
        TreeOptions {
            least_count: self.least_count,
            least_leaf: self.least_leaf.unwrap_or(TreeOptions::usual_leaf(generalises)),
            prunes: !self.unpruned,
            generalises,
            by_category: false,
        }
    }

    fn has_one_tree(&self) -> bool {
        self.by.is_empty()
    }
}

pub fn run(arguments: &Arguments, report: &mut Report) -> Outcome {
    let mut corpus = corpus::read(&Source::read(&arguments.table, report)?, &arguments.roles(), report)?;
    corpus.learning = arguments.tree_options();
    let thesaurus = match &arguments.wordnet {
        Some(folder) => wordnet::read_thesaurus(folder, report)?,
        None => Hierarchy::default(),
    };

    let trees = learn(&corpus, &thesaurus);
    let left_out: usize = trees.iter().map(|tree| tree.table.left_out.len()).sum();
    if left_out == corpus.cases.len() {
        let cause = "no row is left: every class is missing, or rarer than --least-count";
        return Err(Error::new(&arguments.table, None, cause).into());
    }
    if left_out > 0 {
        let rows = counted(left_out, "row");
        report.warn(&arguments.table, None, format!("{rows} left out, for a class that is rare or missing"));
    }

    let learned = Learned { corpus, thesaurus, trees };
    let text = match &arguments.test {
        Some(test) => learned.predictions(test, arguments, report)?,
        None => learned.text(arguments),
    };
    // The process ends here, and freeing a large table would take a tenth of its time.
    std::mem::forget(learned);
    print(&text)
}

struct Learned {
    corpus: Corpus,
    thesaurus: Hierarchy,
    trees: Vec<CaseFrameTree>,
}

impl Learned {
    fn text(&self, arguments: &Arguments) -> String {
        let texts = self.trees.iter().map(|tree| {
            let text = if arguments.exceptions_apart {
                tree.text_with_exceptions_apart(&self.thesaurus)
            } else {
                tree.text(&self.thesaurus)
            };
            if arguments.has_one_tree() { text } else { format!("{}\n{text}", tree.table.name) }
        });
        join(texts, "\n")
    }

    fn predictions(&self, test: &Path, arguments: &Arguments, report: &mut Report) -> Outcome<String> {
        let asked = corpus::read(&Source::read(test, report)?, &arguments.roles(), report)?;
        let mut columns = Vec::new();
        for attribute in &self.corpus.attributes {
            let column = asked.attribute(&attribute.name);
            if column.is_none() {
                report.warn(
                    test,
                    None,
                    format!("it has no column “{}”, so that case was taken to be absent", attribute.name),
                );
            }
            columns.push(column);
        }

        let width = if arguments.exceptions_apart { 3 } else { 2 };
        let mut output = TableWriter::new(Delimiter::Tab, &["predicted", "gold", "without_exceptions"][..width]);
        let mut treeless = 0;
        for row in &asked.cases {
            let value = |column: &Option<usize>| column.map_or(ABSENT.into(), |column| row.values[column].clone());
            let values: Vec<Text> = columns.iter().map(value).collect();
            let tree = self.trees.iter().find(|tree| arguments.has_one_tree() || tree.table.verb == row.verb);
            treeless += usize::from(tree.is_none());
            let mut cells = vec![tree.map_or("", |tree| tree.classify(&values, &self.thesaurus).0), &row.class];
            if arguments.exceptions_apart {
                cells.push(tree.map_or("", |tree| tree.classify_without_exceptions(&values, &self.thesaurus)));
            }
            output.row(cells);
        }
        if treeless > 0 {
            report.warn(test, None, format!("there is no tree for {}", counted(treeless, "row")));
        }
        Ok(output.finish())
    }
}
