"""A stock node that uses two types, and reads a Bogie node's description of a third."""

import sys

import rclpy
from geometry_msgs.msg import PoseStamped
from std_srvs.srv import SetBool
from type_description_interfaces.srv import GetTypeDescription


def negate(request, response):
    response.success = not request.data
    return response


def describe(node, owner, type_hash):
    client = node.create_client(GetTypeDescription, f"/{owner}/get_type_description")
    client.wait_for_service()
    future = client.call_async(GetTypeDescription.Request(type_hash=type_hash))
    rclpy.spin_until_future_complete(node, future)
    return future.result()


rclpy.init()
node = rclpy.create_node("stock")
publisher = node.create_publisher(PoseStamped, "out", 10)
node.create_subscription(PoseStamped, "in", publisher.publish, 10)
node.create_service(SetBool, "negate", negate)
stock, bogie = (describe(node, owner, sys.argv[1]) for owner in ("stock", "bogie"))
print("same description:", stock.successful and stock.type_description == bogie.type_description)
print("sources:", *(f"{source.type_name}.{source.encoding}" for source in bogie.type_sources))
rclpy.spin(node)
