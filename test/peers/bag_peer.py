"""Reads and writes bags with rosbags and mcap-ros2-support, and prints what it read as JSON."""

import dataclasses
import hashlib
import json
import sys
from pathlib import Path

import numpy
from mcap.reader import make_reader
from mcap_ros2.decoder import DecoderFactory
from rosbags.highlevel import AnyReader
from rosbags.rosbag2 import CompressionFormat, CompressionMode, Reader, StoragePlugin, Writer
from rosbags.typesys import Stores, get_typestore


def plain(value):
    if isinstance(value, bytes | list | numpy.ndarray):
        return [plain(item) for item in (value.tolist() if isinstance(value, numpy.ndarray) else value)]
    if dataclasses.is_dataclass(value):
        names = [field.name for field in dataclasses.fields(value) if field.name.islower()]
    elif hasattr(value, "__slots__"):
        names = value.__slots__
    else:
        return value
    return {name: plain(getattr(value, name)) for name in names if not name.startswith("_")}


def read_rosbags(path):
    """Decodes with only the definitions stored in the bag."""
    with AnyReader([path], default_typestore=get_typestore(Stores.EMPTY)) as reader:
        return {
            "latched": [
                each.topic
                for each in reader.connections
                if any(qos.durability.name == "TRANSIENT_LOCAL" for qos in each.ext.offered_qos_profiles)
            ],
            "messages": [
                [connection.topic, str(time), plain(reader.deserialize(data, connection.msgtype))]
                for connection, time, data in reader.messages()
            ],
        }


def read_mcap(path):
    messages = []
    for name in sorted(path.glob("*.mcap")):
        with name.open("rb") as file:
            reader = make_reader(file, validate_crcs=True, decoder_factories=[DecoderFactory()])
            for _, channel, message, value in reader.iter_decoded_messages():
                messages.append([channel.topic, str(message.log_time), plain(value)])
    return messages


def digest(path):
    try:
        with Reader(path) as reader:
            rows = [f"{each.topic} {time} {bytes(data).hex()}" for each, time, data in reader.messages()]
    except KeyError:
        # rosbags does not know the schema encoding `unknown`, which Rolling writes.
        with next(path.glob("*.mcap")).open("rb") as file:
            messages = make_reader(file).iter_messages()
            rows = [f"{channel.topic} {each.log_time} {each.data.hex()}" for _, channel, each in messages]
    return hashlib.sha256("\n".join(sorted(rows)).encode()).hexdigest()


def count(path):
    with Reader(path) as reader:
        return sum(1 for _ in reader.messages())


def write(path):
    """Writes texts with lengths around each SQLite page limit, and enough rows for a multi-level B-tree."""
    store = get_typestore(Stores.ROS2_JAZZY)
    name = "std_msgs/msg/String"
    lengths = [*range(4000, 4100), *range(8100, 8200, 3), 300_000, *[2500] * 600, *range(300)]
    for storage in (StoragePlugin.SQLITE3, StoragePlugin.MCAP):
        for mode in (CompressionMode.NONE, CompressionMode.FILE, CompressionMode.MESSAGE):
            writer = Writer(path / f"{storage.name}_{mode.name}".lower(), version=9, storage_plugin=storage)
            writer.set_compression(mode, CompressionFormat.ZSTD)
            with writer:
                connection = writer.add_connection("/text", name, typestore=store)
                for index, length in enumerate(lengths if mode == CompressionMode.NONE else lengths[:20]):
                    text = (f"{index} " * length)[:length]
                    writer.write(connection, index, store.serialize_cdr(store.types[name](text), name))
    return lengths


actions = {"rosbags": read_rosbags, "mcap": read_mcap, "digest": digest, "count": count, "write": write}
print(json.dumps([actions[sys.argv[1]](Path(path)) for path in sys.argv[2:]]))
