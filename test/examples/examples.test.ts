import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { DiagnosticArray } from "@bogie/msgs/diagnostic_msgs";
import { Twist } from "@bogie/msgs/geometry_msgs";
import { beforeEach, describe, expect, test } from "vitest";
import {
  joinGraph,
  REPOSITORY,
  startBogie,
  startProcess,
  startRouter,
  type TestRouter,
  temporaryFolder,
  waitFor,
} from "../support/index.ts";

const EXAMPLES = join(REPOSITORY, "examples");
let router: TestRouter;
beforeEach(async () => {
  router = await startRouter();
});

const environment = () => ({ BOGIE_ROUTER: router.url, ROS_DOMAIN_ID: "0" });
const run = (name, ...args) =>
  startProcess(process.execPath, [`${name}.js`, ...args], { cwd: EXAMPLES, env: environment() });
const runDemo = (name) => startBogie(["run", "demo_nodes", name], environment());

async function outputOf(example) {
  expect(await example.exitCode(), example.output).toBe(0);
  return example.output;
}

test("the wanderer publishes its speed", async () => {
  run("wanderer");
  const commands = (await joinGraph(router)).createNode("wheels").createSubscription(Twist, "cmd_vel");
  expect((await commands[Symbol.asyncIterator]().next()).value.linear).toEqual({ x: 0.2, y: 0, z: 0 });
});

describe("the follower", () => {
  async function startFollower(...parameters) {
    const follower = run("follower", "--ros-args", ...parameters.flatMap((parameter) => ["-p", parameter]));
    const node = (await joinGraph(router)).createNode("wheels");
    const speeds = [];
    const commands = node.createSubscription(Twist, "cmd_vel", ({ linear }) => void speeds.push(linear.x));
    const wanted = node.createPublisher(Twist, "wanted_vel");
    await Promise.all([commands.waitForPublishers(), wanted.waitForSubscriptions()]);
    wanted.publish({ linear: { x: 3 } });
    await waitFor(() => speeds.length > 0);
    return { follower, speeds };
  }

  test("limits the speed, and its alarm sends a zero when the input stops", async () => {
    const { speeds } = await startFollower("max_speed:=0.25");
    await waitFor(() => speeds.length > 1);
    expect(speeds).toEqual([0.25, 0]);
  });

  test("gets its last zero out on a signal", async () => {
    const { follower, speeds } = await startFollower("timeout:=60");
    follower.signal("SIGTERM");
    expect(await follower.exitCode()).toBe(0);
    await waitFor(() => speeds.length > 1);
    expect(speeds).toEqual([0.5, 0]);
  });

  test("lists its parameters for --help, and refuses a misspelt one", async () => {
    expect(await outputOf(run("follower", "--help"))).toMatch(/max_speed +The fastest .*0 to 2; default 0.5/);
    const misspelt = run("follower", "--ros-args", "-p", "max_sped:=0.1");
    expect([await misspelt.exitCode(), misspelt.stderr]).toEqual([2, expect.stringContaining("'max_speed'")]);
  });
});

test("talker and listener pair up with the demo nodes, through a remapping", async () => {
  const remap = ["--ros-args", "-r", "__ns:=/other", "-r", "chatter:=/chatter"];
  const [talker, listener] = [run("talker", "--ros-args", "-r", "__ns:=/other"), run("listener", ...remap)];
  const demoListener = startBogie(
    ["run", "demo_nodes", "listener", "--ros-args", "-r", "chatter:=/other/chatter"],
    environment(),
  );
  const demoTalker = runDemo("talker");
  expect(await listener.waitForLine("I heard")).toMatch(
    /^\[INFO\] \[\d{10}\.\d{9}\] \[other\.listener\]: I heard: \[Hello World: \d+\]$/,
  );
  expect(await demoListener.waitForLine("I heard")).toMatch(/\[listener\]: I heard: \[Hello World: \d+\]$/);
  for (const each of [talker, demoTalker])
    expect(each.lines[0]).toMatch(/talker\]: Publishing: 'Hello World: 1'$/);
});

test("the Vector3 pair", async () => {
  run("vector_publisher");
  await run("vector_subscriber").waitForLine("from /vector_publisher has length 1.00");
});

test.each([run, runDemo])("add-two-ints, with the client started first (%#)", async (startServer) => {
  const client = run("add_two_ints_client", "9007199254740992", "1");
  startServer("add_two_ints_server");
  expect(await outputOf(client)).toContain("= 9007199254740993");
});

test("parameters from a file, and from another node", async () => {
  const cruiser = run("parameters", "--ros-args", "--params-file", "parameters.yaml");
  await cruiser.waitForLine("yes: 1 m/s, gears 400 800 1200");
  expect(await outputOf(run("parameter_client"))).toContain("speed is now 1.5");
  await cruiser.waitForLine("yes: 1.5 m/s");
});

test("a bag is written, read and played", async () => {
  const output = await outputOf(run("bag", join(temporaryFolder(), "drive")));
  expect(output).toMatch(/\/speed 1700000000000000000n { data: 0\.5 }[\s\S]*played 2 messages/);
});

test("a unit test on the in-memory graph", async () => {
  expect(await outputOf(run("unit_test"))).toMatch(/pass 1/);
});

test("Fibonacci, with feedback", async () => {
  run("fibonacci_server");
  const output = await outputOf(run("fibonacci_client"));
  expect(output).toContain("So far: 0 1 1 2 3 5");
  expect(output).toContain("The goal succeeded: 0 1 1 2 3 5 8 13 21");
});

test("an active lifecycle node is heard by an Effect program", async () => {
  run("lifecycle");
  await run("effect_listener").waitForLine("heard beacon is active");
});

test("a custom interface is generated, published, and read by a node that has never seen it", async () => {
  await outputOf(
    startBogie(["interface", "generate", join(EXAMPLES, "rover_msgs"), "--out", join(EXAMPLES, "generated")]),
  );
  run("custom_interface");
  await run("unknown_type").waitForLine(/rover_msgs\/msg\/Waypoint.*gate.*x: 12, y: -3/);
});

test("tf", async () => {
  expect(await outputOf(run("tf"))).toContain("The camera is at 2.0, 0.5");
});

test("a channel and diagnostics", async () => {
  run("diagnostics");
  await run("channel").waitForLine("idle");
  const reports = (await joinGraph(router))
    .createNode("monitor")
    .createSubscription(DiagnosticArray, "/diagnostics");
  expect((await reports[Symbol.asyncIterator]().next()).value.status).toMatchObject([
    { name: "power: battery", level: 1 },
  ]);
});

test("an operator arms control", async () => {
  startBogie(["run", "drive", "drive_control_node"], environment());
  await run("operator").waitForLine(/^armed$/);
});

test("messages and the control law need no graph", async () => {
  expect(await outputOf(run("messages"))).toBe("52 0.2 30 sensor_msgs/msg/Imu");
  expect(await outputOf(run("control_law"))).toBe("600 -600 -600 600 undefined false");
  expect(await outputOf(run("luci_scaling"))).toBe("true 50 9");
});

test("a launch file in JavaScript", async () => {
  const name = "talker_listener.launch";
  const launch = startBogie(["launch", join(EXAMPLES, `${name}.js`), "robot:=r1"], {
    ...environment(),
    ROS_LOG_DIR: temporaryFolder(),
  });
  await launch.waitForLine("[r1.listener]: I heard");
});

test("every example is run here", () => {
  const source = readFileSync(new URL(import.meta.url), "utf8");
  const names = readdirSync(EXAMPLES)
    .filter((file) => file.endsWith(".js"))
    .map((file) => file.slice(0, -3));
  expect(names.filter((name) => !source.includes(`"${name}"`))).toEqual([]);
});
