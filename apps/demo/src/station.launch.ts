import { join } from "node:path";
import { type Actions, defineLaunch, group, type LaunchDescription, node } from "@bogie/launch/description";
import { DEFAULT_ROUTER } from "@bogie/launch/run";
import { tryListening } from "@bogie/process";

const USUAL_PORT = 8080;

/** The station, and what only its page has a use for. A demo on a router of its own leaves the usual port alone. */
export const stationLaunch = (routerUrl: string, companions: Actions): LaunchDescription =>
  defineLaunch({
    async actions({ logDir }) {
      const port =
        routerUrl === DEFAULT_ROUTER ? await tryListening("127.0.0.1", USUAL_PORT).catch(() => 0) : 0;
      const env = {
        RCUTILS_CONSOLE_OUTPUT_FORMAT: "{severity}: {message}",
        // With tokens of its own, a page that was opened for a demo can never drive a real rover.
        XDG_STATE_HOME: join(logDir, "state"),
      };
      const station = node({
        label: "station",
        package: "station",
        executable: "station",
        args: [`--port=${port}`],
        ready: "signal",
        onExit: "shutdown",
      });
      return [group({ env }, [station, companions])];
    },
  });
