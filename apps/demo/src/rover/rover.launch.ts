import { join } from "node:path";
import { defineLaunch, group, type LaunchDescription, node, waitUntilReady } from "@bogie/launch/description";
import { freePort } from "@bogie/process";
import { CONTROLLER_PARAMETERS, FIRMWARE_PARAMETERS } from "@bogie/rover";
import { DEFAULT_AIM_PARAMETERS } from "@bogie/rover/pantilt";
import { parameterArguments, parameterWords } from "../options.ts";

const CONTROL = Object.keys(CONTROLLER_PARAMETERS);
const FIRMWARE = Object.keys(FIRMWARE_PARAMETERS);
const PANTILT = Object.keys(DEFAULT_AIM_PARAMETERS);

/** The rover's three services on its simulator. */
export const ROVER_LAUNCH: LaunchDescription = defineLaunch({
  arguments: parameterArguments([...CONTROL, ...FIRMWARE, ...PANTILT]),
  async actions({ args, logDir }) {
    const [can, pantilt] = [await freePort(), await freePort()];
    const env = {
      RCUTILS_CONSOLE_OUTPUT_FORMAT: "{severity}: {message}",
      // A simulated emergency stop must not latch a real rover.
      XDG_STATE_HOME: join(logDir, "state"),
    };
    return [
      group({ env }, [
        node({
          label: "sim",
          package: "sim",
          executable: "rover_sim",
          args: [`--can-port=${can}`, `--pantilt-port=${pantilt}`],
          ready: "signal",
          onExit: "shutdown",
        }),
        waitUntilReady(),
        node({
          label: "drive-firmware",
          package: "drive",
          executable: "drive_firmware_node",
          rosArgs: [...parameterWords(args, FIRMWARE), "-p", `can:=tcp://127.0.0.1:${can}`],
          ready: "signal",
          onExit: "shutdown",
        }),
        node({
          label: "drive-control",
          package: "drive",
          executable: "drive_control_node",
          rosArgs: parameterWords(args, CONTROL),
          ready: "signal",
          onExit: "shutdown",
        }),
        node({
          label: "pantilt",
          package: "drive",
          executable: "pantilt_control_node",
          rosArgs: [...parameterWords(args, PANTILT), "-p", `port:=tcp://127.0.0.1:${pantilt}`],
          ready: "signal",
          onExit: "shutdown",
        }),
      ]),
    ];
  },
});
