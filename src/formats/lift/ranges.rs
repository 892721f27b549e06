//! What a file's own names for parts of speech mean.

use super::content::glosses_in;
use super::element::Element;
use crate::formats::xml::{self, children};
use crate::formats::{Error, Source};
use crate::lexicon::{NamedPartOfSpeech, PartOfSpeech};

const PARTS_OF_SPEECH: &str = "grammatical-info";

/// The parts of speech that the header of a LIFT file lists.
pub fn in_header(root: &Element) -> Vec<NamedPartOfSpeech> {
    let ranges = root.children("header").flat_map(|header| header.children("ranges"));
    let ranges = ranges.flat_map(|ranges| ranges.children("range"));
    ranges.filter(|range| range.attribute("id") == Some(PARTS_OF_SPEECH)).flat_map(in_range).collect()
}

/// The parts of speech that a `.lift-ranges` file lists.
pub fn in_file(source: &Source) -> Result<Vec<NamedPartOfSpeech>, Error> {
    let document = xml::parse(source, "lift-ranges")?;
    let ranges = children(document.root_element(), "range");
    let ranges = ranges.filter(|range| range.attribute("id") == Some(PARTS_OF_SPEECH));
    Ok(ranges.flat_map(|range| in_range(&Element::of(range))).collect())
}

fn in_range(range: &Element) -> Vec<NamedPartOfSpeech> {
    let items: Vec<&Element> = range.children("range-element").collect();
    let parent = |item: &&Element| {
        let id = item.attribute("parent")?;
        items.iter().copied().find(|other| other.attribute("id") == Some(id))
    };

    let mut list = Vec::new();
    for &item in &items {
        // The limit ends a circle of parents.
        let mut ancestors = std::iter::successors(Some(item), parent).take(items.len());
        let counts_as = ancestors.find_map(recognised).unwrap_or(PartOfSpeech::Other);
        if let Some(name) = item.attribute("id") {
            list.push(NamedPartOfSpeech { name: name.into(), counts_as });
        }
    }
    list
}

/// By any of its labels, by its id, or by what FieldWorks' catalogue calls it.
fn recognised(item: &Element) -> Option<PartOfSpeech> {
    let labels = item.children("label").flat_map(|label| glosses_in(label, "form")).map(|label| label.text);
    let in_catalogue = item.children("trait").filter(|own| own.attribute("name") == Some("catalog-source-id"));
    let ids = item.attribute("id").into_iter().chain(in_catalogue.filter_map(|own| own.attribute("value")));
    labels.chain(ids.map(Into::into)).find_map(|name| PartOfSpeech::recognise(&name))
}
