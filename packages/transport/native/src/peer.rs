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
    OutletOptions, QueryOptions,
    inbox::{Event, Inbox, Kind},
    lock,
    parcel::Parcel,
};

const MAX_OPEN_QUERIES: usize = 10_000;
const ROUTER_PATIENCE: Duration = Duration::from_secs(10);
/// Shorter, as a frozen node must not hold up every other one's start.
const PEER_PATIENCE: Duration = Duration::from_secs(1);

pub type Outlets = Arc<Mutex<HashMap<u32, Arc<Publisher<'static>>>>>;

pub struct Peer {
    pub session: Session,
    inbox: Arc<Inbox>,
    outlets: Outlets,
    declarations: HashMap<u32, Box<dyn Any + Send>>,
    queries: Arc<Mutex<HashMap<u32, Query>>>,
    query_count: Arc<AtomicU32>,
}

pub fn put(publisher: &Publisher, parcel: Parcel) -> Result<()> {
    publisher
        .put(parcel.payload.unwrap_or_default())
        .attachment(parcel.attachment)
        .timestamp(parcel.stamp)
        .wait()
}

/// The key is left out where it is `declared`, and the encoding where it is the default.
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

/// Tells of the end of a request when its last holder is dropped.
struct Ending(Arc<Inbox>, u32);

impl Drop for Ending {
    fn drop(&mut self) {
        self.0.tell(Kind::End, self.1, "");
    }
}

impl Peer {
    pub fn open(config: Config, inbox: Arc<Inbox>, outlets: Outlets) -> Result<Self> {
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
        inbox.tell(Kind::Opened, 0, &session.zid().to_string());
        let (declarations, queries, query_count) = Default::default();
        Ok(Self { session, inbox, outlets, declarations, queries, query_count })
    }

    pub fn declare_outlet(&mut self, id: u32, key: String, options: OutletOptions) -> Result<()> {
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
        lock(&self.outlets).insert(id, Arc::new(publisher));
        Ok(())
    }

    pub fn put(&self, id: u32, parcel: Parcel) -> Result<()> {
        let publisher = lock(&self.outlets).get(&id).cloned();
        publisher.map_or(Ok(()), |publisher| put(&publisher, parcel))
    }

    pub fn subscribe(&mut self, id: u32, key: String) -> Result<()> {
        let inbox = self.inbox.clone();
        let builder = self.session.declare_subscriber(key.clone());
        let subscriber =
            builder.callback(move |sample| forward(&inbox, Kind::Sample, id, &key, &sample)).wait()?;
        self.keep(id, subscriber)
    }

    pub fn answer(&mut self, id: u32, key: String, is_complete: bool) -> Result<()> {
        let (inbox, queries, count) = (self.inbox.clone(), self.queries.clone(), self.query_count.clone());
        let on_query = move |query: Query| {
            let number = count.fetch_add(1, Ordering::Relaxed);
            let mut open = lock(&queries);
            let (text, attachment, payload) =
                (query.parameters().as_str(), query.attachment(), query.payload());
            let event = Event { kind: Kind::Query, id, number, key: "", text, attachment, payload };
            // Otherwise it ends unanswered.
            if open.len() < MAX_OPEN_QUERIES && inbox.push(event) {
                open.insert(number, query.clone());
            }
        };
        let queryable =
            self.session.declare_queryable(key).complete(is_complete).callback(on_query).wait()?;
        self.keep(id, queryable)
    }

    /// Without a key it is an error. One that the asker does not accept is left out.
    pub fn reply(&self, number: u32, key: Option<String>, parcel: Parcel) {
        let Some(query) = lock(&self.queries).get(&number).cloned() else { return };
        let payload = parcel.payload.unwrap_or_default();
        let _refused = match key {
            Some(key) => {
                query.reply(key, payload).attachment(parcel.attachment).timestamp(parcel.stamp).wait()
            }
            None => query.reply_err(payload).wait(),
        };
    }

    pub fn finish(&self, number: u32) {
        // Dropping it sends, and so must not happen under the lock.
        let query = lock(&self.queries).remove(&number);
        drop(query);
    }

    pub fn query(&self, id: u32, selector: String, options: QueryOptions, parcel: Parcel) -> Result<()> {
        let ending = Ending(self.inbox.clone(), id);
        let on_reply = move |reply: Reply| {
            let Ending(inbox, id) = &ending;
            match reply.result() {
                Ok(sample) => forward(inbox, Kind::Reply, *id, "", sample),
                Err(error) => {
                    inbox.tell(Kind::ReplyError, *id, &String::from_utf8_lossy(&error.payload().to_bytes()))
                }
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
            .attachment(parcel.attachment);
        if let Some(payload) = parcel.payload {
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
            inbox.tell(kind, id, sample.key_expr());
        };
        let subscriber =
            self.session.liveliness().declare_subscriber(key).history(true).callback(on_sample).wait()?;
        self.keep(id, subscriber)
    }

    pub fn list_tokens(&self, id: u32, key: String) -> Result<()> {
        let ending = Ending(self.inbox.clone(), id);
        let on_reply = move |reply: Reply| {
            let Ending(inbox, id) = &ending;
            if let Ok(sample) = reply.result() {
                inbox.tell(Kind::TokenAlive, *id, sample.key_expr());
            }
        };
        self.session.liveliness().get(key).timeout(ROUTER_PATIENCE).callback(on_reply).wait()
    }

    /// A round trip to those who are linked directly: a question to their admin space that has no answer.
    /// Each router that is asked is reported as a reply.
    pub fn flush(&self, id: u32, asks_peers: bool) -> Result<()> {
        let ending = Arc::new(Ending(self.inbox.clone(), id));
        for transport in self.session.info().transports().wait() {
            let (ending, role) = (ending.clone(), transport.whatami());
            if role == WhatAmI::Router {
                self.inbox.tell(Kind::Reply, id, "");
            } else if !asks_peers {
                continue;
            }
            self.session
                .get(format!("@/{}/{role}/flush", transport.zid()))
                .timeout(if role == WhatAmI::Router { ROUTER_PATIENCE } else { PEER_PATIENCE })
                .callback(move |_| {
                    let _held = &ending;
                })
                .wait()?;
        }
        Ok(())
    }

    pub fn undeclare(&mut self, id: u32) {
        let publisher = lock(&self.outlets).remove(&id);
        drop((publisher, self.declarations.remove(&id)));
    }

    fn keep(&mut self, id: u32, declaration: impl Any + Send) -> Result<()> {
        self.declarations.insert(id, Box::new(declaration));
        Ok(())
    }
}

impl Drop for Peer {
    /// Also after a failure, so that no session lives on unseen.
    fn drop(&mut self) {
        let _already_closed = self.session.close().wait();
    }
}
