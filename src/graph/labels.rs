//! Measuring labels, and cutting them to a width. Text is never made smaller to fit.

use super::{GraphNode, Size};

/// Between a node's box and its text.
pub const PADDING: Size = Size { width: 8.0, height: 3.0 };
const ELLIPSIS: char = '…';

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum LabelStyle {
    Title,
    Weak,
    /// The words of the lattice's first, second or a later language.
    Language(usize),
    Warning,
}

impl LabelStyle {
    /// Of its type, in points.
    pub fn size(self) -> f32 {
        if self == Self::Title { 13.0 } else { 12.0 }
    }

    pub fn line_height(self) -> f32 {
        if self == Self::Title { 18.0 } else { 16.0 }
    }
}

/// Measures text in the font that will draw it.
pub trait Ruler {
    /// Of one character by itself. It is quick, and tells where to cut.
    fn advance(&self, character: char, size: f32) -> f32;

    /// Of a text as it is set, with kerning and ligatures.
    fn width(&self, text: &str, size: f32) -> f32;
}

#[derive(Clone, Debug, PartialEq)]
pub struct Line {
    pub text: String,
    pub style: LabelStyle,
    pub width: f32,
}

impl Line {
    pub fn new(text: &str, style: LabelStyle, ruler: &dyn Ruler) -> Self {
        let text = text.replace(char::is_control, " ");
        Self { width: ruler.width(&text, style.size()), text, style }
    }

    /// It ends in an ellipsis if the text is wider than `widest`.
    pub fn cut(text: &str, style: LabelStyle, widest: f32, ruler: &dyn Ruler) -> Self {
        if start_that_fits(text, style, widest, ruler) == text {
            return Self::new(text, style, ruler);
        }

        let start = start_that_fits(text, style, widest - ruler.advance(ELLIPSIS, style.size()), ruler);
        Self::new(&format!("{}{ELLIPSIS}", start.trim_end_matches([' ', ',', ';', '、'])), style, ruler)
    }
}

fn start_that_fits<'a>(text: &'a str, style: LabelStyle, widest: f32, ruler: &dyn Ruler) -> &'a str {
    let mut width = 0.0;
    for (end, character) in text.char_indices() {
        width += ruler.advance(character, style.size());
        if width > widest {
            return &text[..end];
        }
    }
    text
}

/// The text of a node, as it is drawn.
pub struct Label {
    pub lines: Vec<Line>,
    /// Of its box.
    pub size: Size,
}

impl Label {
    /// A long title takes two lines if there are more than two to be had.
    pub fn new(node: &GraphNode, widest: f32, most_lines: usize, ruler: &dyn Ruler) -> Self {
        let mut lines = Vec::new();
        for (text, style) in node.lines.iter().take(most_lines) {
            let mut rest = text.as_str();
            if lines.is_empty() && most_lines > 2 {
                let start = start_that_fits(text, *style, widest, ruler);
                if start != text {
                    let end = start.rfind([' ', '-']).map_or(start.len(), |gap| gap + 1);
                    lines.push(Line::new(text[..end].trim_end(), *style, ruler));
                    rest = text[end..].trim_start();
                }
            }
            lines.push(Line::cut(rest, *style, widest, ruler));
        }

        let width = lines.iter().map(|line| line.width).fold(0.0, f32::max).ceil();
        let height: f32 = lines.iter().map(|line| line.style.line_height()).sum();
        Self { lines, size: Size { width: width + 2.0 * PADDING.width, height: height + 2.0 * PADDING.height } }
    }
}
