"""Reads the course robot as slam_toolbox and Nav2 do, and drives it by an unstamped cmd_vel."""

import rclpy
from geometry_msgs.msg import Twist
from nav_msgs.msg import Odometry
from rclpy.parameter import Parameter
from rclpy.qos import qos_profile_sensor_data
from rclpy.time import Time
from sensor_msgs.msg import LaserScan
from tf2_ros import Buffer, TransformListener

rclpy.init()
node = rclpy.create_node("planner", parameter_overrides=[Parameter("use_sim_time", value=True)])
buffer = Buffer()
listener = TransformListener(buffer, node)
scans, poses = [], []
node.create_subscription(LaserScan, "scan", lambda scan: scans.append(scan), qos_profile_sensor_data)
node.create_subscription(Odometry, "odom", lambda odom: poses.append(odom.pose.pose.position.x), 10)
twists, forward = node.create_publisher(Twist, "cmd_vel", 1), Twist()
forward.linear.x = 0.2
node.create_timer(0.05, lambda: twists.publish(forward))
while len(scans) < 5 or not poses or poses[-1] < 0.3:
    rclpy.spin_once(node)
scan = scans[-1]
while not buffer.can_transform("odom", scan.header.frame_id, Time.from_msg(scan.header.stamp)):
    rclpy.spin_once(node)
laser = buffer.lookup_transform("odom", scan.header.frame_id, Time.from_msg(scan.header.stamp)).transform
count = round((scan.angle_max - scan.angle_min) / scan.angle_increment) + 1
print("ranges", {len(each.ranges) for each in scans}, count, "wall", laser.translation.x - scan.ranges[-1])
