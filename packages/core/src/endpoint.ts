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
import { type EndpointInfo, type Graph, type GraphChange, waitOnGraph } from "./graph/graph.ts";
import { type LocalEndpoint, OPPOSITE_KIND, type TypeIdentity } from "./graph/matching.ts";
import type { WaitOptions } from "./util/wait.ts";

/** A node may subscribe to one topic with two types. A type mismatch is reported only after this time. */
const SECOND_TYPE_GRACE_MS = 250;

/** A matching peer has appeared or left, such as a subscription to a publisher's topic. */
export interface MatchedEvent {
  /** How many peers match now. */
  readonly currentCount: number;
  readonly change: "added" | "removed";
  readonly peer: EndpointInfo;
}

/** The base of publishers, subscriptions, services and clients. It announces the endpoint and tracks its peers. */
export abstract class Endpoint<Type extends TypeIdentity> {
  readonly kind: EndpointKind;
  /** The fully qualified topic or service name, after remapping. */
  readonly name: string;
  readonly type: Type;
  readonly qos: QosProfile;
  /** The globally unique id, as 32 hex digits. It identifies the endpoint in the graph and in what it sends. */
  readonly gid: string;
  protected readonly node: NodeBase;
  protected readonly scope: Scope;
  protected readonly gidBytes: Uint8Array;
  /** The Zenoh keys of its data: Jazzy's, and also Humble's if that option is on. */
  protected readonly keys: readonly string[];
  /** The graph in which its peers appear. Channels have a graph of their own. */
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

  /** Removes the endpoint from the graph. Calling it twice is harmless. */
  destroy(): void {
    this.scope.close();
  }

  /** The number of peers whose type name and hash match, so that data can flow. */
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

  /**
   * Declares the liveliness token. A constructor must call this last, because a peer that sees it may send at once.
   */
  protected announce(onMatched?: (event: MatchedEvent) => unknown): void {
    const { context, reporter } = this.node;
    const { graph } = this;
    const { matching, time, transport } = context;
    const local = { nodeId: this.node.identity.nodeId, kind: this.kind, name: this.name, type: this.type };
    const onPeer = (change: MatchedEvent["change"], peer: EndpointInfo): void => {
      if (peer.kind !== OPPOSITE_KIND[this.kind]) return;
      if (!matching.matches(local, peer)) {
        if (change === "added") this.#scheduleMismatchWarning(local, peer);
        return;
      }
      if (change === "added") this.#peers.add(peer);
      else this.#peers.delete(peer);
      if (!onMatched) return;
      const event = { currentCount: this.#peers.size, change, peer };
      time.defer(() => {
        if (!this.destroyed) void reporter.guard(`onMatched of ${this.name}`, () => onMatched(event));
      });
    };
    matching.add(local);
    this.scope.onClose(() => {
      matching.remove(local);
      this.#peers.clear();
    });
    for (const peer of graph.getEndpoints({ name: this.name })) onPeer("added", peer);
    const onChange = ({ change, endpoint }: GraphChange): void => {
      if (endpoint) onPeer(change, endpoint);
    };
    this.scope.own(graph.onChange(onChange, { name: this.name }));
    this.scope.own(transport.declareToken(this.#token));
  }

  /** The warning is delayed, because the next line of either program may create an endpoint that does match. */
  #scheduleMismatchWarning(local: LocalEndpoint, peer: EndpointInfo): void {
    const { matching, time } = this.node.context;
    const warn = (): void => {
      const hasMatchOnSameNode = [...this.#peers].some(({ node }) => node === peer.node);
      if (!hasMatchOnSameNode) matching.warnOfMismatch(local, peer, this.node.logger);
    };
    const mayAddSecondType = peer.kind === "subscription" && peer.typeName !== this.type.name;
    if (!mayAddSecondType) {
      time.defer(warn);
      return;
    }
    const wait = new Scope(this.scope);
    wait.own(
      time.at(time.nowMs() + SECOND_TYPE_GRACE_MS, () => {
        wait.close();
        warn();
      }),
    );
  }
}
