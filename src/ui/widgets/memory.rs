//! The state that a widget keeps between frames.

use egui::{Id, Ui};

/// Keeps a widget's state for the next frame, or forgets it.
pub fn remember<T: Clone + Send + Sync + 'static>(ui: &Ui, id: Id, state: Option<T>) {
    ui.data_mut(|data| {
        if let Some(state) = state {
            data.insert_temp(id, state);
        } else {
            data.remove::<T>(id);
        }
    });
}

/// The state of this type that was kept under the id.
pub(super) fn recall<T: Clone + 'static>(ui: &Ui, id: Id) -> Option<T> {
    ui.data(|data| data.get_temp(id))
}
