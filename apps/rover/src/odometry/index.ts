import type { Context, Node } from "@bogie/core";
import { moveAlongArc, ORIGIN } from "@bogie/geometry";
import { Odometry } from "@bogie/msgs/nav_msgs";
import { Float32MultiArray } from "@bogie/msgs/std_msgs";
import { type Four, firstFour, mapFour, STEERING_ORDER } from "@bogie/rover";
import { type BodyMotion, bodyMotion, type RoverGeometry } from "@bogie/rover/odometry";
import { type Main, toError } from "@bogie/service";
import {
  declareFlag,
  declareFrame,
  declareNumber,
  declareText,
  nodeApp,
  type Running,
  warnRarely,
} from "@bogie/service/node-app";
import { quaternionFromRpy, TransformBroadcaster } from "@bogie/tf";

const ASKING_PERIOD_MS = 1000;
const MAX_STEP_SECONDS = 1;
/** Assumed: the wheels skid, and their speeds are not measured. */
const COVARIANCE = Array.from({ length: 36 }, (_, index) => [0.01, 0.01, 1e6, 1e6, 1e6, 0.1][index / 7] ?? 0);

export function start(_ros: Context, node: Node): Running {
  const wheelbase = declareNumber(node, "wheelbase", undefined, [0, 10]);
  const link = {
    frame_id: declareFrame(node, "odom_frame", "odom"),
    child: declareFrame(node, "base_frame", "base_footprint"),
  };
  const control = node.createParameterClient(declareText(node, "control_node", "drive_control_node"));
  const broadcaster = declareFlag(node, "publish_tf", true) ? new TransformBroadcaster(node) : undefined;
  const output = node.createPublisher(Odometry, "odom");
  let geometry: RoverGeometry | undefined;
  let angles: Four = mapFour(STEERING_ORDER, () => Math.PI / 2);
  let pose = ORIGIN;
  let last: { readonly motion: BodyMotion; readonly sentAt: bigint } | undefined;

  /** The control service's own values, so that they are written in one place. */
  async function ask(): Promise<void> {
    const names = ["wheel_radius", "track_width", "motor_turns_per_wheel_turn"];
    const values = await control.getParameters(names, { timeoutMs: 5000 });
    const [radius = 0, track = 0, reduction = 0] = values.map(Number);
    geometry = { track, wheelbase, metresPerMotorTurn: (2 * Math.PI * radius) / reduction };
    node.logger.info(`Publishing ${output.name}, for wheels of ${radius} m that are ${track} m apart`);
  }

  node.createWallTimer(ASKING_PERIOD_MS, async () => {
    if (!geometry)
      await ask().catch((error) => warnRarely(node, `Waiting for drive control: ${toError(error).message}`));
  });
  // A service that starts may have other values.
  const watch = node.graph.onChange(({ change, node: { fullName }, endpoint }) => {
    if (change === "added" && !endpoint && fullName === control.nodeName) geometry = undefined;
  });
  node.createSubscription(Float32MultiArray, "drive_steering_input", ({ data }) => {
    if (data.every(Number.isFinite)) angles = firstFour(data) ?? angles;
  });
  node.createSubscription(Float32MultiArray, "drive_speeds_expected", ({ data }, { sourceTimestamp }) => {
    // The sender's clock, so that a delay on the way adds no distance.
    const seconds = last ? Number(sourceTimestamp - last.sentAt) / 1e9 : 0;
    if (last && seconds > 0 && seconds <= MAX_STEP_SECONDS) {
      const { ahead, left, turn } = last.motion;
      pose = moveAlongArc(pose, ahead * seconds, turn * seconds, left * seconds);
    }
    last = undefined;
    if (!geometry) return;
    const rpm = firstFour(data);
    if (!rpm?.every(Number.isFinite)) return warnRarely(node, "No odometry, as a wheel's speed is unknown");
    last = { motion: bodyMotion(rpm, angles, geometry), sentAt: sourceTimestamp };
    const { ahead, left, turn } = last.motion;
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
