"""Takes a Fibonacci server through every kind of goal and cancel request, and prints what it saw as JSON."""

import json

import rclpy
from action_msgs.msg import GoalInfo
from action_msgs.srv import CancelGoal
from example_interfaces.action import Fibonacci
from rclpy.action import ActionClient, get_action_names_and_types
from unique_identifier_msgs.msg import UUID


def main() -> None:
    rclpy.init()
    node = rclpy.create_node("stock_client")
    client = ActionClient(node, Fibonacci, "fibonacci")
    canceler = node.create_client(CancelGoal, "fibonacci/_action/cancel_goal")
    client.wait_for_server()
    canceler.wait_for_service()

    def wait(future):
        rclpy.spin_until_future_complete(node, future)
        return future.result()

    def send(order, **options):
        return wait(client.send_goal_async(Fibonacci.Goal(order=order), **options))

    def outcome(handle):
        response = wait(handle.get_result_async())
        return [response.status, list(response.result.sequence)]

    def cancel(**info):
        response = wait(canceler.call_async(CancelGoal.Request(goal_info=GoalInfo(**info))))
        canceling = [bytes(goal.goal_id.uuid) for goal in response.goals_canceling]
        return [response.return_code, [n for n, g in enumerate(goals) if bytes(g.goal_id.uuid) in canceling]]

    feedback = []
    first = send(5, feedback_callback=lambda message: feedback.append(message.feedback.sequence[-1]))
    while len(feedback) < 4:
        rclpy.spin_once(node)
    seen = {
        "listed": get_action_names_and_types(node),
        "succeeded": outcome(first),
        "feedback": feedback,
        "aborted": outcome(send(2)),
        "rejected": not send(-1).accepted,
    }
    goals = [send(0) for _ in range(6)]
    seen["duplicate"] = send(0, goal_uuid=goals[0].goal_id).accepted
    seen["cancels"] = [
        cancel(goal_id=goals[1].goal_id),
        cancel(goal_id=goals[1].goal_id),
        cancel(goal_id=UUID(uuid=[1] * 16)),
        cancel(stamp=goals[1].stamp),
        cancel(goal_id=goals[4].goal_id, stamp=goals[2].stamp),
        cancel(),
    ]
    seen["canceled"] = outcome(goals[5])
    seen["refused"] = len(wait(send(1).cancel_goal_async()).goals_canceling) == 0
    print(json.dumps(seen))


if __name__ == "__main__":
    main()
