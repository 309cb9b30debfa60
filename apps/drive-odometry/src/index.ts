import type { Context, Node } from "@bogie/core";
import { DRIVE_ORDER, type Four, firstFour, mapFour, STEERING_ORDER } from "@bogie/drive";
import { bodyMotion, type RoverGeometry } from "@bogie/drive/odometry";
import { Odometry } from "@bogie/msgs/nav_msgs";
import { Float32MultiArray } from "@bogie/msgs/std_msgs";
import { ORIGIN, travel } from "@bogie/robot/plane";
import { type Main, toError } from "@bogie/service";
import {
  declareFlag,
  declareFrame,
  declareNumber,
  declareText,
  nodeApp,
  type Running,
  steadyMs,
  warnRarely,
} from "@bogie/service/node-app";
import { quaternionFromRpy, TransformBroadcaster } from "@bogie/tf";

const ASKING_PERIOD_MS = 1000;
const MAX_STEP_SECONDS = 1;
/** Assumed: the wheels skid, and their speeds are the ESCs' references. */
const COVARIANCE = Array.from({ length: 36 }, (_, index) => [0.01, 0.01, 1e6, 1e6, 1e6, 0.1][index / 7] ?? 0);

export function start(ros: Context, node: Node): Running {
  const wheelbase = declareNumber(node, "wheelbase", undefined, [0, 10]);
  const link = {
    frame_id: declareFrame(node, "odom_frame", "odom"),
    child: declareFrame(node, "base_frame", "base_footprint"),
  };
  const control = node.createParameterClient(declareText(node, "control_node", "drive_control_node"));
  const firmware = node.createParameterClient(declareText(node, "firmware_node", "drive_firmware_node"));
  const broadcaster = declareFlag(node, "publish_tf", true) ? new TransformBroadcaster(node) : undefined;
  const output = node.createPublisher(Odometry, "odom");
  let rover: { readonly geometry: RoverGeometry; readonly signs: Four } | undefined;
  let angles: Four = mapFour(STEERING_ORDER, () => Math.PI / 2);
  let [pose, heardAt] = [ORIGIN, Number.NEGATIVE_INFINITY];

  /** The services' own values, so that they are written in one place. */
  async function ask(): Promise<void> {
    const options = { timeoutMs: 5000 };
    const names = ["wheel_radius", "track_width", "motor_turns_per_wheel_turn"];
    const [radius = 0, track = 0, reduction = 0] = (await control.getParameters(names, options)).map(Number);
    const given = await firmware.getParameter("wheel_signs", options);
    const signs = Array.isArray(given) ? given.map(Number) : [];
    rover = {
      geometry: { track, wheelbase, metresPerMotorTurn: (2 * Math.PI * radius) / reduction },
      signs: mapFour(STEERING_ORDER, (wheel) => signs[DRIVE_ORDER.indexOf(wheel)] ?? Number.NaN),
    };
    node.logger.info(`Publishing ${output.name}, for wheels of ${radius} m that are ${track} m apart`);
  }

  node.createWallTimer(ASKING_PERIOD_MS, async () => {
    if (!rover)
      await ask().catch((error) =>
        warnRarely(node, `Waiting for the drive services: ${toError(error).message}`),
      );
  });
  // A service that starts may have other values.
  const watch = node.graph.onChange(({ change, node: { fullName }, endpoint }) => {
    if (change === "added" && !endpoint && [control.nodeName, firmware.nodeName].includes(fullName))
      rover = undefined;
  });
  node.createSubscription(Float32MultiArray, "drive_steering_input", ({ data }) => {
    if (data.every(Number.isFinite)) angles = firstFour(data) ?? angles;
  });
  node.createSubscription(Float32MultiArray, "drive_speeds_info", ({ data }) => {
    const seconds = (steadyMs(ros) - heardAt) / 1000;
    heardAt = steadyMs(ros);
    if (!rover || seconds > MAX_STEP_SECONDS) return;
    const rpm = mapFour(rover.signs, (sign, index) => sign * (data[index] ?? Number.NaN));
    const { ahead, left, turn } = bodyMotion(rpm, angles, rover.geometry);
    if (!Number.isFinite(ahead + left + turn))
      return warnRarely(node, "No odometry, as a wheel's speed is unknown");
    pose = travel(pose, ahead * seconds, turn * seconds, left * seconds);
    const stamped = { header: { stamp: node.now(), frame_id: link.frame_id }, child_frame_id: link.child };
    const [position, orientation] = [{ x: pose.x, y: pose.y }, quaternionFromRpy(0, 0, pose.theta)];
    output.publish({
      ...stamped,
      pose: { pose: { position, orientation }, covariance: COVARIANCE },
      twist: { twist: { linear: { x: ahead, y: left }, angular: { z: turn } }, covariance: COVARIANCE },
    });
    broadcaster?.sendTransform({ ...stamped, transform: { translation: position, rotation: orientation } });
  });
  return { stop: () => watch.close() };
}

export const main: Main = nodeApp("drive_odometry_node", start);
