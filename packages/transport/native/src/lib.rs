//! Zenoh for Node, and nothing of ROS. No call here waits for the network, and each catches its panics.
//! binding.ts declares this interface. Users keep built copies, so renaming a method needs a new version.

mod heap;
mod inbox;
mod outgoing;
mod peer;
mod worker;

use std::{
    sync::{Arc, Mutex, MutexGuard, PoisonError},
    time::Duration,
};

use napi::{
    bindgen_prelude::{Error, Function, Result, Uint8Array, Uint8ArraySlice},
    threadsafe_function::ThreadsafeFunctionCallMode,
};
use napi_derive::napi;
use zenoh::{Config, bytes::ZBytes, qos::CongestionControl};

use inbox::{Inbox, Kind};
use outgoing::OutgoingSample;
use peer::Publishers;
use worker::Worker;

/// A message up to this size is never fragmented, so Zenoh waits at most `wait_before_drop` for room.
const DIRECT_BYTES: usize = 32 << 10;

fn lock<T>(mutex: &Mutex<T>) -> MutexGuard<'_, T> {
    mutex.lock().unwrap_or_else(PoisonError::into_inner)
}

fn js_error(error: impl ToString) -> Error {
    Error::from_reason(error.to_string())
}

/// A large payload stays in JavaScript's memory until Zenoh has sent it.
fn read_sample(packed: &[u8], large: Option<Uint8Array>) -> Result<OutgoingSample> {
    if large.is_some() {
        heap::keep_freed_memory();
    }
    let large = large.map(|array| ZBytes::from(bytes::Bytes::from_owner(array)));
    OutgoingSample::read(packed, large).ok_or_else(|| js_error("a parcel ends early"))
}

#[napi(object)]
pub struct PublisherOptions {
    pub is_reliable: bool,
    pub blocks: bool,
    pub priority: u8,
    pub is_express: bool,
    pub encoding: Option<String>,
}

#[napi(object)]
pub struct QueryOptions {
    pub complete_only: bool,
    pub any_reply_key: bool,
    pub timeout_ms: u32,
}

#[napi]
pub struct Session {
    inbox: Arc<Inbox>,
    publishers: Publishers,
    worker: Worker,
}

#[napi]
impl Session {
    /// The session opens in the background. As in rmw_zenoh, a bad setting only gives a warning.
    #[napi(constructor, catch_unwind)]
    pub fn new(
        file: Option<String>,
        settings: Vec<(String, String)>,
        wake: Function<(), ()>,
    ) -> Result<Self> {
        zenoh::init_log_from_env_or("off");
        let mut config = file.map_or(Ok(Config::default()), Config::from_file).map_err(js_error)?;
        let wake = wake.build_threadsafe_function().build()?;
        let inbox = Arc::new(Inbox::new(Box::new(move || {
            wake.call((), ThreadsafeFunctionCallMode::NonBlocking);
        })));
        for (key, value) in settings {
            if config.insert_json5(&key, &value).is_err() {
                inbox.push_text(Kind::Warning, 0, &format!("{key}={value}"));
            }
        }
        let publishers = Publishers::default();
        let worker = Worker::start(config, inbox.clone(), publishers.clone()).map_err(js_error)?;
        Ok(Self { inbox, publishers, worker })
    }

    #[napi(catch_unwind)]
    pub fn take(&self, mut target: Uint8ArraySlice, offset: u32) -> u32 {
        // SAFETY: JavaScript is inside this call, and reads nothing beyond `offset` until it has returned.
        let target = unsafe { target.as_mut() };
        self.inbox.take(&mut target[offset as usize..]) as u32
    }

    #[napi(catch_unwind)]
    pub fn take_large(&self) -> Uint8Array {
        heap::keep_freed_memory();
        self.inbox.take_large().into()
    }

    #[napi(catch_unwind)]
    pub fn declare_outlet(&self, id: u32, key: String, options: PublisherOptions) {
        self.worker.run(0, move |peer| peer.declare_publisher(id, key, options));
    }

    /// Returns false, and drops the sample, if more than `limit` bytes are waiting already.
    #[napi(catch_unwind)]
    pub fn put(&self, id: u32, limit: u32, packed: &[u8], large: Option<Uint8Array>) -> Result<bool> {
        let sample = read_sample(packed, large)?;
        let backlog = self.worker.backlog();
        // Fast path: with the queue empty, a small droppable message is sent from this thread. It cannot block
        // for long or overtake another, and this saves waking the worker.
        if backlog == 0 && sample.size() <= DIRECT_BYTES {
            let publisher = lock(&self.publishers).get(&id).cloned();
            if let Some(publisher) = publisher.filter(|it| it.congestion_control() == CongestionControl::Drop)
            {
                return Ok(peer::put(&publisher, sample).is_ok());
            }
        }
        if backlog > limit as usize {
            return Ok(false);
        }
        Ok(self.worker.run(sample.size(), move |peer| peer.put(id, sample)))
    }

    #[napi(catch_unwind)]
    pub fn backlog(&self) -> f64 {
        self.worker.backlog() as f64
    }

    #[napi(catch_unwind)]
    pub fn subscribe(&self, id: u32, key: String) {
        self.worker.run(0, move |peer| peer.subscribe(id, key));
    }

    #[napi(catch_unwind)]
    pub fn answer(&self, id: u32, key: String, is_complete: bool) {
        self.worker.run(0, move |peer| peer.declare_queryable(id, key, is_complete));
    }

    #[napi(catch_unwind)]
    pub fn reply(
        &self,
        number: u32,
        key: Option<String>,
        packed: &[u8],
        large: Option<Uint8Array>,
    ) -> Result<()> {
        let sample = read_sample(packed, large)?;
        self.worker.run(sample.size(), move |peer| {
            peer.reply(number, key, sample);
            Ok(())
        });
        Ok(())
    }

    #[napi(catch_unwind)]
    pub fn finish(&self, number: u32) {
        self.worker.run(0, move |peer| {
            peer.finish(number);
            Ok(())
        });
    }

    #[napi(catch_unwind)]
    pub fn query(
        &self,
        id: u32,
        selector: String,
        options: QueryOptions,
        packed: &[u8],
        large: Option<Uint8Array>,
    ) -> Result<()> {
        let sample = read_sample(packed, large)?;
        self.worker.run(sample.size(), move |peer| peer.query(id, selector, options, sample));
        Ok(())
    }

    #[napi(catch_unwind)]
    pub fn declare_token(&self, id: u32, key: String) {
        self.worker.run(0, move |peer| peer.declare_token(id, key));
    }

    #[napi(catch_unwind)]
    pub fn watch_tokens(&self, id: u32, key: String) {
        self.worker.run(0, move |peer| peer.watch_tokens(id, key));
    }

    #[napi(catch_unwind)]
    pub fn list_tokens(&self, id: u32, key: String) {
        self.worker.run(0, move |peer| peer.list_tokens(id, key));
    }

    #[napi(catch_unwind)]
    pub fn flush(&self, id: u32, asks_peers: bool) {
        self.worker.run(0, move |peer| peer.flush(id, asks_peers));
    }

    #[napi(catch_unwind)]
    pub fn undeclare(&self, id: u32) {
        self.worker.run(0, move |peer| {
            peer.undeclare(id);
            Ok(())
        });
    }

    /// Queued messages are sent first. `wait_ms` blocks the event loop, so only an exiting process should use it.
    #[napi(catch_unwind)]
    pub fn close(&mut self, wait_ms: u32) {
        self.worker.finish(Duration::from_millis(wait_ms.into()));
    }

    #[napi(catch_unwind)]
    pub fn release(&self) {
        self.inbox.shut();
    }

    /// Panics on both threads, so that a test can show that the process lives on.
    #[napi(catch_unwind)]
    pub fn panic(&self) {
        self.worker.run(0, |_| panic!("as asked"));
        panic!("as asked");
    }
}
