import { type Context, type MessageInput, type MessageType, type Node, QoS } from "@bogie/core";
import { CENTRED, InputSource, LUCI_LATCHED_QOS, LUCI_QOS, zoneOf } from "@bogie/luci";
import { CAMERAS } from "@bogie/luci/sensors";
import { Pose2D } from "@bogie/msgs/geometry_msgs";
import { LuciCameraInfo, LuciEncoders, LuciImu } from "@bogie/msgs/luci_messages";
import { Odometry } from "@bogie/msgs/nav_msgs";
import { PointCloud2 } from "@bogie/msgs/sensor_msgs";
import { Bool, Int32, UInt32 } from "@bogie/msgs/std_msgs";
import { MarkerArray } from "@bogie/msgs/visualization_msgs";
import { signalReady } from "@bogie/process/ready";
import { CAMERA_INFO, Chair, CLOUDS, encodersOf, imuOf, Scan } from "@bogie/sim/chair";
import { quaternionFromRpy } from "@bogie/tf";
import type { ChairParameters } from "./parameters.ts";
import { ROOM_FRAME, roomMarkers } from "./room-markers.ts";

const TICK_MS = 25;
/** The rider lets go of a stick that is not set again within this. */
const STICK_HOLD_MS = 500;
const [PROFILE, SPEED_SETTING] = [3, 3];
const [PRESSED, RELEASED] = [0, 1];

/** Plays the chair's wheels, its sensors and its rider's hand, until the node is destroyed. */
export function startChair(ros: Context, node: Node, { api, start, silent }: ChairParameters): void {
  const steadyMs = (): number => Number(ros.steadyClock.now().nanoseconds) / 1e6;
  const startedAt = steadyMs();
  const chair = new Chair();
  chair.place(start);
  const catchUp = (): void => chair.advance(steadyMs() - startedAt - chair.timeMs);
  let held = { stick: CENTRED, untilMs: 0 };

  node.createSubscription(
    api.JoystickScaling,
    "luci/joystick_scaling",
    ({ forward_back, left_right }) => {
      catchUp();
      chair.drive(forward_back, left_right);
    },
    LUCI_QOS,
  );
  const hold = (stick: typeof CENTRED): void => {
    held = { stick, untilMs: steadyMs() + STICK_HOLD_MS };
  };
  node.createSubscription(api.Joystick, "~/stick", hold, LUCI_QOS);
  node.createSubscription(Pose2D, "~/place", (pose) => {
    if (!chair.place(pose))
      node.logger.warn(`The chair does not fit at (${pose.x}, ${pose.y}, ${pose.theta})`);
  });

  const latched = (topic: string, data: number) => {
    const publisher = node.createPublisher(Int32, topic, LUCI_LATCHED_QOS);
    publisher.publish({ data });
    return publisher;
  };
  latched("luci/chair_profile", PROFILE);
  latched("luci/speed_setting", SPEED_SETTING);
  const button = latched("luci/override_button_data", RELEASED);
  node.createSubscription(Bool, "~/override_button", ({ data }) =>
    button.publish({ data: data ? PRESSED : RELEASED }),
  );
  node.createPublisher(MarkerArray, "~/room", QoS.latched).publish(roomMarkers());
  const contacts = node.createPublisher(UInt32, "~/contacts", QoS.latched);
  let reportedContacts = -1;

  let ticks = 0;
  const streams: (() => void)[] = [];
  /** `sensor` is its name in the parameter `silent`. */
  function stream<T>(
    type: MessageType<T>,
    topic: string,
    { hertz, sensor = "" }: { hertz: number; sensor?: string },
    read: () => MessageInput<T>,
  ): void {
    const publisher = node.createPublisher(type, topic, LUCI_QOS);
    streams.push(() => {
      if (ticks % (1000 / TICK_MS / hertz) === 0 && !(sensor && silent.value.includes(sensor)))
        publisher.publish(read());
    });
  }
  const header = (frame_id: string) => ({ stamp: node.now(), frame_id });
  const twist = () => ({ twist: { linear: { x: chair.speed }, angular: { z: chair.turnRate } } });

  stream(api.Joystick, "luci/joystick_position", { hertz: 20, sensor: "stick" }, () => {
    const { forward_back, left_right } = steadyMs() < held.untilMs ? held.stick : CENTRED;
    const joystick_zone = zoneOf(forward_back, left_right);
    return { forward_back, left_right, joystick_zone, input_source: InputSource.ChairPhysical };
  });
  stream(LuciEncoders, "luci/encoders", { hertz: 40, sensor: "encoders" }, () => ({
    ...encodersOf(chair),
    header: header("base_link"),
  }));
  stream(LuciImu, "luci/imu", { hertz: 20, sensor: "imu" }, () => ({
    ...imuOf(chair),
    header: header("base_link"),
  }));
  stream(Odometry, "luci/odom", { hertz: 20, sensor: "odom" }, () => ({
    header: header("base_link"),
    child_frame_id: "base_link",
    twist: twist(),
  }));
  stream(Odometry, "~/ground_truth", { hertz: 20 }, () => {
    const { x, y, theta } = chair.pose;
    const pose = { pose: { position: { x, y }, orientation: quaternionFromRpy(0, 0, theta) } };
    return { header: header(ROOM_FRAME), child_frame_id: "base_link", pose, twist: twist() };
  });
  let scan: Scan | undefined;
  for (const sensor of CLOUDS) {
    stream(PointCloud2, `luci/${sensor}_points`, { hertz: 10, sensor }, () => {
      scan ??= new Scan(chair.pose, Math.random);
      const cloud = scan.cloud(sensor);
      return { ...cloud, header: header(cloud.header.frame_id) };
    });
  }
  for (const camera of CAMERAS) {
    stream(LuciCameraInfo, `luci/${camera}_camera_info`, { hertz: 2 }, () => ({
      ...CAMERA_INFO[camera],
      header: header(`${camera}_camera`),
    }));
  }

  node.createWallTimer(TICK_MS, () => {
    catchUp();
    scan = undefined;
    for (const send of streams) send();
    ticks++;
    if (chair.contacts === reportedContacts) return;
    if (chair.contacts > 0) node.logger.error("The chair has run into a wall, or reached the drop-off");
    reportedContacts = chair.contacts;
    contacts.publish({ data: chair.contacts });
  });
  node.logger.info(`The simulated chair is ready at (${start.x}, ${start.y})`);
  signalReady();
}
