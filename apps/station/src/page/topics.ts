// Topics and channels whose types the page does not carry.
import { type InterfaceType, typeFromDescription } from "@bogie/cdr";
import type { EndpointInfo, GenericSubscription, Graph, MessageInfo, QosOptions } from "@bogie/core";
import { qosForPublishers } from "@bogie/core";
import { decodeCbor } from "@bogie/core/channels";
import { fromDescriptionMessage } from "@bogie/idl";
import { TypeDescription } from "@bogie/msgs/type_description_interfaces";
import { CHANNEL_HASH } from "@bogie/wire";
import { messageOf } from "./format.ts";
import { addressOf, request } from "./server.ts";
import type { Station } from "./station.ts";

export const isHidden = (name: string): boolean => name.includes("/_");

export const endpointsOf = (graph: Graph, name?: string): EndpointInfo[] =>
  [graph, graph.channels].flatMap((each) => each.getEndpoints({ name }));

/** One publisher of each topic and channel, by name. With `types`, only of those. */
export function published(graph: Graph, types?: readonly { readonly name: string }[]): EndpointInfo[] {
  const publishers = endpointsOf(graph).filter(
    ({ kind, name, typeName }) =>
      kind === "publisher" &&
      /^(\/[A-Za-z_]\w*)+$/.test(name) &&
      (types?.some((type) => type.name === typeName) ?? true),
  );
  return [...new Map(publishers.map((endpoint) => [endpoint.name, endpoint])).values()].sort((a, b) =>
    a.name < b.name ? -1 : 1,
  );
}

export const qosFor = (graph: Graph, name: string): QosOptions =>
  qosForPublishers(endpointsOf(graph, name).filter(({ kind }) => kind === "publisher"));

export async function fetchType({ gid }: EndpointInfo): Promise<InterfaceType> {
  const bytes = await (await request(addressOf("type", [["gid", gid]]))).arrayBuffer();
  return typeFromDescription(fromDescriptionMessage(TypeDescription.decode(new Uint8Array(bytes))));
}

async function decoderOf(endpoint: EndpointInfo): Promise<(bytes: Uint8Array) => unknown> {
  if (endpoint.typeHash === CHANNEL_HASH) return decodeCbor;
  const type = await fetchType(endpoint);
  if (type.kind !== "message") throw new Error(`${type.name} is no message type`);
  return (bytes) => type.decode(bytes);
}

/** Reads a topic or channel of any type. `onMessage` decodes only what it needs. */
export class Follower {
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
        { ...qosFor(station.graph, name), depth: 100 },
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
