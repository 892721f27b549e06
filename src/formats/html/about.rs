//! The title page, and the heading over the first entries.

use super::markup::paragraph;
use crate::formats::xml::escape;
use crate::lexicon::languages::language_name;
use crate::lexicon::{LanguageCode, Lexicon};
use crate::text::{counted, join};

pub struct About<'a> {
    pub lexicon: &'a Lexicon,
    pub alternation_count: usize,
    pub gloss_languages: &'a [LanguageCode],
}

impl About<'_> {
    pub fn title(&self) -> String {
        let title = &self.lexicon.settings().title;
        escape(if title.is_empty() { "Lexicon" } else { title })
    }

    pub fn masthead(&self) -> String {
        let settings = self.lexicon.settings();
        let lead = settings.description.lines().next().unwrap_or_default();
        let facts = [settings.authors.to_string(), self.contents(), settings.licence.to_string()];
        let facts = join(facts.iter().filter(|fact| !fact.is_empty()), " · ");
        format!("<h2>{}</h2>{}{}", self.title(), paragraph("", &escape(lead)), paragraph("facts", &escape(&facts)))
    }

    pub fn title_page(&self) -> String {
        let settings = self.lexicon.settings();
        let mut html = format!("<h2>{}</h2>", self.title());
        html += &paragraph("authors", &escape(&settings.authors));
        for line in settings.description.lines() {
            html += &paragraph("", &escape(line.trim()));
        }

        let facts = [
            ("Language", join(settings.languages.iter().map(|language| &language.name), ", ")),
            ("Glosses", join(self.gloss_languages.iter().map(language_with_tag), ", ")),
            ("Contents", self.contents()),
            ("Licence", settings.licence.to_string()),
        ];
        html += "<dl>";
        for (name, value) in facts.iter().filter(|(_, value)| !value.is_empty()) {
            html += &format!("<dt>{name}</dt><dd><bdi>{}</bdi></dd>", escape(value));
        }
        html + "</dl>"
    }

    fn contents(&self) -> String {
        let lexicon = self.lexicon;
        let mut sizes = vec![counted(lexicon.word_order().len(), "word"), counted(lexicon.frame_count(), "sense")];
        if self.alternation_count > 0 {
            sizes.push(counted(self.alternation_count, "alternation"));
        }
        join(sizes, ", ")
    }
}

fn language_with_tag(code: &LanguageCode) -> String {
    let (name, code) = (language_name(code.as_ref()), code.to_string());
    if name == code || name.ends_with(')') { name } else { format!("{name} ({code})") }
}
