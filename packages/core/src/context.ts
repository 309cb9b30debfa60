import type { ConnectionState, Handle, Transport } from "@bogie/transport";
import { RecentMap } from "@bogie/util/recent-map";
import { Reporter } from "@bogie/util/reporter";
import { Scope } from "@bogie/util/scope";
import { type GidHasher, randomZenohId } from "@bogie/wire";
import type { RosArguments } from "./arguments/ros-args.ts";
import type { ContextBase } from "./base.ts";
import { Graph } from "./graph/graph.ts";
import { Matching } from "./graph/matching.ts";
import { LifecycleNode, type LifecycleNodeOptions } from "./lifecycle/node.ts";
import { LogLevels } from "./logging/levels.ts";
import { Logger, type LogSink } from "./logging/logger.ts";
import { Node } from "./node.ts";
import { type NodeOptions, openNode } from "./node-base.ts";
import { matchesNode } from "./parameters/overrides.ts";
import { type DeclaringNode, findUnusedParameters, type UnusedParameter } from "./parameters/unused.ts";
import { Clock } from "./time/clock.ts";
import { Time } from "./time/time.ts";
import type { TimeSource } from "./time/time-source.ts";
import { startWait, type WaitOptions } from "./util/wait.ts";

/** How long after a node's creation its unused parameters are reported. No call marks the end of its declarations. */
const DECLARATION_GRACE_MS = 1000;
const MAX_UNUSED_WARNINGS = 50;
const MAX_DESTROYED_NODES = 256;

const declarationsOf = (node: Node): DeclaringNode => ({
  fullName: node.fullName,
  parameterNames: node.listParameters(),
});

export interface ContextSettings {
  readonly transport: Transport;
  readonly time: TimeSource;
  readonly domainId: number;
  readonly humble: boolean;
  readonly rosArguments: RosArguments;
  readonly logSink: LogSink;
  readonly gidOf: GidHasher;
}

/** A parameter that `-p` or a parameter file sets. */
export interface GivenParameter {
  readonly name: string;
  /** The nodes that it is for: a fully qualified name, in which `*` stands for one part and `**` for any number. */
  readonly nodePattern: string;
}

/** One connection to the ROS graph, made by `init`. It keeps the process alive until `shutdown`. */
export class Context {
  readonly domainId: number;
  /** Whether this context also exchanges data with ROS 2 Humble nodes. */
  readonly humble: boolean;
  /** The program's arguments, without the ROS ones. */
  readonly args: readonly string[];
  /** The nodes and endpoints of this domain, kept up to date. */
  readonly graph: Graph;
  /** The computer's date and time. */
  readonly systemClock: Clock;
  /** A monotonic clock: it never jumps, and its zero is arbitrary. */
  readonly steadyClock: Clock;
  readonly #base: ContextBase;
  readonly #logger: Logger;
  /** The live nodes that the process's `-p` arguments and parameter files apply to. */
  readonly #configuredNodes = new Set<Node>();
  /** What destroyed nodes had declared, so that their parameters are not reported as unused. */
  readonly #destroyedNodes = new RecentMap<string, DeclaringNode>(MAX_DESTROYED_NODES);
  readonly #warnedUnused = new Set<string>();
  readonly #ended: Promise<void>;
  #unusedCheck: Handle | undefined;

  constructor({ transport, time, domainId, humble, rosArguments, logSink, gidOf }: ContextSettings) {
    const scope = new Scope();
    const levels = new LogLevels();
    for (const [name, level] of rosArguments.logLevels) levels.set(name, level);
    const log = { levels, time, sink: logSink };
    this.#logger = new Logger("bogie", log);
    const owner = { transport, time, scope, domainId, gidOf, reporter: new Reporter(this.#logger, time) };
    let entityCount = 0;
    this.graph = new Graph(owner);
    const timeline = { nowMs: () => time.nowMs(), at: time.at.bind(time) };
    this.systemClock = new Clock("system", { ...timeline, now: () => new Time(time.systemNs()) }, scope);
    this.steadyClock = new Clock(
      "steady",
      { ...timeline, now: () => new Time().plusMs(time.nowMs()) },
      scope,
    );
    this.#base = {
      ...owner,
      rosArguments,
      log,
      // A random id. The router's own id is shared by all its clients, so two processes would make identical tokens.
      sessionId: randomZenohId(),
      graph: this.graph,
      systemClock: this.systemClock,
      matching: new Matching(humble),
      openRequests: new Set(),
      nextEntityId: () => entityCount++,
    };
    this.domainId = domainId;
    this.humble = humble;
    this.args = rosArguments.remaining;
    // Registered before any node, so it runs after all have closed.
    this.#ended = new Promise<void>((resolve) => scope.onClose(resolve)).then(() => transport.close());
    scope.onClose(() => this.#unusedCheck?.close());

    for (const warning of rosArguments.warnings) this.#logger.warn(warning);
    if (!transport.state.connected) this.#logConnection(transport.state);
    this.onConnectionChange((state) => this.#logConnection(state));
  }

  /** False after `shutdown`. */
  get ok(): boolean {
    return !this.#base.scope.closed;
  }

  /** Whether the router is connected at present, and if not, why. */
  get connection(): ConnectionState {
    return this.#base.transport.state;
  }

  /** Creates a node and puts it on the graph. Remappings may change its name and namespace. */
  createNode(name: string, options: NodeOptions = {}): Node {
    return this.#trackParameters(new Node(openNode(this.#base, name, options)), options);
  }

  /** A node that starts unconfigured, and that `ros2 lifecycle` can manage. */
  createLifecycleNode(name: string, options: LifecycleNodeOptions = {}): LifecycleNode {
    return this.#trackParameters(new LifecycleNode(this.#base, name, options), options);
  }

  /** A logger that belongs to no node, and so writes only to the console. */
  getLogger(name: string): Logger {
    return new Logger(name, this.#base.log);
  }

  /** Calls `listener` each time the router is connected or lost. Close the result to stop. */
  onConnectionChange(listener: (state: ConnectionState) => unknown): Handle {
    const { transport, reporter } = this.#base;
    return transport.onStateChange((state) => {
      if (this.ok) void reporter.guard("a connection callback", () => listener(state));
    });
  }

  /** Waits, by default without a limit, until there is a router and the graph has been read from it. */
  async waitForRouter(options: WaitOptions = {}): Promise<void> {
    const { transport } = this.#base;
    await startWait<void>(this.#base, `the router at ${transport.address}`, options, ({ scope, resolve }) => {
      const check = (): void => {
        void transport.flush().then((isFlushed) => {
          if (isFlushed) resolve();
        });
      };
      scope.own(transport.onStateChange(check));
      check();
    });
  }

  /** Resolves with true once the router has received everything sent so far, or with false if there is no router. */
  flush(): Promise<boolean> {
    return this.#base.transport.flush();
  }

  /** Everything that `-p` and parameter files set, for whichever node, in their order. */
  listGivenParameters(): GivenParameter[] {
    return this.#base.rosArguments.overrides.map(({ name, nodePattern }) => ({ name, nodePattern }));
  }

  /**
   * The keys of parameter files and `-p` that match no parameter declared so far. They are also logged.
   * With `node`, it gives only the keys that apply to that node.
   */
  findUnusedParameters(node?: Node): UnusedParameter[] {
    const nodes = [...Array.from(this.#configuredNodes, declarationsOf), ...this.#destroyedNodes.values()];
    const unused = findUnusedParameters(this.#base.rosArguments.overrides, nodes);
    return node ? unused.filter(({ nodePattern }) => matchesNode(nodePattern, node.fullName)) : unused;
  }

  /** Resolves after `shutdown`. Callbacks run whether or not anything waits here. */
  spin(): Promise<void> {
    return this.#ended;
  }

  /** Destroys every node, flushes what was sent, and disconnects. */
  shutdown(): Promise<void> {
    if (this.ok && this.#unusedCheck) this.#warnOfUnusedParameters();
    this.#base.scope.close();
    return this.#ended;
  }

  /** Includes a new node in the check for unused parameters, and postpones that check. */
  #trackParameters<Created extends Node>(node: Created, options: NodeOptions): Created {
    const { time, rosArguments } = this.#base;
    if (options.useGlobalArguments === false || rosArguments.overrides.length === 0) return node;
    this.#configuredNodes.add(node);
    node.onDestroy(() => {
      this.#configuredNodes.delete(node);
      this.#destroyedNodes.set(node.fullName, declarationsOf(node));
    });
    this.#unusedCheck?.close();
    this.#unusedCheck = time.at(time.nowMs() + DECLARATION_GRACE_MS, () => this.#warnOfUnusedParameters());
    return node;
  }

  #warnOfUnusedParameters(): void {
    this.#unusedCheck?.close();
    this.#unusedCheck = undefined;
    const unreported = this.findUnusedParameters().filter(({ message }) => !this.#warnedUnused.has(message));
    for (const { message } of unreported) this.#warnedUnused.add(message);
    for (const { message } of unreported.slice(0, MAX_UNUSED_WARNINGS)) this.#logger.warn(message);
    if (unreported.length > MAX_UNUSED_WARNINGS)
      this.#logger.warn(`${unreported.length - MAX_UNUSED_WARNINGS} more parameters had no effect`);
  }

  #logConnection(state: ConnectionState): void {
    const { address } = this.#base.transport;
    if (state.connected) this.#logger.info(`connected to the router at ${address}`);
    else
      this.#logger.warn(
        `no router at ${address} (${state.reason}). Start one with 'bogie router'; this process keeps trying`,
      );
  }
}
