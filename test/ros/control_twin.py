"""A stock node that commands the wheels at 5 Hz, as the rover's Python control node does."""

import rclpy
from std_msgs.msg import Float32MultiArray


def main() -> None:
    rclpy.init()
    node = rclpy.create_node("control_twin")
    speeds = node.create_publisher(Float32MultiArray, "drive_speed_input", 10)
    ticks_at_rest = 0

    def command() -> None:
        nonlocal ticks_at_rest
        # The firmware arms on a zero, and again after any stop.
        rpm = 400.0 if ticks_at_rest < 20 else 0.0
        ticks_at_rest = ticks_at_rest + 1 if rpm else 0
        speeds.publish(Float32MultiArray(data=[rpm] * 4))

    def report(message: Float32MultiArray) -> None:
        nonlocal ticks_at_rest
        if any(abs(rpm) > 0 for rpm in message.data):
            ticks_at_rest = 0
        print("reported", list(message.data))

    node.create_subscription(Float32MultiArray, "drive_speeds_info", report, 10)
    node.create_timer(0.2, command)
    rclpy.spin(node)


if __name__ == "__main__":
    main()
