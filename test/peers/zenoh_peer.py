"""A node on bare Zenoh and zenoh.ext, set up as rmw_zenoh sets them up. It shares no code with Bogie.

Usage: zenoh_peer.py OPTIONS, a JSON object with the arguments of Peer.
"""

import itertools
import json
import secrets
import struct
import sys
import time

import remote
import zenoh
import zenoh.ext

STRING = "std_msgs::msg::dds_::String_"
ADD = "example_interfaces::srv::dds_::AddTwoInts_"
JAZZY_HASHES = {
    STRING: "RIHS01_df668c740482bbd48fb39d76a70dfd4bd59db1288021743503259e948f6b1a18",
    ADD: "RIHS01_e118de6bf5eeb66a2491b5bda11202e7b68f198d6f67922cf30364858239c81a",
}
CDR_HEADER = b"\x00\x01\x00\x00"
ATTACHMENT = struct.Struct("<qqB16s")


def attachments():
    gid = secrets.token_bytes(16)
    return (ATTACHMENT.pack(number, time.time_ns(), 16, gid) for number in itertools.count(1))


class Peer:
    def __init__(self, endpoint, name="peer", humble=False, mode="peer", lease_ms=60000, keep_alive=2):
        config = zenoh.Config()
        for path, value in {
            "mode": mode,
            "connect/endpoints": [endpoint],
            "listen/endpoints": ["tcp/127.0.0.1:0"] if mode == "peer" else [],
            "scouting/multicast/enabled": False,
            "scouting/gossip/target": {"router": ["router", "peer"], "peer": ["router"]},
            "timestamping/enabled": True,
            "queries_default_timeout": 600000,
            "transport/link/tx/lease": lease_ms,
            "transport/link/tx/keep_alive": keep_alive,
            "transport/shared_memory/enabled": False,
        }.items():
            config.insert_json5(path, json.dumps(value))
        self.session = zenoh.open(config)
        self.name = name
        self.humble = humble
        self.ids = itertools.count(1)
        self.kept = []
        self.publishers = []
        self.heard = {}
        self.announce(0, "NN")

    def announce(self, number, kind, *rest):
        token = "/".join([f"@ros2_lv/0/{self.session.zid()}/0/{number}/{kind}/%/%/{self.name}", *rest])
        self.kept.append(self.session.liveliness().declare_token(token))

    def typed(self, wire_type):
        return f"{wire_type}/{'TypeHashNotSupported' if self.humble else JAZZY_HASHES[wire_type]}"

    def announce_endpoint(self, kind, name, wire_type, depth=10, latched=False, reliable=True):
        qos = f"{'' if reliable else 2}:{1 if latched else ''}:,{depth}:,:,:,,"
        self.announce(next(self.ids), kind, f"%{name}", self.typed(wire_type), qos)

    def advertise(self, topic, depth=10, latched=False, reliable=True, texts=()):
        """Returns the publisher's number. `texts` are published before the graph learns of it."""
        options = {}
        if latched:
            options = {"cache": zenoh.ext.CacheConfig(depth), "publisher_detection": True}
        if latched and reliable:
            options["sample_miss_detection"] = zenoh.ext.MissDetectionConfig(
                heartbeat=None, sporadic_heartbeat=0.5
            )
        publisher = zenoh.ext.declare_advanced_publisher(
            self.session,
            f"0/{topic}/{self.typed(STRING)}",
            congestion_control=zenoh.CongestionControl.DROP,
            reliability=zenoh.Reliability.RELIABLE if reliable else zenoh.Reliability.BEST_EFFORT,
            **options,
        )
        self.publishers.append((publisher, attachments()))
        self.publish(len(self.publishers) - 1, texts)
        self.announce_endpoint("MP", topic, STRING, depth, latched, reliable)
        return len(self.publishers) - 1

    def publish(self, publisher, texts, pause=0):
        outlet, attachment = self.publishers[publisher]
        for text in texts:
            data = text.encode() + b"\0"
            outlet.put(CDR_HEADER + struct.pack("<I", len(data)) + data, attachment=next(attachment))
            time.sleep(pause)

    def subscribe(self, topic, depth=10, latched=False):
        heard = self.heard[topic] = []
        options = {}
        if latched:
            options = {
                "history": zenoh.ext.HistoryConfig(detect_late_publishers=True, max_samples=depth),
                "recovery": zenoh.ext.RecoveryConfig(periodic_queries=None, heartbeat=True),
                "subscriber_detection": True,
            }

        def note(sample):
            ATTACHMENT.unpack(sample.attachment.to_bytes())
            heard.append(sample.payload.to_bytes()[8:-1].decode())

        key = f"0/{topic}/{self.typed(STRING)}"
        self.kept.append(zenoh.ext.declare_advanced_subscriber(self.session, key, note, **options))
        self.announce_endpoint("MS", topic, STRING, depth, latched)

    def received(self, topic):
        return self.heard[topic]

    def serve(self, service):
        """Adds two integers. The requests are kept as if they were a topic's messages."""
        heard = self.heard[service] = []

        def add(query):
            with query:
                a, b = struct.unpack_from("<qq", query.payload.to_bytes(), 4)
                heard.append([a, b])
                query.reply(key, CDR_HEADER + struct.pack("<q", a + b), attachment=query.attachment)

        key = f"0/{service}/{self.typed(ADD)}"
        self.kept.append(self.session.declare_queryable(key, add, complete=True))
        self.announce_endpoint("SS", service, ADD)

    def call(self, service, a, b):
        """Returns every sum that comes back."""
        replies = self.session.get(
            f"0/{service}/{self.typed(ADD)}",
            target=zenoh.QueryTarget.ALL_COMPLETE,
            consolidation=zenoh.ConsolidationMode.NONE,
            payload=CDR_HEADER + struct.pack("<qq", a, b),
            attachment=next(attachments()),
        )
        return [struct.unpack_from("<q", reply.ok.payload.to_bytes(), 4)[0] for reply in replies]

    def tokens(self):
        return [str(reply.ok.key_expr) for reply in self.session.liveliness().get("@ros2_lv/0/**")]


if __name__ == "__main__":
    peer = Peer(**json.loads(sys.argv[1]))
    with peer.session:
        remote.serve(peer)
