"""Replaces a file's messages with how ros2's own code shows them, and its scalars with how it reads them."""

import json
import sys
from pathlib import Path

import yaml
from rclpy.serialization import deserialize_message
from rosidl_runtime_py import message_to_csv, message_to_yaml
from rosidl_runtime_py.utilities import get_message


def show(case):
    message = deserialize_message(bytes.fromhex(case["cdr"]), get_message(case["type"]))
    return {
        "yaml": message_to_yaml(message),
        "flow": message_to_yaml(message, flow_style=True, truncate_length=2),
        "bare": message_to_yaml(message, no_arr=True, no_str=True),
        "csv": message_to_csv(message, no_str=True, truncate_length=20),
        "repr": repr(message),
    }


path = Path(sys.argv[1])
given = json.loads(path.read_text())
scalars = [repr(yaml.safe_load(text)) for text in given["scalars"]]
path.write_text(json.dumps({"cases": [show(case) for case in given["cases"]], "scalars": scalars}))
