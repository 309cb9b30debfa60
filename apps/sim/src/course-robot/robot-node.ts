import { dirname, resolve } from "node:path";
import { type Context, type Node, QoS, Time } from "@bogie/core";
import { type PlanarPose, relativePose } from "@bogie/geometry";
import { readMapImage, readMapMetadata } from "@bogie/maps";
import type { Pose } from "@bogie/msgs/geometry_msgs";
import { OccupancyGrid, Odometry } from "@bogie/msgs/nav_msgs";
import { Clock } from "@bogie/msgs/rosgraph_msgs";
import { UInt32 } from "@bogie/msgs/std_msgs";
import { Empty } from "@bogie/msgs/std_srvs";
import { installedPath } from "@bogie/process/installation";
import { signalReady } from "@bogie/process/ready";
import { type Main, refuseUnknownParameters, toError, UsageError } from "@bogie/service";
import { declareList, declareNumber, declareText, nodeApp, type Running } from "@bogie/service/node-app";
import { CourseRobot, STEP_MS } from "@bogie/sim/course-robot";
import { Room } from "@bogie/sim/world/room";
import { quaternionFromRpy } from "@bogie/tf";
import { readLimited } from "@bogie/util/files";
import { DevicePort } from "../device-port.ts";
import { Pacer } from "./pacer.ts";

const TRUTH_PERIOD_MS = 50;
const MAX_IMAGE_BYTES = 128 * 1024 * 1024;

function readFile<Content>(path: string, read: (bytes: Uint8Array) => Content): Content {
  try {
    return read(readLimited(path, MAX_IMAGE_BYTES));
  } catch (error) {
    throw new UsageError(`${path}: ${toError(error).message}`);
  }
}

function loadRoom(path: string): Room {
  const metadata = readFile(path, readMapMetadata);
  return new Room(readFile(resolve(dirname(path), metadata.image), (bytes) => readMapImage(bytes, metadata)));
}

function start(ros: Context, node: Node): Running {
  const room = loadRoom(declareText(node, "map", "") || installedPath("deploy", "robot", "room.yaml"));
  const [x = 0, y = 0, theta = 0] = declareList(node, "start_pose", [0, 0, 0]);
  const robot = new CourseRobot(room, {
    seed: declareNumber(node, "seed", 1, [0, 2 ** 31], "integer"),
    noise: declareNumber(node, "noise", 1, [0, 10]),
    start: { x, y, theta },
  });
  const pacer = new Pacer(ros, node);
  const port = (name: string): number => declareNumber(node, name, 0, [0, 65_535], "integer");
  const wheels = new DevicePort("wheels", port("wheel_port"), (text) => robot.receive(text));
  const latin1 = (bytes: readonly number[]): string => Buffer.from(bytes).toString("latin1");
  const lidar: DevicePort = new DevicePort("lidar", port("lidar_port"), (text) =>
    lidar.write(latin1(robot.lidar.receive(Buffer.from(text, "latin1")))),
  );
  refuseUnknownParameters(ros);

  // Odometry counts from the start, so the truth and the room are given from there too.
  const fromStart = (pose: PlanarPose): Pose => {
    const seen = relativePose({ x, y, theta }, pose);
    return { position: { x: seen.x, y: seen.y, z: 0 }, orientation: quaternionFromRpy(0, 0, seen.theta) };
  };
  const { width, height, resolution, origin, cells } = room.grid;
  const info = { width, height, resolution, origin: fromStart(origin) };
  node
    .createPublisher(OccupancyGrid, "~/room", QoS.latched)
    .publish({ header: { frame_id: "odom" }, info, data: cells });
  const clock = node.createPublisher(Clock, "/clock", QoS.clock);
  const truth = node.createPublisher(Odometry, "~/ground_truth");
  const contacts = node.createPublisher(UInt32, "~/contacts", QoS.latched);
  contacts.publish({});
  node.createService(Empty, "~/restart_board", () => {
    robot.restartBoard();
    return {};
  });

  let simulatedMs = 0;
  function advance(steps: number): void {
    const before = { contacts: robot.contacts, period: Math.floor(simulatedMs / TRUTH_PERIOD_MS) };
    const sent = Array.from({ length: steps }, () => robot.step());
    simulatedMs += steps * STEP_MS;
    wheels.write(sent.map((each) => each.wheels).join(""));
    lidar.write(latin1(sent.flatMap((each) => each.lidar)));
    const stamp = new Time().plusMs(simulatedMs);
    clock.publish({ clock: stamp });
    if (robot.contacts !== before.contacts) contacts.publish({ data: robot.contacts });
    if (Math.floor(simulatedMs / TRUTH_PERIOD_MS) === before.period) return;
    truth.publish({
      header: { stamp, frame_id: "odom" },
      child_frame_id: "base_footprint",
      pose: { pose: fromStart(robot.pose) },
      twist: { twist: { linear: { x: robot.motion.linear }, angular: { z: robot.motion.angular } } },
    });
  }

  return {
    async run(signal) {
      const addresses = await Promise.all([wheels.plug(), lidar.plug()]).catch((error) => {
        throw new UsageError(toError(error).message.replace(/with --.*/, "in wheel_port or lidar_port."));
      });
      node.logger.info(`The robot is ready: wheels=${addresses[0]} lidar=${addresses[1]}`);
      signalReady({ wheels: addresses[0], lidar: addresses[1] });
      await pacer.run(advance, signal);
    },
    stop() {
      wheels.unplug();
      lidar.unplug();
    },
  };
}

export const main: Main = nodeApp("robot_sim", start);
