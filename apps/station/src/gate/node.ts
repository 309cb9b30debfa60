import { randomBytes } from "node:crypto";
import type { Context, EndpointInfo, MessageType, Node, ServiceType } from "@bogie/core";
import { findType } from "@bogie/msgs";

/** Creates a hidden node without services. The random suffix tells it apart from those of other stations. */
export const createGateNode = (ros: Context, name: string): Node =>
  ros.createNode(`_${name}_${randomBytes(2).toString("hex")}`, {
    startParameterServices: false,
    startParameterEventPublisher: false,
    enableRosout: false,
  });

/** Returns the bundled type of an endpoint. If none matches its name and hash, asks the endpoint's node for it. */
export async function resolveType(node: Node, endpoint: EndpointInfo): Promise<MessageType | ServiceType> {
  const { typeName, typeHash } = endpoint;
  const bundled = findType(typeName);
  // Endpoints from Humble carry no hash, and are matched by name alone.
  const hasHash = typeHash.startsWith("RIHS01_");
  if (bundled && bundled.kind !== "action" && (!hasHash || bundled.hash === typeHash)) return bundled;
  return node.learnEndpointType(endpoint);
}
