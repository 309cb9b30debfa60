import type { Handle, Transport } from "@bogie/transport";
import { Listeners } from "@bogie/util/listeners";
import type { Reporter } from "@bogie/util/reporter";
import type { Scope } from "@bogie/util/scope";
import {
  anyTokenKey,
  CHANNEL_TOKEN_PREFIX,
  type EndpointKind,
  type GidHasher,
  type GraphToken,
  type NodeIdentity,
  parseToken,
  type QosProfile,
  toHex,
} from "@bogie/wire";
import { joinName } from "../names.ts";
import type { TimeSource } from "../time/time-source.ts";
import { waitForCondition } from "../util/condition.ts";
import { checkWaitOptions, type WaitOptions } from "../util/wait.ts";

/** The limit on nodes and endpoints together. Any more are ignored, with a warning. */
const MAX_TOKENS = 500_000;
const MAX_LOGGED_TOKEN_LENGTH = 300;

/** A node on the graph. The strings come from peers, and are not checked against ROS's rules for names. */
export interface NodeInfo {
  readonly name: string;
  readonly namespace: string;
  readonly fullName: string;
  readonly enclave: string;
}

/** A publisher, subscription, service or client on the graph. */
export interface EndpointInfo {
  readonly kind: EndpointKind;
  /** The fully qualified topic or service name. */
  readonly name: string;
  readonly typeName: string;
  readonly typeHash: string;
  readonly qos: QosProfile;
  /** The endpoint's id, as 32 hex digits. A message's `publisherGid` is one of these. */
  readonly gid: string;
  readonly node: NodeInfo;
}

export interface GraphChange {
  readonly change: "added" | "removed";
  readonly node: NodeInfo;
  /** Absent when the node itself came or went. */
  readonly endpoint?: EndpointInfo;
}

/** Selects the endpoints that match every field that is given. */
export interface EndpointFilter {
  readonly kind?: EndpointKind;
  /** A fully qualified topic or service name. */
  readonly name?: string;
  /** A fully qualified node name. */
  readonly node?: string;
}

export interface GraphOwner {
  readonly transport: Transport;
  readonly time: TimeSource;
  readonly scope: Scope;
  readonly reporter: Reporter;
  readonly domainId: number;
  readonly gidOf: GidHasher;
}

const isGiven = (value: unknown): boolean => value !== undefined && value !== null;

const nodeKey = ({ sessionId, nodeId, namespace, name }: NodeIdentity): string =>
  `${sessionId} ${nodeId} ${namespace} ${name}`;

/** The live nodes and endpoints of one domain. It is empty while there is no router. Names are fully qualified. */
export class Graph {
  readonly #owner: GraphOwner;
  /** A node counts as present while any of its liveliness tokens is, because they come and go in any order. */
  readonly #nodes = new Map<string, { readonly info: NodeInfo; tokens: number }>();
  readonly #tokens = new Map<
    string,
    { readonly node: NodeIdentity; readonly endpoint: EndpointInfo | undefined }
  >();
  readonly #byGid = new Map<string, EndpointInfo>();
  readonly #byName = new Map<string, Set<EndpointInfo>>();
  readonly #listeners = new Listeners<GraphChange>();
  /** Listeners by topic or service name, so that the cost of a change does not grow with this process's endpoints. */
  readonly #nameListeners = new Map<string, Listeners<GraphChange>>();
  readonly #tokenPrefix: string | undefined;
  #channels: Graph | undefined;

  constructor(owner: GraphOwner, tokenPrefix?: string) {
    this.#tokenPrefix = tokenPrefix;
    this.#owner = owner;
    owner.scope.own(
      owner.transport.watchTokens(anyTokenKey(owner.domainId, tokenPrefix), (token, alive) => {
        if (alive) this.#add(token);
        else this.#remove(token);
      }),
    );
  }

  /**
   * The separate graph of CBOR channels. It is tracked only from the first use of this property, so `await
   * ros.flush()` after that to see every endpoint.
   */
  get channels(): Graph {
    this.#channels ??= this.#tokenPrefix ? this : new Graph(this.#owner, CHANNEL_TOKEN_PREFIX);
    return this.#channels;
  }

  getNodes(): NodeInfo[] {
    return Array.from(this.#nodes.values(), ({ info }) => info);
  }

  /** The fully qualified node names, sorted. A name that two nodes share appears twice. */
  getNodeNames(): string[] {
    return this.getNodes()
      .map(({ fullName }) => fullName)
      .sort();
  }

  getEndpoints({ kind, name, node }: EndpointFilter = {}): EndpointInfo[] {
    const candidates = name === undefined ? this.#byGid.values() : (this.#byName.get(name) ?? []);
    return [...candidates].filter(
      (endpoint) =>
        (!isGiven(kind) || kind === endpoint.kind) && (!isGiven(node) || node === endpoint.node.fullName),
    );
  }

  findEndpoint(gid: string): EndpointInfo | undefined {
    return this.#byGid.get(gid);
  }

  /** The type names in use on each topic, sorted by topic name. */
  getTopicNamesAndTypes(): Map<string, string[]> {
    return this.#namesAndTypes(["publisher", "subscription"]);
  }

  /** The type names in use on each service, sorted by service name. */
  getServiceNamesAndTypes(): Map<string, string[]> {
    return this.#namesAndTypes(["service", "client"]);
  }

  /** As in ROS, an action is known by its feedback topic, so one that has only clients is listed too. */
  getActionNamesAndTypes(): Map<string, string[]> {
    const actions = new Map<string, string[]>();
    for (const [topic, types] of this.getTopicNamesAndTypes()) {
      const name = /^(.+)\/_action\/feedback$/.exec(topic)?.[1];
      const actionTypes = types.flatMap((type) => /^(.+)_FeedbackMessage$/.exec(type)?.[1] ?? []);
      if (name && actionTypes.length > 0) actions.set(name, actionTypes);
    }
    return actions;
  }

  /**
   * Calls `listener` when a node or an endpoint appears or leaves. With `name`, it reports only the endpoints of
   * that topic or service. Close the result to stop.
   */
  onChange(listener: (change: GraphChange) => unknown, { name }: { readonly name?: string } = {}): Handle {
    const guarded = (change: GraphChange): void =>
      void this.#owner.reporter.guard("a graph callback", () => listener(change));
    if (name === undefined) return this.#listeners.add(guarded);
    const listeners = this.#nameListeners.get(name) ?? new Listeners();
    this.#nameListeners.set(name, listeners);
    const handle = listeners.add(guarded);
    return {
      close: () => {
        handle.close();
        if (this.#nameListeners.get(name)?.size === 0) this.#nameListeners.delete(name);
      },
    };
  }

  /** Resolves with the first truthy result of `check`, which runs now and after each batch of changes. */
  waitFor<Found>(
    check: (graph: Graph) => Found | false | undefined,
    options: WaitOptions & { /** Completes "waiting for …" in errors. */ readonly what?: string } = {},
  ): Promise<Found> {
    return waitOnGraph(this, this.#owner, options.what ?? "a change in the graph", options, () =>
      check(this),
    );
  }

  /** Waits, by default without a limit, for a node with this fully qualified name. */
  async waitForNode(fullName: string, options: WaitOptions = {}): Promise<NodeInfo> {
    checkWaitOptions(options);
    return this.waitFor(() => this.getNodes().find((node) => node.fullName === fullName), {
      ...options,
      what: `the node ${fullName}`,
    });
  }

  #namesAndTypes(kinds: readonly EndpointKind[]): Map<string, string[]> {
    const found = new Map<string, string[]>();
    for (const name of [...this.#byName.keys()].sort()) {
      const types = this.getEndpoints({ name })
        .filter(({ kind }) => kinds.includes(kind))
        .map(({ typeName }) => typeName);
      if (types.length > 0) found.set(name, [...new Set(types)].sort());
    }
    return found;
  }

  #parse(token: string): GraphToken | undefined {
    try {
      if (this.#tokens.size >= MAX_TOKENS) throw new Error(`the graph already holds ${MAX_TOKENS} entities`);
      return parseToken(token, this.#tokenPrefix);
    } catch (error) {
      this.#owner.reporter.report(
        "warn",
        "ignored a peer's announcement",
        `${error} in ${JSON.stringify(token.slice(0, MAX_LOGGED_TOKEN_LENGTH))}`,
      );
      return undefined;
    }
  }

  #add(token: string): void {
    const parsed = this.#parse(token);
    if (!parsed) return;
    const { name, namespace, enclave } = parsed.node;
    const owner = this.#nodes.get(nodeKey(parsed.node)) ?? {
      info: { name, namespace, fullName: joinName(namespace, name), enclave },
      tokens: 0,
    };
    this.#nodes.set(nodeKey(parsed.node), owner);
    let endpoint: EndpointInfo | undefined;
    if (parsed.endpoint) {
      const { id: _, ...described } = parsed.endpoint;
      endpoint = { ...described, gid: toHex(this.#owner.gidOf(token)), node: owner.info };
      this.#byGid.set(endpoint.gid, endpoint);
      const named = this.#byName.get(endpoint.name) ?? new Set<EndpointInfo>();
      named.add(endpoint);
      this.#byName.set(endpoint.name, named);
    }
    this.#tokens.set(token, { node: parsed.node, endpoint });
    owner.tokens++;
    if (owner.tokens === 1) this.#emit({ change: "added", node: owner.info });
    if (endpoint) this.#emit({ change: "added", node: owner.info, endpoint });
  }

  #remove(token: string): void {
    const entry = this.#tokens.get(token);
    const owner = entry && this.#nodes.get(nodeKey(entry.node));
    if (!entry || !owner) return;
    this.#tokens.delete(token);
    owner.tokens--;
    if (owner.tokens === 0) this.#nodes.delete(nodeKey(entry.node));
    const { endpoint } = entry;
    if (endpoint) {
      this.#byGid.delete(endpoint.gid);
      const named = this.#byName.get(endpoint.name);
      named?.delete(endpoint);
      if (named?.size === 0) this.#byName.delete(endpoint.name);
      this.#emit({ change: "removed", node: owner.info, endpoint });
    }
    if (owner.tokens === 0) this.#emit({ change: "removed", node: owner.info });
  }

  #emit(change: GraphChange): void {
    if (change.endpoint) this.#nameListeners.get(change.endpoint.name)?.emit(change);
    this.#listeners.emit(change);
  }
}

/** Like `Graph.waitFor`, but the wait ends when `owner`, such as one endpoint, is destroyed. */
export function waitOnGraph<Found>(
  graph: Graph,
  owner: { readonly scope: Scope; readonly time: TimeSource },
  what: string,
  options: WaitOptions,
  check: () => Found | false | undefined,
): Promise<Found> {
  return waitForCondition(owner, { what, check, onChange: (listener) => graph.onChange(listener) }, options);
}
