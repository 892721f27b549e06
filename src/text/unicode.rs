//! The normal form in which text is stored, and classes of characters.

use unicode_normalization::UnicodeNormalization;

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

pub fn is_ideograph(c: char) -> bool {
    matches!(c, '々' | '\u{3400}'..='\u{9FFF}' | '\u{F900}'..='\u{FAFF}' | '\u{20000}'..='\u{3FFFF}')
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn composing_keeps_compatibility_ideographs() {
        assert_eq!(compose("\u{FA19}か\u{3099}\u{FA19}"), "\u{FA19}が\u{FA19}");
    }
}
