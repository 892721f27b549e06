//! Passes over all the text that a frame has painted, so that no view needs to know of scripts.

use super::pieces::has_right_to_left;
use super::reorder::{is_reordered, reordered};
use egui::layers::ShapeIdx;
use egui::{Context, Galley, LayerId, Shape};
use std::sync::Arc;

fn layers(context: &Context) -> Vec<LayerId> {
    let mut layers: Vec<LayerId> = context.memory(|memory| memory.layer_ids().collect());
    if !layers.contains(&LayerId::background()) {
        layers.push(LayerId::background());
    }
    layers
}

fn visit_galleys(shape: &Shape, visit: &mut impl FnMut(&Galley)) {
    match shape {
        Shape::Text(text) => visit(&text.galley),
        Shape::Vec(shapes) => {
            for shape in shapes {
                visit_galleys(shape, visit);
            }
        }
        _ => {}
    }
}

/// `visit` must not use the context, which is locked.
pub fn visit_painted_texts(context: &Context, mut visit: impl FnMut(&str)) {
    let layers = layers(context);
    context.graphics(|graphics| {
        for clipped in layers.iter().filter_map(|&layer| graphics.get(layer)).flat_map(|list| list.all_entries()) {
            visit_galleys(&clipped.shape, &mut |galley| visit(galley.text()));
        }
    });
}

fn is_out_of_order(galley: &Galley) -> bool {
    has_right_to_left(galley.text()) && !is_reordered(galley)
}

/// To be called when all has been drawn.
pub fn put_in_reading_order(context: &Context) {
    for layer in layers(context) {
        for (place, mut shape) in shapes_out_of_order(context, layer) {
            reorder_shape(&mut shape, context);
            context.graphics_mut(|graphics| graphics.entry(layer).mutate_shape(place, |clipped| clipped.shape = shape));
        }
    }
}

/// Copies, since the fonts cannot be used while the shapes are locked.
fn shapes_out_of_order(context: &Context, layer: LayerId) -> Vec<(ShapeIdx, Shape)> {
    let mut found = Vec::new();
    context.graphics(|graphics| {
        for (place, clipped) in graphics.get(layer).into_iter().flat_map(|list| list.all_entries()).enumerate() {
            let mut is_wanted = false;
            visit_galleys(&clipped.shape, &mut |galley| is_wanted |= is_out_of_order(galley));
            if is_wanted {
                found.push((ShapeIdx(place), clipped.shape.clone()));
            }
        }
    });
    found
}

fn reorder_shape(shape: &mut Shape, context: &Context) {
    match shape {
        Shape::Text(text) if is_out_of_order(&text.galley) => text.galley = Arc::new(reordered(&text.galley, context)),
        Shape::Vec(shapes) => {
            for shape in shapes {
                reorder_shape(shape, context);
            }
        }
        _ => {}
    }
}
