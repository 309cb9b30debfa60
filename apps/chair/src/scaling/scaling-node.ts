import { findRealChair } from "@bogie/luci";
import { type DefinedNode, defineNode, type Main, ServiceError } from "@bogie/service";
import { checkScalingParameters, SCALING_PARAMETERS } from "./parameters.ts";
import { startRelay } from "./relay-mode.ts";
import { startStandIn } from "./stand-in-mode.ts";

const realChairError = (nodeName: string): Error =>
  new ServiceError(
    `${JSON.stringify(nodeName)} is a real chair's node, and a stand-in would answer in its place. To work beside it, add -p chair:=real.`,
  );

export const scalingNode: DefinedNode = defineNode({
  name: "luci_scaling_node",
  description:
    "Limits joystick input to what each zone allows. It either stands in for a LUCI chair, or relays a remote client's requests to a real one.",
  parameters: SCALING_PARAMETERS,
  lowRate: true,
  // It is ready once the chair's active source is known. `StatusReporter` signals that.
  manualReady: true,
  start(scope) {
    const { node, parameters, signal, stop } = scope;
    checkScalingParameters(parameters);
    if (parameters.chair === "real") {
      startRelay(scope);
      return;
    }
    // A stand-in must never run beside a real chair, whichever of the two starts first.
    const realChair = findRealChair(node);
    if (realChair) throw realChairError(realChair);
    startStandIn(scope);
    const realChairAppears = node.graph.waitFor(() => findRealChair(node), { signal });
    realChairAppears.then((nodeName) => stop(realChairError(nodeName)), stop);
  },
});

export const main: Main = scalingNode.main;
