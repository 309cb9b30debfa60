"""A stock node with one of everything that the verbs show."""

import rclpy
from actionlib_msgs.msg import GoalID
from example_interfaces.srv import AddTwoInts
from nav_msgs.msg import Odometry
from rcl_interfaces.msg import FloatingPointRange, IntegerRange, ParameterDescriptor
from rclpy.duration import Duration
from rclpy.qos import DurabilityPolicy, QoSProfile, qos_profile_services_default
from rclpy.service_introspection import ServiceIntrospectionState
from sensor_msgs.msg import JointState
from std_msgs.msg import String
from test_msgs.msg import Arrays


def add(request, response):
    response.sum = request.a + request.b
    return response


rclpy.init()
node = rclpy.create_node("peer", namespace="demo")
latched = QoSProfile(depth=1, durability=DurabilityPolicy.TRANSIENT_LOCAL)
odometry = Odometry(child_frame_id="base link: 1")
odometry.pose.covariance[::7] = [0.001, 0.25, 1e6, 1e6, 1e6, float("nan")]
for name, message in {
    "arrays": Arrays(),
    "odom": odometry,
    "joints": JointState(name=["yes", "", "é"], position=[i / 7 for i in range(200)]),
    "goal_id": GoalID(id="not bundled"),
    "_hidden": String(),
}.items():
    node.create_publisher(type(message), name, latched).publish(message)
node.create_subscription(
    String,
    "in",
    lambda message: print("heard", message.data),
    QoSProfile(depth=7, deadline=Duration(seconds=90)),
)
node.create_subscription(Odometry, "odom_in", lambda _: None, 10)
node.create_subscription(GoalID, "goal_in", lambda message: print("heard", message.id), 10)
node.create_service(AddTwoInts, "add", add).configure_introspection(
    node.get_clock(), qos_profile_services_default, ServiceIntrospectionState.CONTENTS
)
node.create_client(AddTwoInts, "nobody")

node.declare_parameter(
    "speed",
    0.5,
    ParameterDescriptor(
        description="How fast",
        additional_constraints="Slowly",
        floating_point_range=[FloatingPointRange(from_value=0.0, to_value=2.0, step=0.25)],
    ),
)
node.declare_parameter("gear", 2, ParameterDescriptor(integer_range=[IntegerRange(from_value=1, to_value=4)]))
node.declare_parameter("any", 1, ParameterDescriptor(dynamic_typing=True))
for name, value in {
    "pid.gains": [1.0, 1e-9],
    "pid.limits.ticks": [2**62, -1],
    "flags": [True, False],
    "frame": "it's: 007",
    "names": ["a", "on", ""],
    "blob": [b"a", b"\x00"],
}.items():
    node.declare_parameter(name, value)
print("ready")
rclpy.spin(node)
