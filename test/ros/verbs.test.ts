import { writeFileSync } from "node:fs";
import { join } from "node:path";
import { beforeAll, describe, expect, test } from "vitest";
import { runVerb, startVerb, wordsOf } from "../cli/in-process.ts";
import {
  joinGraph,
  startProcess,
  startRouter,
  type TestProcess,
  type TestRouter,
  temporaryFolder,
  waitFor,
} from "../support/index.ts";
import { stockEnvironment } from "./stock.ts";

let router: TestRouter;
let peer: TestProcess;

const python = (script: string, ...args: string[]) =>
  startProcess("python3", [new URL(script, import.meta.url).pathname, ...args], {
    env: { ...stockEnvironment(router), RUST_LOG: "off" },
  });

beforeAll(async () => {
  router = await startRouter();
  peer = python("verbs_peer.py");
  python("actions_server.py");
  python("lifecycle_node.py", "success", "success", "failure", "failure");
  const { graph } = await joinGraph(router);
  await peer.waitForLine("ready", 90_000);
  const names = ["/fibonacci/_action/status", "/stock/get_transition_graph"];
  await graph.waitFor(() => names.every((name) => graph.getEndpoints({ name }).length > 0), {
    timeoutMs: 90_000,
  });
}, 200_000);

/** Removes what differs even between two runs of `ros2`. */
const steady = (text: string) =>
  text
    .replace(/ID: [\da-f]{32}/, "ID: *")
    .replace(/(received_timestamp: )\d+/, "$1*")
    .replace(/^\/_ros2cli.*\n/gm, "");

/** Runs the same arguments with `ros2`, then with `bogie`. Bogie sees no ROS installation unless `env` gives it one. */
async function both(line: string, env = {}) {
  const stock = python("verbs_ros2.py", ...wordsOf(line));
  const code = await stock.exitCode();
  const ours = await runVerb(router, line, { env });
  return {
    bogie: { ...ours, out: steady(ours.out) },
    ros2: { code, out: steady(stock.stdout), err: stock.stderr },
  };
}

async function expectSame(line: string, env = {}) {
  const { bogie, ros2 } = await both(line, env);
  expect(ros2.out, ros2.err).not.toBe("");
  expect({ code: bogie.code, out: bogie.out }, bogie.err).toEqual({ code: ros2.code, out: ros2.out });
}

test.each([
  "node list",
  "node info /demo/peer",
  "node info /stock_server --include-hidden",
  "topic list -t",
  "topic list -c --include-hidden-topics",
  "topic info -v /demo/in",
  "topic info /demo/odom",
  "topic type /demo/goal_id",
  "topic find std_msgs/msg/String --include-hidden-topics",
  "topic echo --once /demo/arrays",
  "topic echo --once /demo/goal_id -i",
  "topic echo --once /demo/joints",
  "topic echo --once /demo/joints --csv -l 3",
  "topic echo --once /demo/joints --field position",
  "topic echo --once /demo/odom --field pose.covariance",
  "topic echo --once /demo/odom --field pose --flow-style --filter 'm.pose.orientation.w > 0.5'",
  "topic echo --once /demo/goal_id --raw",
  "topic pub -t 2 -r 10 /demo/in std_msgs/String 'data: Hello World'",
  "topic pub -1 /demo/odom_in nav_msgs/msg/Odometry '{header: {frame_id: map}, twist: {twist: {linear: {x: 2}}}}'",
  "service list -t",
  "service type /demo/add",
  "service info /demo/nobody",
  "service find example_interfaces/srv/AddTwoInts",
  "service call /demo/add example_interfaces/srv/AddTwoInts '{a: 9007199254740993, b: 0x10}'",
  "action list -t",
  "action type /fibonacci",
  "action info /fibonacci -t",
  "action send_goal /fibonacci example_interfaces/action/Fibonacci '{order: 3}'",
  "param list",
  "param list /demo/peer --param-type --filter 'pid|g'",
  "param get /demo/peer speed",
  "param get /demo/peer blob",
  "param get /demo/peer names",
  "param get /demo/peer pid.limits.ticks --hide-type",
  "param describe /demo/peer speed gear flags start_type_description_service",
  "param dump /demo/peer",
  "param set /demo/peer gear 3",
  "lifecycle nodes",
  "lifecycle get",
  "lifecycle list /stock -a",
  "interface proto geometry_msgs/msg/PoseStamped",
  "interface show --no-comments trajectory_msgs/msg/JointTrajectory",
])("bogie %s prints what ros2 prints", async (line) => {
  const { bogie, ros2 } = await both(line);
  // `ros2` prints that it is waiting whenever discovery takes longer than its own start.
  const out = ros2.out.replace(/^(waiting for service to|Waiting for at least).*\n/gm, "");
  expect(out, ros2.err).not.toBe("");
  expect({ code: bogie.code, out: bogie.out }, bogie.err).toEqual({ code: ros2.code, out });
});

describe("with ROS sourced", () => {
  const env = { AMENT_PREFIX_PATH: process.env.AMENT_PREFIX_PATH };

  test.each([
    "interface show geometry_msgs/msg/TwistStamped",
    "interface show --all-comments nav_msgs/srv/GetPlan",
    "interface show example_interfaces/action/Fibonacci",
    "interface package actionlib_msgs -m",
  ])("bogie %s prints what ros2 prints", async (line) => {
    const { bogie, ros2 } = await both(line, env);
    // `ros2 interface package` prints a set, in any order.
    const lines = (text: string) => (line.includes("package") ? text.split("\n").sort() : text.split("\n"));
    expect(lines(bogie.out), bogie.err).toEqual(lines(ros2.out));
    expect(bogie.code).toBe(0);
  });
});

test.each([
  "param set /demo/peer gear 9",
  "action send_goal /fibonacci example_interfaces/action/Fibonacci '{order: -1}'",
  "action send_goal /fibonacci example_interfaces/action/Fibonacci '{order: 2}'",
  "topic echo /demo/silent std_msgs/msg/String --timeout 0.2",
])("bogie %s prints the same, but does not hide the failure", async (line) => {
  const { bogie, ros2 } = await both(line);
  expect([ros2.code, bogie.code]).toEqual([0, 1]);
  expect(bogie.out).toBe(ros2.out);
  expect(bogie.err).toContain(ros2.err);
});

test("feedback is printed as ros2 prints it", async () => {
  const { bogie, ros2 } = await both(
    "action send_goal /fibonacci example_interfaces/action/Fibonacci 'order: 9' -f",
  );
  // Where the feedback appears among the other lines depends on timing.
  const [feedback] = ros2.out.match(/^Feedback:\n.*?\n\n/ms) ?? [];
  expect(feedback, ros2.err).toBeDefined();
  expect(bogie.out).toContain(feedback);
});

test("a stock lifecycle node is driven, and its failure is not hidden", async () => {
  expect(await runVerb(router, "lifecycle set /stock configure")).toMatchObject({ code: 0 });
  await expectSame("lifecycle get /stock");
  expect(await runVerb(router, "lifecycle set /stock 3")).toMatchObject({
    code: 0,
    out: "Transitioning successful\n",
  });
  const { bogie, ros2 } = await both("lifecycle set /stock deactivate");
  expect(bogie).toEqual({ ...ros2, code: 1 });
});

test("a type that is not installed is learnt from a stock subscriber", async () => {
  expect(await runVerb(router, "topic pub -1 /demo/goal_in '{id: learnt}'")).toMatchObject({ code: 0 });
  await peer.waitForLine("heard learnt");
  expect((await runVerb(router, "interface show actionlib_msgs/msg/GoalID")).out).toContain("string id");
});

test("a stock node's dump loads back, with each type intact", async () => {
  const file = join(temporaryFolder(), "peer.yaml");
  const { out: before } = await runVerb(router, "param dump /demo/peer");
  writeFileSync(file, before);
  for (const change of ["speed 1", "blob [1,2,3]", "frame 007", "pid.gains [1,2e3]", "names []"])
    expect(await runVerb(router, `param set /demo/peer ${change}`)).toMatchObject({ code: 0 });
  expect(await runVerb(router, "param delete /demo/peer any")).toMatchObject({ code: 0 });
  const { code, err } = await runVerb(router, ["param", "load", "/demo/peer", file]);
  expect({ code, failed: err.match(/\S+ failed/g) }).toEqual({ code: 1, failed: ["any failed"] });
  expect((await runVerb(router, "param dump /demo/peer")).out).toBe(before.replace(/ +any: 1\n/, ""));
});

test("service echo prints what ros2 prints", async () => {
  const stock = python("verbs_ros2.py", "service", "echo", "/demo/add", "--flow-style");
  const ours = startVerb(router, "service echo /demo/add --flow-style");
  const { graph } = await joinGraph(router);
  await graph.waitFor(
    () => graph.getEndpoints({ name: "/demo/add/_service_event", kind: "subscription" }).length === 2,
  );
  // A stock subscriber shows on the graph a moment before messages reach it.
  await waitFor(async () => (await runVerb(router, "service call /demo/add '{a: 1}'")) && stock.stdout, {
    timeoutMs: 60_000,
  });
  await runVerb(router, "service call /demo/add '{a: 40, b: 2}'");
  await Promise.all([stock.waitForLine("sum: 42"), ours.printed("sum: 42")]);
  const lastTwo = (text: string) => text.split("---\n").slice(-3);
  await expect.poll(() => lastTwo(stock.stdout)).toEqual(lastTwo((await ours.stop()).out));
});

test.each(["hz", "bw", "delay"])("topic %s has the form that ros2 gives it", async (verb) => {
  startVerb(router, `topic pub -r 50 /${verb} geometry_msgs/msg/PoseStamped '{header: auto}'`);
  const stock = python("verbs_ros2.py", "topic", verb, `/${verb}`);
  await stock.waitForLine(/^\t/, 60_000);
  const shape = (text: string) =>
    /(Subscribed.*\n)?.*\n\t.*/
      .exec(text)?.[0]
      .replace(/(?<![.\d])\d+/g, "N")
      .replace(/\d/g, "n");
  expect(shape((await runVerb(router, `topic ${verb} /${verb} --once`)).out)).toBe(shape(stock.stdout));
});
