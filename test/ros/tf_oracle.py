"""Stores each scene's transforms in a stock tf2 buffer, and prints the answers to its lookups as a line of JSON."""

import json
import sys
from pathlib import Path

import tf2_ros
from geometry_msgs.msg import Quaternion, TransformStamped, Vector3
from rclpy.time import Time


def at(stamp: dict) -> Time:
    return Time(seconds=stamp["sec"], nanoseconds=stamp["nanosec"])


def store(buffer: tf2_ros.Buffer, entry: dict) -> None:
    message = TransformStamped(child_frame_id=entry["child_frame_id"])
    message.header.frame_id = entry["header"]["frame_id"]
    message.header.stamp = at(entry["header"]["stamp"]).to_msg()
    parts = {name: {k: float(v) for k, v in part.items()} for name, part in entry["transform"].items()}
    message.transform.translation = Vector3(**parts["translation"])
    message.transform.rotation = Quaternion(**parts["rotation"])
    (buffer.set_transform_static if entry["isStatic"] else buffer.set_transform)(message, "test")


def look_up(buffer: tf2_ros.Buffer, query: list) -> dict | str:
    arguments = [part if isinstance(part, str) else at(part) for part in query]
    try:
        found = (buffer.lookup_transform_core if len(query) == 3 else buffer.lookup_transform_full_core)(
            *arguments
        )
    except tf2_ros.TransformException as error:
        return type(error).__name__.replace("Exception", "Error")
    t, r, stamp = found.transform.translation, found.transform.rotation, found.header.stamp
    return {"stamp": [stamp.sec, stamp.nanosec], "values": [t.x, t.y, t.z, r.x, r.y, r.z, r.w]}


def answer(scene: dict) -> list:
    buffer = tf2_ros.Buffer()
    for entry in scene["transforms"]:
        store(buffer, entry)
    return [look_up(buffer, query) for query in scene["queries"]]


if __name__ == "__main__":
    for given in json.loads(Path(sys.argv[1]).read_text()):
        print(json.dumps(answer(given)))
