//! Cuts a text into pieces that egui can shape correctly, each with its level in Unicode's bidirectional algorithm.

use egui::text::LayoutJob;
use std::ops::Range;
use unicode_bidi::{BidiClass, Level, ParagraphBidiInfo, bidi_class};

/// In right-to-left text, each of a pair is drawn as the other.
const MIRRORED: [[char; 2]; 6] = [['(', ')'], ['[', ']'], ['{', '}'], ['<', '>'], ['«', '»'], ['→', '←']];

/// A word, a space, or one sign among right-to-left words.
#[derive(Clone)]
pub struct Piece {
    /// Bytes of the job's text.
    pub range: Range<usize>,
    /// The place of its section in the job.
    pub section: usize,
    pub level: Level,
}

pub struct Paragraph {
    pub level: Level,
    /// In the order of the text.
    pub pieces: Vec<Piece>,
}

#[derive(Clone, Copy, PartialEq, Eq)]
enum Kind {
    LeftToRight,
    RightToLeft,
    /// It stands alone, so that the shaper cannot turn it round with its neighbours.
    Single,
    /// It belongs to what is before it.
    Mark,
}

impl Kind {
    fn of(c: char, level: Level) -> Self {
        match bidi_class(c) {
            BidiClass::NSM | BidiClass::BN => Self::Mark,
            BidiClass::R | BidiClass::AL => Self::RightToLeft,
            _ if c.is_whitespace() || level.is_rtl() || is_right_to_left_digit(c) => Self::Single,
            _ => Self::LeftToRight,
        }
    }
}

/// They run from left to right, though their script does not.
fn is_right_to_left_digit(c: char) -> bool {
    bidi_class(c) == BidiClass::AN || matches!(c, '۰'..='۹')
}

pub fn has_right_to_left(text: &str) -> bool {
    let is_right_to_left = |c| matches!(bidi_class(c), BidiClass::R | BidiClass::AL) || is_right_to_left_digit(c);
    // The ranges spare looking up the letters of most scripts.
    let may_be = |c: &char| matches!(c, '\u{0590}'..='\u{08FF}' | '\u{FB1D}'..='\u{FEFF}' | '\u{10800}'..='\u{1EFFF}');
    !text.is_ascii() && text.chars().filter(may_be).any(is_right_to_left)
}

/// By its first letter.
pub fn runs_right_to_left(text: &str) -> bool {
    unicode_bidi::get_base_direction(text) == unicode_bidi::Direction::Rtl
}

impl Piece {
    /// What to shape for it.
    pub fn drawn_text(&self, job: &LayoutJob) -> String {
        let text = &job.text[self.range.clone()];
        if self.level.is_rtl() { text.chars().map(mirrored).collect() } else { text.to_owned() }
    }
}

fn mirrored(c: char) -> char {
    match MIRRORED.iter().find(|pair| pair.contains(&c)) {
        Some(&[first, second]) if c == first => second,
        Some(&[first, _]) => first,
        None => c,
    }
}

pub fn paragraphs(job: &LayoutJob) -> Vec<Paragraph> {
    let mut paragraphs = Vec::new();
    let mut start = 0;
    for text in job.text.split(|c| c == '\n' && job.break_on_newline) {
        paragraphs.push(paragraph(job, start, text));
        start += text.len() + 1;
    }
    paragraphs
}

fn paragraph(job: &LayoutJob, start: usize, text: &str) -> Paragraph {
    let bidi = ParagraphBidiInfo::new(text, None);
    let mut pieces: Vec<Piece> = Vec::new();
    let mut last_kind = Kind::Single;
    for (offset, c) in text.char_indices() {
        let (place, level) = (start + offset, bidi.levels[offset]);
        let Some(section) = job.sections.iter().position(|section| place < section.byte_range.end.0) else { break };
        let kind = Kind::of(c, level);

        let continues = |last: &Piece| last.level == level && kind == last_kind && kind != Kind::Single;
        match pieces.last_mut() {
            Some(last) if last.section == section && (kind == Kind::Mark || continues(last)) => {
                last.range.end = place + c.len_utf8();
            }
            _ => {
                pieces.push(Piece { range: place..place + c.len_utf8(), section, level });
                last_kind = kind;
            }
        }
    }
    Paragraph { level: bidi.paragraph_level, pieces }
}
