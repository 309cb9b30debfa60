//! What the benchmark needs of hiroz, with typed messages, and of Zenoh alone, with raw bytes.

use std::{any::Any, thread};

use hiroz::{
    Builder, Result,
    context::{ZContext, ZContextBuilder},
    node::ZNode,
    qos::{QosHistory, QosProfile},
};
use zenoh::{
    Config, Session, Wait, bytes::ZBytes, qos::CongestionControl, query::ConsolidationMode,
};
use zenoh_buffers::ZBuf;

use crate::{
    PATIENCE,
    ros::{
        nav_msgs::{SetMapRequest, SetMapResponse, srv::SetMap},
        std_msgs::UInt8MultiArray,
    },
};

pub type Sink = Box<dyn Fn(ZBuf) + Send + Sync>;

pub trait Stack {
    fn publisher(&self, topic: &str, keeps_all: bool) -> Result<Sink>;
    fn subscribe(&mut self, topic: &str, keeps_all: bool, sink: Sink) -> Result<()>;
    fn serve(&self) -> Result<()>;
    /// Calls with so many bytes, and tells whether an answer came.
    fn client(&self) -> Result<Box<dyn Fn(usize) -> bool>>;
}

pub struct Hiroz {
    node: ZNode,
    subscriptions: Vec<Box<dyn Any>>,
    _context: ZContext,
}

impl Hiroz {
    pub fn open(name: &str, endpoint: &str) -> Result<Self> {
        let context = ZContextBuilder::default()
            .with_connect_endpoints([endpoint])
            .with_listen_endpoints(["tcp/127.0.0.1:0"])
            .disable_multicast_scouting()
            .build()?;
        Ok(Self {
            node: context.create_node(name).build()?,
            subscriptions: vec![],
            _context: context,
        })
    }
}

fn qos(keeps_all: bool) -> QosProfile {
    QosProfile {
        history: if keeps_all {
            QosHistory::KeepAll
        } else {
            QosHistory::default()
        },
        ..Default::default()
    }
}

impl Stack for Hiroz {
    fn publisher(&self, topic: &str, keeps_all: bool) -> Result<Sink> {
        let publisher = self
            .node
            .create_pub::<UInt8MultiArray>(topic)
            .with_qos(qos(keeps_all))
            .build()?;
        Ok(Box::new(move |data| {
            let message = UInt8MultiArray {
                layout: Default::default(),
                data: data.into(),
            };
            publisher.publish(&message).expect("publishing failed");
        }))
    }

    fn subscribe(&mut self, topic: &str, keeps_all: bool, sink: Sink) -> Result<()> {
        let builder = self
            .node
            .create_sub::<UInt8MultiArray>(topic)
            .with_qos(qos(keeps_all));
        let subscription = builder
            .build_with_callback(move |message: UInt8MultiArray| sink(message.data.into()))?;
        self.subscriptions.push(Box::new(subscription));
        Ok(())
    }

    fn serve(&self) -> Result<()> {
        let mut service = self.node.create_service::<SetMap>("call").build()?;
        thread::spawn(move || {
            while let Ok(request) = service.take_request() {
                request
                    .reply_blocking(&SetMapResponse { success: true })
                    .expect("replying failed");
            }
        });
        Ok(())
    }

    fn client(&self) -> Result<Box<dyn Fn(usize) -> bool>> {
        let client = self.node.create_client::<SetMap>("call").build()?;
        let runtime = tokio::runtime::Builder::new_multi_thread()
            .enable_time()
            .build()?;
        Ok(Box::new(move |size| {
            let mut request = SetMapRequest::default();
            request.map.data = vec![0; size];
            runtime
                .block_on(client.call_with_timeout(&request, PATIENCE))
                .is_ok()
        }))
    }
}

pub struct Bare(Session);

impl Bare {
    pub fn open(endpoint: &str) -> Result<Self> {
        let mut config = Config::default();
        config.insert_json5("connect/endpoints", &format!("[{endpoint:?}]"))?;
        config.insert_json5("listen/endpoints", r#"["tcp/127.0.0.1:0"]"#)?;
        config.insert_json5("scouting/multicast/enabled", "false")?;
        config.insert_json5("transport/shared_memory/enabled", "false")?;
        Ok(Self(zenoh::open(config).wait()?))
    }
}

impl Stack for Bare {
    fn publisher(&self, topic: &str, keeps_all: bool) -> Result<Sink> {
        let congestion = if keeps_all {
            CongestionControl::Block
        } else {
            CongestionControl::Drop
        };
        let publisher = self
            .0
            .declare_publisher(topic.to_owned())
            .congestion_control(congestion)
            .wait()?;
        Ok(Box::new(move |data| {
            publisher
                .put(ZBytes::from(data))
                .wait()
                .expect("publishing failed")
        }))
    }

    fn subscribe(&mut self, topic: &str, _: bool, sink: Sink) -> Result<()> {
        let builder = self.0.declare_subscriber(topic.to_owned());
        builder
            .callback(move |sample| sink(sample.payload().clone().into()))
            .background()
            .wait()
    }

    fn serve(&self) -> Result<()> {
        let builder = self.0.declare_queryable("call").complete(true);
        builder
            .callback(|query| {
                query
                    .reply("call", vec![1])
                    .wait()
                    .expect("replying failed")
            })
            .background()
            .wait()
    }

    fn client(&self) -> Result<Box<dyn Fn(usize) -> bool>> {
        let session = self.0.clone();
        Ok(Box::new(move |size| {
            let query = session
                .get("call")
                .payload(vec![0; size])
                .consolidation(ConsolidationMode::None);
            let replies = query.timeout(PATIENCE).wait();
            replies.is_ok_and(|replies| replies.recv().is_ok_and(|reply| reply.result().is_ok()))
        }))
    }
}
