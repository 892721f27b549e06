//! Repairs as edits. Settling a conflict takes the file format, which the checks do not know.

use crate::formats::native;
use crate::lexicon::{Edit, Lexicon, Refusal};
use crate::problems::{Remedy, Repair};

pub fn repair_edit(repair: &Repair, lexicon: &Lexicon) -> Result<Edit, Refusal> {
    match &repair.remedy {
        Remedy::Edit(edit) => Ok(edit.clone()),
        Remedy::TakeValue(conflict, value) => {
            let settled = native::settled(lexicon, conflict, value).map_err(Refusal)?;
            let edits = vec![Edit::Replace(Box::new(settled)), Edit::SettleConflict(conflict.clone())];
            Ok(Edit::Several(repair.name.into(), edits))
        }
    }
}
