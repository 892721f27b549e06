//! The order of one language's words: its own collation, or the alphabet that the lexicon states for it.

use super::languages::Tag;
use super::{Language, LanguageCode, Word};
use crate::text::{Text, is_ideograph, join, search_key};
use icu_collator::options::{CollatorOptions, Strength};
use icu_collator::preferences::CollationNumericOrdering;
use icu_collator::{CollatorBorrowed, CollatorPreferences};
use icu_locale_core::Locale;
use unicode_normalization::UnicodeNormalization;
use unicode_normalization::char::is_combining_mark;

/// Joins the spellings of one letter of a stated alphabet, as in `a/á`.
const BETWEEN_SPELLINGS: char = '/';
/// No letter of a collation is longer, even with its accents apart. Hungarian has “dzs”.
const MOST_CHARACTERS_OF_A_LETTER: usize = 4;

/// The headings for words that begin with no letter, and with an ideograph.
const NO_LETTER: &str = "#";
const IDEOGRAPHS: &str = "字";

/// Places in a stated alphabet. Spaces and digits come before its letters, and all else after them.
const END_OF_WORD: u32 = 0;
const FIRST_LETTER: u32 = 0x80;
const FIRST_STRANGER: u32 = 0x1_0000;

/// Texts are in order when their keys are.
#[derive(Clone, Debug, Default, PartialEq, Eq, PartialOrd, Ord)]
pub struct SortKey(pub(super) Vec<u8>);

/// One spelling of a letter of a stated alphabet.
struct Spelling {
    /// In lower case, with its accents apart.
    text: String,
    /// The letter's first spelling.
    letter: Text,
    place: u32,
}

pub struct Collation {
    collator: CollatorBorrowed<'static>,
    /// It tells letters apart, but not accents or case.
    by_letter: CollatorBorrowed<'static>,
    /// The longest first. Empty if the language states no alphabet.
    alphabet: Vec<Spelling>,
    goes_by_reading: bool,
}

impl Collation {
    /// A language that Unicode has no rules for gets its default order.
    pub fn new(language: &Language) -> Self {
        Self {
            collator: collator(&language.code, Strength::Tertiary),
            by_letter: collator(&language.code, Strength::Primary),
            alphabet: spellings(&language.alphabet),
            goes_by_reading: language.is_japanese(),
        }
    }

    pub fn key(&self, text: &str) -> SortKey {
        let mut key = Vec::new();
        self.push_key(text, &mut key);
        SortKey(key)
    }

    pub fn word_key(&self, word: &Word) -> SortKey {
        let mut key = Vec::new();
        self.push_key(self.sorted_form(word), &mut key);
        key.push(0);
        self.push_key(word.headword(), &mut key);
        SortKey(key)
    }

    /// The letter that a dictionary lists the word under, in lower case.
    pub fn initial(&self, word: &Word) -> Text {
        let form: String = search_key(self.sorted_form(word)).nfd().collect();
        if let Some(spelling) = self.first_spelling(&form) {
            return spelling.letter.clone();
        }
        let form = form.trim_start_matches(is_vowel_before_its_consonant);
        match form.chars().next() {
            Some(first) if is_ideograph(first) => IDEOGRAPHS.into(),
            Some(first) if first.is_alphabetic() => self.first_letter(form),
            _ => NO_LETTER.into(),
        }
    }

    /// Without the hyphen of a bound form, or the like.
    fn sorted_form<'a>(&self, word: &'a Word) -> &'a str {
        let form = if self.goes_by_reading && !word.reading.is_empty() { &word.reading } else { word.headword() };
        let is_letter = |c: char| c.is_alphanumeric() || self.alphabet.iter().any(|own| own.text.starts_with(c));
        form.find(is_letter).map_or(form, |start| &form[start..])
    }

    fn push_key(&self, text: &str, key: &mut Vec<u8>) {
        if !self.alphabet.is_empty() {
            for place in self.places_in_alphabet(text).into_iter().chain([END_OF_WORD]) {
                key.extend(place.to_be_bytes());
            }
        }
        let Ok(()) = self.collator.write_sort_key_to(text, key);
    }

    /// Accents and punctuation that the alphabet does not list are passed over.
    fn places_in_alphabet(&self, text: &str) -> Vec<u32> {
        let text: String = text.to_lowercase().nfd().collect();
        let mut rest = text.as_str();
        let mut places = Vec::new();
        while let Some(first) = rest.chars().next() {
            if let Some(spelling) = self.first_spelling(rest) {
                places.push(spelling.place);
                rest = &rest[spelling.text.len()..];
                continue;
            }
            if first == ' ' || first.is_ascii_digit() {
                places.push(first.into());
            } else if first.is_alphanumeric() && !is_combining_mark(first) {
                places.push(FIRST_STRANGER + u32::from(first));
            }
            rest = &rest[first.len_utf8()..];
        }
        places
    }

    fn first_spelling(&self, text: &str) -> Option<&Spelling> {
        self.alphabet.iter().find(|spelling| text.starts_with(&spelling.text))
    }

    /// The shortest start of the text that sorts as the text begins: “ch” in Czech, “å” in Swedish, “e” for French “é”.
    fn first_letter(&self, text: &str) -> Text {
        let letters_of = |text: &str| {
            let mut key = Vec::new();
            let Ok(()) = self.by_letter.write_sort_key_to(text, &mut key);
            key
        };
        let whole = letters_of(text);
        let start = |length: usize| text.chars().take(length).nfc().collect::<Text>();
        let mut starts = (1..=MOST_CHARACTERS_OF_A_LETTER).map(start);
        starts.find(|start| whole.starts_with(&letters_of(start))).unwrap_or_else(|| start(1))
    }
}

/// Thai and Lao list a word that is written with one under the consonant.
fn is_vowel_before_its_consonant(c: char) -> bool {
    matches!(c, 'เ'..='ไ' | 'ເ'..='ໄ')
}

fn collator(code: &LanguageCode, strength: Strength) -> CollatorBorrowed<'static> {
    // The rest of the tag counts too: zh-Hant goes by strokes, and es-u-co-trad has the letters ch and ll.
    let language = Tag::parse(code.as_ref()).language;
    let subtags = code.as_ref().split(['-', '_']).skip(1);
    let tag = join(std::iter::once(language.as_str()).chain(subtags), "-");
    let locale = Locale::try_from_str(&tag).or_else(|_| Locale::try_from_str(&language)).unwrap_or(Locale::UNKNOWN);
    let mut preferences = CollatorPreferences::from(locale);
    preferences.numeric_ordering = Some(CollationNumericOrdering::True);

    let mut options = CollatorOptions::default();
    options.strength = Some(strength);
    CollatorBorrowed::try_new(preferences, options)
        .or_else(|_| CollatorBorrowed::try_new(CollatorPreferences::default(), options))
        .expect("Unicode's default order is built in")
}

fn spellings(alphabet: &[Text]) -> Vec<Spelling> {
    let mut spellings = Vec::new();
    for (letter, place) in alphabet.iter().zip(FIRST_LETTER..) {
        let texts: Vec<&str> = letter.split(BETWEEN_SPELLINGS).filter(|text| !text.is_empty()).collect();
        for text in &texts {
            let letter = texts[0].to_lowercase().into();
            spellings.push(Spelling { text: text.to_lowercase().nfd().collect(), letter, place });
        }
    }
    spellings.sort_by_key(|spelling| std::cmp::Reverse(spelling.text.len()));
    spellings
}

#[cfg(test)]
mod tests {
    use super::*;

    /// The words, each `spelling` or `spelling:reading`, sorted and grouped under their initials.
    fn listed(code: &str, alphabet: &str, words: &str) -> String {
        let alphabet = alphabet.split_whitespace().map(Text::from).collect();
        let collation = Collation::new(&Language { code: code.into(), alphabet, ..Language::default() });
        let word = |text: &str| {
            let (orthography, reading) = text.split_once(':').unwrap_or((text, ""));
            Word { orthography: orthography.into(), reading: reading.into(), ..Word::default() }
        };
        let mut words: Vec<Word> = words.split(", ").map(word).collect();
        words.sort_by_key(|word| collation.word_key(word));

        let letters = words.chunk_by(|a, b| collation.initial(a) == collation.initial(b)).map(|words| {
            let spellings = join(words.iter().map(|word| &word.orthography), ", ");
            format!("[{}] {spellings}", collation.initial(&words[0]))
        });
        join(letters, " ")
    }

    #[test]
    fn each_language_has_its_own_order_and_letters() {
        for (code, words, expected) in [
            (
                "cs",
                "chodit, číst, jít, hrát, cítit, ďobat, dát",
                "[c] cítit [č] číst [d] dát, ďobat [h] hrát [ch] chodit [j] jít",
            ),
            ("ces", "chodit, hrát", "[h] hrát [ch] chodit"),
            ("sv", "öka, åka, äta, zooma, andas", "[a] andas [z] zooma [å] åka [ä] äta [ö] öka"),
            ("de", "zahlen, ärgern, atmen, Achten", "[a] Achten, ärgern, atmen [z] zahlen"),
            ("es", "ñapear, oír, nutrir, chocar, cubrir", "[c] chocar, cubrir [n] nutrir [ñ] ñapear [o] oír"),
            ("es-u-co-trad", "chocar, dar, cubrir", "[c] cubrir [ch] chocar [d] dar"),
            ("th", "คิด, เขียน, กิน, ขาย", "[ก] กิน [ข] ขาย, เขียน [ค] คิด"),
            (
                "ja",
                "開ける:あける, 嗅ぐ:カグ, 書く:かく, 会う:あう, 頑張る:がんばる",
                "[あ] 会う, 開ける [か] 書く, 嗅ぐ, 頑張る",
            ),
            ("ko", "쓰다, 가다, 고치다", "[\u{1100}] 가다, 고치다 [\u{110A}] 쓰다"),
            ("seh", "-famba, dya, 10 a, 9 a, gula", "[#] 9 a, 10 a [d] dya [f] -famba [g] gula"),
        ] {
            assert_eq!(listed(code, "", words), expected, "{code}");
        }
    }

    #[test]
    fn a_stated_alphabet_rules_with_its_long_letters_and_spellings() {
        let words = "'ana, ŋa, chala, nu, cuna, ána, anu, Ana, xa, ka, na ka, naa";
        assert_eq!(
            listed("en", "k a/á n ŋ c ch l u '", words),
            "[k] ka [a] Ana, ána, anu [n] na ka, naa, nu [ŋ] ŋa [c] cuna [ch] chala ['] 'ana [x] xa"
        );
    }
}
