//! A picture of a graph as SVG and as DOT. A user's text stays text in both.

use super::xml::escape;
use crate::graph::{Bounds, Chip, EdgeKind, Graph, LabelStyle, Line, Picture, PlacedEdge, PlacedNode, Point};
use crate::text::join;

const MARGIN: f32 = 12.0;
const ACCENT: &str = "#1d5bbf";
const GREY: &str = "#8a929d";
/// From the middle of a line down to its baseline, as a share of the size of its type.
const BASELINE: f32 = 0.36;

/// It has the same nodes in the same places as the window.
pub fn svg(picture: &Picture) -> String {
    let extent = picture.extent();
    let [x, y] = [extent.x, extent.y].map(|start| (start - MARGIN).floor());
    let [width, height] = [extent.width, extent.height].map(|length| (length + 2.0 * MARGIN).ceil());

    let mut text = format!(
        "<svg xmlns=\"http://www.w3.org/2000/svg\" width=\"{width}\" height=\"{height}\" \
        viewBox=\"{x} {y} {width} {height}\" font-family=\"sans-serif\">\n"
    );
    text.extend(picture.edges.iter().map(svg_edge));
    text.extend(picture.edges.iter().flat_map(|edge| &edge.label).map(svg_chip));
    text.extend(picture.nodes.iter().map(svg_node));
    text + "</svg>\n"
}

fn svg_points(points: &[Point]) -> String {
    join(points.iter().map(|Point { x, y }| format!("{x:.1},{y:.1}")), " ")
}

fn svg_edge(edge: &PlacedEdge) -> String {
    let (color, width) = if edge.is_highlighted { (ACCENT, 2) } else { (GREY, 1) };
    let dashes = match edge.kind {
        EdgeKind::IsA | EdgeKind::Alternation => "none",
        EdgeKind::HasA | EdgeKind::Candidate => "6 4",
        EdgeKind::Sense => "2 4",
    };

    let mut text = format!(
        "<polyline points=\"{}\" fill=\"none\" stroke=\"{color}\" stroke-width=\"{width}\" stroke-dasharray=\"{dashes}\"/>\n",
        svg_points(&edge.points)
    );
    if let Some(corners) = &edge.arrowhead {
        text += &format!("<polygon points=\"{}\" fill=\"{color}\"/>\n", svg_points(corners));
    }
    text
}

fn svg_node(node: &PlacedNode) -> String {
    let [red, green] = [110.0, 65.0].map(|fall| (255.0 - fall * node.shade) as u8);
    let color = if node.is_open || node.is_highlighted { ACCENT } else { GREY };
    let width = if node.is_open { 2 } else { 1 };
    let paint = format!("fill=\"#{red:02x}{green:02x}ff\" stroke=\"{color}\" stroke-width=\"{width}\"");

    let mut text = svg_box(node.bounds, &paint);
    text.extend(node.placed_lines().map(|(line, start)| svg_line(line, start)));
    text.extend(node.chips().map(svg_chip));
    text
}

fn svg_chip(chip: &Chip) -> String {
    svg_box(chip.bounds, "fill=\"#e2e6eb\"") + &svg_line(&chip.line, chip.text_start())
}

fn svg_box(Bounds { x, y, width, height }: Bounds, paint: &str) -> String {
    format!("<rect x=\"{x:.1}\" y=\"{y:.1}\" width=\"{width:.1}\" height=\"{height:.1}\" rx=\"6\" {paint}/>\n")
}

/// The length is given, since the reader's font may be wider than the one that was measured.
fn svg_line(Line { text, style, width }: &Line, start: Point) -> String {
    let color = match style {
        LabelStyle::Title => "#1b2027",
        LabelStyle::Weak => "#58616d",
        LabelStyle::Language(place) => [ACCENT, "#7340b8", "#0b6c78"][place % 3],
        LabelStyle::Warning => "#8f5700",
    };
    format!(
        "<text x=\"{:.1}\" y=\"{:.1}\" font-size=\"{}\" textLength=\"{width:.1}\" lengthAdjust=\"spacingAndGlyphs\" \
        fill=\"{color}\">{}</text>\n",
        start.x,
        start.y + BASELINE * style.size(),
        style.size(),
        escape(text)
    )
}

/// The nodes of the picture with their whole labels, for Graphviz to lay out.
pub fn dot(graph: &Graph, picture: &Picture) -> String {
    let mut text = "digraph {\n  rankdir=LR;\n  node [shape=box, style=rounded];\n  edge [dir=none];\n".to_owned();
    let pen = |is_highlighted| if is_highlighted { ", penwidth=2" } else { "" };

    for (place, placed) in picture.nodes.iter().enumerate() {
        let lines = graph.nodes[placed.node].lines.iter().map(|(line, _)| dot_text(line));
        let left_out = placed.below.as_ref().map(|chip| format!(", xlabel=\"{}\"", chip.line.text)).unwrap_or_default();
        text += &format!("  n{place} [label=\"{}\"{left_out}{}];\n", join(lines, "\\n"), pen(placed.is_highlighted));
    }

    for edge in &picture.edges {
        let style = match edge.kind {
            EdgeKind::IsA => "style=solid",
            EdgeKind::HasA => "style=dashed",
            EdgeKind::Alternation => "style=solid, dir=forward",
            EdgeKind::Candidate => "style=dashed, dir=forward",
            EdgeKind::Sense => "style=dotted, constraint=false",
        };
        let label = &graph.edges[edge.edge].label;
        let label = if label.is_empty() { String::new() } else { format!(", label=\"{}\"", dot_text(label)) };
        text += &format!("  n{} -> n{} [{style}{label}{}];\n", edge.from, edge.to, pen(edge.is_highlighted));
    }
    text + "}\n"
}

fn dot_text(text: &str) -> String {
    text.replace('\\', "\\\\").replace('"', "\\\"").replace('&', "&amp;").replace(char::is_control, " ")
}
