import { GoalStatusArray } from "@bogie/msgs/action_msgs";
import { Fibonacci } from "@bogie/msgs/example_interfaces";
import { fromHex } from "@bogie/wire";
import { expect, test } from "vitest";
import {
  DestroyedError,
  GoalRejectedError,
  GoalStateError,
  InvalidArgumentError,
  QoS,
  ServerLostError,
  TimeoutError,
} from "../index.ts";
import { TestGraph } from "../testing.ts";

const untilStopped = ({ signal }) =>
  new Promise((resolve) => signal.addEventListener("abort", () => resolve({ sequence: [7] })));
const succeedThenReturn = (handle) => {
  handle.succeed();
  return { sequence: [2] };
};
const outcome = async (handle) => {
  const { status, result } = await handle.getResult();
  return [status, ...result.sequence];
};

async function setUp(execute, options = {}, initOptions = {}) {
  const graph = new TestGraph();
  const serving = (await graph.init(initOptions)).createNode("server");
  const node = (await graph.init(initOptions)).createNode("caller");
  const server = serving.createActionServer(Fibonacci, "fib", execute, options);
  const client = node.createActionClient(Fibonacci, "fib");
  await client.waitForActionServer();
  const send = async (order = 0) => {
    const handle = await client.sendGoal({ order });
    await graph.clock.advance(1);
    return handle;
  };
  const log = () => graph.logs.map(({ message }) => message).join("\n");
  return { graph, clock: graph.clock, serving, node, server, client, send, log };
}

test.each([false, true])("all feedback comes before the result (Humble: %s)", async (humble) => {
  const execute = (handle) => {
    for (const step of [1, 2, 3]) handle.publishFeedback({ sequence: [step] });
    return { sequence: [handle.goal.order] };
  };
  const { client } = await setUp(execute, {}, { humble });
  const seen = [];
  const first = await client.sendGoal({ order: 5 }, { onFeedback: ({ sequence }) => seen.push(...sequence) });
  expect(await outcome(first)).toEqual(["succeeded", 5]);
  expect(seen).toEqual([1, 2, 3]);

  const second = await client.sendGoal({ order: 6 });
  await second.getResult();
  for await (const { sequence } of second.feedback()) seen.push(...sequence);
  expect(seen).toEqual([1, 2, 3, 1, 2, 3]);
  expect(second.status).toBe("succeeded");
});

test("feedback that overtakes the goal response is kept", async () => {
  const graph = new TestGraph();
  const node = (await graph.init()).createNode("both");
  const feedback = node.createPublisher(Fibonacci.FeedbackMessage, "fib/_action/feedback");
  node.createService(Fibonacci.GetResult, "fib/_action/get_result", () => ({ status: 4 }));
  node.createService(Fibonacci.SendGoal, "fib/_action/send_goal", async ({ goal_id }) => {
    feedback.publish({ goal_id, feedback: { sequence: [9] } });
    feedback.publish({ feedback: { sequence: [666] } });
    await graph.clock.settle();
    return { accepted: true };
  });
  const seen = [];
  const onFeedback = ({ sequence }) => seen.push(...sequence);
  await (await node.createActionClient(Fibonacci, "fib").sendGoal({}, { onFeedback })).getResult();
  expect(seen).toEqual([9]);
});

test.each([
  ["false", async () => false, ""],
  ["a throw", () => Promise.reject(new Error("no map")), "no map"],
  ["an answer that is no boolean", () => "reject", "must be one of true, false"],
])("%s from handleGoal rejects the goal", async (_, handleGoal, logged) => {
  const { send, server, log } = await setUp(untilStopped, { handleGoal });
  await expect(send()).rejects.toThrow(GoalRejectedError);
  expect(server.activeGoals).toEqual([]);
  expect(log()).toContain(logged);
});

test.each([
  ["throws", () => Promise.reject(new Error("stalled")), ["aborted"], "stalled"],
  ["returns nothing", () => {}, ["aborted"], "did not end it"],
  ["returns a bad result", () => ({ sequence: "x" }), ["aborted"], "sequence"],
  ["aborts with a result", (handle) => handle.abort({ sequence: [1] }), ["aborted", 1], ""],
  ["succeeds, then returns", succeedThenReturn, ["succeeded", 2], ""],
  ["cancels unasked", (handle) => handle.canceled(), ["aborted"], "cannot become canceled"],
])("a callback that %s", async (_, execute, expected, logged) => {
  const { send, log } = await setUp(execute);
  expect(await outcome(await send())).toEqual(expected);
  expect(log()).toContain(logged);
});

test("a deferred goal waits, shows each state on the status topic, and refuses illegal steps", async () => {
  const { send, server, node, clock } = await setUp(untilStopped, { handleAccepted: () => {} });
  const statuses = [];
  node.createSubscription(
    GoalStatusArray,
    "fib/_action/status",
    ({ status_list }) => statuses.push(status_list.map(({ status }) => status)),
    { ...QoS.latched, depth: 10 },
  );
  const sent = await send();
  const [handle] = server.activeGoals;
  expect(() => handle.succeed()).toThrow(GoalStateError);
  expect(sent.status).toBe("accepted");
  const running = handle.execute();
  expect(() => handle.execute()).toThrow(GoalStateError);
  await clock.settle();
  expect(sent.status).toBe("executing");
  await sent.cancel();
  await running;
  expect(() => handle.abort()).toThrow(GoalStateError);
  expect(handle.publishFeedback({})).toBe(false);
  await clock.advance(10_000);
  expect(statuses).toEqual([[1], [2], [3], [5], []]);
  expect(await outcome(sent)).toEqual(["canceled", 7]);
});

test("a goal that is canceled while it waits never runs", async () => {
  const { send, server } = await setUp(() => ({ sequence: [1] }), { handleAccepted: () => {} });
  const sent = await send();
  const [handle] = server.activeGoals;
  await sent.cancel();
  await handle.execute();
  expect(await outcome(sent)).toEqual(["canceled"]);
});

test("the signal's reason, thrown by a wait, completes a cancellation quietly", async () => {
  const { send, serving, log } = await setUp(({ signal }) => serving.clock.sleep(1000, { signal }));
  const sent = await send();
  await sent.cancel();
  expect(await outcome(sent)).toEqual(["canceled"]);
  expect(log()).toBe("");
});

test("the four forms of cancel request, and their codes", async () => {
  const { send, client } = await setUp(untilStopped, { handleCancel: ({ goal }) => goal.order === 0 });
  const a = await send();
  const b = await send();
  const c = await send();
  const d = await send();
  const e = await send();
  const f = await send();
  const uncancelable = await send(1);
  const accepted = (...goals) => ({ code: "accepted", goalIds: goals.map(({ goalId }) => goalId) });
  expect(await b.cancel()).toEqual(accepted(b));
  expect(await b.cancel()).toEqual({ code: "goal_terminated", goalIds: [] });
  expect(await client.cancelGoalsBefore(b.stamp)).toEqual(accepted(a));
  expect(await client.cancelGoalsBefore(b.stamp)).toEqual(accepted());
  expect(await client.cancelGoal(e, { andBefore: c.stamp })).toEqual(accepted(c, e));
  expect(await client.cancelAllGoals()).toEqual(accepted(d, f));
  expect(await uncancelable.cancel()).toEqual({ code: "rejected", goalIds: [] });
  expect(uncancelable.status).toBe("executing");
  expect((await client.cancelGoal("1".repeat(32))).code).toBe("unknown_goal");
  await expect(client.cancelGoal("0".repeat(32))).rejects.toThrow(InvalidArgumentError);
  await expect(client.cancelGoalsBefore({ sec: 0, nanosec: 0 })).rejects.toThrow(InvalidArgumentError);
});

test("a goal id is refused while handleGoal decides on it or its result is kept, and the result expires", async () => {
  const { node, clock } = await setUp(() => ({}), { resultTimeoutMs: 500 });
  const request = { goal_id: { uuid: fromHex("ab".repeat(16)) } };
  const sendGoal = node.createClient(Fibonacci.SendGoal, "fib/_action/send_goal");
  const getResult = node.createClient(Fibonacci.GetResult, "fib/_action/get_result");
  const isAccepted = async (goal = request) => (await sendGoal.call(goal)).accepted;
  expect(await Promise.all([isAccepted(), isAccepted(), isAccepted({})])).toEqual([true, false, false]);
  await clock.advance(499);
  expect([await isAccepted(), (await getResult.call(request)).status]).toEqual([false, 4]);
  await clock.advance(1);
  expect([(await getResult.call(request)).status, await isAccepted()]).toEqual([0, true]);
});

test("goals beyond the bound are rejected and counted", async () => {
  const { send, server } = await setUp(untilStopped, { maxActiveGoals: 1 });
  const first = await send();
  await expect(send()).rejects.toThrow(GoalRejectedError);
  await first.cancel();
  await first.getResult();
  expect([(await send()).status, server.droppedCount]).toEqual(["executing", 1]);
});

test("a goal that is accepted after the sender gave up is canceled", async () => {
  const handleGoal = () => serving.clock.sleep(200).then(() => true);
  const { client, serving, server, clock } = await setUp(untilStopped, { handleGoal });
  const failed = expect(client.sendGoal({}, { timeoutMs: 100 })).rejects.toThrow(TimeoutError);
  await clock.advance(300);
  await failed;
  expect(server.activeGoals).toEqual([]);
});

test("a wait for the result can time out and be repeated; a destroyed server ends it and stops the work", async () => {
  const { send, server, clock } = await setUp(untilStopped);
  const sent = await send();
  const timedOut = expect(sent.getResult({ timeoutMs: 50 })).rejects.toThrow(TimeoutError);
  await clock.advance(3_600_000);
  await timedOut;
  const [handle] = server.activeGoals;
  const result = sent.getResult();
  const feedback = sent.feedback().next();
  server.destroy();
  await expect(result).rejects.toThrow(ServerLostError);
  await expect(sent.getResult()).rejects.toThrow(ServerLostError);
  expect((await feedback).done).toBe(true);
  expect(handle.signal.reason).toBeInstanceOf(DestroyedError);
});

test("the action's name is remapped as a whole, and listed in the graph", async () => {
  const { node, server } = await setUp(untilStopped, {}, { args: ["--ros-args", "-r", "fib:=/maths/fib"] });
  expect(server.name).toBe("/maths/fib");
  expect([...node.graph.getActionNamesAndTypes()]).toEqual([["/maths/fib", [Fibonacci.name]]]);
});
