//! The samples, queries and replies that JavaScript sends. outgoing.ts writes this format.

use zenoh::{
    bytes::ZBytes,
    time::{NTP64, Timestamp, TimestampId},
};

/// In place of a length: the field is absent.
const ABSENT: u32 = u32::MAX;

pub struct OutgoingSample {
    pub stamp: Option<Timestamp>,
    pub attachment: Option<ZBytes>,
    pub payload: Option<ZBytes>,
}

/// Reads a length and that many bytes. Returns the field and the bytes after it, or `None` if they run out.
fn read_field(bytes: &[u8]) -> Option<(Option<ZBytes>, &[u8])> {
    let (length, rest) = bytes.split_first_chunk()?;
    match u32::from_le_bytes(*length) {
        ABSENT => Some((None, rest)),
        length => rest.split_at_checked(length as usize).map(|(own, rest)| (Some(own.into()), rest)),
    }
}

impl OutgoingSample {
    /// `bytes` holds the timestamp's id (zeros for none) and nanoseconds, then the attachment and the payload,
    /// each after its length. A large payload is passed separately, as `large`.
    pub fn read(bytes: &[u8], large: Option<ZBytes>) -> Option<Self> {
        let (id, rest) = bytes.split_first_chunk::<16>()?;
        let (nanoseconds, rest) = rest.split_first_chunk()?;
        // NTP64 is seconds in fixed point with 32 fractional bits.
        let time = (u128::from(u64::from_le_bytes(*nanoseconds)) << 32).div_ceil(1_000_000_000);
        let (attachment, rest) = read_field(rest)?;
        Some(Self {
            stamp: TimestampId::try_from(id).ok().map(|id| Timestamp::new(NTP64(time as u64), id)),
            attachment,
            payload: large.or(read_field(rest)?.0),
        })
    }

    pub fn size(&self) -> usize {
        [&self.attachment, &self.payload].into_iter().flatten().map(ZBytes::len).sum()
    }
}
