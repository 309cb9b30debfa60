import type { Context, LifecycleNode } from "@bogie/core";
import { type DefinedNode, defineNode, type Main } from "@bogie/service";
import { checkWheelLinkParameters, WHEEL_LINK_PARAMETERS, type WheelLinkParameters } from "./parameters.ts";
import { WheelLink } from "./wheel-link.ts";

const NAME = "wheel_link";

/** A lifecycle node takes its callbacks before its parameters are known, so they look up its link here. */
const links = new WeakMap<LifecycleNode, WheelLink>();

function createNode(ros: Context): LifecycleNode {
  const close = (node: LifecycleNode): Promise<void> | undefined => links.get(node)?.close();
  return ros.createLifecycleNode(NAME, {
    onConfigure: (node) => links.get(node)?.open(),
    onDeactivate: (node) => links.get(node)?.stopWheels(),
    onCleanup: close,
    onShutdown: close,
    onError: close,
  });
}

export const wheelLinkNode: DefinedNode<WheelLinkParameters> = defineNode({
  name: NAME,
  description: `Talks to the course robot's wheel board. It writes wheel_commands to the board, and publishes
wheel_states and imu/out. It is a lifecycle node, and the wheels turn only while it is active.`,
  parameters: WHEEL_LINK_PARAMETERS,
  createNode,
  manualReady: true,
  async start({ node, parameters, onShutdown }) {
    checkWheelLinkParameters(parameters);
    const link = new WheelLink(node, parameters);
    links.set(node, link);
    onShutdown(() => link.close());
    if (!parameters.autostart) return;
    const state = await node.configure();
    if (state === "inactive") await node.activate();
  },
});

export const main: Main = wheelLinkNode.main;
