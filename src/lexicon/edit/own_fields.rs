//! Defining, renaming and deleting the user's own fields, and keeping their values within their lists.

use super::Refusal;
use super::transaction::{Outcome, Transaction, refuse};
use crate::lexicon::{ArgumentValue, Body, Change, DetailValue, Entry, FrameId, Lexicon, OtherColumns, OwnField, Word};
use crate::text::{Text, search_key};
use std::sync::Arc;

impl Transaction<'_> {
    pub(super) fn put_field(&mut self, old: Option<&Text>, field: OwnField) -> Outcome {
        let name = field.name.clone();
        if name.trim().is_empty() {
            return refuse("A field needs a name.");
        }

        if name.contains(['=', '"']) {
            return refuse("The name of a field cannot hold = or \", since a query could not name it.");
        }

        for other in self.lexicon.own_fields() {
            if Some(&other.name) != old {
                // A table cannot tell two such headings apart.
                if search_key(&other.name) == search_key(&name) {
                    return refuse(format!("There is a field “{}” already.", other.name));
                }
            } else if other.level != field.level && !self.lexicon.values_of_field(&other.name).is_empty() {
                return refuse(format!(
                    "“{}” has values for {}, so it must stay there.",
                    other.name,
                    other.level.name()
                ));
            }
        }

        let old = old.unwrap_or(&name);
        self.change_settings(|settings| {
            match settings.fields.iter_mut().find(|defined| defined.name == *old) {
                Some(defined) => *defined = field,
                None => settings.fields.push(field),
            }
            for view in &mut settings.views {
                view.rename_field(old, &name);
            }
            for published in settings.published.iter_mut().flatten().filter(|published| *published == old) {
                *published = name.clone();
            }
            // An imported column that has no cells gives way.
            let columns = &mut settings.table.columns;
            let is_imported = columns.contains(old);
            columns.retain(|heading| heading == old || !is_imported || search_key(heading) != search_key(&name));
            for heading in columns {
                if heading == old || search_key(heading) == search_key(&name) {
                    *heading = name.clone();
                }
            }
        });

        if *old != name {
            self.change_all_cells(|cells| {
                if let Some(cell) = cells.remove(old) {
                    cells.insert(name.clone(), cell);
                }
            });
        }
        Ok(())
    }

    pub(super) fn delete_field(&mut self, name: &Text) {
        self.change_settings(|settings| {
            settings.fields.retain(|field| field.name != *name);
            settings.table.columns.retain(|heading| heading != name);
            for view in &mut settings.views {
                view.remove_field(name);
            }
        });
        self.change_all_cells(|cells| {
            cells.remove(name);
        });
    }

    /// In the defaults of words, in frames and in arguments. An override that is left with nothing to say goes.
    fn change_all_cells(&mut self, change: impl Fn(&mut OtherColumns)) {
        let before = self.lexicon.clone();
        for word in before.words().filter(|word| !word.defaults.other.is_empty()) {
            let mut word = Word::clone(word);
            change(&mut word.defaults.other);
            self.change(Change::word(word));
        }

        let change_override = |cells: &mut Option<OtherColumns>, inherited: &OtherColumns| {
            let mut inherited = inherited.clone();
            change(&mut inherited);
            cells.take_if(|cells| {
                change(cells);
                *cells == inherited
            });
        };
        for old in before.entries() {
            let mut entry = Entry::clone(old);
            change_override(&mut entry.details.other, &before.inherited_details(old).unwrap_or_default().other);
            match &mut entry.body {
                Body::Base(arguments) => {
                    for argument in Arc::make_mut(arguments) {
                        change(&mut argument.other);
                    }
                }
                Body::Derived(alternation) => {
                    let Some(base) = before.frame(&alternation.base) else { continue };
                    for slot in &mut alternation.slots {
                        let inherited = &slot.inherited(&base.arguments).other;
                        change_override(&mut slot.overrides.other, inherited);
                    }
                }
            }
            self.change(Change::entry(entry));
        }
    }

    /// A frame overrides all its cells or none. So that each is inherited by itself, those that were as in the base follow it.
    pub(super) fn hand_down_cells(&mut self, id: &FrameId, before: &Lexicon) -> Outcome {
        for derived in before.descendants(id) {
            let mut entry = self.entry(derived)?;
            let Body::Derived(alternation) = &mut entry.body else { continue };
            let Some(old_base) = before.frame(&alternation.base) else { continue };
            let base = self.frame(&alternation.base)?;

            let (old, new) = (&old_base.details.other, &base.details.other);
            if let Some(cells) = entry.details.other.as_ref().and_then(|own| followed(own, old, new)) {
                entry.details.set(DetailValue::Other(cells), &base.details);
            }
            for slot in &mut alternation.slots {
                let (old, new) = (slot.inherited(&old_base.arguments), slot.inherited(&base.arguments));
                if let Some(cells) = slot.overrides.other.as_ref().and_then(|own| followed(own, &old.other, &new.other))
                {
                    slot.overrides.set(ArgumentValue::Other(cells), new);
                }
            }
            self.change(Change::entry(entry));
        }
        Ok(())
    }

    /// The cells without the empty ones. A value outside a closed list is refused, unless `known` has it already.
    pub(super) fn admitted(&self, mut cells: OtherColumns, known: &[&OtherColumns]) -> Result<OtherColumns, Refusal> {
        cells.retain(|_, cell| !cell.is_empty());
        for (name, cell) in &cells {
            if let Some(field) = self.lexicon.settings().field(name) {
                let known = known.iter().filter_map(|cells| cells.get(name));
                let known: Vec<&str> = known.flat_map(|cell| OwnField::values_in(cell)).collect();
                if let Some(new) = OwnField::values_in(cell).find(|own| !field.admits(own) && !known.contains(own)) {
                    return refuse(field.objection_to(new));
                }
            }
        }
        Ok(cells)
    }
}

/// A derived frame's cells after those of its base have gone from `old` to `new`. `None` if they have not changed.
fn followed(own: &OtherColumns, old: &OtherColumns, new: &OtherColumns) -> Option<OtherColumns> {
    if old == new {
        return None;
    }
    let is_inherited = |name: &Text| own.get(name) == old.get(name);
    let overridden = own.iter().filter(|(name, _)| !is_inherited(name));
    let inherited = new.iter().filter(|(name, _)| is_inherited(name));
    Some(overridden.chain(inherited).map(|(name, cell)| (name.clone(), cell.clone())).collect())
}
