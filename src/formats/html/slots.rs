//! A frame's arguments, set out side by side.

use super::index::shape_key;
use super::markup::{Target, searched};
use crate::formats::xml::escape;
use crate::lexicon::{
    Argument, Category, Frame, Language, Lexicon, Obligatoriness, OtherColumns, OwnField, marker_text,
};
use crate::text::{Text, join};

/// The style sheet has so many colours for markers.
const COLOURS: usize = 8;

pub fn write(frame: &Frame, published: &[Text], lexicon: &Lexicon) -> String {
    if frame.arguments.is_empty() {
        return String::new();
    }

    let language = lexicon.settings().language_of(&frame.word);
    let mut html = String::from("<div class=\"frame\">");
    for argument in frame.arguments.iter() {
        html += &head(argument, language);
        let fields = published_cells(&argument.other, published).map(|(name, value)| format!("{name}: {value}"));
        for line in filling(argument, lexicon).into_iter().chain(fields) {
            html += &format!("<small>{line}</small>");
        }
        html += "</div>";
    }
    html + &Target::Frame.link(&shape_key(frame), "same frame") + "</div>"
}

/// The names and values of the published fields that have one, as markup.
pub fn published_cells(cells: &OtherColumns, published: &[Text]) -> impl Iterator<Item = (String, String)> {
    published.iter().filter_map(|name| {
        let values = join(OwnField::values_in(cells.get(name)?), ", ");
        (!values.is_empty()).then(|| (escape(name), escape(&values)))
    })
}

/// Opens the slot's box, with its markers, its role and its relation.
fn head(argument: &Argument, language: &Language) -> String {
    let rank = language.marker_rank(&argument.markers);
    let colour = if rank < language.markers.len() { format!(" class=\"m{}\"", rank % COLOURS) } else { String::new() };
    let markers = escape(&marker_text(&argument.markers));
    let mut html = match argument.obligatory {
        Obligatoriness::Optional => format!("<div class=\"optional\"><b{colour}>{markers}</b><sup>opt</sup>"),
        Obligatoriness::Obligatory | Obligatoriness::Unstated => format!("<div><b{colour}>{markers}</b>"),
    };
    if !argument.roles.is_empty() {
        html += &format!(" <em>{}</em>", escape(&join(&argument.roles, "/")));
    }
    if !argument.relation.is_empty() && !argument.markers.iter().any(|marker| argument.relation == marker.as_ref()) {
        html += &format!(" <i>{}</i>", escape(&argument.relation));
    }
    html
}

/// The lines under the head.
fn filling(argument: &Argument, lexicon: &Lexicon) -> Vec<String> {
    let nouns = |nouns: &[Text]| join(nouns.iter().map(|noun| searched(noun)), ", ");
    let mut lines = Vec::new();
    if argument.category == Category::Clause {
        lines.push(format!("a {}", argument.category.name()));
    }
    if !argument.fillers.is_empty() {
        lines.push(format!("“{}”", nouns(&argument.fillers)));
    } else if !argument.restrictions.is_empty() {
        lines.push(escape(&argument.filling(lexicon.thesaurus())));
    }
    if !argument.examples.is_empty() {
        lines.push(format!("e.g. {}", nouns(&argument.examples)));
    }
    lines
}
