//! Colours, type and spacing, for light and dark.

use super::core_cases::{CORE_CASES, core_case};
use super::fonts::bold;
use crate::ids::stable_hash;
use crate::lexicon::{Language, Marker};
use egui::{Color32, CornerRadius, FontId, Margin, Stroke, TextStyle, Theme, vec2};

/// The size of type for remarks and the headings of sections.
pub const NOTE_SIZE: f32 = 13.0;
/// Of buttons, chips, rows and the nodes of a graph.
pub(super) const CORNER_RADIUS: f32 = 6.0;
const MIN_LIST_WIDTH: f32 = 220.0;
const MIN_DETAILS_WIDTH: f32 = 280.0;

pub struct Colors {
    /// Behind the main area.
    pub canvas: Color32,
    /// Behind lists and bars.
    pub panel: Color32,
    pub card: Color32,
    /// Buttons and chips.
    pub raised: Color32,
    pub border: Color32,
    pub text: Color32,
    pub weak: Color32,
    pub accent: Color32,
    pub selected: Color32,
    pub good: Color32,
    pub warning: Color32,
    pub bad: Color32,
    markers: [Color32; 8],
}

const fn hex(rgb: u32) -> Color32 {
    Color32::from_rgb((rgb >> 16) as u8, (rgb >> 8) as u8, rgb as u8)
}

const DARK: Colors = Colors {
    canvas: hex(0x16181c),
    panel: hex(0x1c1f24),
    card: hex(0x22262c),
    raised: hex(0x30353d),
    border: hex(0x363c45),
    text: hex(0xe4e7ec),
    weak: hex(0x9ca5b1),
    accent: hex(0x82b4ff),
    selected: hex(0x283c5c),
    good: hex(0x6fcf97),
    warning: hex(0xf0b95e),
    bad: hex(0xff8e86),
    markers: [
        hex(0x82b4ff),
        hex(0xffa46b),
        hex(0x6fd3a0),
        hex(0xcfa4ff),
        hex(0xff9ac1),
        hex(0x5fd4e0),
        hex(0xd9cd6a),
        hex(0xb8c0cc),
    ],
};

const LIGHT: Colors = Colors {
    canvas: hex(0xf6f7f9),
    panel: hex(0xeef0f3),
    card: hex(0xffffff),
    raised: hex(0xe2e6eb),
    border: hex(0xd3d8df),
    text: hex(0x1b2027),
    weak: hex(0x58616d),
    accent: hex(0x1d5bbf),
    selected: hex(0xd3e2fa),
    good: hex(0x16723f),
    warning: hex(0x8f5700),
    bad: hex(0xb92d25),
    markers: [
        hex(0x1d5bbf),
        hex(0xab4a08),
        hex(0x137044),
        hex(0x7540bd),
        hex(0xb02a68),
        hex(0x086c78),
        hex(0x6f6200),
        hex(0x505a68),
    ],
};

pub fn colors(ui: &egui::Ui) -> &'static Colors {
    if ui.visuals().dark_mode { &DARK } else { &LIGHT }
}

/// For drawing that has no `Ui`.
pub fn colors_in(context: &egui::Context) -> &'static Colors {
    if context.theme() == Theme::Dark { &DARK } else { &LIGHT }
}

impl Colors {
    /// For the words of the lattice's first, second or a later language.
    pub fn language(&self, position: usize) -> Color32 {
        let [blue, _, _, violet, _, teal, ..] = self.markers;
        let palette = [blue, violet, teal];
        palette[position % palette.len()]
    }

    /// A marker has the same colour wherever it appears.
    pub fn marker(&self, markers: &[Marker], language: &Language) -> Color32 {
        let rank = language.marker_rank(markers);
        if rank < language.markers.len() {
            return self.markers[rank % self.markers.len()];
        }

        let first = markers.iter().map(Marker::as_ref).min();
        if let Some(case) = first.and_then(core_case) {
            return self.markers[case];
        }
        let others = &self.markers[CORE_CASES.len()..];
        others[stable_hash(first) as usize % others.len()]
    }
}

pub fn install(context: &egui::Context) {
    // Zooming is a command like any other, so that menus and help list it.
    context.options_mut(|options| options.zoom_with_keyboard = false);

    for (theme, colors) in [(Theme::Dark, &DARK), (Theme::Light, &LIGHT)] {
        context.style_mut_of(theme, |style| {
            set_type_and_spacing(style);
            set_visuals(&mut style.visuals, colors);
            set_widget_visuals(&mut style.visuals.widgets, colors);
        });
    }
}

fn set_type_and_spacing(style: &mut egui::Style) {
    style.text_styles = [
        (TextStyle::Small, FontId::proportional(12.0)),
        (TextStyle::Body, FontId::proportional(14.0)),
        (TextStyle::Button, FontId::proportional(14.0)),
        (TextStyle::Heading, FontId::new(22.0, bold())),
        (TextStyle::Monospace, FontId::monospace(13.0)),
    ]
    .into();
    style.interaction.selectable_labels = false;

    style.spacing.item_spacing = vec2(8.0, 6.0);
    style.spacing.button_padding = vec2(9.0, 2.0);
    style.spacing.interact_size = vec2(26.0, 26.0);
    style.spacing.menu_margin = Margin::same(6);
    style.spacing.combo_height = 360.0;
    style.spacing.scroll = egui::style::ScrollStyle::thin();
}

fn set_visuals(visuals: &mut egui::Visuals, colors: &Colors) {
    visuals.panel_fill = colors.panel;
    visuals.extreme_bg_color = colors.canvas;
    visuals.faint_bg_color = colors.panel;

    visuals.window_fill = colors.card;
    visuals.window_stroke = Stroke::new(1.0, colors.border);
    visuals.window_corner_radius = CornerRadius::same(10);
    visuals.menu_corner_radius = CornerRadius::same(8);

    visuals.hyperlink_color = colors.accent;
    visuals.weak_text_color = Some(colors.weak);
    visuals.warn_fg_color = colors.warning;
    visuals.error_fg_color = colors.bad;

    visuals.selection.bg_fill = colors.selected;
    visuals.selection.stroke = Stroke::new(1.0, colors.accent);
    visuals.slider_trailing_fill = false;
    // A blinking caret would keep an idle window drawing.
    visuals.text_cursor.blink = false;
}

fn set_widget_visuals(widgets: &mut egui::style::Widgets, colors: &Colors) {
    let hovered = colors.raised.lerp_to_gamma(colors.text, 0.1);

    for (widget, fill, stroke) in [
        (&mut widgets.noninteractive, colors.panel, Stroke::new(1.0, colors.border)),
        (&mut widgets.inactive, colors.raised, Stroke::NONE),
        (&mut widgets.hovered, hovered, Stroke::NONE),
        (&mut widgets.active, hovered, Stroke::new(1.0, colors.accent)),
        (&mut widgets.open, hovered, Stroke::NONE),
    ] {
        widget.bg_fill = fill;
        widget.weak_bg_fill = fill;
        widget.bg_stroke = stroke;
        widget.fg_stroke = Stroke::new(1.2, colors.text);
        widget.corner_radius = CORNER_RADIUS.into();
        widget.expansion = 0.0;
    }
}

pub fn card(ui: &egui::Ui) -> egui::Frame {
    let colors = colors(ui);
    egui::Frame::new()
        .fill(colors.card)
        .stroke(Stroke::new(1.0, colors.border))
        .corner_radius(8)
        .inner_margin(Margin::symmetric(12, 8))
}

/// The main area of a workspace.
pub fn canvas(ui: &egui::Ui) -> egui::CentralPanel {
    egui::CentralPanel::no_frame().frame(egui::Frame::new().fill(colors(ui).canvas))
}

/// egui gives the draggable edge of a panel no name.
fn name_edge(ui: &egui::Ui, panel: egui::Id, name: &str) {
    ui.ctx().accesskit_node_builder(panel.with("__resize"), |node| node.set_label(name));
}

/// The list at the left of a workspace.
pub fn side_list(ui: &egui::Ui, id: &'static str, width: f32) -> egui::Panel {
    name_edge(ui, id.into(), "Width of the list");

    let max_width = (ui.available_width() * 0.36).max(MIN_LIST_WIDTH);
    let frame = egui::Frame::new().fill(colors(ui).panel).inner_margin(8);
    egui::Panel::left(id).frame(frame).default_size(width).size_range(MIN_LIST_WIDTH..=max_width)
}

/// The details of what is open, at the right.
pub fn side_details(ui: &egui::Ui, id: impl egui::AsId) -> egui::Panel {
    let id = egui::Id::new(id);
    name_edge(ui, id, "Width of the details");

    let width = (ui.available_width() * 0.36).clamp(308.0, 380.0);
    let max_width = (ui.available_width() * 0.5).max(MIN_DETAILS_WIDTH);
    let frame = egui::Frame::new().fill(colors(ui).panel);
    egui::Panel::right(id).frame(frame).default_size(width).size_range(MIN_DETAILS_WIDTH..=max_width)
}

/// A bar above or below the main area.
pub fn bar(ui: &egui::Ui) -> egui::Frame {
    egui::Frame::new().fill(colors(ui).panel).inner_margin(Margin::symmetric(12, 6))
}

pub fn dialog(context: &egui::Context) -> egui::Frame {
    egui::Frame::popup(&context.global_style()).inner_margin(16).corner_radius(10)
}
