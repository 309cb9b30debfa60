import type { EndpointInfo, MessageType, Node, ServiceType, WaitOptions } from "@bogie/core";
import { findType } from "@bogie/msgs";
import { HUMBLE_HASH } from "@bogie/wire";

/**
 * The type that an endpoint really uses: Bogie's own if the hashes agree, else the one that its node describes.
 * Throws a `TypeUnavailableError` or a `TimeoutError` if there is neither.
 */
export async function typeOfEndpoint(
  node: Node,
  endpoint: EndpointInfo,
  options: WaitOptions = {},
): Promise<MessageType | ServiceType> {
  const local = findType(endpoint.typeName);
  const agrees = local && local.kind !== "action" && [local.hash, HUMBLE_HASH].includes(endpoint.typeHash);
  return agrees ? local : node.learnEndpointType(endpoint, options);
}
