//! New ids, and the hashes that go into files.

/// An id is a letter and this many bits, as twelve hexadecimal digits.
const ID_BITS: u32 = 48;

const FNV_OFFSET_BASIS: u64 = 0xcbf2_9ce4_8422_2325;
const FNV_PRIME: u64 = 0x100_0000_01b3;

/// A new id. It is random so that two people's additions do not collide in a merge.
pub fn fresh_id<T: for<'a> From<&'a str>>(prefix: char) -> T {
    T::from(&format!("{prefix}{:012x}", fastrand::u64(..1 << ID_BITS)))
}

/// FNV-1a over the parts. Hashes go into files, so they must be the same in every build.
pub fn stable_hash<'a>(parts: impl IntoIterator<Item = &'a str>) -> u64 {
    hash_bytes(parts.into_iter().flat_map(|part| part.bytes().chain([END_OF_PART])))
}

/// No text holds this byte.
pub const END_OF_PART: u8 = 0xff;

pub fn hash_bytes(bytes: impl Iterator<Item = u8>) -> u64 {
    bytes.fold(FNV_OFFSET_BASIS, |hash, byte| (hash ^ u64::from(byte)).wrapping_mul(FNV_PRIME))
}

/// An id that is the same whenever it is made from the same parts.
pub fn derived_id<'a, T: for<'b> From<&'b str>>(prefix: char, parts: impl IntoIterator<Item = &'a str>) -> T {
    T::from(&format!("{prefix}{:012x}", stable_hash(parts) >> (u64::BITS - ID_BITS)))
}
