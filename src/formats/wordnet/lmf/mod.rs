//! Wordnets in WN-LMF 1.0 to 1.4, the XML format of the Global WordNet Association.

mod files;
mod parse;
mod synsets;
#[cfg(test)]
mod tests;
mod words;

pub use files::is_lmf;

use super::Contents;
use crate::formats::{Error, Report};
use crate::text::join;
use parse::Resource;
use std::path::PathBuf;

/// Each path is a file, or a folder of them.
pub fn read(paths: &[PathBuf], report: &mut Report) -> Result<Contents, Error> {
    let mut resources: Vec<Resource> = Vec::new();
    for path in paths {
        for file in files::at(path)? {
            for resource in files::read(&file, report)? {
                if resources.iter().any(|known| known.id == resource.id) {
                    let cause = format!("the wordnet “{}” was read already, so this one was left out", resource.id);
                    report.warn(&file, resource.line, cause);
                } else {
                    resources.push(resource);
                }
            }
        }
    }
    // The first wordnet that has a concept gives it its name and its place, so those that lean on another come after it.
    resources.sort_by_key(|resource| (resource.extends.is_some(), resource.leans_on_another()));

    let mut synsets = synsets::Synsets::join(&resources, report);
    let words = words::Words::gather(&resources, &mut synsets, report);
    report.check()?;

    let (mut thesaurus, concepts) = synsets.hierarchies(report);
    thesaurus.nouns = words.nouns.into_iter().collect();
    let titles = resources.iter().filter(|resource| resource.extends.is_none()).map(|resource| &resource.label);
    Ok(Contents { title: join(titles.take(3), ", ").into(), thesaurus, concepts, languages: words.languages })
}
