//! Records whose fields can be inherited and overridden one by one.

/// Declares a record, and with it:
/// - its overrides, where `None` is "inherited" and `Some` of an empty value is "overridden to be empty";
/// - an enum that names its fields, and one that carries the value of a field.
///
/// The first enum must be given an `is_inherited`. A field that is not inherited is stored with the overrides whenever it
/// has a value, and never counts as one.
macro_rules! inheritable {
    (
        $(#[$doc:meta])*
        $record:ident, $overrides:ident, $field:ident, $value:ident {
            $($(#[$field_doc:meta])* $name:ident as $variant:ident($label:literal): $type:ty,)*
        }
    ) => {
        $(#[$doc])*
        #[derive(Clone, Debug, Default, PartialEq, Eq, serde::Serialize, serde::Deserialize)]
        #[serde(default, deny_unknown_fields)]
        pub struct $record {
            $(
                $(#[$field_doc])*
                #[serde(skip_serializing_if = "crate::lexicon::is_default")]
                pub $name: $type,
            )*
        }

        #[derive(Clone, Debug, Default, PartialEq, Eq, serde::Serialize, serde::Deserialize)]
        #[serde(default, deny_unknown_fields)]
        pub struct $overrides {
            $(
                #[serde(skip_serializing_if = "Option::is_none")]
                pub $name: Option<$type>,
            )*
        }

        #[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
        pub enum $field {
            $($variant,)*
        }

        #[derive(Clone, Debug, PartialEq, Eq)]
        pub enum $value {
            $($variant($type),)*
        }

        impl $field {
            pub const ALL: &[Self] = &[$(Self::$variant,)*];

            pub fn label(self) -> &'static str {
                match self {
                    $(Self::$variant => $label,)*
                }
            }
        }

        impl $value {
            pub fn field(&self) -> $field {
                match self {
                    $(Self::$variant(_) => $field::$variant,)*
                }
            }
        }

        impl $record {
            pub fn get(&self, field: $field) -> $value {
                match field {
                    $($field::$variant => $value::$variant(self.$name.clone()),)*
                }
            }

            pub fn set(&mut self, value: $value) {
                match value {
                    $($value::$variant(value) => self.$name = value,)*
                }
            }

            /// How many fields have a value.
            pub fn size(&self) -> usize {
                $field::ALL.iter().filter(|&&field| self.has(field)).count()
            }

            pub fn has(&self, field: $field) -> bool {
                match field {
                    $($field::$variant => !crate::lexicon::is_default(&self.$name),)*
                }
            }

            /// How many values it shares with `parent`, and in how many fields it differs.
            pub fn inheritance_from(&self, parent: &Self) -> (usize, usize) {
                let overrides = self.overrides_of(parent);
                let inherited = $field::ALL.iter().filter(|&&field| self.has(field) && !overrides.has(field));
                (inherited.filter(|field| field.is_inherited()).count(), overrides.size())
            }

            /// The fewest overrides that turn `parent` into this record.
            pub fn overrides_of(&self, parent: &Self) -> $overrides {
                $overrides {
                    $($name: crate::lexicon::inherit::differs(&self.$name, &parent.$name, $field::$variant.is_inherited())
                        .then(|| self.$name.clone()),)*
                }
            }
        }

        impl $overrides {
            pub fn applied_to(&self, parent: &$record) -> $record {
                $record {
                    $($name: match &self.$name {
                        Some(own) => own.clone(),
                        None if $field::$variant.is_inherited() => parent.$name.clone(),
                        None => Default::default(),
                    },)*
                }
            }

            /// How many fields are overridden.
            pub fn size(&self) -> usize {
                $field::ALL.iter().filter(|&&field| self.has(field)).count()
            }

            pub fn has(&self, field: $field) -> bool {
                match field {
                    $($field::$variant => self.$name.is_some() && field.is_inherited(),)*
                }
            }

            /// Overrides a field, or inherits it again if the value is the parent's.
            pub fn set(&mut self, value: $value, parent: &$record) {
                match value {
                    $($value::$variant(value) => {
                        let is_inherited = $field::$variant.is_inherited();
                        self.$name = crate::lexicon::inherit::differs(&value, &parent.$name, is_inherited).then_some(value);
                    })*
                }
            }
        }
    };
}
pub(super) use inheritable;

/// Whether a value is other than the field would have if nothing were stored for it.
pub(super) fn differs<T: Default + PartialEq>(value: &T, of_parent: &T, is_inherited: bool) -> bool {
    if is_inherited { value != of_parent } else { !is_default(value) }
}

pub fn is_default<T: Default + PartialEq>(value: &T) -> bool {
    *value == T::default()
}
