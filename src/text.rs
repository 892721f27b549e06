//! Short strings, the ids made of them, and the folding that search compares by.

use unicode_normalization::UnicodeNormalization;

/// A string that is cheap to clone. Nearly all of a lexicon is made of them.
pub type Text = smol_str::SmolStr;

/// Declares a string type that cannot be mixed up with other strings.
macro_rules! text_type {
    ($(#[$doc:meta])* $name:ident) => {
        $(#[$doc])*
        #[derive(Clone, Debug, Default, PartialEq, Eq, PartialOrd, Ord, Hash)]
        #[derive(serde::Serialize, serde::Deserialize)]
        #[serde(transparent)]
        pub struct $name($crate::text::Text);

        impl From<&str> for $name {
            fn from(text: &str) -> Self {
                Self(text.into())
            }
        }

        impl AsRef<str> for $name {
            fn as_ref(&self) -> &str {
                &self.0
            }
        }

        impl std::fmt::Display for $name {
            fn fmt(&self, f: &mut std::fmt::Formatter<'_>) -> std::fmt::Result {
                f.write_str(&self.0)
            }
        }
    };
}
pub(crate) use text_type;

/// A new id. It is random so that two people's additions do not collide in a merge.
pub fn fresh_id<T: for<'a> From<&'a str>>(prefix: char) -> T {
    T::from(&format!("{prefix}{:012x}", fastrand::u64(..1 << 48)))
}

/// FNV-1a over the parts. Hashes go into files, so they must be the same in every build.
pub fn stable_hash<'a>(parts: impl IntoIterator<Item = &'a str>) -> u64 {
    hash_bytes(parts.into_iter().flat_map(|part| part.bytes().chain([END_OF_PART])))
}

/// No text holds this byte.
pub const END_OF_PART: u8 = 0xff;

pub fn hash_bytes(bytes: impl Iterator<Item = u8>) -> u64 {
    bytes.fold(0xcbf2_9ce4_8422_2325, |hash, byte| (hash ^ u64::from(byte)).wrapping_mul(0x100_0000_01b3))
}

/// An id that is the same whenever it is made from the same parts.
pub fn derived_id<'a, T: for<'b> From<&'b str>>(prefix: char, parts: impl IntoIterator<Item = &'a str>) -> T {
    T::from(&format!("{prefix}{:012x}", stable_hash(parts) >> 16))
}

pub fn join<T: AsRef<str>>(values: impl IntoIterator<Item = T>, separator: &str) -> String {
    let mut joined = String::new();
    for (i, value) in values.into_iter().enumerate() {
        if i > 0 {
            joined.push_str(separator);
        }
        joined.push_str(value.as_ref());
    }
    joined
}

/// The values in order, each once.
pub fn sorted_set<T: Ord>(values: impl IntoIterator<Item = T>) -> Vec<T> {
    let mut set: Vec<T> = values.into_iter().collect();
    set.sort_unstable();
    set.dedup();
    set
}

/// The first list, and then what only the second has.
pub fn union<T: Clone + PartialEq>(first: &[T], second: &[T]) -> Vec<T> {
    first.iter().chain(second.iter().filter(|value| !first.contains(value))).cloned().collect()
}

/// Composes to NFC, but keeps the compatibility ideographs that tell Japanese names apart.
pub fn compose(text: &str) -> String {
    let is_kept = |c: char| matches!(c, '\u{F900}'..='\u{FAFF}' | '\u{2F800}'..='\u{2FA1F}');
    if unicode_normalization::is_nfc(text) {
        return text.to_owned();
    }
    let mut composed = String::with_capacity(text.len());
    for run in text.split_inclusive(is_kept) {
        let head = run.trim_end_matches(is_kept);
        composed.extend(head.nfc());
        composed.push_str(&run[head.len()..]);
    }
    composed
}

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
    plain_key(text).map_or_else(|| search_key(text) == key, |plain| plain.eq(key.chars()))
}

/// Normalising is slow, and most text needs none.
fn plain_key(text: &str) -> Option<impl Iterator<Item = char>> {
    let is_plain = |c| matches!(c, '\0'..='\x7F' | 'ぁ'..='ゖ' | 'ァ'..='ー' | '\u{4E00}'..='\u{9FFF}');
    text.chars().all(is_plain).then(|| text.chars().map(|c| hiragana(c.to_ascii_lowercase())))
}

fn hiragana(c: char) -> char {
    match c {
        'ァ'..='ヶ' => char::from_u32(c as u32 - 0x60).unwrap_or(c),
        _ => c,
    }
}

/// How well a search key fits a text: 0 for the whole of it, 1 for its start, 2 for a part.
pub fn fit(key: &str, text: &str) -> Option<u8> {
    let text = search_key(text);
    text.find(key).map(|place| if place > 0 { 2 } else { u8::from(text.len() > key.len()) })
}

pub fn is_ideograph(c: char) -> bool {
    matches!(c, '々' | '\u{3400}'..='\u{9FFF}' | '\u{F900}'..='\u{FAFF}' | '\u{20000}'..='\u{3FFFF}')
}

/// 16577 as "16,577".
pub fn thousands(count: usize) -> String {
    let digits = count.to_string();
    let mut text = String::new();
    for (i, digit) in digits.chars().enumerate() {
        if i > 0 && (digits.len() - i).is_multiple_of(3) {
            text.push(',');
        }
        text.push(digit);
    }
    text
}

/// "1 frame", "2 frames", "3 classes".
pub fn counted(count: usize, noun: &str) -> String {
    let ending = match count {
        1 => "",
        _ if noun.ends_with(['s', 'h']) => "es",
        _ => "s",
    };
    format!("{} {noun}{ending}", thousands(count))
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

    #[test]
    fn composing_keeps_compatibility_ideographs() {
        assert_eq!(compose("\u{FA19}か\u{3099}\u{FA19}"), "\u{FA19}が\u{FA19}");
    }

    #[test]
    fn counts_read_as_english() {
        assert_eq!(counted(1, "frame"), "1 frame");
        assert_eq!(counted(1_216_577, "class"), "1,216,577 classes");
    }
}
