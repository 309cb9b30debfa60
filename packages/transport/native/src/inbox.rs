//! Events on their way from Zenoh's threads to JavaScript, packed so that one call takes many.
//! events.ts reads this format.

use std::{collections::VecDeque, sync::Mutex};

use zenoh::bytes::ZBytes;

use crate::lock;

/// When this much is queued, further data is dropped. The largest message still fits.
const MAX_BYTES: usize = 300 << 20;
const BATCH_BYTES: usize = 128 << 10;
/// A payload of this size arrived in fragments. It is joined once, and JavaScript takes that buffer without a copy.
const LARGE_BYTES: usize = 64 << 10;
/// In place of a length: the field is absent.
const ABSENT: u32 = u32::MAX;
/// In place of a length: the payload is in the queue of large ones.
const LARGE: u32 = u32::MAX - 1;

/// events.ts lists these in the same order.
#[derive(Clone, Copy, Default, PartialEq)]
pub enum Kind {
    #[default]
    Sample,
    Query,
    Reply,
    ReplyError,
    End,
    TokenAlive,
    TokenGone,
    /// A link came or went. `key` is the far end, and `text` its role.
    Linked,
    Unlinked,
    Opened,
    Failed,
    Closed,
    Warning,
}

#[derive(Default)]
pub struct Event<'a> {
    pub kind: Kind,
    /// The declaration or request that it belongs to. 0 for an event of the session itself.
    pub id: u32,
    /// Identifies an incoming query.
    pub number: u32,
    pub key: &'a str,
    pub text: &'a str,
    pub attachment: Option<&'a ZBytes>,
    pub payload: Option<&'a ZBytes>,
}

#[derive(Default)]
struct Queue {
    batches: VecDeque<Vec<u8>>,
    large: VecDeque<Vec<u8>>,
    bytes: usize,
    /// JavaScript was woken and has not yet found the queue empty, so it need not be woken again.
    is_wake_pending: bool,
    wake: Option<Box<dyn Fn() + Send>>,
}

pub struct Inbox(Mutex<Queue>);

fn append<'a>(batch: &mut Vec<u8>, length: usize, parts: impl IntoIterator<Item = &'a [u8]>) {
    batch.extend((length as u32).to_le_bytes());
    for part in parts {
        batch.extend_from_slice(part);
    }
}

impl Inbox {
    pub fn new(wake: Box<dyn Fn() + Send>) -> Self {
        Self(Mutex::new(Queue { wake: Some(wake), ..Queue::default() }))
    }

    pub fn push_text(&self, kind: Kind, id: u32, text: &str) {
        self.push(Event { kind, id, text, ..Event::default() });
    }

    /// Returns false if the event was dropped. A full queue drops only samples, queries and replies.
    pub fn push(&self, event: Event) -> bool {
        let size = event.payload.map_or(0, ZBytes::len);
        let large = event.payload.filter(|_| size >= LARGE_BYTES).map(|bytes| bytes.to_bytes().into_owned());
        let mut guard = lock(&self.0);
        let queue = &mut *guard;
        let is_data = matches!(event.kind, Kind::Sample | Kind::Query | Kind::Reply);
        let Some(wake) = &queue.wake else { return false };
        if is_data && queue.bytes + size > MAX_BYTES {
            return false;
        }
        let has_room = queue.batches.back().is_some_and(|batch| batch.len() < BATCH_BYTES);
        let last_batch = if has_room { queue.batches.pop_back() } else { None };
        let mut batch = last_batch.unwrap_or_else(|| Vec::with_capacity(512));
        let before = batch.len();
        for word in [event.kind as u32, event.id, event.number] {
            batch.extend(word.to_le_bytes());
        }
        for text in [event.key, event.text] {
            append(&mut batch, text.len(), [text.as_bytes()]);
        }
        for (field, is_large) in [(event.attachment, false), (event.payload, large.is_some())] {
            match field {
                None => batch.extend(ABSENT.to_le_bytes()),
                Some(_) if is_large => batch.extend(LARGE.to_le_bytes()),
                Some(bytes) => append(&mut batch, bytes.len(), bytes.slices()),
            }
        }
        queue.bytes += batch.len() - before + large.as_ref().map_or(0, Vec::len);
        queue.batches.push_back(batch);
        queue.large.extend(large);
        if !std::mem::replace(&mut queue.is_wake_pending, true) {
            wake();
        }
        true
    }

    /// Returns the next batch's length, or 0 if there is none. The batch is moved into `target` only if it fits.
    pub fn take(&self, target: &mut [u8]) -> usize {
        let mut queue = lock(&self.0);
        let length = queue.batches.front().map_or(0, Vec::len);
        queue.is_wake_pending = length > 0;
        if length <= target.len()
            && let Some(batch) = queue.batches.pop_front()
        {
            queue.bytes -= length;
            drop(queue);
            target[..length].copy_from_slice(&batch);
        }
        length
    }

    pub fn take_large(&self) -> Vec<u8> {
        let mut queue = lock(&self.0);
        let payload = queue.large.pop_front().unwrap_or_default();
        queue.bytes -= payload.len();
        payload
    }

    /// Discards all queued and future events, and lets Node's event loop end.
    pub fn shut(&self) {
        *lock(&self.0) = Queue::default();
    }
}
