import { randomBytes } from "node:crypto";
import type { Context, EndpointInfo, MessageType, Node, ServiceType } from "@bogie/core";
import { findType } from "@bogie/msgs";

/** A hidden node with no services, whose name no other machine's station has. */
export const createGateNode = (ros: Context, name: string): Node =>
  ros.createNode(`_${name}_${randomBytes(2).toString("hex")}`, {
    startParameterServices: false,
    startParameterEventPublisher: false,
    enableRosout: false,
  });

/** The bundled type, unless its hash shows that another is meant. That one is asked of the endpoint's node. */
export async function typeOf(node: Node, endpoint: EndpointInfo): Promise<MessageType | ServiceType> {
  const { typeName, typeHash } = endpoint;
  const bundled = findType(typeName);
  const fits = bundled?.hash === typeHash || !typeHash.startsWith("RIHS01_");
  return bundled && bundled.kind !== "action" && fits ? bundled : node.learnEndpointType(endpoint);
}
