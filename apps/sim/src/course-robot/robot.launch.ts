import { parseOmittedNodes, ROBOT_NODES } from "@bogie/course-robot/node-names";
import {
  defineLaunch,
  group,
  include,
  type LaunchDescription,
  node,
  waitUntilReady,
} from "@bogie/launch/description";
import { freePort } from "@bogie/process/ports";
import { parameterArguments, parameterOverrides, SHORT_LOG_FORMAT } from "../launch-parts.ts";

const SIMULATOR_NODE = "robot_sim";
const SIMULATOR_PARAMETERS = ["map", "start_pose", "seed", "noise", "rate", "paused"];

/**
 * The course robot on its simulator or, with `sim:=false`, on the real boards.
 * `bringup` is the real robot's launch file, which starts every node but the simulator.
 */
export function defineRobotLaunch(bringup: LaunchDescription): LaunchDescription {
  return defineLaunch({
    arguments: {
      sim: { default: true, description: "False for the real robot" },
      params_file: { default: "", description: "Every node's parameters. Default: deploy/robot/robot.yaml" },
      urdf: { default: "", description: "URDF or xacro. Default: deploy/robot/robot.urdf.xacro" },
      without: {
        default: "",
        description: "Nodes to leave out, with commas between, so that others can take their place",
      },
      ...parameterArguments(SIMULATOR_PARAMETERS),
    },
    async actions({ args }) {
      const { sim, params_file, urdf, without, ...simulatorArgs } = args;
      const omitted = parseOmittedNodes(without, [SIMULATOR_NODE, ...ROBOT_NODES]);
      const omittedFromBringup = omitted.filter((name) => name !== SIMULATOR_NODE);
      const bringupArgs = { params_file, urdf, without: omittedFromBringup.join(",") };

      const wheelPort = await freePort();
      const lidarPort = await freePort();
      const simulator = node({
        label: SIMULATOR_NODE,
        package: "sim",
        executable: "robot_sim",
        parameters: { wheel_port: wheelPort, lidar_port: lidarPort },
        rosArgs: parameterOverrides(simulatorArgs, SIMULATOR_PARAMETERS),
        ready: "signal",
        onExit: "shutdown",
      });
      const onSimulator = [
        omitted.includes(SIMULATOR_NODE) ? [] : simulator,
        // The included file waits before it opens the boards, and that wait covers the simulator too.
        include(bringup, {
          ...bringupArgs,
          wheel_port: `tcp://127.0.0.1:${wheelPort}`,
          lidar_port: `tcp://127.0.0.1:${lidarPort}`,
          use_sim_time: true,
        }),
      ];
      const onRealBoards = [include(bringup, { ...bringupArgs, use_sim_time: false })];

      return [
        // The first stage is empty, so that a demo can look for a real robot on the graph before any node joins it.
        waitUntilReady(),
        group({ env: SHORT_LOG_FORMAT }, sim ? onSimulator : onRealBoards),
      ];
    },
  });
}
