//! The folding that search compares by.

use unicode_normalization::UnicodeNormalization;

/// How well a key fits a text. The lowest is the best.
pub const FITS_WHOLE: u8 = 0;
pub const FITS_START: u8 = 1;
pub const FITS_PART: u8 = 2;

/// How far each katakana stands after its hiragana in Unicode.
const KATAKANA_OFFSET: u32 = 0x60;

/// Removes differences of normal form, width, case and kana script. Voicing stays.
pub fn search_key(text: &str) -> String {
    let mut key = String::with_capacity(text.len());
    push_search_key(text, &mut key);
    key
}

pub fn push_search_key(text: &str, key: &mut String) {
    match plain_key(text) {
        Some(plain) => key.extend(plain),
        None => key.extend(text.nfkc().flat_map(char::to_lowercase).map(hiragana)),
    }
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

/// How well a search key fits a text: as the whole of it, as its start or as a part.
pub fn fit(key: &str, text: &str) -> Option<u8> {
    let text = search_key(text);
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
    fn text_that_is_taken_as_plain_needs_no_normalising() {
        for text in ('\0'..='\u{FFFF}').map(String::from).filter(|text| plain_key(text).is_some()) {
            assert_eq!(search_key(&text), text.nfkc().flat_map(char::to_lowercase).map(hiragana).collect::<String>());
        }
    }
}
