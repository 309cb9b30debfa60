"""A stock Fibonacci server. Order 0 runs until canceled, 1 cannot be canceled, 2 aborts."""

import time

import rclpy
from example_interfaces.action import Fibonacci
from rclpy.action import ActionServer, CancelResponse, GoalResponse
from rclpy.callback_groups import ReentrantCallbackGroup
from rclpy.executors import MultiThreadedExecutor


def execute(handle) -> Fibonacci.Result:
    order = handle.request.order
    sequence = [0, 1]
    if order == 2:
        handle.abort()
    elif order < 2:
        while not handle.is_cancel_requested and rclpy.ok():
            time.sleep(0.02)
        handle.canceled()
    else:
        for _ in range(order - 1):
            sequence.append(sequence[-1] + sequence[-2])
            handle.publish_feedback(Fibonacci.Feedback(sequence=sequence))
            time.sleep(0.05)
        handle.succeed()
    return Fibonacci.Result(sequence=sequence)


def main() -> None:
    rclpy.init()
    node = rclpy.create_node("stock_server")
    ActionServer(
        node,
        Fibonacci,
        "fibonacci",
        execute,
        callback_group=ReentrantCallbackGroup(),
        goal_callback=lambda goal: GoalResponse.REJECT if goal.order < 0 else GoalResponse.ACCEPT,
        cancel_callback=lambda handle: (
            CancelResponse.REJECT if handle.request.order == 1 else CancelResponse.ACCEPT
        ),
    )
    rclpy.spin(node, MultiThreadedExecutor(num_threads=12))


if __name__ == "__main__":
    main()
