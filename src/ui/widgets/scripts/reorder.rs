//! Lays a text out again, piece by piece, in the order in which it is read.
//!
//! The result has one glyph for each character, in the order of the text, which egui's cursor relies on. A glyph's `pos`
//! is where the caret stands before it, and its `advance_width` is negative where the text runs to the left.

use super::pieces::{Piece, paragraphs};
use egui::epaint::text::{Glyph, PlacedRow, RowVisuals};
use egui::text::{ByteIndex, LayoutJob, LayoutSection};
use egui::{Context, Galley, Mesh, Rect, vec2};
use std::sync::Arc;
use unicode_bidi::{BidiClass, BidiInfo, Level, bidi_class};

/// An empty last section with this indent marks a galley as reordered.
const MARK_OF_REORDERING: f32 = f32::MIN_POSITIVE;
/// Widths are rounded, so a row that egui found to fit may come out wider by this much.
const SLACK: f32 = 1.5;

/// A piece as egui has laid it out alone.
struct Shaped {
    piece: Piece,
    galley: Arc<Galley>,
    /// The gap that its section asks for before it.
    gap: f32,
    width: f32,
}

struct Line {
    level: Level,
    pieces: Vec<Shaped>,
    ends_with_newline: bool,
}

impl Line {
    fn new(level: Level) -> Self {
        Self { level, pieces: Vec::new(), ends_with_newline: false }
    }

    fn width(&self) -> f32 {
        self.pieces.iter().map(|shaped| shaped.gap + shaped.width).sum()
    }

    /// Where each piece begins, from the left.
    fn left_edges(&self) -> Vec<f32> {
        let levels: Vec<Level> = self.pieces.iter().map(|shaped| shaped.piece.level).collect();
        let mut edges = vec![0.0; levels.len()];
        let mut x = 0.0;
        for place in BidiInfo::reorder_visual(&levels) {
            let Shaped { gap, width, .. } = self.pieces[place];
            edges[place] = if self.level.is_rtl() { x } else { x + gap };
            x += gap + width;
        }
        edges
    }
}

pub fn is_reordered(galley: &Galley) -> bool {
    galley.job.sections.last().is_some_and(|section| section.leading_space == MARK_OF_REORDERING)
}

/// It keeps the size of `original`, for which room has been made.
pub fn reordered(original: &Galley, context: &Context) -> Galley {
    let mut galley = original.clone();
    let (Some(model), Some(last_section)) = (original.rows.first(), original.job.sections.last()) else {
        return galley;
    };

    let lines = Typesetter { job: &original.job, context }.lines();
    galley.rows = lines.iter().zip(0..).map(|(line, number)| row(line, number, model, original)).collect();

    let bounds = galley.rows.iter().map(|row| row.visuals.mesh_bounds.translate(row.pos.to_vec2()));
    galley.mesh_bounds = bounds.fold(Rect::NOTHING, Rect::union);
    galley.num_vertices = galley.rows.iter().map(|row| row.visuals.mesh.vertices.len()).sum();
    galley.num_indices = galley.rows.iter().map(|row| row.visuals.mesh.indices.len()).sum();

    let end = ByteIndex(original.job.text.len());
    let mark = LayoutSection { leading_space: MARK_OF_REORDERING, byte_range: end..end, ..last_section.clone() };
    Arc::make_mut(&mut galley.job).sections.push(mark);
    galley
}

struct Typesetter<'a> {
    job: &'a LayoutJob,
    context: &'a Context,
}

impl Typesetter<'_> {
    fn lines(&self) -> Vec<Line> {
        let widest = self.job.wrap.max_width + SLACK;
        let mut lines = Vec::new();
        for paragraph in paragraphs(self.job) {
            let mut line = Line::new(paragraph.level);
            let is_space = |piece: &Piece| self.job.text[piece.range.clone()].starts_with(' ');
            for word in paragraph.pieces.split_inclusive(is_space) {
                let shaped: Vec<Shaped> = word.iter().map(|piece| self.shape(piece.clone())).collect();
                let visible = shaped.iter().filter(|shaped| !is_space(&shaped.piece));
                let width: f32 = visible.map(|shaped| shaped.gap + shaped.width).sum();

                let may_wrap = !line.pieces.is_empty() && lines.len() + 1 < self.job.wrap.max_rows;
                if may_wrap && line.width() + width > widest {
                    lines.push(std::mem::replace(&mut line, Line::new(paragraph.level)));
                }
                line.pieces.extend(shaped);
            }
            lines.push(Line { ends_with_newline: true, ..line });
        }

        lines.truncate(self.job.wrap.max_rows);
        let is_full = lines.len() == self.job.wrap.max_rows;
        if let Some(last) = lines.last_mut() {
            last.ends_with_newline = false;
            if is_full && last.width() > widest {
                self.cut(last);
            }
        }
        lines
    }

    /// Takes letters from the end until an ellipsis fits.
    fn cut(&self, line: &mut Line) {
        let Some(Piece { range, section, .. }) = line.pieces.last().map(|last| last.piece.clone()) else { return };
        let ellipsis = self.shape_as(Piece { range: range.end..range.end, section, level: line.level }, "…".into());

        while line.width() + ellipsis.width > self.job.wrap.max_width
            && let Some(Shaped { mut piece, .. }) = line.pieces.pop()
        {
            let without_last = self.job.text[piece.range.clone()].char_indices().next_back().map_or(0, |(end, _)| end);
            if without_last > 0 {
                piece.range.end = piece.range.start + without_last;
                line.pieces.push(self.shape(piece));
            }
        }
        line.pieces.push(ellipsis);
    }

    fn shape(&self, piece: Piece) -> Shaped {
        let text = piece.drawn_text(self.job);
        self.shape_as(piece, text)
    }

    fn shape_as(&self, piece: Piece, text: String) -> Shaped {
        let section = &self.job.sections[piece.section];
        let mut job = LayoutJob::single_section(text, section.format.clone());
        job.break_on_newline = false;
        let galley = self.context.fonts_mut(|fonts| fonts.layout_job(job));

        let gap = if piece.range.start == section.byte_range.start.0 { section.leading_space } else { 0.0 };
        let width = glyphs_of(&galley).map(|glyph| glyph.advance_width).sum();
        Shaped { piece, galley, gap, width }
    }
}

fn glyphs_of(galley: &Galley) -> impl Iterator<Item = &Glyph> {
    galley.rows.iter().flat_map(|row| &row.glyphs)
}

fn row(line: &Line, number: u16, model: &PlacedRow, original: &Galley) -> PlacedRow {
    let indent = if line.level.is_rtl() { (original.rect.width() - line.width()).max(0.0) } else { 0.0 };
    let to_pixel = |x: f32| (x * original.pixels_per_point).round() / original.pixels_per_point;

    let mut glyphs = Vec::new();
    let mut mesh = Mesh::default();
    for (shaped, left) in line.pieces.iter().zip(line.left_edges()) {
        let Some(own_row) = shaped.galley.rows.first() else { continue };
        let left = to_pixel(indent + left);
        let text = &original.job.text[shaped.piece.range.clone()];
        glyphs.extend(carets(shaped, text, left));

        let mut own_mesh = own_row.visuals.mesh.clone();
        own_mesh.translate(vec2(left, to_pixel(model.size.y - own_row.size.y)));
        mesh.append(own_mesh);
    }

    // egui recolours selected letters by a range of vertices, and in this order they have none of their own.
    for glyph in &mut glyphs {
        glyph.first_vertex = mesh.vertices.len() as u32;
    }

    let mut placed = model.clone();
    placed.pos = egui::pos2(original.rect.left(), model.pos.y + f32::from(number) * model.size.y);
    placed.ends_with_newline = line.ends_with_newline;
    let row = Arc::make_mut(&mut placed.row);
    row.size.x = indent + line.width();
    row.glyphs = glyphs;
    let glyph_vertex_range = 0..mesh.vertices.len();
    row.visuals = RowVisuals { mesh_bounds: mesh.calc_bounds(), glyph_index_start: 0, glyph_vertex_range, mesh };
    placed
}

/// A glyph for each character. Where letters have fused, they share the piece's width evenly.
fn carets(shaped: &Shaped, text: &str, left: f32) -> Vec<Glyph> {
    let Some(&model) = glyphs_of(&shaped.galley).next() else { return Vec::new() };
    let takes_room = |c: &char| !matches!(bidi_class(*c), BidiClass::NSM | BidiClass::BN);
    let letters = text.chars().filter(takes_room).count();

    let mut widths: Vec<f32> = glyphs_of(&shaped.galley).map(|glyph| glyph.advance_width).collect();
    widths.retain(|&width| width > 0.0);
    if widths.len() != letters {
        widths = vec![shaped.width / letters.max(1) as f32; letters];
    }

    let mut x = left;
    if shaped.piece.level.is_rtl() {
        widths = widths.into_iter().rev().map(|width| -width).collect();
        x += shaped.width;
    }

    let mut widths = widths.into_iter();
    let mut glyphs = Vec::new();
    for c in text.chars() {
        let mut glyph = model;
        glyph.chr = c;
        glyph.pos.x = x;
        glyph.advance_width = if takes_room(&c) { widths.next().unwrap_or(0.0) } else { 0.0 };
        x += glyph.advance_width;
        glyphs.push(glyph);
    }
    glyphs
}
