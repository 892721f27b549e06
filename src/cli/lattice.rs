use super::{Outcome, print};
use crate::concept_analysis::{Basis, Context, FormalLattice, TooMany};
use crate::document::LexiconFile;
use crate::formats::table::{Delimiter, TableWriter, join_values};
use crate::lexicon::Lexicon;
use crate::text::{counted, join};
use std::num::NonZeroUsize;
use std::path::PathBuf;
use std::sync::Arc;

#[derive(clap::Args)]
pub struct Arguments {
    /// The lexicon
    file: PathBuf,
    #[arg(long, value_enum, default_value_t)]
    by: By,
    /// List only computed concepts with at least this many verbs, and that of all verbs
    #[arg(long, value_name = "N", default_value = "1")]
    least_verbs: NonZeroUsize,
    /// Fail if more concepts than this are computed
    #[arg(long, value_name = "N", default_value = "1000000")]
    most_concepts: NonZeroUsize,
}

#[derive(Clone, Copy, Default, clap::ValueEnum)]
enum By {
    /// The stored lattice
    #[default]
    Concepts,
    /// Computed from the frames that verbs share
    Frames,
    /// Computed from the types of their accepted alternations
    Types,
}

const HEADER: [&str; 4] = ["id", "parents", "label", "verbs"];

pub fn run(arguments: &Arguments) -> Outcome {
    let (_, lexicon) = LexiconFile::open(&arguments.file)?;
    let basis = match arguments.by {
        By::Concepts => return print(&stored(&lexicon)),
        By::Frames => Basis::Frames,
        By::Types => Basis::Types,
    };

    let most = arguments.most_concepts.get();
    match FormalLattice::new(Arc::new(Context::new(&lexicon, basis)), arguments.least_verbs.get(), most) {
        Ok(lattice) => print(&computed(&lattice)),
        Err(TooMany) => {
            let (file, most) = (arguments.file.display(), counted(most, "concept"));
            Err(format!("{file}: its lattice has more than {most}. Raise --least-verbs or --most-concepts").into())
        }
    }
}

fn stored(lexicon: &Lexicon) -> String {
    let concepts = &lexicon.lattice().concepts;
    let verbs = lexicon.verbs_by_concept();

    let mut table = TableWriter::new(Delimiter::Tab, HEADER);
    for id in concepts.parents_first() {
        let verbs = join_values(verbs.get(id).into_iter().flatten());
        table.row([id.as_ref(), &join_values(concepts.parents(id)), concepts.label(id), &verbs]);
    }
    table.finish()
}

fn computed(lattice: &FormalLattice) -> String {
    let FormalLattice { context, hierarchy, .. } = lattice;

    let mut table = TableWriter::new(Delimiter::Tab, HEADER);
    for concept in &lattice.concepts {
        let label = match concept.shared[..] {
            [] => hierarchy.label(&concept.id).to_owned(),
            _ => join(context.titles(&concept.shared), "; "),
        };
        let verbs = join_values(context.spellings(&concept.verbs));
        table.row([concept.id.as_ref(), &join_values(hierarchy.parents(&concept.id)), &label, &verbs]);
    }
    table.finish()
}
