import type { Graph } from "@bogie/core";
import { ServiceError } from "@bogie/service";

/** Ours and the original's, under their own names and those of its launch files. */
const ROVER_NODE = /^(drive_control|drive_firmware|pantili?t_(node|control))/;

/** Whatever its name, a firmware node is known by its status service. */
function roverNodes(graph: Graph): string[] {
  const servers = graph.getEndpoints({ kind: "service", name: "/drive_motors_status" });
  return [
    ...graph.getNodes().filter(({ name }) => ROVER_NODE.test(name)),
    ...servers.map(({ node }) => node).filter(({ name }) => !ROVER_NODE.test(name)),
  ].map(({ fullName }) => fullName);
}

export const OWN_NODES: readonly string[] = ["/drive_control_node", "/drive_firmware_node", "/pantilt_node"];

/** The error to end with, if the graph has rover nodes beyond one of each of `own`. */
export function foreignRover(
  graph: Graph,
  own: readonly string[],
  routerUrl: string,
): ServiceError | undefined {
  const expected = new Set(own);
  const foreign = roverNodes(graph).filter((name) => !expected.delete(name));
  if (foreign.length === 0) return undefined;
  return new ServiceError(
    `the graph at ${routerUrl} has rover nodes that are not this demo's (${JSON.stringify(foreign.slice(0, 5))}), ` +
      "so the demo could drive a real rover. Stop them, or give the demo its own router: " +
      "BOGIE_ROUTER=ws://127.0.0.1:10081 bogie demo",
  );
}
