import { Scope } from "@bogie/util/scope";
import {
  CHANNEL_HASH,
  CHANNEL_TOKEN_PREFIX,
  channelKey,
  dataKey,
  type EndpointKind,
  formatToken,
  type QosProfile,
  toHex,
} from "@bogie/wire";
import type { NodeBase } from "./base.ts";
import { DestroyedError } from "./errors.ts";
import { type EndpointInfo, type Graph, waitOnGraph } from "./graph/graph.ts";
import { OPPOSITE_KIND, type TypeIdentity } from "./graph/matching.ts";
import type { WaitOptions } from "./util/pending.ts";

/** How long a node may take to subscribe to the same topic in a second type. */
const SECOND_TYPE_MS = 250;

export interface MatchedEvent {
  /** How many peers match now. */
  readonly currentCount: number;
  readonly change: "added" | "removed";
  readonly peer: EndpointInfo;
}

/** What publishers, subscriptions, services and clients share: a place in the graph, keys, and matched peers. */
export abstract class Endpoint<Type extends TypeIdentity> {
  readonly kind: EndpointKind;
  /** Fully qualified, after remapping. */
  readonly name: string;
  readonly type: Type;
  readonly qos: QosProfile;
  /** 32 hex digits that identify it in the graph and in what it sends. */
  readonly gid: string;
  protected readonly node: NodeBase;
  protected readonly scope: Scope;
  protected readonly gidBytes: Uint8Array;
  /** One key, or two when Humble's is used as well. */
  protected readonly keys: readonly string[];
  /** Where its peers are: channels have a graph of their own. */
  protected readonly graph: Graph;
  readonly #token: string;
  readonly #peers = new Set<EndpointInfo>();

  protected constructor(node: NodeBase, kind: EndpointKind, type: Type, name: string, qos: QosProfile) {
    const { context, identity } = node;
    if (node.scope.closed)
      throw new DestroyedError(`cannot create a ${kind} on the destroyed node ${identity.name}`);
    this.node = node;
    this.kind = kind;
    this.type = type;
    this.qos = qos;
    this.name = node.resolveName(kind === "publisher" || kind === "subscription" ? "topic" : "service", name);
    const endpoint = {
      kind,
      id: context.nextEntityId(),
      name: this.name,
      typeName: type.name,
      typeHash: type.hash,
      qos,
    };
    const isChannel = type.hash === CHANNEL_HASH;
    this.graph = isChannel ? context.graph.channels : context.graph;
    this.#token = formatToken({ node: identity, endpoint }, isChannel ? CHANNEL_TOKEN_PREFIX : undefined);
    this.gidBytes = context.gidOf(this.#token);
    this.gid = toHex(this.gidBytes);
    this.keys = isChannel
      ? [channelKey(context.domainId, this.name)]
      : context.matching.hashesOf(type).map((hash) => dataKey(context.domainId, this.name, type.name, hash));
    this.scope = new Scope(node.scope);
  }

  get destroyed(): boolean {
    return this.scope.closed;
  }

  /** Leaves the graph. Calling it twice is harmless. */
  destroy(): void {
    this.scope.close();
  }

  /** Peers whose type and hash suit this endpoint, so that data really flows. */
  protected get peerCount(): number {
    return this.#peers.size;
  }

  protected async waitForPeers(count: number, options: WaitOptions): Promise<void> {
    const { time } = this.node.context;
    const what = `a ${OPPOSITE_KIND[this.kind]} of type ${this.type.name} on ${this.name}`;
    await waitOnGraph(
      this.graph,
      { scope: this.scope, time },
      what,
      options,
      () => this.#peers.size >= count,
    );
  }

  /** Called last by each constructor: a peer that sees the token may send at once. */
  protected announce(onMatched?: (event: MatchedEvent) => unknown): void {
    const { context, logger, reporter } = this.node;
    const { graph } = this;
    const { matching, time, transport } = context;
    const local = { nodeId: this.node.identity.nodeId, kind: this.kind, name: this.name, type: this.type };
    const onPeer = (change: MatchedEvent["change"], peer: EndpointInfo): void => {
      if (peer.kind !== OPPOSITE_KIND[this.kind]) return;
      if (!matching.matches(local, peer)) {
        if (change !== "added") return;
        const warn = (): void => {
          if (![...this.#peers].some(({ node }) => node === peer.node))
            matching.warnOfMismatch(local, peer, logger);
        };
        // Later, as the next line of either program may create an endpoint of the other type.
        if (peer.kind !== "subscription" || peer.typeName === this.type.name) time.defer(warn);
        else {
          const wait = new Scope(this.scope);
          wait.own(
            time.at(time.nowMs() + SECOND_TYPE_MS, () => {
              wait.close();
              warn();
            }),
          );
        }
        return;
      }
      if (change === "added") this.#peers.add(peer);
      else this.#peers.delete(peer);
      if (!onMatched) return;
      const event = { currentCount: this.#peers.size, change, peer };
      time.defer(() => this.destroyed || reporter.guard(`onMatched of ${this.name}`, () => onMatched(event)));
    };
    matching.add(local);
    this.scope.onClose(() => {
      matching.remove(local);
      this.#peers.clear();
    });
    for (const peer of graph.getEndpoints({ name: this.name })) onPeer("added", peer);
    this.scope.own(
      graph.onChange(({ change, endpoint }) => endpoint && onPeer(change, endpoint), { name: this.name }),
    );
    this.scope.own(transport.declareToken(this.#token));
  }
}
