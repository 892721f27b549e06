//! The lasting name of a workspace.

use serde::de::{self, EnumAccess, VariantAccess, Visitor};
use serde::{Deserialize, Deserializer, Serialize, Serializer};
use std::fmt;

/// One word that tells a workspace from the others. The preferences store it as the variant of an enum, so it must
/// not change.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct WorkspaceId(pub &'static str);

const ENUM_NAME: &str = "Workspace";

impl Serialize for WorkspaceId {
    fn serialize<S: Serializer>(&self, serializer: S) -> Result<S::Ok, S::Error> {
        serializer.serialize_unit_variant(ENUM_NAME, 0, self.0)
    }
}

impl<'de> Deserialize<'de> for WorkspaceId {
    fn deserialize<D: Deserializer<'de>>(deserializer: D) -> Result<Self, D::Error> {
        deserializer.deserialize_enum(ENUM_NAME, &[], AnyVariant)
    }
}

/// Reads a variant of any name, since the list of workspaces is not known here.
#[derive(Clone, Copy)]
struct AnyVariant;

impl<'de> Visitor<'de> for AnyVariant {
    type Value = WorkspaceId;

    fn expecting(&self, formatter: &mut fmt::Formatter) -> fmt::Result {
        formatter.write_str("the name of a workspace")
    }

    fn visit_enum<A: EnumAccess<'de>>(self, data: A) -> Result<WorkspaceId, A::Error> {
        let (id, variant) = data.variant_seed(self)?;
        variant.unit_variant()?;
        Ok(id)
    }

    fn visit_str<E: de::Error>(self, name: &str) -> Result<WorkspaceId, E> {
        // One word is read, once, when the program starts.
        Ok(WorkspaceId(name.to_owned().leak()))
    }
}

impl<'de> de::DeserializeSeed<'de> for AnyVariant {
    type Value = WorkspaceId;

    fn deserialize<D: Deserializer<'de>>(self, deserializer: D) -> Result<WorkspaceId, D::Error> {
        deserializer.deserialize_identifier(self)
    }
}
