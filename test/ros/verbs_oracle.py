"""Prints, as JSON, how ros2's own code shows each message in a file, and how it reads each scalar."""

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


given = json.loads(Path(sys.argv[1]).read_text())
scalars = [repr(yaml.safe_load(text)) for text in given["scalars"]]
print(json.dumps({"cases": [show(case) for case in given["cases"]], "scalars": scalars}).replace("}, ", "},\n"))
