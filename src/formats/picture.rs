//! A graph as SVG and as DOT. A user's text stays text in both.

use super::xml::escape;
use crate::graph::{Bounds, EdgeKind, Graph, LINE_HEIGHT, LabelStyle, PADDING};
use crate::text::join;

pub fn svg(graph: &Graph) -> String {
    const MARGIN: f32 = 12.0;
    let boxes = graph.layout();
    let curves = graph.curves(&boxes);

    let corners = boxes.iter().map(|at| (at.x + at.width, at.y + at.height)).chain(curves.iter().flatten().copied());
    let width = corners.clone().map(|(x, _)| x).fold(0.0, f32::max).ceil() + 2.0 * MARGIN;
    let height = corners.map(|(_, y)| y).fold(0.0, f32::max).ceil() + 2.0 * MARGIN;

    let mut text = format!(
        "<svg xmlns=\"http://www.w3.org/2000/svg\" width=\"{width}\" height=\"{height}\" viewBox=\"-{MARGIN} -{MARGIN} {width} {height}\" \
        font-family=\"sans-serif\" font-size=\"13\">\n"
    );

    let stroke =
        |is_highlighted| if is_highlighted { "stroke=\"#1d5bbf\" stroke-width=\"2\"" } else { "stroke=\"#8a929d\"" };
    for (edge, curve) in graph.edges.iter().zip(&curves) {
        let [start, rest @ ..] = curve.map(|(x, y)| format!("{x:.1},{y:.1}"));
        let dashes = match edge.kind {
            EdgeKind::IsA => "none",
            EdgeKind::HasA => "6 4",
            EdgeKind::Sense => "2 4",
        };
        text += &format!(
            "<path d=\"M{start} C{}\" fill=\"none\" {} stroke-dasharray=\"{dashes}\"/>\n",
            rest.join(" "),
            stroke(edge.is_highlighted)
        );
    }

    for (node, at) in graph.nodes.iter().zip(&boxes) {
        let [red, green] = [110.0, 65.0].map(|fall| (255.0 - fall * node.shade) as u8);
        let Bounds { x, y, width, height } = *at;
        text += &format!(
            "<rect x=\"{x:.1}\" y=\"{y:.1}\" width=\"{width:.1}\" height=\"{height:.1}\" rx=\"6\" fill=\"#{red:02x}{green:02x}ff\" {}/>\n",
            stroke(node.is_highlighted)
        );
        for ((line, label_style), row) in node.lines.iter().zip(0u8..) {
            let color = match label_style {
                LabelStyle::Title => "#1b2027",
                LabelStyle::Weak => "#58616d",
                LabelStyle::Language(place) => ["#1d5bbf", "#7340b8", "#0b6c78"][place % 3],
                LabelStyle::Warning => "#8f5700",
            };
            text += &format!(
                "<text x=\"{:.1}\" y=\"{:.1}\" fill=\"{color}\">{}</text>\n",
                x + PADDING,
                y + PADDING / 2.0 + LINE_HEIGHT * f32::from(row) + 14.0,
                escape(line)
            );
        }
    }
    text + "</svg>\n"
}

pub fn dot(graph: &Graph) -> String {
    let mut text = "digraph {\n  rankdir=LR;\n  node [shape=box, style=rounded];\n  edge [dir=none];\n".to_owned();
    let pen = |is_highlighted| if is_highlighted { ", penwidth=2" } else { "" };
    for (place, node) in graph.nodes.iter().enumerate() {
        let lines = node.lines.iter().map(|line| {
            line.0.replace('\\', "\\\\").replace('"', "\\\"").replace('&', "&amp;").replace(char::is_control, " ")
        });
        text += &format!("  n{place} [label=\"{}\"{}];\n", join(lines, "\\n"), pen(node.is_highlighted));
    }

    for edge in &graph.edges {
        let style = match edge.kind {
            EdgeKind::IsA => "style=solid",
            EdgeKind::HasA => "style=dashed",
            EdgeKind::Sense => "style=dotted, constraint=false",
        };
        text += &format!("  n{} -> n{} [{style}{}];\n", edge.from, edge.to, pen(edge.is_highlighted));
    }
    text + "}\n"
}
