//! What keys, clicks, menus and commands do to the table.

use super::filter::FilterPanel;
use super::replace::ReplaceDialog;
use super::{Table, Tool, menu};
use crate::lexicon::{FrameStatus, Sorting, Step, ValueFilter};
use crate::table::{Block, Column, Faults, Plan, Position, Sheet};
use crate::text::{Text, counted};
use crate::ui::dialogs::BulkEdit;
use crate::ui::view::{Action, Command, View};
use crate::ui::widgets::status_command;
use egui::Context;

/// The column that was sorted by before breaks the ties of the new one.
const MOST_SORTED_COLUMNS: usize = 2;

/// Those that name no cell or column are about the selected ones.
#[derive(Clone, Debug, PartialEq, Eq)]
pub enum TableAction {
    Select(Position),
    SelectUpTo(Position),
    /// The same, and scrolls there.
    ExtendTo(Position),
    Reveal(Position),
    SelectAll,
    SelectColumn,
    OpenMenu,

    StartEditing,
    CancelEditing,
    /// Through the values that are offered under the cell.
    Highlight(Step),
    Copy,
    CopyWithHeadings,
    Cut,
    Paste(String),
    Clear,
    SetTo(Text),
    SetStatus(FrameStatus),
    FillDown,
    InheritAgain,
    Replace,
    BulkEdit,

    Sort {
        descending: bool,
    },
    /// Up, then down, then not at all.
    CycleSort,
    Unsort,
    OpenFilter,
    KeepValue(Text),
    MoveColumn {
        from: usize,
        to: usize,
    },
    HideColumn,
    ToggleEntry,
}

impl TableAction {
    pub(super) fn only_selects(&self) -> bool {
        matches!(self, Self::Select(_) | Self::ExtendTo(_) | Self::SelectAll)
    }
}

impl Table {
    pub fn act(&mut self, action: TableAction, view: &View, context: &Context) {
        let Some(shown) = self.shown.clone() else { return };
        let columns = self.columns().clone();
        let sheet = super::sheet(&shown.listing, &columns, view);

        match action {
            TableAction::ToggleEntry if self.shows_entry => self.wants_entry = Some(false),
            TableAction::ToggleEntry => self.show_entry(),
            TableAction::CancelEditing => self.editor.draft = None,
            TableAction::Highlight(step) => {
                if let Some(draft) = &mut self.editor.draft {
                    draft.completion.step(step);
                }
            }
            // The draft's edit is made at the end of the frame, and what would read its cell must come after that.
            TableAction::FillDown if self.editor.draft.is_some() => {
                self.run_after_draft(Command::FillDown, view, sheet)
            }
            TableAction::SetStatus(status) if self.editor.draft.is_some() => {
                self.run_after_draft(status_command(status), view, sheet);
            }
            _ if sheet.rows.is_empty() || !self.end_draft(view, sheet) => {}
            _ => self.act_on_cells(action, view, context, sheet),
        }
        self.keep_selection_within();
    }

    fn run_after_draft(&mut self, command: Command, view: &View, sheet: Sheet) {
        if self.end_draft(view, sheet) {
            view.run(command);
        }
    }

    fn act_on_cells(&mut self, action: TableAction, view: &View, context: &Context, sheet: Sheet) {
        let selection = self.selection();
        match action {
            TableAction::Select(position) => self.select(position),
            TableAction::SelectUpTo(position) => self.far_corner = position,
            TableAction::ExtendTo(position) => {
                self.far_corner = position;
                self.to_reveal = Some(position);
            }
            TableAction::Reveal(position) => self.to_reveal = Some(position),
            TableAction::SelectAll => self.select_block(&sheet.whole()),
            TableAction::SelectColumn => self.select_block(&Block { rows: sheet.whole().rows, ..selection }),
            TableAction::OpenMenu => egui::Popup::open_id(context, menu::id()),

            TableAction::StartEditing => self.start_editing(view, sheet, context),
            TableAction::Copy => copy(sheet.copy(&selection), &selection, view, context),
            TableAction::CopyWithHeadings => copy(sheet.copy_with_headings(&selection), &selection, view, context),
            TableAction::Cut => {
                context.copy_text(sheet.copy(&selection));
                carry_out(sheet.fill("Cut", &selection, ""), view);
            }
            TableAction::Paste(text) => {
                let pasted = sheet.paste(&selection, &text);
                if let Ok((_, block)) = &pasted {
                    self.select_block(block);
                }
                carry_out(pasted.map(|(plan, _)| plan), view);
            }
            TableAction::Clear => carry_out(sheet.fill("Empty cells", &selection, ""), view),
            TableAction::SetTo(value) => carry_out(sheet.fill(&format!("Set to {value}"), &selection, &value), view),
            TableAction::SetStatus(status) => carry_out(sheet.set_status(&selection, status), view),
            TableAction::FillDown => carry_out(sheet.fill_down(&selection), view),
            TableAction::InheritAgain => carry_out(Ok(sheet.inherit_again(&selection)), view),
            TableAction::Replace => {
                if let Some(shown) = self.shown.clone() {
                    view.open_dialog(ReplaceDialog::new(shown, sheet.columns.to_vec(), selection));
                }
            }
            TableAction::BulkEdit => view.open_dialog(BulkEdit::new("the table".into(), self.hits())),
            _ => self.act_on_column(action, &sheet.columns[self.active.column]),
        }
    }

    fn act_on_column(&mut self, action: TableAction, column: &Column) {
        let first = self.choice.sort.first().filter(|sorting| sorting.column == column.name);
        match action {
            TableAction::Sort { descending } => self.sort_by(column, descending),
            TableAction::CycleSort => match first.map(|sorting| sorting.descending) {
                None => self.sort_by(column, false),
                Some(false) => self.sort_by(column, true),
                Some(true) => self.choice.sort.clear(),
            },
            TableAction::Unsort => self.choice.sort.clear(),
            TableAction::OpenFilter => self.open_filter(column.clone()),
            TableAction::KeepValue(value) => {
                self.choice.filters.retain(|filter| filter.column != column.name);
                self.choice.filters.push(ValueFilter {
                    column: column.name.clone(),
                    values: [value].into(),
                    excludes: false,
                });
            }
            TableAction::MoveColumn { from, to } => {
                let columns = self.columns_mut();
                let moved = columns.remove(from);
                columns.insert(to, moved);
                self.select(Position { column: to, ..self.active });
            }
            TableAction::HideColumn => self.toggle_column(column),
            _ => {}
        }
    }

    pub(super) fn open_filter(&mut self, column: Column) {
        self.tool = Some(Tool::Filter(FilterPanel::new(column).into()));
    }

    fn sort_by(&mut self, column: &Column, descending: bool) {
        let sort = &mut self.choice.sort;
        sort.retain(|sorting| sorting.column != column.name);
        sort.insert(0, Sorting { column: column.name.clone(), descending });
        sort.truncate(MOST_SORTED_COLUMNS);
    }

    fn select_block(&mut self, block: &Block) {
        self.active = Position { row: block.rows.start, column: block.columns.start };
        self.far_corner = Position { row: block.rows.end - 1, column: block.columns.end - 1 };
    }
}

fn copy(text: String, block: &Block, view: &View, context: &Context) {
    context.copy_text(text);
    view.tell(format!("Copied {}.", counted(block.size(), "cell")));
}

fn carry_out(plan: Result<Plan, Faults>, view: &View) {
    match plan {
        Ok(plan) if plan.count == 0 => view.tell("No value has changed."),
        Ok(plan) => {
            // An edit may have more to say, and what is said last is shown.
            view.tell(format!("Changed {}.", counted(plan.count, "value")));
            view.edit(plan.edit);
        }
        Err(faults) => view.act(Action::ShowMessage { title: "Nothing was changed", text: faults.to_string() }),
    }
}
