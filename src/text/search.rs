//! The folding that search compares by.

use std::ops::RangeInclusive;
use unicode_normalization::UnicodeNormalization;

/// How well a key fits a text. The lowest is the best.
pub const FITS_WHOLE: u8 = 0;
pub const FITS_START: u8 = 1;
pub const FITS_PART: u8 = 2;

/// How far each katakana stands after its hiragana in Unicode.
const KATAKANA_OFFSET: u32 = 0x60;

/// The marks that people leave out when they type: accents and stress marks, and the vowel points of Hebrew, Arabic and
/// Syriac, Devanagari's nukta, and signs that cannot be seen. The vowel signs of Indic scripts and Thai are letters, and
/// Japanese voicing makes another word.
pub const OPTIONAL_MARKS: [RangeInclusive<char>; 16] = [
    '\u{00AD}'..='\u{00AD}',
    '\u{02C8}'..='\u{02C8}',
    '\u{02CC}'..='\u{02CC}',
    '\u{0300}'..='\u{036F}',
    '\u{0591}'..='\u{05BD}',
    '\u{05BF}'..='\u{05C7}',
    '\u{0610}'..='\u{061A}',
    '\u{0640}'..='\u{0640}',
    '\u{064B}'..='\u{065F}',
    '\u{0670}'..='\u{0670}',
    '\u{06D6}'..='\u{06ED}',
    '\u{0730}'..='\u{074A}',
    '\u{093C}'..='\u{093C}',
    '\u{1AB0}'..='\u{1AFF}',
    '\u{1DC0}'..='\u{1DFF}',
    '\u{200B}'..='\u{200F}',
];

/// Letters that Unicode does not take apart, with what is typed for them.
pub const PLAIN_LETTERS: [(char, &str); 16] = [
    ('ß', "ss"),
    ('æ', "ae"),
    ('œ', "oe"),
    ('ı', "i"),
    ('đ', "d"),
    ('ħ', "h"),
    ('ł', "l"),
    ('ø', "o"),
    ('ς', "σ"),
    ('ٱ', "ا"),
    ('ى', "ي"),
    ('ی', "ي"),
    ('ک', "ك"),
    ('’', "'"),
    ('ʼ', "'"),
    ('ʻ', "'"),
];

/// Removes differences of normal form, width, case and kana script. Accents and voicing stay.
pub fn search_key(text: &str) -> String {
    match plain_key(text) {
        Some(plain) => plain.collect(),
        None => text.nfkc().flat_map(char::to_lowercase).map(hiragana).collect(),
    }
}

/// A search key without [`OPTIONAL_MARKS`], and with [`PLAIN_LETTERS`]. The script of the HTML page makes the same.
pub fn loose_key(text: &str) -> String {
    let mut key = String::with_capacity(text.len());
    push_loose_key(text, &mut key);
    key
}

pub fn push_loose_key(text: &str, key: &mut String) {
    if let Some(plain) = plain_key(text) {
        key.extend(plain);
        return;
    }

    let mut letters = String::with_capacity(text.len());
    for c in text.nfkd().flat_map(char::to_lowercase).map(hiragana) {
        if let Some((_, plain)) = PLAIN_LETTERS.iter().find(|(letter, _)| *letter == c) {
            letters.push_str(plain);
        } else if !OPTIONAL_MARKS.iter().any(|marks| marks.contains(&c)) {
            letters.push(c);
        }
    }
    key.extend(letters.nfc());
}

/// Whether this is the text's search key.
pub fn has_key(text: &str, key: &str) -> bool {
    match plain_key(text) {
        Some(plain) => plain.eq(key.chars()),
        None => search_key(text) == key,
    }
}

/// The key of a text that needs no normalising. That is most text, and normalising is slow.
fn plain_key(text: &str) -> Option<impl Iterator<Item = char>> {
    let is_plain = |c| matches!(c, '\0'..='\x7F' | 'ぁ'..='ゖ' | 'ァ'..='ー' | '\u{4E00}'..='\u{9FFF}');
    text.chars().all(is_plain).then(|| text.chars().map(|c| hiragana(c.to_ascii_lowercase())))
}

fn hiragana(c: char) -> char {
    match c {
        'ァ'..='ヶ' => char::from_u32(c as u32 - KATAKANA_OFFSET).unwrap_or(c),
        _ => c,
    }
}

/// How well a key fits a text, whatever accents either has: as the whole of it, as its start or as a part.
pub fn fit(key: &str, text: &str) -> Option<u8> {
    fit_of_keys(&loose_key(key), &loose_key(text))
}

/// The same for a search key, with accents counted.
pub fn exact_fit(key: &str, text: &str) -> Option<u8> {
    fit_of_keys(key, &search_key(text))
}

fn fit_of_keys(key: &str, text: &str) -> Option<u8> {
    Some(match text.find(key)? {
        0 if text.len() == key.len() => FITS_WHOLE,
        0 => FITS_START,
        _ => FITS_PART,
    })
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn search_ignores_form_width_case_and_script_but_not_voicing() {
        for (a, b) in [("カグ", "かぐ"), ("ｶｸﾞ", "かぐ"), ("かく\u{3099}", "かぐ"), ("ＰＲ", "pr")] {
            assert_eq!(search_key(a), search_key(b));
        }
        assert!(!search_key("かく\u{3099}").contains(&search_key("かく")));
    }

    #[test]
    fn a_word_is_found_as_people_type_it() {
        for (typed, word) in [
            ("читать", "чита́ть"),
            ("ее", "её"),
            ("doc", "đọc"),
            ("prislusny", "příslušný"),
            ("KIRMAK", "kırmak"),
            ("İSTEMEK", "istemek"),
            ("SCHLIESSEN", "schließen"),
            ("اخذ", "أَخَذَ"),
            ("שמר", "שָׁמַר"),
            ("ΛΟΓΟΣ", "λόγος"),
            ("ميكنم", "می\u{200C}کنم"),
            ("पढना", "पढ़ना"),
            ("ho'i", "hoʻi"),
            ("begin", "beˈgin"),
        ] {
            assert_eq!(fit(&search_key(typed), word), Some(FITS_WHOLE), "{typed}");
        }
        for (typed, other_word) in [("かく", "かぐ"), ("カク", "ｶｸﾞ"), ("कम", "काम"), ("กน", "กิน"), ("가", "각")]
        {
            assert_eq!(fit(&search_key(typed), other_word), None, "{typed}");
        }
    }

    #[test]
    fn text_that_is_taken_as_plain_needs_no_normalising() {
        for text in ('\0'..='\u{FFFF}').map(String::from).filter(|text| plain_key(text).is_some()) {
            assert_eq!(search_key(&text), text.nfkc().flat_map(char::to_lowercase).map(hiragana).collect::<String>());
        }
    }
}
