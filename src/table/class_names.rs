//! What a cell calls a class or a concept: its label, with its id in brackets where the label alone would not tell.

use crate::hierarchy::{ClassId, Hierarchy};
use crate::lists::sorted_set;
use crate::text::{Text, join};
use rustc_hash::FxHashMap;
use smallvec::SmallVec;

const MOST_NAMESAKES_LISTED: usize = 4;

pub struct ClassNames {
    hierarchy: Hierarchy,
    by_label: FxHashMap<Text, SmallVec<[ClassId; 1]>>,
}

impl ClassNames {
    pub fn new(hierarchy: &Hierarchy) -> Self {
        let mut by_label: FxHashMap<Text, SmallVec<[ClassId; 1]>> = FxHashMap::default();
        for id in hierarchy.classes.keys() {
            by_label.entry(hierarchy.label(id).into()).or_default().push(id.clone());
        }
        Self { hierarchy: hierarchy.clone(), by_label }
    }

    pub fn are_of(&self, hierarchy: &Hierarchy) -> bool {
        self.hierarchy.classes.ptr_eq(&hierarchy.classes)
    }

    pub fn name(&self, id: &ClassId) -> String {
        let label = self.hierarchy.label(id);
        match self.by_label.get(label) {
            Some(namesakes) if namesakes.len() > 1 => format!("{label} [{id}]"),
            _ => label.to_owned(),
        }
    }

    /// Takes a bare id too, as an exported table has it.
    pub fn class(&self, name: &str) -> Result<ClassId, String> {
        let namesakes = self.by_label.get(name).map_or(&[][..], SmallVec::as_slice);
        if let [only] = namesakes {
            return Ok(only.clone());
        }

        let bracketed = name.strip_suffix(']').and_then(|open| open.rsplit_once(" [")).map(|(_, id)| id);
        for id in [Some(name), bracketed].into_iter().flatten().map(ClassId::from) {
            if self.hierarchy.classes.contains_key(&id) {
                return Ok(id);
            }
        }

        if namesakes.is_empty() {
            return Err(format!("no class is called “{name}”"));
        }
        let names = sorted_set(namesakes.iter().take(MOST_NAMESAKES_LISTED).map(|id| self.name(id)));
        Err(format!("{} classes are called “{name}”. Write one as “{}”", namesakes.len(), join(names, "” or “")))
    }
}
