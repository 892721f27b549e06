//! The columns, their widths and the order, as they are remembered for each file from one run to the next.

use super::Table;
use crate::lexicon::{ColumnName, Level, Sorting};
use crate::table::Column;
use crate::ui::view::View;
use egui::{Context, Id};
use serde::{Deserialize, Serialize};

#[derive(Clone, Serialize, Deserialize)]
struct Layout {
    level: Level,
    sort: Vec<Sorting>,
    columns: [Vec<ColumnName>; Level::ALL.len()],
    widths: Vec<(ColumnName, f32)>,
}

/// `None` until the lexicon has a file.
fn id(view: &View) -> Option<Id> {
    view.document.file().map(|_| Id::new(("table layout", &view.path)))
}

impl Table {
    pub(super) fn recall_layout(&mut self, context: &Context, view: &View) {
        let Some(layout) = id(view).and_then(|id| context.data_mut(|data| data.get_persisted::<Layout>(id))) else {
            return;
        };
        self.choice.level = layout.level;
        self.choice.sort = layout.sort;
        self.columns = layout.columns.map(|names| names.iter().map(Column::named).collect());
        self.widths = layout.widths.into_iter().collect();
    }

    pub(super) fn remember_layout(&self, context: &Context, view: &View) {
        let Some(id) = id(view) else { return };
        let layout = Layout {
            level: self.choice.level,
            sort: self.choice.sort.clone(),
            columns: self.columns.each_ref().map(|columns| columns.iter().map(|column| column.name.clone()).collect()),
            widths: self.widths.clone().into_iter().collect(),
        };
        context.data_mut(|data| data.insert_persisted(id, layout));
    }
}
