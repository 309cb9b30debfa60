"""A LUCI client as people write them: it sets its source, drives at 20 Hz, and never removes it."""

import rclpy
from luci_messages.msg import LuciJoystick, LuciJoystickScaling
from std_srvs.srv import Empty

SHARED_REMOTE = 5


def main() -> None:
    rclpy.init()
    node = rclpy.create_node("luci_client", namespace="chair")
    commands = node.create_publisher(LuciJoystick, "luci/remote_joystick", 1)
    node.create_subscription(LuciJoystickScaling, "luci/joystick_scaling", print, 1)
    source = node.create_client(Empty, "luci/set_shared_remote_input")
    source.wait_for_service()
    rclpy.spin_until_future_complete(node, source.call_async(Empty.Request()))
    command = LuciJoystick(forward_back=100, left_right=9, input_source=SHARED_REMOTE)
    node.create_timer(0.05, lambda: commands.publish(command))
    rclpy.spin(node)


if __name__ == "__main__":
    main()
