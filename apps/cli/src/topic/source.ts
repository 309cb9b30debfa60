import type { EndpointInfo, MessageType, Node, Subscription, SubscriptionOptions } from "@bogie/core";
import { decodeCbor, encodeCbor } from "@bogie/core/channels";
import type { Run } from "@bogie/service/command/run";
import { type Datum, datumConverter, plainDatum } from "../message-yaml/datum.ts";
import { isChannel, topicEndpoints } from "../support/graph/names.ts";
import { resolveType } from "../support/types/resolve.ts";

/** A topic or a CBOR channel, whose messages can be read. */
export interface Source {
  readonly identity: { readonly name: string; readonly hash: string };
  /** Undefined for a channel. */
  readonly type: MessageType | undefined;
  toDatum(message: unknown): Datum;
  subscribe(options: SubscriptionOptions): Subscription<unknown>;
}

export const channelOn = (node: Node, name: string, typeName: string): EndpointInfo | undefined =>
  topicEndpoints(node.graph, name).find((endpoint) => isChannel(endpoint) && endpoint.typeName === typeName);

export async function openSource(run: Run, node: Node, name: string, typeName: string): Promise<Source> {
  const channel = channelOn(node, name, typeName);
  if (!channel) {
    const type = await resolveType(run, node, "message", name, typeName);
    const subscribe = (options: SubscriptionOptions): Subscription<unknown> =>
      node.createSubscription(type, name, options);
    return { identity: type, type, toDatum: datumConverter(type), subscribe };
  }
  const identity = { name: typeName, hash: channel.typeHash };
  // The channel's schema is not known here, so any CBOR is accepted.
  const unchecked = { ...identity, kind: "channel", encode: encodeCbor, decode: decodeCbor } as const;
  return {
    identity,
    type: undefined,
    toDatum: plainDatum,
    subscribe: (options) => node.createChannelSubscription(unchecked, name, options),
  };
}
