import { AT_REST, inverseKinematics, type Motion } from "@bogie/control/diff-drive";
import type { Context, Node, Time } from "@bogie/core";
import { JointState } from "@bogie/msgs/sensor_msgs";
import { originOf } from "@bogie/node-parts/origin";
import { createTwistPublisher, isFiniteTwist, subscribeToTwists } from "@bogie/node-parts/twist";
import { signalReady } from "@bogie/process/ready";
import { Freshness } from "@bogie/safety/freshness";
import { type Main, refuseUnknownParameters } from "@bogie/service";
import { nodeApp, type Running, steadyMs, warnRarely } from "@bogie/service/node-app";
import { declareControllerSettings } from "./controller-parameters.ts";
import { WheelOdometry } from "./wheel-odometry.ts";

const FEEDBACK_TIMEOUT_MS = 500;
/** After a longer gap the wheel link has stopped the wheels, so they start from rest. */
const MAX_STEP_SECONDS = 0.5;

export function start(ros: Context, node: Node): Running {
  const settings = declareControllerSettings(ros, node);
  refuseUnknownParameters(ros);
  const { wheels, linear, angular, timeoutMs, isOpenLoop } = settings;
  const name = [...wheels.left, ...wheels.right];
  const commands = node.createPublisher(JointState, "wheel_commands", 1);
  const joints = node.createPublisher(JointState, "joint_states");
  const sendLimited = settings.sendsLimited ? createTwistPublisher(node, "~/cmd_vel_out", true) : undefined;
  const odometry = new WheelOdometry(node, settings);
  const freshness = new Freshness(timeoutMs);
  /** It ends by either clock, so that neither a paused nor a fast simulation prolongs it. */
  let wanted: { readonly motion: Motion; readonly since: Time; readonly expiresAt: number } | undefined;
  let heardAt: Time | undefined;
  let steppedAt = node.now();

  subscribeToTwists(node, "~/cmd_vel", (twist, info, header) => {
    const now = node.now();
    const expiresAt = freshness.expiryOf(originOf(info), steadyMs(ros));
    const ageMs =
      header && (header.stamp.sec || header.stamp.nanosec) ? Math.max(0, now.msSince(header.stamp)) : 0;
    if (timeoutMs > 0 && ageMs >= timeoutMs) {
      const age = (ageMs / 1000).toFixed(2);
      return warnRarely(
        node,
        `Ignored a cmd_vel stamped ${age} s ago. Do the clocks and use_sim_time agree?`,
        "old",
      );
    }
    if (expiresAt <= steadyMs(ros)) return warnRarely(node, "Ignored a cmd_vel that was delayed on its way");
    const motion = { linear: twist.linear.x, angular: twist.angular.z };
    wanted = isFiniteTwist(twist) ? { motion, since: now.plusMs(-ageMs), expiresAt } : undefined;
    if (!wanted) warnRarely(node, "Stopping, as a cmd_vel is not finite");
  });

  node.createSubscription(JointState, "wheel_states", (state, { publisherGid }) => {
    joints.publish(state);
    if (odometry.measure(state, publisherGid)) heardAt = node.now();
    else warnRarely(node, `wheel_states must have a finite value for each of ${name.join(", ")}`);
  });

  function send(motion: Motion): void {
    const { left, right } = inverseKinematics(motion, settings.geometry);
    const velocity = [...wheels.left.map(() => left), ...wheels.right.map(() => right)];
    commands.publish({ header: { stamp: node.now() }, name, velocity });
    sendLimited?.({ linear: { x: motion.linear }, angular: { z: motion.angular } });
  }

  node.createTimer(settings.updatePeriodMs, () => {
    const now = node.now();
    const seconds = now.msSince(steppedAt) / 1000;
    steppedAt = now;
    if (
      wanted &&
      timeoutMs > 0 &&
      (steadyMs(ros) >= wanted.expiresAt || now.msSince(wanted.since) > timeoutMs)
    )
      wanted = undefined;
    const hasWheels = isOpenLoop || (heardAt !== undefined && now.msSince(heardAt) < FEEDBACK_TIMEOUT_MS);
    if (!hasWheels && wanted)
      warnRarely(node, "Not driving, as wheel_states is silent. Is the wheel link active?");
    if (!hasWheels || seconds < 0 || seconds > MAX_STEP_SECONDS) {
      linear.reset();
      angular.reset();
      return send(AT_REST);
    }
    const target = wanted?.motion ?? AT_REST;
    const limited = {
      linear: linear.step(target.linear, seconds),
      angular: angular.step(target.angular, seconds),
    };
    send(limited);
    if (isOpenLoop) odometry.follow(limited, seconds, now);
  });

  node.logger.info(`Driving by ${node.resolveTopicName("~/cmd_vel")}, stamped or not`);
  signalReady();
  return { stop: () => send(AT_REST) };
}

export const main: Main = nodeApp("diff_drive_controller", start);
