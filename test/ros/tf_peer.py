"""A stock node that broadcasts base -> mast (static) and mast -> camera, and reports the camera in the map."""

import rclpy
import tf2_ros
from geometry_msgs.msg import TransformStamped
from rclpy.time import Time


def main() -> None:
    rclpy.init()
    node = rclpy.create_node("stock_tf")
    buffer = tf2_ros.Buffer()
    listener = tf2_ros.TransformListener(buffer, node)
    moving = tf2_ros.TransformBroadcaster(node)
    fixed = tf2_ros.StaticTransformBroadcaster(node)

    def link(parent: str, child: str, x: float) -> TransformStamped:
        message = TransformStamped(child_frame_id=child)
        message.header.frame_id = parent
        message.header.stamp = node.get_clock().now().to_msg()
        message.transform.translation.x = x
        return message

    def tick() -> None:
        moving.sendTransform(link("mast", "camera", 8.0))
        if listener.buffer.can_transform("map", "camera", Time()):
            place = buffer.lookup_transform("map", "camera", Time()).transform.translation
            print(f"camera at {place.x:.3f} {place.y:.3f}")

    fixed.sendTransform(link("base", "mast", 4.0))
    node.create_timer(0.05, tick)
    rclpy.spin(node)


if __name__ == "__main__":
    main()
