import type { Context, MessageInfo, Node } from "@bogie/core";
import {
  CALIBRATION_PARAMETERS,
  Calibration,
  type CalibrationParameters,
  type Velocity,
  VelocityInput,
} from "@bogie/luci/teleop";
import { Twist, TwistStamped } from "@bogie/msgs/geometry_msgs";
import { originOf } from "@bogie/node-parts/origin";
import { type Main, toError, UsageError } from "@bogie/service";
import { declareFlag, nodeApp, type Running, steadyMs } from "@bogie/service/node-app";
import { declareNumbers } from "./app.ts";
import { declareRemoteOptions, RemoteStick, STICK_PERIOD_MS } from "./remote-stick.ts";

const WARNING_PERIOD_MS = 5000;

function calibrate(parameters: CalibrationParameters): Calibration {
  try {
    return new Calibration(parameters);
  } catch (error) {
    throw new UsageError(`${toError(error).message}.`);
  }
}

export function start(ros: Context, node: Node): Running {
  const options = declareRemoteOptions(node);
  const isStamped = declareFlag(node, "stamped", false, "cmd_vel is a TwistStamped, and not a Twist");
  const parameters = declareNumbers<CalibrationParameters & { cmd_vel_timeout: number }>(ros, node, {
    ...CALIBRATION_PARAMETERS,
    cmd_vel_timeout: { default: 0.5, min: 0.05, max: 2, description: "An older cmd_vel counts as none, s" },
  });
  const input = new VelocityInput(calibrate(parameters), parameters.cmd_vel_timeout * 1000);
  const remote = new RemoteStick(node, options, (news) => node.logger.info(news));
  const warn = (problem: string): void =>
    node.logger.warn(problem, { throttleMs: WARNING_PERIOD_MS, key: problem });

  const onVelocity = (velocity: Velocity, info: MessageInfo): void => {
    const verdict = input.input(velocity, originOf(info), steadyMs(ros));
    if (verdict === "refused") warn("Refused a cmd_vel that is not finite, or was delayed on its way");
    if (verdict === "ignored") warn("Two nodes publish cmd_vel, and the first drives");
  };
  const { name } = isStamped
    ? node.createSubscription(TwistStamped, "cmd_vel", ({ twist }, info) => onVelocity(twist, info), 1)
    : node.createSubscription(Twist, "cmd_vel", onVelocity, 1);
  node.createWallTimer(STICK_PERIOD_MS, () => remote.send(input.stick(steadyMs(ros))));
  // The other type has another key, so its messages never arrive: only the graph shows them.
  node.createWallTimer(WARNING_PERIOD_MS, () => {
    const { hash, name: other } = isStamped ? Twist : TwistStamped;
    if (node.graph.getEndpoints({ name, kind: "publisher" }).some(({ typeHash }) => typeHash === hash))
      node.logger.warn(`${name} is published as ${other}. To read that, set stamped:=${!isStamped}`);
  });
  return { stop: () => remote.close() };
}

export const main: Main = nodeApp("luci_cmd_vel_node", start);
