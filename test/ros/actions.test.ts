import { GoalRejectedError, ServerLostError } from "@bogie/core";
import { Fibonacci } from "@bogie/msgs/example_interfaces";
import { expect, test } from "vitest";
import { joinGraph, startProcess, startRouter, waitFor } from "../support/index.ts";
import { ros2, stockEnvironment } from "./stock.ts";

const startStock = (router, script) =>
  startProcess("python3", [new URL(script, import.meta.url).pathname], { env: stockEnvironment(router) });

/** Behaves as actions_server.py does. */
async function serve(router) {
  const node = (await joinGraph(router)).createNode("server");
  const execute = async (handle) => {
    const sequence = [0, 1];
    if (handle.goal.order === 2) return handle.abort({ sequence });
    if (handle.goal.order < 2)
      await new Promise((resolve) => handle.signal.addEventListener("abort", resolve));
    for (let step = 1; step < handle.goal.order; step++) {
      await node.clock.sleep(100);
      sequence.push(sequence[step] + sequence[step - 1]);
      handle.publishFeedback({ sequence });
    }
    return { sequence };
  };
  node.createActionServer(Fibonacci, "fibonacci", execute, {
    handleGoal: ({ order }) => order >= 0,
    handleCancel: ({ goal }) => goal.order !== 1,
    resultTimeoutMs: 120_000,
  });
}

test("rclpy and ros2 action use a Bogie server", async () => {
  const router = await startRouter();
  await serve(router);
  const client = startStock(router, "actions_client.py");
  expect(JSON.parse(await client.waitForLine(/^\{/, 60_000))).toEqual({
    listed: [["/fibonacci", [Fibonacci.name]]],
    succeeded: [4, [0, 1, 1, 2, 3, 5]],
    feedback: [1, 2, 3, 5],
    aborted: [6, [0, 1]],
    rejected: true,
    duplicate: false,
    cancels: [
      [0, [1]],
      [3, []],
      [2, []],
      [0, [0]],
      [0, [2, 4]],
      [0, [3, 5]],
    ],
    canceled: [5, [0, 1]],
    refused: true,
  });
  const printed = await ros2(router, "action", "send_goal", "-f", "/fibonacci", Fibonacci.name, "{order: 6}");
  expect(printed).toMatch(/Goal accepted.*Feedback:.*Result:.*- 8\s+Goal finished with status: SUCCEEDED/s);
});

test("a Bogie client uses an rclpy server, and notices its death", async () => {
  const router = await startRouter();
  const server = startStock(router, "actions_server.py");
  const node = (await joinGraph(router)).createNode("client");
  const client = node.createActionClient(Fibonacci, "fibonacci");
  await client.waitForActionServer({ timeoutMs: 60_000 });
  expect([...node.graph.getActionNamesAndTypes()]).toEqual([["/fibonacci", [Fibonacci.name]]]);
  const send = (order) => client.sendGoal({ order });
  const outcome = (status, ...sequence) => ({ status, result: { sequence: Int32Array.from(sequence) } });

  const first = await send(5);
  const feedback = [];
  for await (const { sequence } of first.feedback()) feedback.push(sequence.at(-1));
  expect([feedback, await first.getResult()]).toEqual([[1, 2, 3, 5], outcome("succeeded", 0, 1, 1, 2, 3, 5)]);
  expect(await (await send(2)).getResult()).toEqual(outcome("aborted", 0, 1));
  await expect(send(-1)).rejects.toThrow(GoalRejectedError);

  const goals = [];
  for (const order of [0, 0, 0, 0, 0, 0]) goals.push(await send(order));
  await waitFor(() => goals.every(({ status }) => status === "executing"));
  const picked = ({ code, goalIds }) => [
    code,
    goalIds.map((id) => goals.findIndex(({ goalId }) => goalId === id)).sort(),
  ];
  expect(picked(await goals[1].cancel())).toEqual(["accepted", [1]]);
  expect(picked(await goals[1].cancel())).toEqual(["goal_terminated", []]);
  expect(picked(await client.cancelGoal("1".repeat(32)))).toEqual(["unknown_goal", []]);
  expect(picked(await client.cancelGoalsBefore(goals[1].stamp))).toEqual(["accepted", [0]]);
  expect(picked(await client.cancelGoal(goals[4], { andBefore: goals[2].stamp }))).toEqual([
    "accepted",
    [2, 4],
  ]);
  expect(picked(await client.cancelAllGoals())).toEqual(["accepted", [3, 5]]);
  expect(await goals[5].getResult()).toEqual(outcome("canceled", 0, 1));

  const stubborn = await send(1);
  expect((await stubborn.cancel()).code).toBe("rejected");
  process.kill(server.pid, "SIGKILL");
  await expect(stubborn.getResult()).rejects.toThrow(ServerLostError);
});
