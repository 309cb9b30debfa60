"""Drives the rover as a ROS 2 node on rmw_zenoh would, with nothing but Zenoh and the standard library.

It shares no code with Bogie: keys, tokens, attachments and CDR are all written out here.
Usage: rover_operator.py tcp/127.0.0.1:7447. It prints what it saw as one line of JSON.
"""

import json
import secrets
import struct
import sys
import time

import zenoh

# The hashes are those that Jazzy's rosidl generates.
GAMEPAD = (
    "msg_srv_interface::msg::dds_::GamePadInput_/"
    "RIHS01_8c1305e55779729a68d6dc6a02e42a14d713463c9d23c4d66f854895fa32e17d"
)
DIAGNOSTIC = (
    "msg_srv_interface::msg::dds_::DriveMotorDiagnostic_/"
    "RIHS01_b118b950528286289e91be92217e7647aed7ea67865cc4764a01ebc5ba4a64c3"
)
STATUS = (
    "msg_srv_interface::srv::dds_::DriveMotorStatus_/"
    "RIHS01_7a04f4789a322530071d5eb2878dd1b7c063d0e203626e742f0f5c321c23d01b"
)
FLOATS = (
    "std_msgs::msg::dds_::Float32MultiArray_/"
    "RIHS01_0599f6f85b4bfca379873a0b4375a0aca022156bd2d7021275d116ed1fa8bfe0"
)
CDR_HEADER = b"\x00\x01\x00\x00"
ATTACHMENT = struct.Struct("<qqB16s")
BUTTONS = ["x", "o", "triangle", "square", "l1", "r1", "l2", "r2", "select", "start", "home", "l3", "r3"]
AXES = ["lx", "ly", "l_analog", "rx", "ry", "r_analog", "pad_x", "pad_y"]


def encode_pad(**held):
    return CDR_HEADER + struct.pack("<13b3x8f", *(held.get(name, 0) for name in BUTTONS + AXES))


def decode_floats(payload):
    header, dimensions, offset, count = struct.unpack_from("<4s3I", payload)
    assert (header, dimensions, offset, len(payload)) == (CDR_HEADER, 0, 0, 16 + 4 * count), payload
    return list(struct.unpack_from(f"<{count}f", payload, 16))


class Endpoint:
    def __init__(self, session, node_token, number, kind, name, wire_type):
        prefix, node = node_token.split("/0/NN/")
        self.key = f"0/{name}/{wire_type}"
        self.gid = secrets.token_bytes(16)
        self.sequence = 0
        self.token = session.liveliness().declare_token(
            f"{prefix}/{number}/{kind}/{node}/%{name}/{wire_type}/::,10:,:,:,,"
        )

    def next_attachment(self):
        self.sequence += 1
        return ATTACHMENT.pack(self.sequence, time.time_ns(), 16, self.gid)


class Operator:
    def __init__(self, session):
        self.session = session
        self.node_token = f"@ros2_lv/0/{session.zid()}/0/0/NN/%/%/python_operator"
        self.node = session.liveliness().declare_token(self.node_token)
        self.endpoints = []
        self.subscribers = []
        self.latest = {}
        self.pad = self.endpoint("MP", "gamepad_input_drive", GAMEPAD)
        self.status = self.endpoint("SC", "drive_motors_status", STATUS)
        self.subscribe("drive_speed_input", FLOATS)
        self.subscribe("drive_speeds_info", FLOATS)
        self.subscribe("drive_motors_info", DIAGNOSTIC)

    def endpoint(self, *description):
        self.endpoints.append(Endpoint(self.session, self.node_token, len(self.endpoints) + 1, *description))
        return self.endpoints[-1]

    def subscribe(self, name, wire_type):
        key = self.endpoint("MS", name, wire_type).key
        self.subscribers.append(self.session.declare_subscriber(key, lambda s: self.latest.update({name: s})))

    def payload(self, name):
        sample = self.latest.get(name)
        if sample is None:
            return None
        sequence, sent_ns, gid_length, _ = ATTACHMENT.unpack(sample.attachment.to_bytes())
        assert sequence >= 1 and gid_length == 16 and abs(time.time_ns() - sent_ns) < 60e9
        return sample.payload.to_bytes()

    def floats(self, name):
        payload = self.payload(name)
        return payload and decode_floats(payload)

    def states(self):
        payload = self.payload("drive_motors_info")
        return payload and list(struct.unpack("<4x16f", payload)[2::4])

    def call_status(self):
        replies = self.session.get(
            self.status.key,
            payload=CDR_HEADER + b"\x00",
            attachment=self.status.next_attachment(),
            target=zenoh.QueryTarget.ALL_COMPLETE,
            consolidation=zenoh.ConsolidationMode.NONE,
        )
        for reply in replies:
            sequence, _, _, gid = ATTACHMENT.unpack(reply.ok.attachment.to_bytes())
            assert (sequence, gid) == (self.status.sequence, self.status.gid)
            return list(struct.unpack("<4x4?", reply.ok.payload.to_bytes()))
        return None

    def graph(self):
        tokens = (
            str(reply.ok.key_expr).split("/") for reply in self.session.liveliness().get("@ros2_lv/0/**")
        )
        return sorted(" ".join([chunks[8], chunks[5], *chunks[9:10]]) for chunks in tokens)

    def hold(self, seconds, until=lambda: False, **held):
        """Publishes the pad at 20 Hz. True if the condition came to hold in time."""
        deadline = time.monotonic() + seconds
        while time.monotonic() < deadline:
            self.session.put(self.pad.key, encode_pad(**held), attachment=self.pad.next_attachment())
            if until():
                return True
            time.sleep(0.05)
        return False


def drive(operator):
    def at_speed():
        speeds = operator.floats("drive_speeds_info")
        return speeds and all(abs(rpm) == 400 for rpm in speeds) and operator.states() == [6] * 4

    assert operator.hold(15, lambda: operator.call_status() == [True] * 4), "the motors never reported ok"
    # An operator whose rover does not move lets go and tries again.
    for _ in range(3):
        operator.hold(1)
        if operator.hold(6, at_speed, x=1):
            break
    seen = {
        "commanded": operator.floats("drive_speed_input"),
        "reported": operator.floats("drive_speeds_info"),
        "states": operator.states(),
        "status": operator.call_status(),
        "graph": operator.graph(),
    }
    seen["stopped"] = operator.hold(10, lambda: operator.floats("drive_speeds_info") == [0] * 4)
    return seen


if __name__ == "__main__":
    config = zenoh.Config()
    config.insert_json5("mode", '"client"')
    config.insert_json5("connect/endpoints", json.dumps([sys.argv[1]]))
    config.insert_json5("scouting/multicast/enabled", "false")
    with zenoh.open(config) as session:
        print(json.dumps(drive(Operator(session))), flush=True)
