import { readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { QoS } from "@bogie/core";
import { Twist } from "@bogie/msgs/geometry_msgs";
import { ChangeState } from "@bogie/msgs/lifecycle_msgs";
import { Odometry } from "@bogie/msgs/nav_msgs";
import { Clock } from "@bogie/msgs/rosgraph_msgs";
import { Imu, JointState, LaserScan } from "@bogie/msgs/sensor_msgs";
import { Empty, Trigger } from "@bogie/msgs/std_srvs";
import { rpyFromQuaternion, Buffer as TfBuffer, TransformListener } from "@bogie/tf";
import { expect, test } from "vitest";
import { startRover } from "../rover/rig.ts";
import {
  describeWith,
  freePort,
  joinGraph,
  python,
  startBogie,
  startProcess,
  startRouter,
  temporaryFolder,
  waitFor,
} from "../support/index.ts";

/** Gives an object that always holds the fields of the newest message. */
function latest(node, type, topic) {
  const newest = {};
  node.createSubscription(type, topic, (message) => Object.assign(newest, message), QoS.sensorData);
  return newest;
}

async function call(node, type, service, request = {}) {
  const client = node.createClient(type, service);
  await client.waitForService({ timeoutMs: 30_000 });
  return client.call(request);
}

test("the scripted robot drives its square, fails if it hits a wall, and refuses a real robot", async () => {
  const demo = startBogie(["demo", "robot", "--scripted", "rate:=20"]);
  expect([await demo.exitCode(), demo.stdout], demo.output).toEqual([
    0,
    expect.stringContaining("After a square"),
  ]);
  const blocked = startBogie(["demo", "robot", "--scripted", "rate:=20", "start_pose:=[1.5,-1.0,0.0]"]);
  expect([await blocked.exitCode(), blocked.stderr]).toEqual([1, expect.stringContaining("ran into a wall")]);
  const real = startBogie(["demo", "robot", "--scripted", "sim:=false"]);
  expect([await real.exitCode(), real.stderr]).toEqual([
    2,
    expect.stringContaining("does not drive a real robot"),
  ]);
});

test("the robot offers what slam_toolbox and Nav2 need, and survives a pause and a restart of its board", async () => {
  const router = await startRouter();
  startBogie(["launch", "robot", "robot.launch.ts", "noise:=0"], { BOGIE_ROUTER: router.url });
  const node = (await joinGraph(router)).createNode("planner", {
    parameterOverrides: { use_sim_time: true },
  });
  const listener = new TransformListener(new TfBuffer(), node);
  const scan = latest(node, LaserScan, "scan");
  const filtered = latest(node, Odometry, "odometry/filtered");
  const truth = latest(node, Odometry, "robot_sim/ground_truth");
  const odom = latest(node, Odometry, "odom");
  await waitFor(() => scan.ranges && odom.pose && filtered.pose, { timeoutMs: 60_000 });
  await listener.waitForTransform("odom", "laser_link", { timeoutMs: 20_000 });
  const earlier = scan.header;
  const { stamp } = await waitFor(() => scan.header !== earlier && scan.header);
  await listener.waitForTransform("odom", "laser_link", { time: stamp, timeoutMs: 20_000 });
  // Ray 179 looks straight ahead through the doorway, and ray 359 looks back. The laser is 0.122 m ahead of the axle.
  expect([scan.ranges.length, scan.ranges[179], scan.ranges[359]]).toEqual([
    360,
    expect.closeTo(3.778, 1),
    expect.closeTo(2.022, 1),
  ]);

  const twists = node.createPublisher(Twist, "cmd_vel");
  const turning = node.createWallTimer(50, () => twists.publish({ angular: { z: 1 } }));
  const yawOf = ({ pose }) => rpyFromQuaternion(pose.pose.orientation).yaw;
  await waitFor(() => yawOf(truth) > 0.5);
  turning.cancel();
  await waitFor(() => truth.twist.twist.angular.z === 0);
  await call(node, Empty, "robot_sim/restart_board");
  const restartedAt = node.now().seconds;
  await waitFor(() => odom.header.stamp.sec > restartedAt + 1);
  expect(yawOf(filtered)).toBeCloseTo(yawOf(truth), 1);

  const simulator = node.createParameterClient("robot_sim");
  await simulator.setParameter("paused", true);
  const times = [];
  node.createSubscription(Clock, "/clock", ({ clock }) => times.push(JSON.stringify(clock)));
  await waitFor(() => times.length >= 10);
  expect(new Set(times).size).toBe(1);
});

// Plays a four-wheel board on a pseudo-terminal, with line noise and split lines. It prints the commands that it gets.
const BOARD = String.raw`
import os, select, sys, time, tty
ours, theirs = os.openpty()
tty.setraw(theirs)
os.symlink(os.ttyname(theirs), sys.argv[1])
while True:
    for piece in (b"\xff\x00boot\r\n<9\t<state: 1.00\t2.", b"00\t3.00\t4.00>\r\n<imu:0\t0\t90>\r\n"):
        os.write(ours, piece)
        time.sleep(0.02)
    if select.select([ours], [], [], 0)[0]: print(os.read(ours, 9999).decode(), end="", flush=True)
`;

describeWith("python", "the wheel link on a serial device", () => {
  test("reads through noise, and stops the wheels when commands cease, at deactivation and at shutdown", async () => {
    const router = await startRouter();
    const path = join(temporaryFolder(), "ttyUSB0");
    const link = startBogie(
      ["run", "robot", "wheel_link", "--ros-args", "-p", `port:=${path}`, "-p", "joint_names:=[a,b,c,d]"],
      { BOGIE_ROUTER: router.url },
    );
    await link.waitForLine("No wheel board");
    const board = startProcess(python(), ["-c", BOARD, path]);
    const node = (await joinGraph(router)).createNode("controller");
    const state = latest(node, JointState, "wheel_states");
    const imu = latest(node, Imu, "imu/out");
    await waitFor(() => state.position?.[0] > 0 && imu.orientation);
    expect([[...state.velocity], rpyFromQuaternion(imu.orientation).yaw]).toEqual([
      [1, 2, 3, 4],
      expect.closeTo(Math.PI / 2),
    ]);

    const commands = node.createPublisher(JointState, "wheel_commands");
    const driving = node.createWallTimer(50, () =>
      commands.publish({ name: ["d", "c", "b", "a"], velocity: [4, 3, 2, -1.004] }),
    );
    const transition = (label) =>
      call(node, ChangeState, "wheel_link/change_state", { transition: { label } });
    const stops = [
      { stop: () => driving.cancel(), resume: () => driving.reset() },
      { stop: () => transition("deactivate"), resume: () => transition("activate") },
      { stop: () => link.stop(), resume: () => {} },
    ];
    for (const { stop, resume } of stops) {
      await waitFor(() => board.lines.at(-1) === "<-1.00\t2.00\t3.00\t4.00>");
      await stop();
      await waitFor(() => board.lines.at(-1) === "<0.00\t0.00\t0.00\t0.00>");
      await resume();
    }
  });
});

test("sim:=false runs the same nodes on the ports of the parameter file", async () => {
  const router = await startRouter();
  const wheels = await freePort();
  const lidar = await freePort();
  // The simulator has a router of its own, so that the nodes see only its two ports.
  const simulatorRouter = await startRouter();
  startBogie(
    ["run", "sim", "robot_sim", "--ros-args", "-p", `wheel_port:=${wheels}`, "-p", `lidar_port:=${lidar}`],
    { BOGIE_ROUTER: simulatorRouter.url },
  );
  const file = join(temporaryFolder(), "robot.yaml");
  const settings = readFileSync(new URL("../../deploy/robot/robot.yaml", import.meta.url), "utf8");
  writeFileSync(
    file,
    settings
      .replace("/dev/ttyUSB0", `tcp://127.0.0.1:${wheels}`)
      .replace("/dev/ttyUSB1", `tcp://127.0.0.1:${lidar}`),
  );
  startBogie(["demo", "robot", "sim:=false", `params_file:=${file}`], { BOGIE_ROUTER: router.url });
  const node = (await joinGraph(router)).createNode("planner");
  const scan = latest(node, LaserScan, "scan");
  const filtered = latest(node, Odometry, "odometry/filtered");
  const twists = node.createPublisher(Twist, "cmd_vel");
  await waitFor(
    () => twists.publish({ linear: { x: 0.3 } }) && scan.ranges && filtered.pose?.pose.position.x > 0.2,
    { intervalMs: 50, timeoutMs: 60_000 },
  );
  expect([node.graph.getNodeNames().includes("/robot_sim"), filtered.header.stamp.sec > 1e9]).toEqual([
    false,
    true,
  ]);
});

test("the rover drives by cmd_vel with no operator only when told to, and its odometry follows", async () => {
  const rover = await startRover({ control: ["require_operator:=false", "wheel_radius:=0.1492"] });
  startBogie(["run", "drive", "drive_odometry_node", "--ros-args", "-p", "wheelbase:=0.9"], {
    BOGIE_ROUTER: rover.router.url,
  });
  const node = (await joinGraph(rover.router)).createNode("planner");
  const odom = latest(node, Odometry, "odom");
  const twists = node.createPublisher(Twist, "cmd_vel");
  const driving = node.createWallTimer(50, () => twists.publish({ linear: { x: 0.2 }, angular: { z: 0.1 } }));
  await waitFor(() => odom.pose, { timeoutMs: 30_000 });
  expect(await rover.wheels()).toEqual([0, 0, 0, 0]);
  // If the computer stalls, control rightly disables cmd_vel. So it is enabled again at each poll.
  const enable = async () => (await call(node, Trigger, "enable_cmd_vel")).success;
  await waitFor(async () => (await enable()) && odom.pose.pose.position.x > 0.6, {
    intervalMs: 200,
    timeoutMs: 30_000,
  });
  driving.cancel();
  await rover.wheelsReach([0, 0, 0, 0]);
  await waitFor(() => odom.twist.twist.linear.x === 0);
  const { north, yaw } = (await rover.probe.state()).pose;
  expect(Math.abs(odom.pose.pose.position.x - north)).toBeLessThan(0.2);
  expect(rpyFromQuaternion(odom.pose.pose.orientation).yaw).toBeCloseTo((yaw * Math.PI) / 180, 1);
});
