import { QoS } from "@bogie/core";
import { Twist } from "@bogie/msgs/geometry_msgs";
import { Odometry } from "@bogie/msgs/nav_msgs";
import { LaserScan } from "@bogie/msgs/sensor_msgs";
import { expect, test } from "vitest";
import { freePort, joinGraph, startBogie, startRouter, waitFor } from "../support/index.ts";

const ROBOT_NODES = [
  "robot_state_publisher",
  "wheel_link",
  "rplidar_node",
  "diff_drive_controller",
  "twist_mux",
  "ekf_filter_node",
];

/** The stages that one of the package `robot`'s launch files would start. */
async function stagesOf(file, ...args) {
  const launch = startBogie(["launch", "robot", file, ...args, "--print", "--json"]);
  expect(await launch.exitCode(), launch.output).toBe(0);
  return JSON.parse(launch.stdout).stages;
}
const namesIn = (stages) => stages.map((stage) => stage.map(({ name }) => name));
const commandsIn = (stages) => stages.flat().map(({ command }) => command);

test("the real robot's launch file drives the boards that it is given, on real time", {
  timeout: 90_000,
}, async () => {
  // The simulator's ports stand in for the boards. It has a router of its own, so the robot cannot hear its clock.
  const wheelPort = await freePort();
  const lidarPort = await freePort();
  const simulatorRouter = await startRouter();
  startBogie(
    [
      "run",
      "sim",
      "robot_sim",
      "--ros-args",
      "-p",
      `wheel_port:=${wheelPort}`,
      "-p",
      `lidar_port:=${lidarPort}`,
    ],
    { BOGIE_ROUTER: simulatorRouter.url },
  );
  const router = await startRouter();
  const ports = [`wheel_port:=tcp://127.0.0.1:${wheelPort}`, `lidar_port:=tcp://127.0.0.1:${lidarPort}`];
  const launch = startBogie(["launch", "robot", "bringup.launch.ts", ...ports], { BOGIE_ROUTER: router.url });

  const node = (await joinGraph(router)).createNode("planner");
  const latest = {};
  node.createSubscription(LaserScan, "scan", (scan) => void Object.assign(latest, { scan }), QoS.sensorData);
  node.createSubscription(
    Odometry,
    "odometry/filtered",
    (odometry) => void Object.assign(latest, { odometry }),
  );
  const commands = node.createPublisher(Twist, "cmd_vel");
  node.createWallTimer(50, () => commands.publish({ linear: { x: 0.3 } }));
  await waitFor(() => latest.scan && latest.odometry?.pose.pose.position.x > 0.2, { timeoutMs: 60_000 });

  const started = [...ROBOT_NODES, "planner"].map((name) => `/${name}`);
  expect(node.graph.getNodeNames().sort()).toEqual(started.sort());
  // Simulated time would have started at zero.
  expect(latest.odometry.header.stamp.sec).toBeGreaterThan(1e9);
  launch.signal("SIGINT");
  expect(await launch.exitCode(), launch.output).toBe(0);
});

test("sim:=false starts just what the real robot's launch file does", async () => {
  const real = await stagesOf("bringup.launch.ts");
  expect(namesIn(real).flat()).toEqual(ROBOT_NODES);
  expect(commandsIn(await stagesOf("robot.launch.ts", "sim:=false"))).toEqual(commandsIn(real));
});

test("the simulator is ready before the boards are opened, and any node can be left out", async () => {
  expect(namesIn(await stagesOf("robot.launch.ts", "without:=twist_mux,ekf_filter_node"))).toEqual([
    [],
    ["robot_sim", "robot_state_publisher"],
    ["wheel_link", "rplidar_node", "diff_drive_controller"],
  ]);
  expect(namesIn(await stagesOf("robot.launch.ts", "without:=robot_sim")).flat()).toEqual(ROBOT_NODES);
});

test("the real robot has no simulator to leave out", async () => {
  const launch = startBogie(["launch", "robot", "bringup.launch.ts", "without:=robot_sim", "--print"]);
  expect(await launch.exitCode()).toBe(1);
  expect(launch.stderr).toContain(`without takes ${ROBOT_NODES.join(", ")}, and not "robot_sim".`);
});
