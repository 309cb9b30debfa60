import { defineLaunch, group, type LaunchDescription, node, waitUntilReady } from "@bogie/launch/description";
import { LIMIT_PARAMETERS } from "@bogie/luci/limits";
import { DEFAULT_SCALER_PARAMETERS } from "@bogie/luci/scaling";
import { parameterArguments, parameterWords } from "../options.ts";

const SIM = ["start_pose", "silent"];
const LIMITS = [...Object.keys(LIMIT_PARAMETERS), "sensors", "radar_filter"];
/** The demo's own node speaks the current messages, as the rider. */
const SCALING = Object.keys(DEFAULT_SCALER_PARAMETERS).filter(
  (name) => !["api", "default_source"].includes(name),
);

const PROCESSES = [
  { label: "sim", package: "sim", executable: "chair_sim", takes: SIM, ready: "signal" },
  {
    label: "scaling",
    package: "luci",
    executable: "luci_scaling_node",
    takes: SCALING,
    ready: "signal",
  },
  {
    label: "limits",
    package: "luci",
    executable: "luci_zone_limits_node",
    takes: LIMITS,
    ready: "signal",
  },
  { label: "odometry", package: "luci", executable: "luci_odometry_node", takes: [], ready: "signal" },
  { label: "frames", package: "luci", executable: "luci_frames_node", takes: [], ready: "signal" },
] as const;

export const CHAIR_NODES: readonly string[] = PROCESSES.map(({ executable }) => executable);

/** The simulated wheelchair, and the nodes that keep it off the walls. */
export const CHAIR_LAUNCH: LaunchDescription = defineLaunch({
  arguments: parameterArguments([...SIM, ...SCALING, ...LIMITS]),
  actions: ({ args }) => [
    // This simulator is itself a node, so it too waits until the demo has looked at the graph.
    waitUntilReady(),
    group(
      { env: { RCUTILS_CONSOLE_OUTPUT_FORMAT: "{severity}: {message}" } },
      PROCESSES.map(({ takes, ...process }) =>
        node({ ...process, rosArgs: parameterWords(args, takes), onExit: "shutdown" }),
      ),
    ),
  ],
});
