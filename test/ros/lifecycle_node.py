"""A stock lifecycle node whose callbacks give, in turn, the answers named on the command line."""

import sys

import rclpy
from rclpy.lifecycle import LifecycleNode, TransitionCallbackReturn


class Scripted(LifecycleNode):
    answers = iter(sys.argv[1:])

    def answer(self, _state) -> TransitionCallbackReturn:
        return getattr(TransitionCallbackReturn, next(self.answers).upper())

    on_configure = on_cleanup = on_activate = on_deactivate = on_shutdown = on_error = answer


if __name__ == "__main__":
    rclpy.init()
    rclpy.spin(Scripted("stock"))
