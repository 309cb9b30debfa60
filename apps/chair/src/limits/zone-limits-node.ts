import type { Node } from "@bogie/core";
import { findRealChair, joystickApi, LUCI_QOS } from "@bogie/luci";
import { ZoneLimits } from "@bogie/luci/limits";
import { LuciZoneScaling } from "@bogie/msgs/luci_messages";
import { Odometry } from "@bogie/msgs/nav_msgs";
import { PointCloud2 } from "@bogie/msgs/sensor_msgs";
import { Empty } from "@bogie/msgs/std_srvs";
import { originOf } from "@bogie/node-parts/origin";
import { type DefinedNode, defineNode, type Main, type NodeScope, ServiceError } from "@bogie/service";
import { CHAIR_NODE_NAMES, refuseParameterMistakes } from "../parameters.ts";
import { createLocator } from "./cloud-frames.ts";
import {
  declareMore,
  MORE_PARAMETERS_HELP,
  OPTIONS,
  PARAMETERS,
  type ZoneLimitsParameters,
} from "./parameters.ts";

const PUBLISH_PERIOD_MS = 50;
/** A sensor that comes and goes must not flood the log. */
const MIN_LOG_INTERVAL_MS = 1000;
const NO_PROBLEM = "Every sensor is heard";

const realChairError = (nodeName: string): Error =>
  new ServiceError(
    `${JSON.stringify(nodeName)} is a real chair's node, which publishes luci/scaling itself. To work beside it, add -p chair:=real.`,
  );

/** Feeds the model with the clouds, and with the chair's measured and commanded motion. */
function subscribeToInputs(node: Node, model: ZoneLimits, { sensors, api }: ZoneLimitsParameters): void {
  for (const sensor of sensors) {
    node.createSubscription(
      PointCloud2,
      `luci/${sensor}_points`,
      (cloud, info) => model.observe(sensor, cloud, originOf(info), node.steadyNowMs()),
      LUCI_QOS,
    );
  }
  node.createSubscription(
    Odometry,
    "luci/odom",
    ({ twist: { twist } }) => model.momentum.measured(twist.linear.x, twist.angular.z, node.steadyNowMs()),
    LUCI_QOS,
  );
  node.createSubscription(
    joystickApi(api).JoystickScaling,
    "luci/joystick_scaling",
    ({ forward_back, left_right }) => model.momentum.commanded(forward_back, left_right, node.steadyNowMs()),
    LUCI_QOS,
  );
}

function serveRadarFilter(node: Node, namespace: string): void {
  for (const verb of ["enable", "disable"]) {
    node.createService(Empty, `${namespace}/${verb}_radar_filter`, () => {
      node.setParameter("radar_filter", verb === "enable");
      return {};
    });
  }
}

function start(scope: NodeScope<ZoneLimitsParameters>): void {
  refuseParameterMistakes(scope, OPTIONS);
  const { node, parameters, signal, onShutdown, stop } = scope;
  const { sensors, radarFilter, diagnostics } = parameters;
  const isReal = parameters.chair === "real";
  const realChair = isReal ? undefined : findRealChair(node);
  if (realChair) throw realChairError(realChair);

  const model = new ZoneLimits(parameters, {
    sensors,
    ignoreInside: parameters.ignore_inside_outline,
    locate: createLocator(node, parameters.base_frame),
  });
  // A real chair has luci/scaling and the radar filter's services itself, so beside one this node uses other names.
  const topic = isReal ? "luci/zone_limits" : "luci/scaling";
  const output = node.createPublisher(LuciZoneScaling, topic, LUCI_QOS);
  subscribeToInputs(node, model, parameters);
  serveRadarFilter(node, isReal ? "~" : "luci");

  function describeProblem(now: number): string | undefined {
    const problems = model.problems(now);
    if (problems.length > 0)
      return `No zone allows more than ${parameters.silent_sensor_limit}: ${problems.join("; ")}`;
    if (!model.seesInside) return undefined;
    return "A point lies within the chair's outline. If the sensors see the rider, set ignore_inside_outline";
  }

  diagnostics.add("sensors", () => {
    const now = node.steadyNowMs();
    const problem = describeProblem(now);
    const values = {
      radar_filter: radarFilter.value,
      speed_known: model.momentum.isKnown(now),
      refused_clouds: model.refusedClouds,
    };
    return { level: problem ? "error" : "ok", message: problem ?? NO_PROBLEM, values };
  });

  let lastLog = { line: "", at: node.steadyNowMs() };
  function logIfChanged(now: number): void {
    const problem = describeProblem(now);
    const line = problem ?? NO_PROBLEM;
    if (line === lastLog.line || now - lastLog.at < MIN_LOG_INTERVAL_MS) return;
    lastLog = { line, at: now };
    if (problem) node.logger.warn(line);
    else node.logger.info(line);
  }

  const timer = node.createWallTimer(PUBLISH_PERIOD_MS, () => {
    const now = node.steadyNowMs();
    model.radarFilter = radarFilter.value;
    output.publish(model.limits(now));
    logIfChanged(now);
  });
  onShutdown(() => {
    timer.cancel();
    // Publish limits of zero, or the scaling node would obey the last ones for another second. The exception is a
    // real chair that has appeared, whose topic this node must leave alone.
    if (isReal || !findRealChair(node)) output.publish({});
  });
  node.logger.info(`Publishing ${output.name} from the clouds of: ${sensors.join(", ")}`);

  if (!isReal) {
    const realChairAppears = node.graph.waitFor(() => findRealChair(node), { signal });
    realChairAppears.then((nodeName) => stop(realChairError(nodeName)), stop);
  }
}

export const zoneLimitsNode: DefinedNode = defineNode({
  name: "luci_zone_limits_node",
  description: `Turns the chair's point clouds into a speed limit for each zone of the joystick.\n\n${MORE_PARAMETERS_HELP}`,
  parameters: PARAMETERS,
  declareMore,
  parameterMistakes: "report",
  otherNodes: CHAIR_NODE_NAMES,
  start,
});

export const main: Main = zoneLimitsNode.main;
