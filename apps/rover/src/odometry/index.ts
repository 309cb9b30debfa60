// The rover has no encoders, so its odometry is dead reckoning from the speeds and angles that the wheels were given.
import type { Node } from "@bogie/core";
import { moveAlongArc, ORIGIN, type PlanarPose, quaternionFromRpy } from "@bogie/geometry";
import { Odometry } from "@bogie/msgs/nav_msgs";
import { Float32MultiArray } from "@bogie/msgs/std_msgs";
import { diagonalCovariance } from "@bogie/node-parts/covariance";
import { frameParameter } from "@bogie/node-parts/frames";
import { warnThrottled } from "@bogie/node-parts/logging";
import { type Four, firstFour, mapFour, STEERING_ORDER } from "@bogie/rover";
import { type BodyMotion, bodyMotion, type RoverGeometry } from "@bogie/rover/odometry";
import { defineNode, type Main, type NodeScope } from "@bogie/service";
import { TransformBroadcaster } from "@bogie/tf";
import { messageOf } from "@bogie/util/errors";

const REQUEST_PERIOD_MS = 1000;
const REQUEST_TIMEOUT_MS = 5000;
/** After a longer gap between two sets of speeds, the way between them is unknown and is left out. */
const MAX_STEP_SECONDS = 1;
/** The steering angle of a wheel that points ahead. */
const STRAIGHT_AHEAD = Math.PI / 2;
/** Assumed, not measured: the wheels skid. Height, roll and pitch are not estimated at all. */
const COVARIANCE = diagonalCovariance([0.01, 0.01, 1e6, 1e6, 1e6, 0.1]);

interface OdometryParameters {
  readonly wheelbase: number;
  readonly odom_frame: string;
  readonly base_frame: string;
  readonly control_node: string;
  readonly publish_tf: boolean;
}

/**
 * Reads the wheels' size and track from the control node, so that they are configured in one place.
 * Returns a function that returns the geometry, once that is known.
 */
function followGeometry(node: Node, parameters: OdometryParameters): () => RoverGeometry | undefined {
  const control = node.createParameterClient(parameters.control_node);
  let geometry: RoverGeometry | undefined;

  async function request(): Promise<void> {
    const names = ["wheel_radius", "track_width", "motor_turns_per_wheel_turn"];
    const values = await control.getParameters(names, { timeoutMs: REQUEST_TIMEOUT_MS });
    const [radius = 0, track = 0, reduction = 0] = values.map(Number);
    geometry = {
      track,
      wheelbase: parameters.wheelbase,
      metresPerMotorTurn: (2 * Math.PI * radius) / reduction,
    };
    node.logger.info(
      `Publishing ${node.resolveTopicName("odom")}, for wheels of ${radius} m that are ${track} m apart`,
    );
  }

  node.createWallTimer(REQUEST_PERIOD_MS, async () => {
    if (geometry) return;
    await request().catch((error) => warnThrottled(node, `Waiting for drive control: ${messageOf(error)}`));
  });
  // A control node that has just started may have other values.
  const watch = node.graph.onChange(({ change, node: { fullName }, endpoint }) => {
    if (change === "added" && !endpoint && fullName === control.nodeName) geometry = undefined;
  });
  node.onDestroy(() => watch.close());
  return () => geometry;
}

function createOutput(
  node: Node,
  parameters: OdometryParameters,
): (pose: PlanarPose, motion: BodyMotion) => void {
  const broadcaster = parameters.publish_tf ? new TransformBroadcaster(node) : undefined;
  const publisher = node.createPublisher(Odometry, "odom");
  return (pose, { ahead, left, turn }) => {
    const header = { stamp: node.now(), frame_id: parameters.odom_frame };
    const child_frame_id = parameters.base_frame;
    const position = { x: pose.x, y: pose.y };
    const orientation = quaternionFromRpy(0, 0, pose.theta);
    publisher.publish({
      header,
      child_frame_id,
      pose: { pose: { position, orientation }, covariance: COVARIANCE },
      twist: { twist: { linear: { x: ahead, y: left }, angular: { z: turn } }, covariance: COVARIANCE },
    });
    broadcaster?.sendTransform({
      header,
      child_frame_id,
      transform: { translation: position, rotation: orientation },
    });
  };
}

function start({ node, parameters }: NodeScope<OdometryParameters>): void {
  const currentGeometry = followGeometry(node, parameters);
  const publish = createOutput(node, parameters);
  let angles: Four = mapFour(STEERING_ORDER, () => STRAIGHT_AHEAD);
  let pose = ORIGIN;
  let previous: { readonly motion: BodyMotion; readonly sentAt: bigint } | undefined;

  /** Moves the pose on by the previous motion. Times are the sender's, so that a delay on the way adds no distance. */
  function advanceTo(sentAt: bigint): void {
    if (!previous) return;
    const seconds = Number(sentAt - previous.sentAt) / 1e9;
    const { ahead, left, turn } = previous.motion;
    previous = undefined;
    if (seconds > 0 && seconds <= MAX_STEP_SECONDS)
      pose = moveAlongArc(pose, ahead * seconds, turn * seconds, left * seconds);
  }

  node.createSubscription(Float32MultiArray, "drive_steering_input", ({ data }) => {
    if (data.every(Number.isFinite)) angles = firstFour(data) ?? angles;
  });
  node.createSubscription(Float32MultiArray, "drive_speeds_expected", ({ data }, { sourceTimestamp }) => {
    advanceTo(sourceTimestamp);
    const geometry = currentGeometry();
    if (!geometry) return;
    const rpm = firstFour(data);
    if (!rpm?.every(Number.isFinite)) {
      warnThrottled(node, "No odometry, as a wheel's speed is unknown");
      return;
    }
    const motion = bodyMotion(rpm, angles, geometry);
    previous = { motion, sentAt: sourceTimestamp };
    publish(pose, motion);
  });
}

export const main: Main = defineNode({
  name: "drive_odometry_node",
  description:
    "Publishes the rover's odometry, worked out from the speeds and angles that its wheels were given.",
  parameters: {
    wheelbase: { type: "double", min: 0, max: 10, description: "Between the front and rear wheels, m" },
    odom_frame: frameParameter("odom", "The frame in which the pose is given"),
    base_frame: frameParameter("base_footprint", "The rover's own frame"),
    control_node: {
      default: "drive_control_node",
      description: "The node whose wheel radius and track are used",
    },
    publish_tf: { default: true, description: "Also broadcast the transform between the two frames" },
  },
  parameterMistakes: "warn",
  start,
}).main;
