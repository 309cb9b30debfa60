import type { Context, Node } from "@bogie/core";
import { DiagnosticUpdater } from "@bogie/core/diagnostics";
import { findRealChair, LUCI_QOS } from "@bogie/luci";
import { DEFAULT_SENSORS, LIMIT_PARAMETERS, SENSORS, type Sensor, ZoneLimits } from "@bogie/luci/limits";
import { LuciZoneScaling } from "@bogie/msgs/luci_messages";
import { Odometry } from "@bogie/msgs/nav_msgs";
import { PointCloud2 } from "@bogie/msgs/sensor_msgs";
import { Empty } from "@bogie/msgs/std_srvs";
import { originOf } from "@bogie/node-parts/origin";
import { signalReady } from "@bogie/process/ready";
import { type Main, ServiceError, UsageError } from "@bogie/service";
import { declareFlag, declareFrame, nodeApp, type Running, steadyMs } from "@bogie/service/node-app";
import { declareApi, declareIsReal, declareNumbers } from "./app.ts";
import { createLocator } from "./cloud-frames.ts";

const PERIOD_MS = 50;
/** A sensor that comes and goes must not flood the log. */
const LOG_GAP_MS = 1000;

function declareSensors(node: Node): Sensor[] {
  const choices = SENSORS.join(", ");
  const { value } = node.declareParameter("sensors", DEFAULT_SENSORS, {
    description: "The clouds that count, and that must keep coming",
    additionalConstraints: `one or more of ${choices}`,
    readOnly: true,
  });
  const sensors = SENSORS.filter((sensor) => value.includes(sensor));
  if (sensors.length > 0 && sensors.length === new Set(value).size) return sensors;
  throw new UsageError(
    `parameter sensors must list one or more of ${choices}, not ${JSON.stringify(value)}.`,
  );
}

const besideRealChair = (name: string): Error =>
  new ServiceError(
    `${JSON.stringify(name)} is a real chair's node, which publishes luci/scaling itself. To work beside it, add -p chair:=real.`,
  );

export function start(ros: Context, node: Node): Running {
  const isReal = declareIsReal(node);
  const { JoystickScaling } = declareApi(node);
  const sensors = declareSensors(node);
  const baseFrame = declareFrame(node, "base_frame", "base_link", "At the axle's middle, with x forward");
  const ignoreInside = declareFlag(
    node,
    "ignore_inside_outline",
    false,
    "Points within the outline are the chair and its rider",
  );
  const radarFilter = node.declareParameter("radar_filter", true, {
    description: "Radar points beyond radar_range do not count",
  });
  const diagnostics = new DiagnosticUpdater(node, { hardwareId: "luci" });
  const parameters = declareNumbers(ros, node, LIMIT_PARAMETERS);
  const realChair = isReal ? undefined : findRealChair(node);
  if (realChair) throw besideRealChair(realChair);

  const model = new ZoneLimits(parameters, { sensors, ignoreInside, locate: createLocator(node, baseFrame) });
  const output = node.createPublisher(
    LuciZoneScaling,
    isReal ? "luci/zone_limits" : "luci/scaling",
    LUCI_QOS,
  );
  for (const sensor of sensors) {
    node.createSubscription(
      PointCloud2,
      `luci/${sensor}_points`,
      (cloud, info) => model.observe(sensor, cloud, originOf(info), steadyMs(ros)),
      LUCI_QOS,
    );
  }
  node.createSubscription(
    Odometry,
    "luci/odom",
    ({ twist: { twist } }) => model.momentum.measured(twist.linear.x, twist.angular.z, steadyMs(ros)),
    LUCI_QOS,
  );
  node.createSubscription(
    JoystickScaling,
    "luci/joystick_scaling",
    ({ forward_back, left_right }) => model.momentum.commanded(forward_back, left_right, steadyMs(ros)),
    LUCI_QOS,
  );
  for (const verb of ["enable", "disable"]) {
    node.createService(Empty, `${isReal ? "~" : "luci"}/${verb}_radar_filter`, () => {
      node.setParameter("radar_filter", verb === "enable");
      return {};
    });
  }

  function trouble(now: number): string | undefined {
    const problems = model.problems(now);
    if (problems.length > 0)
      return `No zone allows more than ${parameters.silent_sensor_limit}: ${problems.join("; ")}`;
    if (!model.seesInside) return undefined;
    return "A point lies within the chair's outline. If the sensors see the rider, set ignore_inside_outline";
  }

  diagnostics.add("sensors", () => {
    const now = steadyMs(ros);
    const message = trouble(now);
    const values = {
      radar_filter: radarFilter.value,
      speed_known: model.momentum.isKnown(now),
      refused_clouds: model.refusedClouds,
    };
    return { level: message ? "error" : "ok", message: message ?? "Every sensor is heard", values };
  });

  let logged = { line: "", at: steadyMs(ros) };
  const timer = node.createWallTimer(PERIOD_MS, () => {
    const now = steadyMs(ros);
    model.radarFilter = radarFilter.value;
    output.publish(model.limits(now));
    const problem = trouble(now);
    const line = problem ?? "Every sensor is heard";
    if (line === logged.line || now - logged.at < LOG_GAP_MS) return;
    logged = { line, at: now };
    node.logger[problem ? "warn" : "info"](line);
  });
  node.logger.info(`Publishing ${output.name} from the clouds of: ${sensors.join(", ")}`);
  signalReady();

  const watch = async (signal: AbortSignal): Promise<never> => {
    throw besideRealChair(await node.graph.waitFor(() => findRealChair(node), { signal }));
  };
  return {
    run: isReal ? undefined : watch,
    stop() {
      timer.cancel();
      // Otherwise the last limits would hold for another second.
      if (isReal || !findRealChair(node)) output.publish({});
    },
  };
}

export const main: Main = nodeApp("luci_zone_limits_node", start);
