#!/usr/bin/env python3
"""A stock node that says what parameters it was launched with, and repeats what it hears."""

import json

import rclpy
from rclpy.node import Node
from std_msgs.msg import String

if __name__ == "__main__":
    rclpy.init()
    node = Node("unnamed", automatically_declare_parameters_from_overrides=True)
    values = {name: parameter.value for name, parameter in node.get_parameters_by_prefix("given").items()}
    print(node.get_fully_qualified_name(), json.dumps(values, sort_keys=True))
    publisher = node.create_publisher(String, "out", 10)
    node.create_subscription(
        String, "in", lambda heard: publisher.publish(String(data=f"stock: {heard.data}")), 10
    )
    try:
        rclpy.spin(node)
    except KeyboardInterrupt:
        print("interrupted")
