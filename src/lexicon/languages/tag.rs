//! Language tags as files write them: BCP 47, ISO 639-3, or a locale such as `ja_JP`.

const SCRIPT_LENGTH: usize = 4;

pub struct Tag<'a> {
    text: &'a str,
    /// In lower case, and of two letters if the language has such a code.
    pub language: String,
    /// In lower case.
    pub script: Option<String>,
}

impl<'a> Tag<'a> {
    pub fn parse(text: &'a str) -> Self {
        let mut subtags = text.split(['-', '_']).map(str::to_ascii_lowercase);
        let mut language = subtags.next().unwrap_or_default();
        if let Some(short) = isolang::Language::from_639_3(&language).and_then(|known| known.to_639_1()) {
            language = short.to_owned();
        }
        let script = subtags.next().filter(|subtag| subtag.len() == SCRIPT_LENGTH);
        Self { text, language, script }
    }

    pub fn english_name(&self) -> Option<&'static str> {
        let known = isolang::Language::from_639_1(&self.language).or(isolang::Language::from_639_3(&self.language));
        Some(known?.to_name())
    }

    /// The language's name, with the tag if that says more. So two varieties of one language can be told apart.
    pub fn qualified(&self, name: &str) -> String {
        if self.text.contains(['-', '_']) { format!("{name} ({})", self.text) } else { name.to_owned() }
    }
}
