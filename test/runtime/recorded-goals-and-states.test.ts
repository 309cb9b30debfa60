import { readFileSync } from "node:fs";
import { TestGraph } from "@bogie/core/testing";
import { GoalStatusArray } from "@bogie/msgs/action_msgs";
import { Fibonacci } from "@bogie/msgs/example_interfaces";
import { ChangeState, GetAvailableTransitions, TransitionEvent } from "@bogie/msgs/lifecycle_msgs";
import { fromHex } from "@bogie/wire";
import { expect, test } from "vitest";

const { calls, samples, tokens } = JSON.parse(
  readFileSync(new URL("../vectors/ros-wire.json", import.meta.url), "utf8"),
);
const requestsOf = (command) => calls.find((call) => call.command.startsWith(command)).requests;
const recordedReply = ({ replies }, type) => type.Response.decode(fromHex(replies[0].payload));

/** A node like the recorded one, and a raw connection that replays the stock command's requests. */
async function setUp() {
  const graph = new TestGraph();
  const node = (await graph.init()).createLifecycleNode("stock", { namespace: "/demo" });
  node.createActionServer(Fibonacci, "fibonacci", (handle) => {
    const sequence = [0, 1];
    for (let step = 1; step < handle.goal.order; step++) {
      sequence.push(sequence[step] + sequence[step - 1]);
      handle.publishFeedback({ sequence });
    }
    return { sequence };
  });
  const wire = graph.router.connect();
  const replay = ({ key, payload, attachment }, type) =>
    new Promise((resolve, reject) => {
      const query = {
        payload: fromHex(payload),
        attachment: fromHex(attachment),
        completeOnly: true,
        timeoutMs: 1000,
      };
      wire.query(key, query, {
        onReply: (reply) => resolve(type.Response.decode(reply.payload)),
        onError: reject,
        onEnd: reject,
      });
    });
  const watch = (topic, decode) => {
    const recorded = samples.filter(({ key }) => key.includes(topic));
    const ours = [];
    wire.subscribe(recorded[0].key, ({ payload }) => ours.push(decode(payload)));
    return async () => {
      await graph.clock.settle();
      expect(ours).toEqual(recorded.map(({ payload }) => decode(fromHex(payload))));
    };
  };
  return { graph, wire, replay, watch };
}

test("the recorded ros2 lifecycle requests get the recorded replies and events", async () => {
  const { replay, watch } = await setUp();
  const [list, change] = requestsOf("ros2 lifecycle set");
  // The recorded node leaves the time and the transition empty.
  const checkEvents = watch("/transition_event/", (bytes) => {
    const { start_state, goal_state } = TransitionEvent.decode(bytes);
    return [start_state, goal_state];
  });
  expect(await replay(change, ChangeState)).toEqual({ success: true });
  expect(await replay(list, GetAvailableTransitions)).toEqual(recordedReply(list, GetAvailableTransitions));
  await checkEvents();
});

test("the recorded ros2 action requests get the recorded result, feedback and statuses", async () => {
  const { replay, watch } = await setUp();
  const [send, result] = requestsOf("ros2 action send_goal");
  const checkFeedback = watch("/_action/feedback/", (bytes) => Fibonacci.FeedbackMessage.decode(bytes));
  const checkStatus = watch("/_action/status/", (bytes) =>
    GoalStatusArray.decode(bytes).status_list.map(({ goal_info, status }) => [goal_info.goal_id, status]),
  );
  expect((await replay(send, Fibonacci.SendGoal)).accepted).toBe(true);
  expect(await replay(result, Fibonacci.GetResult)).toEqual(recordedReply(result, Fibonacci.GetResult));
  await checkFeedback();
  await checkStatus();
});

test("the action's and the lifecycle's endpoints have the recorded names, types and QoS", async () => {
  const { graph, wire } = await setUp();
  const ours = [];
  wire.watchTokens("@ros2_lv/**", (token) => ours.push(token));
  await graph.clock.settle();
  const described = (all) =>
    all
      .filter((token) => /^@ros2_lv.*(_action%|lifecycle_msgs)/.test(token))
      .map((token) => token.split("/").slice(5).join("/"))
      .sort();
  expect(described(ours)).toEqual(described(tokens));
  expect(described(ours)).toHaveLength(11);
});
