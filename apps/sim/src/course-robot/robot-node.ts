import { dirname, resolve } from "node:path";
import { type Node, type Parameter, QoS, Time } from "@bogie/core";
import { type PlanarPose, relativePose } from "@bogie/geometry";
import { readMapImage, readMapMetadata } from "@bogie/maps";
import type { Pose } from "@bogie/msgs/geometry_msgs";
import { OccupancyGrid, Odometry } from "@bogie/msgs/nav_msgs";
import { Clock } from "@bogie/msgs/rosgraph_msgs";
import { UInt32 } from "@bogie/msgs/std_msgs";
import { Empty } from "@bogie/msgs/std_srvs";
import { installedPath } from "@bogie/process/installation";
import {
  defineNode,
  type Main,
  type NodeScope,
  type ParameterValues,
  signalReady,
  UsageError,
} from "@bogie/service";
import { CourseRobot, STEP_MS } from "@bogie/sim/course-robot";
import { Room } from "@bogie/sim/world/room";
import { quaternionFromRpy } from "@bogie/tf";
import { messageOf } from "@bogie/util/errors";
import { readLimited } from "@bogie/util/files";
import { DevicePort } from "../device-port.ts";
import { StepScheduler } from "./step-scheduler.ts";

const GROUND_TRUTH_PERIOD_MS = 50;
const MAX_MAP_FILE_BYTES = 128 * 1024 * 1024;

const tcpPort = (device: string) =>
  ({
    default: 0,
    type: "integer",
    min: 0,
    max: 65_535,
    description: `The ${device}'s TCP port on loopback. 0: any free one`,
  }) as const;

const PARAMETERS = {
  map: { default: "", description: "The room, as a map's YAML file. Empty: deploy/robot/room.yaml" },
  start_pose: { default: [0, 0, 0], length: 3, description: "x and y in the map, m, and the heading, rad" },
  seed: { default: 1, type: "integer", min: 0, max: 2 ** 31, description: "Seeds the noise" },
  noise: { default: 1, min: 0, max: 10, description: "Scales the wheel slip and the sensors' noise" },
  keep_pace_with: { default: "odometry/filtered", description: "The odometry that it does not outrun" },
  wheel_port: tcpPort("wheel board"),
  lidar_port: tcpPort("lidar"),
} as const;

interface Parameters extends ParameterValues<typeof PARAMETERS> {
  readonly rate: Parameter<number>;
  readonly paused: Parameter<boolean>;
}

function parseFile<Content>(path: string, parse: (bytes: Uint8Array) => Content): Content {
  try {
    return parse(readLimited(path, MAX_MAP_FILE_BYTES));
  } catch (error) {
    throw new UsageError(`${path}: ${messageOf(error)}`);
  }
}

function loadRoom(path: string): Room {
  const metadata = parseFile(path, readMapMetadata);
  const imagePath = resolve(dirname(path), metadata.image);
  return new Room(parseFile(imagePath, (bytes) => readMapImage(bytes, metadata)));
}

/** Odometry counts from where the robot starts, so the ground truth and the room are published from there too. */
function poseInOdom(startPose: PlanarPose, poseInMap: PlanarPose): Pose {
  const { x, y, theta } = relativePose(startPose, poseInMap);
  return { position: { x, y, z: 0 }, orientation: quaternionFromRpy(0, 0, theta) };
}

function publishRoom(node: Node, room: Room, startPose: PlanarPose): void {
  const { width, height, resolution, origin, cells } = room.grid;
  const info = { width, height, resolution, origin: poseInOdom(startPose, origin) };
  const publisher = node.createPublisher(OccupancyGrid, "~/room", QoS.latched);
  publisher.publish({ header: { frame_id: "odom" }, info, data: cells });
}

/** A `DevicePort` carries bytes as text, one character each. */
const toLatin1 = (bytes: readonly number[]): string => Buffer.from(bytes).toString("latin1");

async function plugIn(port: DevicePort): Promise<string> {
  try {
    return await port.plug();
  } catch (error) {
    // The port's own error suggests a flag, but this node has parameters.
    throw new UsageError(messageOf(error).replace(/with --.*/, "in wheel_port or lidar_port."));
  }
}

async function start({
  ros,
  node,
  parameters,
  signal,
  onShutdown,
  stop,
}: NodeScope<Parameters>): Promise<void> {
  const { map, seed, noise, rate, paused, keep_pace_with } = parameters;
  const room = loadRoom(map || installedPath("deploy", "robot", "room.yaml"));
  const [x = 0, y = 0, theta = 0] = parameters.start_pose;
  const startPose = { x, y, theta };
  const robot = new CourseRobot(room, { seed, noise, start: startPose });
  const scheduler = new StepScheduler(ros, node, { rate, paused, followedTopic: keep_pace_with });

  const wheelPort = new DevicePort("wheels", parameters.wheel_port, (text) => robot.receive(text));
  const lidarPort: DevicePort = new DevicePort("lidar", parameters.lidar_port, (text) => {
    const reply = robot.lidar.receive(Buffer.from(text, "latin1"));
    lidarPort.write(toLatin1(reply));
  });
  onShutdown(() => {
    wheelPort.unplug();
    lidarPort.unplug();
  });

  publishRoom(node, room, startPose);
  const clock = node.createPublisher(Clock, "/clock", QoS.clock);
  const groundTruth = node.createPublisher(Odometry, "~/ground_truth");
  const contacts = node.createPublisher(UInt32, "~/contacts", QoS.latched);
  contacts.publish({ data: 0 });
  node.createService(Empty, "~/restart_board", () => {
    robot.restartBoard();
    return {};
  });

  let simulatedMs = 0;
  const groundTruthPeriod = (): number => Math.floor(simulatedMs / GROUND_TRUTH_PERIOD_MS);

  function advance(steps: number): void {
    const contactsBefore = robot.contacts;
    const periodBefore = groundTruthPeriod();
    const outputs = Array.from({ length: steps }, () => robot.step());
    simulatedMs += steps * STEP_MS;
    wheelPort.write(outputs.map((output) => output.wheels).join(""));
    lidarPort.write(toLatin1(outputs.flatMap((output) => output.lidar)));
    const stamp = new Time().plusMs(simulatedMs);
    clock.publish({ clock: stamp });
    if (robot.contacts !== contactsBefore) contacts.publish({ data: robot.contacts });
    if (groundTruthPeriod() === periodBefore) return;
    groundTruth.publish({
      header: { stamp, frame_id: "odom" },
      child_frame_id: "base_footprint",
      pose: { pose: poseInOdom(startPose, robot.pose) },
      twist: { twist: { linear: { x: robot.motion.linear }, angular: { z: robot.motion.angular } } },
    });
  }

  const wheels = await plugIn(wheelPort);
  const lidar = await plugIn(lidarPort);
  node.logger.info(`The robot is ready: wheels=${wheels} lidar=${lidar}`);
  signalReady({ wheels, lidar });
  scheduler.run(advance, signal).catch(stop);
}

export const main: Main = defineNode({
  name: "robot_sim",
  description: `Simulates the course robot in a room. Its wheel board and its lidar are TCP ports, and it publishes /clock.
Two more parameters may change while it runs: rate (times real time, 0.1 to 100; default 1) and paused.`,
  parameters: PARAMETERS,
  declareMore: ({ node }) => ({
    rate: node.declareParameter("rate", 1, { description: "Times real time", range: { from: 0.1, to: 100 } }),
    paused: node.declareParameter("paused", false, { description: "Simulated time stands still" }),
  }),
  // Its ready signal carries the addresses of the two ports.
  manualReady: true,
  start,
}).main;
