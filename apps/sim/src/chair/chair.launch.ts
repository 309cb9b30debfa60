import { defineLaunch, group, type LaunchDescription, node, waitUntilReady } from "@bogie/launch/description";
import { LIMIT_PARAMETERS } from "@bogie/luci/limits";
import { DEFAULT_SCALER_PARAMETERS } from "@bogie/luci/scaling";
import { parameterArguments, parameterOverrides, SHORT_LOG_FORMAT } from "../launch-parts.ts";

const SIMULATOR = ["start_pose", "silent"];
const LIMITS = [...Object.keys(LIMIT_PARAMETERS), "sensors", "radar_filter"];
/** `api` and `default_source` keep their defaults, because the demo acts as the rider, with the current messages. */
const SCALING = Object.keys(DEFAULT_SCALER_PARAMETERS).filter(
  (name) => !["api", "default_source"].includes(name),
);

const NODES = [
  { label: "sim", package: "sim", executable: "chair_sim", parameterNames: SIMULATOR },
  { label: "scaling", package: "luci", executable: "luci_scaling_node", parameterNames: SCALING },
  { label: "limits", package: "luci", executable: "luci_zone_limits_node", parameterNames: LIMITS },
  { label: "odometry", package: "luci", executable: "luci_odometry_node", parameterNames: [] },
  { label: "frames", package: "luci", executable: "luci_frames_node", parameterNames: [] },
];

/** The simulated wheelchair, and the nodes that keep it off the walls. */
export const CHAIR_LAUNCH: LaunchDescription = defineLaunch({
  arguments: parameterArguments([...SIMULATOR, ...SCALING, ...LIMITS]),
  actions: ({ args }) => [
    // The first stage is empty, so that a demo can look for a real chair on the graph before any node joins it.
    waitUntilReady(),
    group(
      { env: SHORT_LOG_FORMAT },
      NODES.map(({ parameterNames, ...options }) =>
        node({
          ...options,
          rosArgs: parameterOverrides(args, parameterNames),
          ready: "signal",
          onExit: "shutdown",
        }),
      ),
    ),
  ],
});
