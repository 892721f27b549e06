//! New texts for many cells, as one edit that is made whole or not at all.

use super::cells::{Cells, Row};
use super::columns::Column;
use super::values::ROW_IS_GONE;
use crate::formats::table::tidy;
use crate::lexicon::{ColumnName, Edit, Lexicon};
use crate::text::{Text, counted, join, thousands};
use rustc_hash::FxHashMap;

const MOST_FAULTS_LISTED: usize = 200;

/// What a cell is to hold.
pub struct CellText<'a> {
    /// Its place among the listed rows.
    pub position: usize,
    pub row: &'a Row,
    pub column: &'a Column,
    pub text: Text,
}

/// A cell that cannot take its text.
#[derive(Debug)]
pub struct Fault {
    position: usize,
    /// Its row and its column, in words.
    pub cell: String,
    pub cause: String,
}

/// Never empty, and in the order of the rows.
#[derive(Debug)]
pub struct Faults(pub Vec<Fault>);

impl std::fmt::Display for Faults {
    fn fmt(&self, f: &mut std::fmt::Formatter<'_>) -> std::fmt::Result {
        let listed = self.0.iter().take(MOST_FAULTS_LISTED);
        f.write_str(&join(listed.map(|fault| format!("{}: {}.", fault.cell, fault.cause)), "\n"))?;
        if self.0.len() > MOST_FAULTS_LISTED {
            write!(f, "\nAnd {}.", counted(self.0.len() - MOST_FAULTS_LISTED, "other cell"))?;
        }
        Ok(())
    }
}

impl Faults {
    /// A fault of a block as a whole.
    pub(super) fn of_block(cause: String) -> Self {
        Self(vec![Fault { position: 0, cell: "The block".into(), cause }])
    }
}

/// An edit that has been tried on a snapshot.
pub struct Plan {
    pub edit: Edit,
    /// How many values it sets.
    pub count: usize,
    pub(super) outcome: Lexicon,
}

/// One value of the lexicon. Several cells may show it, as the rows of a word's frames all show its reading.
struct Target<'a> {
    owner: Row,
    cell: CellText<'a>,
    is_changed: bool,
}

impl Cells<'_> {
    /// `name` is what Undo will call it.
    pub fn plan(self, name: &str, cells: Vec<CellText>) -> Result<Plan, Faults> {
        let mut faults = Vec::new();
        let mut targets = self.targets(cells, &mut faults);
        // A status that is left as it is must not approve what the other cells change.
        targets.retain(|target| target.is_changed || !target.cell.column.is_status());
        // A translation needs its sentence, and an approval is of the frame as it reads in the end.
        targets.sort_by_cached_key(|Target { owner, cell, .. }| {
            (cell.column.is_status(), self.depth(owner), cell.column.is_about_sentences())
        });

        let mut outcome = self.lexicon.clone();
        let mut edits = Vec::new();
        let mut count = 0;
        for Target { owner, cell, is_changed } in targets {
            let cells = Cells { lexicon: &outcome, ..self };
            if cells.text_at(&owner, cell.column) == cell.text {
                // It may have come by the text through its base.
                count += usize::from(is_changed);
                continue;
            }
            match cells.edit(&owner, cell.column, &cell.text).and_then(|edit| try_on(edit, &mut outcome)) {
                Ok(edit) => {
                    count += usize::from(edit.is_some());
                    edits.extend(edit);
                }
                Err(cause) => faults.push(self.fault(&cell, cause)),
            }
        }

        if !faults.is_empty() {
            faults.sort_by_key(|fault| fault.position);
            return Err(Faults(faults));
        }
        Ok(Plan { edit: Edit::Several(name.into(), edits), count, outcome })
    }

    /// Takes the overrides off these cells.
    pub(super) fn plan_inheriting(self, mut cells: Vec<CellText>) -> Plan {
        cells.sort_by_cached_key(|cell| self.depth(cell.row));

        let mut outcome = self.lexicon.clone();
        let mut edits = Vec::new();
        for cell in cells {
            let cells = Cells { lexicon: &outcome, ..self };
            let edit = cells.record(cell.row).and_then(|record| cells.inherit_again(&record, cell.column));
            if let Some(edit) = edit
                && let Ok(Some(edit)) = try_on(edit, &mut outcome)
            {
                edits.push(edit);
            }
        }
        Plan { count: edits.len(), edit: Edit::Several("Inherit again".into(), edits), outcome }
    }

    /// Bases go first, so that a derived frame that gets its base's new value goes on inheriting it.
    fn depth(self, row: &Row) -> usize {
        row.frame().map_or(0, |frame| self.lexicon.ancestors(frame).count())
    }

    /// Of the cells that show one value, a changed one decides. Two that are changed differently are a fault.
    fn targets<'a>(self, cells: Vec<CellText<'a>>, faults: &mut Vec<Fault>) -> Vec<Target<'a>> {
        let mut targets: Vec<Target> = Vec::new();
        let mut places: FxHashMap<(Row, ColumnName), usize> = FxHashMap::default();
        for mut cell in cells {
            let Some(record) = self.record(cell.row) else {
                faults.push(self.fault(&cell, ROW_IS_GONE.into()));
                continue;
            };
            let old = self.text(&record, cell.column);
            let is_changed = tidy(&old) != tidy(&cell.text);
            cell.text = if is_changed { tidy(&cell.text) } else { old.into() };

            let owner = match record.owner(cell.column) {
                Ok(owner) => owner,
                Err(cause) => {
                    faults.extend(is_changed.then(|| self.fault(&cell, cause)));
                    continue;
                }
            };
            let field = cell.column.of_all_arguments().name;
            let place = *places.entry((owner.clone(), field)).or_insert(targets.len());
            match targets.get_mut(place) {
                None => targets.push(Target { owner, cell, is_changed }),
                Some(first) if !first.is_changed => *first = Target { owner, cell, is_changed },
                Some(first) if is_changed && first.cell.text != cell.text => {
                    let number = thousands(first.cell.position + 1);
                    let kind = owner.level().name();
                    let cause =
                        format!("row {number} gives the same {kind} “{}”, not “{}”", first.cell.text, cell.text);
                    faults.push(self.fault(&cell, cause));
                }
                Some(_) => {}
            }
        }
        targets
    }

    fn fault(self, cell: &CellText, cause: String) -> Fault {
        let word = cell.row.word(self.lexicon).map(|word| format!(" ({})", word.orthography)).unwrap_or_default();
        let name = format!("Row {}{word}, {}", thousands(cell.position + 1), cell.column.label());
        Fault { position: cell.position, cell: name, cause: cause.trim_end_matches('.').to_owned() }
    }
}

/// Makes the edit, and gives it back if it changed anything.
fn try_on(edit: Edit, lexicon: &mut Lexicon) -> Result<Option<Edit>, String> {
    let patch = edit.clone().apply(lexicon).map_err(|refusal| refusal.to_string())?;
    Ok((!patch.is_empty()).then_some(edit))
}
