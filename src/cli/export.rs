use super::{Outcome, print, say};
use crate::document::LexiconFile;
use crate::formats::Export;
use crate::formats::table::Delimiter;
use crate::lexicon::Lexicon;
use crate::query::Extent;
use crate::text::{Text, compose, counted, join};
use std::path::PathBuf;

#[derive(clap::Args)]
pub struct Arguments {
    /// The lexicon
    file: PathBuf,
    #[arg(long, value_enum, default_value_t = Export::Frames)]
    format: Export,
    /// Keep only what the search box would find for this text, in its order
    #[arg(long, value_name = "TEXT", allow_hyphen_values = true)]
    query: Option<String>,
    /// Keep only the approved senses
    #[arg(long)]
    approved: bool,
    /// Show this field of your own on the HTML page, or the notes for frame.note. Repeat it for each [default: as last
    /// chosen in the window]
    #[arg(long = "field", value_name = "NAME")]
    fields: Vec<String>,
    /// Put the words in dictionary order, and not in that of the file. The HTML page always is
    #[arg(long)]
    sorted: bool,
    /// The file to write, whose name may end in .csv or .xlsx, or for LIFT in .zip [default: standard output]
    #[arg(short, long, value_name = "OUT")]
    output: Option<PathBuf>,
}

pub fn run(arguments: &Arguments) -> Outcome {
    let (_, lexicon) = LexiconFile::open(&arguments.file)?;
    let extent = Extent {
        query: arguments.query.clone().unwrap_or_default(),
        is_sorted: arguments.sorted,
        is_approved_only: arguments.approved,
        published: chosen_fields(arguments, &lexicon)?,
    };
    let flags = if arguments.query.is_some() { "--query" } else { "--approved" };
    let lexicon = extent.of(&lexicon).map_err(|reason| format!("{flags}: {reason}"))?;
    if arguments.approved {
        say(format!("Kept {}.", counted(lexicon.frame_count(), "approved sense")));
    } else if arguments.query.is_some() {
        say(format!("The query found {}.", counted(lexicon.frame_count(), "frame")));
    }

    let omissions = arguments.format.omissions(&lexicon, arguments.output.as_deref());
    match &arguments.output {
        Some(path) => arguments.format.save(&lexicon, path)?,
        None => print(&arguments.format.text(&lexicon, Delimiter::Tab)?)?,
    }

    for omission in omissions {
        say(omission);
    }
    Ok(())
}

fn chosen_fields(arguments: &Arguments, lexicon: &Lexicon) -> Result<Option<Vec<Text>>, String> {
    if arguments.fields.is_empty() {
        return Ok(None);
    }
    if arguments.format != Export::Html {
        return Err("--field is for --format html alone".into());
    }

    let known = lexicon.publishable_fields();
    let chosen: Vec<Text> = arguments.fields.iter().map(|name| compose(name).into()).collect();
    match chosen.iter().find(|name| !known.contains(name)) {
        Some(name) => Err(format!("--field: no field is called “{name}”. There are: {}", join(&known, ", "))),
        None => Ok(Some(known.into_iter().filter(|name| chosen.contains(name)).collect())),
    }
}
