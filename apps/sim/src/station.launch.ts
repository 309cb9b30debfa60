import { defineLaunch, group, type LaunchDescription, node } from "@bogie/launch/description";
import { privateState, SHORT_LOG_FORMAT } from "./launch-parts.ts";

/** The station for a simulated robot, and the simulated rover's camera, which only the station's page shows. */
export const STATION_LAUNCH: LaunchDescription = defineLaunch({
  arguments: {
    port: { default: 8080, description: "The station's port. 0 takes any free one" },
    probe_port: { default: 0, description: "The rover simulator's probe port. With 0 there is no camera" },
  },
  actions: ({ args, logDir }) => [
    // This station makes tokens of its own, so a page that was opened for a simulator can never drive a real robot.
    group({ env: { ...SHORT_LOG_FORMAT, ...privateState(logDir) } }, [
      node({
        label: "station",
        package: "station",
        executable: "station",
        args: [`--port=${args.port}`],
        ready: "signal",
        onExit: "shutdown",
      }),
      args.probe_port !== 0 &&
        node({
          label: "camera",
          package: "sim",
          executable: "rover_camera",
          parameters: { probe_port: args.probe_port },
          onExit: "shutdown",
        }),
    ]),
  ],
});
