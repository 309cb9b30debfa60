import { findRealChair } from "@bogie/luci";
import { defineNode, type Main, ServiceError } from "@bogie/service";
import { CHAIR_PARAMETERS, declareChairSettings, SILENCEABLE_SENSORS } from "./parameters.ts";
import { startChairSimulation } from "./simulation.ts";

function realChairError(nodeName: string): ServiceError {
  return new ServiceError(
    `${JSON.stringify(nodeName)} is a real chair's node, and simulated sensors must not mix with its own. Use another ROS_DOMAIN_ID or router.`,
  );
}

export const main: Main = defineNode({
  name: "chair_sim",
  description: `Simulates a LUCI wheelchair in a room, with its sensors and its rider's joystick. It exits if it finds a real chair.
The parameter silent, which may change, lists sensors that send nothing: ${SILENCEABLE_SENSORS.join(", ")}.`,
  parameters: CHAIR_PARAMETERS,
  declareMore: ({ node, parameters }) => ({ settings: declareChairSettings(node, parameters) }),
  start({ node, parameters, signal, stop }) {
    const realChair = findRealChair(node);
    if (realChair) throw realChairError(realChair);
    startChairSimulation(node, parameters.settings);
    node.graph
      .waitFor(() => findRealChair(node), { signal })
      .then((found) => stop(realChairError(found)), stop);
  },
}).main;
