import { AT_REST, inverseKinematics, type Motion } from "@bogie/control/diff-drive";
import type { MessageInfo, Time } from "@bogie/core";
import type { Twist } from "@bogie/msgs/geometry_msgs";
import { JointState } from "@bogie/msgs/sensor_msgs";
import type { Header } from "@bogie/msgs/std_msgs";
import { warnThrottled } from "@bogie/node-parts/logging";
import { originOf } from "@bogie/node-parts/origin";
import { createTwistPublisher, isFiniteTwist, subscribeToTwists } from "@bogie/node-parts/twist";
import { Freshness } from "@bogie/safety/freshness";
import { type DefinedNode, defineNode, type Main, type NodeScope } from "@bogie/service";
import {
  CONTROLLER_PARAMETERS,
  type ControllerParameters,
  checkSectionName,
  controllerSettingsOf,
  declareIgnoredParameters,
} from "./controller-parameters.ts";
import { WheelOdometry } from "./wheel-odometry.ts";

const NAME = "diff_drive_controller";
const FEEDBACK_TIMEOUT_MS = 500;
/** After a longer gap between two updates, the wheel link has stopped the wheels. So they start again from rest. */
const MAX_STEP_SECONDS = 0.5;

interface VelocityCommand {
  readonly motion: Motion;
  /** On the node's clock, which may be simulated. */
  readonly issuedAt: Time;
  /** On the steady clock, in ms. */
  readonly expiresAt: number;
}

/** Zero for a message without a stamp, and for one from the future. */
function stampAgeMs(header: Header | undefined, now: Time): number {
  const hasStamp = header !== undefined && (header.stamp.sec !== 0 || header.stamp.nanosec !== 0);
  return hasStamp ? Math.max(0, now.msSince(header.stamp)) : 0;
}

function start({ node, parameters, onShutdown }: NodeScope<ControllerParameters>): void {
  const settings = controllerSettingsOf(parameters, node.namespace);
  const { wheels, linearLimiter, angularLimiter, timeoutMs, isOpenLoop } = settings;
  const jointNames = [...wheels.left, ...wheels.right];
  const wheelCommands = node.createPublisher(JointState, "wheel_commands", 1);
  const jointStates = node.createPublisher(JointState, "joint_states");
  const isStamped = true;
  const sendLimitedVelocity = settings.publishesLimitedVelocity
    ? createTwistPublisher(node, "~/cmd_vel_out", isStamped)
    : undefined;
  const odometry = new WheelOdometry(node, settings);
  const freshness = new Freshness(timeoutMs);
  let command: VelocityCommand | undefined;
  let lastFeedbackAt: Time | undefined;
  let lastUpdateAt = node.now();

  function onTwist(twist: Twist, info: MessageInfo, header?: Header): void {
    const now = node.now();
    const expiresAt = freshness.expiryOf(originOf(info), node.steadyNowMs());
    const ageMs = stampAgeMs(header, now);
    if (timeoutMs > 0 && ageMs >= timeoutMs) {
      const age = (ageMs / 1000).toFixed(2);
      warnThrottled(
        node,
        `Ignored a cmd_vel stamped ${age} s ago. Do the clocks and use_sim_time agree?`,
        "old",
      );
    } else if (expiresAt <= node.steadyNowMs()) {
      warnThrottled(node, "Ignored a cmd_vel that was delayed on its way");
    } else if (!isFiniteTwist(twist)) {
      command = undefined;
      warnThrottled(node, "Stopping, as a cmd_vel is not finite");
    } else {
      const motion = { linear: twist.linear.x, angular: twist.angular.z };
      command = { motion, issuedAt: now.plusMs(-ageMs), expiresAt };
    }
  }

  function onWheelStates(state: JointState, { publisherGid }: MessageInfo): void {
    jointStates.publish(state);
    const isComplete = odometry.addWheelState(state, publisherGid);
    if (isComplete) lastFeedbackAt = node.now();
    else warnThrottled(node, `wheel_states must have a finite value for each of ${jointNames.join(", ")}`);
  }

  function sendToWheels(motion: Motion): void {
    const { left, right } = inverseKinematics(motion, settings.geometry);
    const velocity = [...wheels.left.map(() => left), ...wheels.right.map(() => right)];
    wheelCommands.publish({ header: { stamp: node.now() }, name: jointNames, velocity });
    sendLimitedVelocity?.({ linear: { x: motion.linear }, angular: { z: motion.angular } });
  }

  /** A command expires by either clock, so that neither a paused nor a fast simulation prolongs it. */
  function hasExpired({ issuedAt, expiresAt }: VelocityCommand, now: Time): boolean {
    if (timeoutMs === 0) return false;
    return node.steadyNowMs() >= expiresAt || now.msSince(issuedAt) > timeoutMs;
  }

  function update(): void {
    const now = node.now();
    const stepSeconds = now.msSince(lastUpdateAt) / 1000;
    lastUpdateAt = now;
    if (command && hasExpired(command, now)) command = undefined;

    const hasFeedback = lastFeedbackAt !== undefined && now.msSince(lastFeedbackAt) < FEEDBACK_TIMEOUT_MS;
    const mayDrive = isOpenLoop || hasFeedback;
    if (!mayDrive && command)
      warnThrottled(node, "Not driving, as wheel_states is silent. Is the wheel link active?");
    const hasTimeJumped = stepSeconds < 0 || stepSeconds > MAX_STEP_SECONDS;
    if (!mayDrive || hasTimeJumped) {
      linearLimiter.reset();
      angularLimiter.reset();
      sendToWheels(AT_REST);
      return;
    }

    const target = command?.motion ?? AT_REST;
    const limited = {
      linear: linearLimiter.step(target.linear, stepSeconds),
      angular: angularLimiter.step(target.angular, stepSeconds),
    };
    sendToWheels(limited);
    if (isOpenLoop) odometry.addVelocity(limited, stepSeconds, now);
  }

  subscribeToTwists(node, "~/cmd_vel", onTwist);
  node.createSubscription(JointState, "wheel_states", onWheelStates);
  node.createTimer(settings.updatePeriodMs, update);
  onShutdown(() => sendToWheels(AT_REST));
  node.logger.info(`Driving by ${node.resolveTopicName("~/cmd_vel")}, stamped or not`);
}

export const controllerNode: DefinedNode = defineNode({
  name: NAME,
  description: `Drives a differential robot. It limits ~/cmd_vel and turns it into wheel_commands, and turns wheel_states
into ~/odom and joint_states. A limit that is NaN mirrors the opposite limit, or else does not apply.`,
  parameters: CONTROLLER_PARAMETERS,
  createNode(ros) {
    const node = ros.createNode(NAME);
    // This comes before the table is declared, whose error would only say that the wheels are missing.
    checkSectionName(ros, node);
    return node;
  },
  declareMore({ node }) {
    declareIgnoredParameters(node);
    return {};
  },
  start,
});

export const main: Main = controllerNode.main;
