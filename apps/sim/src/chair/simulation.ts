// Puts the simulated chair on the topics of a real LUCI chair.
import { type MessageInput, type MessageType, type Node, type Publisher, QoS } from "@bogie/core";
import { CENTRED, InputSource, LUCI_LATCHED_QOS, LUCI_QOS, zoneOf } from "@bogie/luci";
import { CAMERAS } from "@bogie/luci/sensors";
import { Pose2D } from "@bogie/msgs/geometry_msgs";
import { LuciCameraInfo, LuciEncoders, LuciImu } from "@bogie/msgs/luci_messages";
import { Odometry } from "@bogie/msgs/nav_msgs";
import { PointCloud2 } from "@bogie/msgs/sensor_msgs";
import { Bool, Int32, UInt32 } from "@bogie/msgs/std_msgs";
import { MarkerArray } from "@bogie/msgs/visualization_msgs";
import { CAMERA_INFO, Chair, CLOUDS, encodersOf, imuOf, Scan } from "@bogie/sim/chair";
import { quaternionFromRpy } from "@bogie/tf";
import type { ChairSettings } from "./parameters.ts";
import { ROOM_FRAME, roomMarkers } from "./room-markers.ts";

const TICK_MS = 25;
const TICKS_PER_SECOND = 1000 / TICK_MS;
/** The rider's joystick returns to its centre if `~/stick` is silent for this long. */
const STICK_HOLD_MS = 500;
/** The drive profile and the speed setting that the simulated chair reports. */
const CHAIR_PROFILE = 3;
const SPEED_SETTING = 3;
/** The values on luci/override_button_data. */
const BUTTON_PRESSED = 0;
const BUTTON_RELEASED = 1;

interface StreamOptions {
  /** Must divide `TICKS_PER_SECOND`. */
  readonly hertz: number;
  /** Its name in the parameter `silent`. Unset: it cannot be silenced. */
  readonly sensor?: string;
}

function publishLatched(node: Node, topic: string, data: number): Publisher<Int32> {
  const publisher = node.createPublisher(Int32, topic, LUCI_LATCHED_QOS);
  publisher.publish({ data });
  return publisher;
}

/** The chair's settings never change. Its override button follows `~/override_button`. */
function publishControlPanel(node: Node): void {
  publishLatched(node, "luci/chair_profile", CHAIR_PROFILE);
  publishLatched(node, "luci/speed_setting", SPEED_SETTING);
  const button = publishLatched(node, "luci/override_button_data", BUTTON_RELEASED);
  node.createSubscription(Bool, "~/override_button", ({ data: isPressed }) =>
    button.publish({ data: isPressed ? BUTTON_PRESSED : BUTTON_RELEASED }),
  );
}

/** Simulates the chair's wheels, its sensors and its rider's joystick, until the node is destroyed. */
export function startChairSimulation(node: Node, { api, startPose, silentSensors }: ChairSettings): void {
  const startedAtMs = node.steadyNowMs();
  const chair = new Chair();
  chair.place(startPose);
  let riderInput = { stick: CENTRED, expiresAtMs: 0 };

  function advanceToNow(): void {
    const elapsedMs = node.steadyNowMs() - startedAtMs;
    chair.advance(elapsedMs - chair.timeMs);
  }

  function holdStick(stick: typeof CENTRED): void {
    riderInput = { stick, expiresAtMs: node.steadyNowMs() + STICK_HOLD_MS };
  }

  node.createSubscription(
    api.JoystickScaling,
    "luci/joystick_scaling",
    ({ forward_back, left_right }) => {
      advanceToNow();
      chair.drive(forward_back, left_right);
    },
    LUCI_QOS,
  );
  node.createSubscription(api.Joystick, "~/stick", holdStick, LUCI_QOS);
  node.createSubscription(Pose2D, "~/place", (pose) => {
    const fits = chair.place(pose);
    if (!fits) node.logger.warn(`The chair does not fit at (${pose.x}, ${pose.y}, ${pose.theta})`);
  });

  publishControlPanel(node);
  node.createPublisher(MarkerArray, "~/room", QoS.latched).publish(roomMarkers());
  const contacts = node.createPublisher(UInt32, "~/contacts", QoS.latched);
  let reportedContacts: number | undefined;

  function reportContacts(): void {
    if (chair.contacts === reportedContacts) return;
    if (chair.contacts > 0) node.logger.error("The chair has run into a wall, or reached the drop-off");
    reportedContacts = chair.contacts;
    contacts.publish({ data: chair.contacts });
  }

  let ticks = 0;
  /** One for each periodic topic. Each is called at every tick, and publishes if its turn has come. */
  const streams: (() => void)[] = [];

  function addStream<T>(
    type: MessageType<T>,
    topic: string,
    { hertz, sensor }: StreamOptions,
    read: () => MessageInput<T>,
  ): void {
    const publisher = node.createPublisher(type, topic, LUCI_QOS);
    const ticksPerMessage = TICKS_PER_SECOND / hertz;
    streams.push(() => {
      const isSilenced = sensor !== undefined && silentSensors.value.includes(sensor);
      if (ticks % ticksPerMessage === 0 && !isSilenced) publisher.publish(read());
    });
  }

  const headerIn = (frame_id: string) => ({ stamp: node.now(), frame_id });
  const currentTwist = () => ({ twist: { linear: { x: chair.speed }, angular: { z: chair.turnRate } } });

  addStream(api.Joystick, "luci/joystick_position", { hertz: 20, sensor: "stick" }, () => {
    const isHeld = node.steadyNowMs() < riderInput.expiresAtMs;
    const { forward_back, left_right } = isHeld ? riderInput.stick : CENTRED;
    const joystick_zone = zoneOf(forward_back, left_right);
    return { forward_back, left_right, joystick_zone, input_source: InputSource.ChairPhysical };
  });
  addStream(LuciEncoders, "luci/encoders", { hertz: 40, sensor: "encoders" }, () => ({
    ...encodersOf(chair),
    header: headerIn("base_link"),
  }));
  addStream(LuciImu, "luci/imu", { hertz: 20, sensor: "imu" }, () => ({
    ...imuOf(chair),
    header: headerIn("base_link"),
  }));
  addStream(Odometry, "luci/odom", { hertz: 20, sensor: "odom" }, () => ({
    header: headerIn("base_link"),
    child_frame_id: "base_link",
    twist: currentTwist(),
  }));
  addStream(Odometry, "~/ground_truth", { hertz: 20 }, () => {
    const { x, y, theta } = chair.pose;
    const pose = { pose: { position: { x, y }, orientation: quaternionFromRpy(0, 0, theta) } };
    return { header: headerIn(ROOM_FRAME), child_frame_id: "base_link", pose, twist: currentTwist() };
  });
  /** The point clouds of one tick share one scan of the room, which the first of them makes. */
  let scan: Scan | undefined;
  for (const sensor of CLOUDS) {
    addStream(PointCloud2, `luci/${sensor}_points`, { hertz: 10, sensor }, () => {
      scan ??= new Scan(chair.pose, Math.random);
      const cloud = scan.cloud(sensor);
      return { ...cloud, header: headerIn(cloud.header.frame_id) };
    });
  }
  for (const camera of CAMERAS) {
    addStream(LuciCameraInfo, `luci/${camera}_camera_info`, { hertz: 2 }, () => ({
      ...CAMERA_INFO[camera],
      header: headerIn(`${camera}_camera`),
    }));
  }

  node.createWallTimer(TICK_MS, () => {
    advanceToNow();
    scan = undefined;
    for (const publishIfDue of streams) publishIfDue();
    ticks++;
    reportContacts();
  });
  node.logger.info(`The simulated chair is ready at (${startPose.x}, ${startPose.y})`);
}
