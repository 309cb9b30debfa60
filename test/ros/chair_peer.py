"""A stock node that publishes a wall as a point cloud, in its own frame, for the limits node to read."""

import struct

import rclpy
from geometry_msgs.msg import TransformStamped
from sensor_msgs.msg import PointCloud2, PointField
from std_msgs.msg import Header
from tf2_ros import StaticTransformBroadcaster

rclpy.init()
node = rclpy.create_node("stock_radar")

# The sensor sits 0.4 m behind the axle and looks back, so its wall is 0.58 m behind.
mount = TransformStamped(header=Header(frame_id="base_link"), child_frame_id="tail")
mount.transform.translation.x = -0.4
mount.transform.rotation.z, mount.transform.rotation.w = 1.0, 0.0
broadcaster = StaticTransformBroadcaster(node)
broadcaster.sendTransform(mount)

names = ["intensity", "x", "y", "z", "doppler"]
fields = [
    PointField(name=name, offset=4 * at, datatype=PointField.FLOAT32, count=1)
    for at, name in enumerate(names)
]
near = [(9.0, 0.18, y / 100, 0.0, 9.0) for y in range(-30, 31)]
far_ahead = (9.0, -2.5, 0.0, 0.0, 9.0)
data = b"".join(struct.pack("<5f", *point) for point in [*near, far_ahead])
cloud = PointCloud2(header=Header(frame_id="tail"), fields=fields, point_step=20, data=data)
cloud.height, cloud.width, cloud.row_step = 1, len(near) + 1, len(data)
publisher = node.create_publisher(PointCloud2, "luci/radar_points", 1)
node.create_timer(0.1, lambda: publisher.publish(cloud))
rclpy.spin(node)
