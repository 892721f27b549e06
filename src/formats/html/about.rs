//! The title page.

use super::markup::paragraph;
use crate::formats::xml::escape;
use crate::lexicon::Lexicon;
use crate::text::{counted, join};

const HOW_TO_READ: &str = "Each numbered sense has a frame: its arguments, each with its marker in bold, its role and what \
    can fill it. An argument in brackets is optional. A derived frame names its base and the alternation between them.";

pub fn title(lexicon: &Lexicon) -> &str {
    let title = &lexicon.settings().title;
    if title.is_empty() { "Lexicon" } else { title }
}

pub fn write(lexicon: &Lexicon, alternation_count: usize) -> String {
    let settings = lexicon.settings();
    let mut html = format!("<h2 dir=\"auto\">{}</h2>", escape(title(lexicon)));
    for line in settings.description.lines() {
        html += &paragraph("", &escape(line.trim()));
    }

    let mut sizes = vec![counted(lexicon.word_order().len(), "word"), counted(lexicon.frame_count(), "sense")];
    if alternation_count > 0 {
        sizes.push(counted(alternation_count, "alternation"));
    }
    let facts = [
        ("Authors", settings.authors.to_string()),
        ("Licence", settings.licence.to_string()),
        ("Language", join(settings.languages.iter().map(|language| &language.name), ", ")),
        ("Contents", join(sizes, ", ")),
    ];

    html += "<dl>";
    for (name, value) in facts.iter().filter(|(_, value)| !value.is_empty()) {
        html += &format!("<dt>{name}</dt><dd><bdi>{}</bdi></dd>", escape(value));
    }
    html + &format!(
        "</dl><p>{HOW_TO_READ}</p><p class=\"screen\">The number of a sense is a link to it, for citing.</p>"
    )
}
