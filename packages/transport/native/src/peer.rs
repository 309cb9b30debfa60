//! One Zenoh session, and all that is declared on it.

use std::{
    any::Any,
    collections::HashMap,
    sync::{
        Arc, Mutex,
        atomic::{AtomicU32, Ordering},
    },
    time::Duration,
};

use zenoh::{
    Config, Result, Session, Wait,
    bytes::Encoding,
    config::WhatAmI,
    pubsub::Publisher,
    qos::{CongestionControl, Priority, Reliability},
    query::{ConsolidationMode, Query, QueryTarget, Reply, ReplyKeyExpr},
    sample::{Sample, SampleKind},
};

use crate::{
    PublisherOptions, QueryOptions,
    inbox::{Event, Inbox, Kind},
    lock,
    outgoing::OutgoingSample,
};

const MAX_OPEN_QUERIES: usize = 10_000;
const ROUTER_TIMEOUT: Duration = Duration::from_secs(10);
/// Shorter than the router's, so that one frozen node does not delay the start of all the others.
const PEER_TIMEOUT: Duration = Duration::from_secs(1);

pub type Publishers = Arc<Mutex<HashMap<u32, Arc<Publisher<'static>>>>>;

pub struct Peer {
    pub session: Session,
    inbox: Arc<Inbox>,
    publishers: Publishers,
    declarations: HashMap<u32, Box<dyn Any + Send>>,
    queries: Arc<Mutex<HashMap<u32, Query>>>,
    query_count: Arc<AtomicU32>,
}

pub fn put(publisher: &Publisher, sample: OutgoingSample) -> Result<()> {
    publisher
        .put(sample.payload.unwrap_or_default())
        .attachment(sample.attachment)
        .timestamp(sample.stamp)
        .wait()
}

/// Queues a sample for JavaScript. To save decoding, it omits a key equal to `declared`, and the default encoding.
fn forward(inbox: &Inbox, kind: Kind, id: u32, declared: &str, sample: &Sample) {
    let key = sample.key_expr().as_str();
    let encoding = (*sample.encoding() != Encoding::ZENOH_BYTES).then(|| sample.encoding().to_string());
    if sample.kind() == SampleKind::Put {
        inbox.push(Event {
            kind,
            id,
            number: 0,
            key: if key == declared { "" } else { key },
            text: encoding.as_deref().unwrap_or_default(),
            attachment: sample.attachment(),
            payload: Some(sample.payload()),
        });
    }
}

/// Emits a request's `End` event when dropped. Zenoh drops a callback, and so this, when its query has ended.
struct EndOnDrop(Arc<Inbox>, u32);

impl Drop for EndOnDrop {
    fn drop(&mut self) {
        self.0.push_text(Kind::End, self.1, "");
    }
}

impl Peer {
    pub fn open(config: Config, inbox: Arc<Inbox>, publishers: Publishers) -> Result<Self> {
        let session = zenoh::open(config).wait()?;
        let events = inbox.clone();
        session
            .info()
            .transport_events_listener()
            .history(true)
            .callback(move |event| {
                let kind = if event.kind() == SampleKind::Put { Kind::Linked } else { Kind::Unlinked };
                let (key, text) =
                    (&event.transport().zid().to_string(), event.transport().whatami().to_str());
                events.push(Event { kind, key, text, ..Event::default() });
            })
            .background()
            .wait()?;
        inbox.push_text(Kind::Opened, 0, &session.zid().to_string());
        let (declarations, queries, query_count) = Default::default();
        Ok(Self { session, inbox, publishers, declarations, queries, query_count })
    }

    pub fn declare_publisher(&mut self, id: u32, key: String, options: PublisherOptions) -> Result<()> {
        let publisher = self
            .session
            .declare_publisher(key)
            .reliability(if options.is_reliable { Reliability::Reliable } else { Reliability::BestEffort })
            .congestion_control(if options.blocks {
                CongestionControl::Block
            } else {
                CongestionControl::Drop
            })
            .priority(Priority::try_from(options.priority)?)
            .express(options.is_express)
            .encoding(options.encoding.map_or(Encoding::ZENOH_BYTES, Encoding::from))
            .wait()?;
        lock(&self.publishers).insert(id, Arc::new(publisher));
        Ok(())
    }

    pub fn put(&self, id: u32, sample: OutgoingSample) -> Result<()> {
        let publisher = lock(&self.publishers).get(&id).cloned();
        publisher.map_or(Ok(()), |publisher| put(&publisher, sample))
    }

    pub fn subscribe(&mut self, id: u32, key: String) -> Result<()> {
        let inbox = self.inbox.clone();
        let builder = self.session.declare_subscriber(key.clone());
        let subscriber =
            builder.callback(move |sample| forward(&inbox, Kind::Sample, id, &key, &sample)).wait()?;
        self.keep(id, subscriber)
    }

    pub fn declare_queryable(&mut self, id: u32, key: String, is_complete: bool) -> Result<()> {
        let (inbox, queries, count) = (self.inbox.clone(), self.queries.clone(), self.query_count.clone());
        let on_query = move |query: Query| {
            let number = count.fetch_add(1, Ordering::Relaxed);
            let mut open = lock(&queries);
            let (text, attachment, payload) =
                (query.parameters().as_str(), query.attachment(), query.payload());
            let event = Event { kind: Kind::Query, id, number, key: "", text, attachment, payload };
            // A query that is not stored here is dropped, which ends it without a reply.
            if open.len() < MAX_OPEN_QUERIES && inbox.push(event) {
                open.insert(number, query.clone());
            }
        };
        let queryable =
            self.session.declare_queryable(key).complete(is_complete).callback(on_query).wait()?;
        self.keep(id, queryable)
    }

    /// Without a key, it sends an error reply. A reply on a key that the query does not accept is ignored.
    pub fn reply(&self, number: u32, key: Option<String>, sample: OutgoingSample) {
        let Some(query) = lock(&self.queries).get(&number).cloned() else { return };
        let payload = sample.payload.unwrap_or_default();
        let _refused = match key {
            Some(key) => {
                query.reply(key, payload).attachment(sample.attachment).timestamp(sample.stamp).wait()
            }
            None => query.reply_err(payload).wait(),
        };
    }

    pub fn finish(&self, number: u32) {
        // Dropping a query sends its final response, which may block, so the lock is released first.
        let query = lock(&self.queries).remove(&number);
        drop(query);
    }

    pub fn query(
        &self,
        id: u32,
        selector: String,
        options: QueryOptions,
        sample: OutgoingSample,
    ) -> Result<()> {
        let end_on_drop = EndOnDrop(self.inbox.clone(), id);
        let on_reply = move |reply: Reply| {
            let EndOnDrop(inbox, id) = &end_on_drop;
            match reply.result() {
                Ok(sample) => forward(inbox, Kind::Reply, *id, "", sample),
                Err(error) => inbox.push_text(
                    Kind::ReplyError,
                    *id,
                    &String::from_utf8_lossy(&error.payload().to_bytes()),
                ),
            }
        };
        let mut builder = self
            .session
            .get(selector)
            .target(if options.complete_only { QueryTarget::AllComplete } else { QueryTarget::All })
            .consolidation(ConsolidationMode::None)
            .accept_replies(if options.any_reply_key {
                ReplyKeyExpr::Any
            } else {
                ReplyKeyExpr::MatchingQuery
            })
            .timeout(Duration::from_millis(options.timeout_ms.into()))
            .attachment(sample.attachment);
        if let Some(payload) = sample.payload {
            builder = builder.payload(payload);
        }
        builder.callback(on_reply).wait()
    }

    pub fn declare_token(&mut self, id: u32, key: String) -> Result<()> {
        let token = self.session.liveliness().declare_token(key).wait()?;
        self.keep(id, token)
    }

    pub fn watch_tokens(&mut self, id: u32, key: String) -> Result<()> {
        let inbox = self.inbox.clone();
        let on_sample = move |sample: Sample| {
            let kind = if sample.kind() == SampleKind::Put { Kind::TokenAlive } else { Kind::TokenGone };
            inbox.push_text(kind, id, sample.key_expr());
        };
        let subscriber =
            self.session.liveliness().declare_subscriber(key).history(true).callback(on_sample).wait()?;
        self.keep(id, subscriber)
    }

    pub fn list_tokens(&self, id: u32, key: String) -> Result<()> {
        let end_on_drop = EndOnDrop(self.inbox.clone(), id);
        let on_reply = move |reply: Reply| {
            let EndOnDrop(inbox, id) = &end_on_drop;
            if let Ok(sample) = reply.result() {
                inbox.push_text(Kind::TokenAlive, *id, sample.key_expr());
            }
        };
        self.session.liveliness().get(key).timeout(ROUTER_TIMEOUT).callback(on_reply).wait()
    }

    /// Makes a round trip to each linked router, and optionally each peer, by querying an admin-space key that
    /// does not exist. Emits a `Reply` event for each router.
    pub fn flush(&self, id: u32, asks_peers: bool) -> Result<()> {
        let end_on_drop = Arc::new(EndOnDrop(self.inbox.clone(), id));
        for transport in self.session.info().transports().wait() {
            let (end_on_drop, role) = (end_on_drop.clone(), transport.whatami());
            if role == WhatAmI::Router {
                self.inbox.push_text(Kind::Reply, id, "");
            } else if !asks_peers {
                continue;
            }
            self.session
                .get(format!("@/{}/{role}/flush", transport.zid()))
                .timeout(if role == WhatAmI::Router { ROUTER_TIMEOUT } else { PEER_TIMEOUT })
                .callback(move |_| {
                    // Captured so that `End` is emitted only when the last of these queries has ended.
                    let _held = &end_on_drop;
                })
                .wait()?;
        }
        Ok(())
    }

    pub fn undeclare(&mut self, id: u32) {
        let publisher = lock(&self.publishers).remove(&id);
        drop((publisher, self.declarations.remove(&id)));
    }

    fn keep(&mut self, id: u32, declaration: impl Any + Send) -> Result<()> {
        self.declarations.insert(id, Box::new(declaration));
        Ok(())
    }
}

impl Drop for Peer {
    /// Closes the session after an error or a panic too, so that it does not stay in the graph.
    fn drop(&mut self) {
        let _already_closed = self.session.close().wait();
    }
}
