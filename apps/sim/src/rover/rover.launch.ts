import { defineLaunch, group, type LaunchDescription, node, waitUntilReady } from "@bogie/launch/description";
import { freePort } from "@bogie/process/ports";
import { CONTROLLER_PARAMETERS, FIRMWARE_PARAMETERS } from "@bogie/rover";
import { DEFAULT_AIM_PARAMETERS } from "@bogie/rover/pantilt";
import { parameterArguments, parameterOverrides, privateState, SHORT_LOG_FORMAT } from "../launch-parts.ts";

const CONTROL = Object.keys(CONTROLLER_PARAMETERS);
const FIRMWARE = Object.keys(FIRMWARE_PARAMETERS);
const PANTILT = Object.keys(DEFAULT_AIM_PARAMETERS);

/** The rover's three services on its simulator. */
export const ROVER_LAUNCH: LaunchDescription = defineLaunch({
  arguments: parameterArguments([...CONTROL, ...FIRMWARE, ...PANTILT]),
  async actions({ args, logDir }) {
    const canPort = await freePort();
    const pantiltPort = await freePort();
    // The state is private because a simulated emergency stop must not latch a real rover.
    const env = { ...SHORT_LOG_FORMAT, ...privateState(logDir) };
    return [
      group({ env }, [
        node({
          label: "sim",
          package: "sim",
          executable: "rover_sim",
          args: [`--can-port=${canPort}`, `--pantilt-port=${pantiltPort}`],
          ready: "signal",
          onExit: "shutdown",
        }),
        waitUntilReady(),
        node({
          label: "drive-firmware",
          package: "drive",
          executable: "drive_firmware_node",
          rosArgs: [...parameterOverrides(args, FIRMWARE), "-p", `can:=tcp://127.0.0.1:${canPort}`],
          ready: "signal",
          onExit: "shutdown",
        }),
        node({
          label: "drive-control",
          package: "drive",
          executable: "drive_control_node",
          rosArgs: parameterOverrides(args, CONTROL),
          ready: "signal",
          onExit: "shutdown",
        }),
        node({
          label: "pantilt",
          package: "drive",
          executable: "pantilt_control_node",
          rosArgs: [...parameterOverrides(args, PANTILT), "-p", `port:=tcp://127.0.0.1:${pantiltPort}`],
          ready: "signal",
          onExit: "shutdown",
        }),
      ]),
    ];
  },
});
