// Finding topics and channels, and reading those whose types are not bundled with the page.
import { type InterfaceType, typeFromDescription } from "@bogie/cdr";
import type { EndpointInfo, GenericSubscription, Graph, MessageInfo, QosOptions } from "@bogie/core";
import { qosForPublishers } from "@bogie/core";
import { decodeCbor } from "@bogie/core/channels";
import { fromDescriptionMessage } from "@bogie/idl";
import { TypeDescription } from "@bogie/msgs/type_description_interfaces";
import { messageOf } from "@bogie/util/errors";
import { CHANNEL_HASH } from "@bogie/wire";
import { apiUrl, request } from "./server.ts";
import type { Station } from "./station.ts";

const SUBSCRIPTION_DEPTH = 100;
const VALID_NAME = /^(\/[A-Za-z_]\w*)+$/;

/** ROS hides a name that has a part beginning with an underscore. */
export const isHidden = (name: string): boolean => name.includes("/_");

/** The endpoints of both ROS and Bogie's channels. */
export const endpointsOf = (graph: Graph, name?: string): EndpointInfo[] =>
  [graph, graph.channels].flatMap((each) => each.getEndpoints({ name }));

/** Returns one publisher for each topic and channel, sorted by name. If `types` is given, only for those types. */
export function publishedTopics(graph: Graph, types?: readonly { readonly name: string }[]): EndpointInfo[] {
  const publishers = endpointsOf(graph).filter(
    ({ kind, name, typeName }) =>
      kind === "publisher" &&
      VALID_NAME.test(name) &&
      (types?.some((type) => type.name === typeName) ?? true),
  );
  const byName = new Map(publishers.map((endpoint) => [endpoint.name, endpoint]));
  return [...byName.values()].sort((a, b) => (a.name < b.name ? -1 : 1));
}

/** A subscription QoS that is compatible with every publisher of the topic. */
export const qosFor = (graph: Graph, name: string): QosOptions =>
  qosForPublishers(endpointsOf(graph, name).filter(({ kind }) => kind === "publisher"));

export async function fetchType({ gid }: EndpointInfo): Promise<InterfaceType> {
  const response = await request(apiUrl("type", [["gid", gid]]));
  const message = TypeDescription.decode(new Uint8Array(await response.arrayBuffer()));
  return typeFromDescription(fromDescriptionMessage(message));
}

async function decoderOf(endpoint: EndpointInfo): Promise<(bytes: Uint8Array) => unknown> {
  if (endpoint.typeHash === CHANNEL_HASH) return decodeCbor;
  const type = await fetchType(endpoint);
  if (type.kind !== "message") throw new Error(`${type.name} is no message type`);
  return (bytes) => type.decode(bytes);
}

/**
 * Subscribes to a topic or channel of any type, once the type has been fetched from the server. `onMessage` is given
 * a function that decodes the message, so that unused messages cost nothing to decode.
 */
export class DynamicSubscription {
  /** Why the subscription could not be made. */
  problem: string | undefined;
  #subscription: GenericSubscription | undefined;
  #isDestroyed = false;

  constructor(
    station: Station,
    endpoint: EndpointInfo,
    onMessage: (decode: () => unknown, info: MessageInfo) => void,
  ) {
    const { name, typeName, typeHash } = endpoint;
    const subscribe = (decode: (bytes: Uint8Array) => unknown): void => {
      if (this.#isDestroyed) return;
      this.#subscription = station.node.createGenericSubscription(
        { name: typeName, hash: typeHash },
        name,
        (bytes, info) => onMessage(() => decode(bytes), info),
        { ...qosFor(station.graph, name), depth: SUBSCRIPTION_DEPTH },
      );
    };
    decoderOf(endpoint)
      .then(subscribe)
      .catch((error) => {
        this.problem = messageOf(error);
      });
  }

  destroy(): void {
    this.#isDestroyed = true;
    this.#subscription?.destroy();
  }
}
