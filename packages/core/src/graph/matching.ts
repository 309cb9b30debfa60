import { RecentMap } from "@bogie/util/recent-map";
import { CHANNEL_HASH, type EndpointKind, HUMBLE_HASH } from "@bogie/wire";
import type { Logger } from "../logging/logger.ts";
import type { EndpointInfo } from "./graph.ts";

const MAX_REMEMBERED_WARNINGS = 4096;

export const OPPOSITE_KIND: Readonly<Record<EndpointKind, EndpointKind>> = {
  publisher: "subscription",
  subscription: "publisher",
  service: "client",
  client: "service",
};

/** The name and hash that identify a type. Every message, service and action type has them. */
export interface TypeIdentity {
  readonly name: string;
  readonly hash: string;
}

export interface LocalEndpoint {
  readonly nodeId: number;
  readonly kind: EndpointKind;
  readonly name: string;
  readonly type: TypeIdentity;
}

/** Decides which peers can exchange data with this context's endpoints, and warns of type mismatches. */
export class Matching {
  readonly humble: boolean;
  readonly #local = new Map<string, Set<LocalEndpoint>>();
  readonly #warned = new RecentMap<string, true>(MAX_REMEMBERED_WARNINGS);

  constructor(humble: boolean) {
    this.humble = humble;
  }

  /** The hashes in the Zenoh keys of a type, the preferred one first. */
  hashesOf(type: TypeIdentity): string[] {
    return this.humble && type.hash !== HUMBLE_HASH ? [type.hash, HUMBLE_HASH] : [type.hash];
  }

  add(endpoint: LocalEndpoint): void {
    const named = this.#local.get(endpoint.name) ?? new Set<LocalEndpoint>();
    named.add(endpoint);
    this.#local.set(endpoint.name, named);
  }

  remove(endpoint: LocalEndpoint): void {
    const named = this.#local.get(endpoint.name);
    named?.delete(endpoint);
    if (named?.size === 0) this.#local.delete(endpoint.name);
  }

  /** The types of this context's endpoints, with repeats. */
  *localTypes(): Iterable<TypeIdentity> {
    for (const named of this.#local.values()) for (const { type } of named) yield type;
  }

  matches(local: LocalEndpoint, peer: EndpointInfo): boolean {
    return (
      peer.kind === OPPOSITE_KIND[local.kind] &&
      (peer.typeName === local.type.name || local.type.hash === CHANNEL_HASH) &&
      this.hashesOf(local.type).includes(peer.typeHash)
    );
  }

  /** Warns once per name, peer and pair of types, unless another endpoint of the same node suits the peer. */
  warnOfMismatch(local: LocalEndpoint, peer: EndpointInfo, logger: Logger): void {
    const siblings = this.#local.get(local.name);
    // The endpoint may have been destroyed while the warning was delayed.
    if (!siblings?.has(local)) return;
    const hasMatchingSibling = [...siblings].some(
      (sibling) => sibling.nodeId === local.nodeId && this.matches(sibling, peer),
    );
    if (hasMatchingSibling) return;
    const subject = [local.name, peer.node.fullName, peer.typeName, peer.typeHash, local.type.hash].join(" ");
    if (this.#warned.has(subject)) return;
    this.#warned.set(subject, true);
    const isHumblePeer = peer.typeName === local.type.name && peer.typeHash === HUMBLE_HASH;
    logger.warn(
      `type mismatch on ${local.name}, so no data will flow: the ${peer.kind} of ${JSON.stringify(peer.node.fullName)} uses ` +
        `${JSON.stringify(`${peer.typeName} (${peer.typeHash})`)}, but our ${local.kind} uses "${local.type.name} (${local.type.hash})".` +
        (isHumblePeer ? " That peer runs Humble: set BOGIE_HUMBLE=1 to talk to it." : ""),
    );
  }
}
