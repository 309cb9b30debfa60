import type { MessageInfo } from "@bogie/core";
import {
  CALIBRATION_PARAMETERS,
  Calibration,
  type CalibrationParameters,
  type Velocity,
  VelocityInput,
} from "@bogie/luci/teleop";
import { Twist, TwistStamped } from "@bogie/msgs/geometry_msgs";
import { warnThrottled } from "@bogie/node-parts/logging";
import { originOf } from "@bogie/node-parts/origin";
import {
  type DefinedNode,
  defineNode,
  type Main,
  type NodeScope,
  type ParameterValues,
  UsageError,
} from "@bogie/service";
import { messageOf } from "@bogie/util/errors";
import { CHAIR_NODE_NAMES, refuseParameterMistakes } from "../parameters.ts";
import { REMOTE_PARAMETERS } from "./parameters.ts";
import { RemoteStick, STICK_PERIOD_MS } from "./remote-stick.ts";

const TYPE_CHECK_PERIOD_MS = 5000;

const OPTIONS = {
  ...REMOTE_PARAMETERS,
  stamped: { default: false, description: "cmd_vel is a TwistStamped, and not a Twist" },
};
const PARAMETERS = {
  ...OPTIONS,
  ...CALIBRATION_PARAMETERS,
  cmd_vel_timeout: { default: 0.5, min: 0.05, max: 2, description: "An older cmd_vel counts as none, s" },
};

function createCalibration(parameters: CalibrationParameters): Calibration {
  try {
    return new Calibration(parameters);
  } catch (error) {
    throw new UsageError(`${messageOf(error)}.`);
  }
}

function start(scope: NodeScope<ParameterValues<typeof PARAMETERS>>): void {
  refuseParameterMistakes(scope, OPTIONS);
  const { node, parameters, onShutdown } = scope;
  const { stamped, cmd_vel_timeout } = parameters;
  const input = new VelocityInput(createCalibration(parameters), cmd_vel_timeout * 1000);
  const remote = new RemoteStick(scope, (status) => node.logger.info(status));

  const onVelocity = (velocity: Velocity, info: MessageInfo): void => {
    const verdict = input.input(velocity, originOf(info), node.steadyNowMs());
    if (verdict === "refused")
      warnThrottled(node, "Refused a cmd_vel that is not finite, or was delayed on its way");
    if (verdict === "ignored") warnThrottled(node, "Two nodes publish cmd_vel, and the first drives");
  };
  const { name } = stamped
    ? node.createSubscription(TwistStamped, "cmd_vel", ({ twist }, info) => onVelocity(twist, info), 1)
    : node.createSubscription(Twist, "cmd_vel", onVelocity, 1);
  node.createWallTimer(STICK_PERIOD_MS, () => remote.send(input.stick(node.steadyNowMs())));

  // Messages of the other type never reach the subscription, so only the graph can show that mistake.
  const otherType = stamped ? Twist : TwistStamped;
  node.createWallTimer(TYPE_CHECK_PERIOD_MS, () => {
    const publishers = node.graph.getEndpoints({ name, kind: "publisher" });
    if (publishers.some(({ typeHash }) => typeHash === otherType.hash))
      node.logger.warn(`${name} is published as ${otherType.name}. To read that, set stamped:=${!stamped}`);
  });
  onShutdown(() => remote.close());
}

export const cmdVelNode: DefinedNode = defineNode({
  name: "luci_cmd_vel_node",
  description: "Drives the chair from cmd_vel, by turning each velocity into a remote joystick command.",
  parameters: PARAMETERS,
  parameterMistakes: "report",
  otherNodes: CHAIR_NODE_NAMES,
  start,
});

export const main: Main = cmdVelNode.main;
