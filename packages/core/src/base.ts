import type { Reporter } from "@bogie/util/reporter";
import type { Scope } from "@bogie/util/scope";
import type { NodeIdentity } from "@bogie/wire";
import type { NameKind } from "./arguments/remap.ts";
import type { RosArguments } from "./arguments/ros-args.ts";
import type { Graph, GraphOwner } from "./graph/graph.ts";
import type { Matching } from "./graph/matching.ts";
import type { Logger, LogTarget } from "./logging/logger.ts";
import type { Clock } from "./time/clock.ts";

/** The context's internals that its nodes use. Not part of the public API. */
export interface ContextBase extends GraphOwner {
  readonly sessionId: string;
  readonly rosArguments: RosArguments;
  readonly graph: Graph;
  readonly matching: Matching;
  readonly log: LogTarget;
  readonly systemClock: Clock;
  /** The unanswered requests of all the context's services, which share one limit. */
  readonly openRequests: Set<object>;
  /** Nodes and endpoints draw their ids from one counter. */
  nextEntityId(): number;
}

/** The node's internals that its endpoints use. Not part of the public API. */
export interface NodeBase {
  readonly context: ContextBase;
  readonly identity: NodeIdentity;
  readonly scope: Scope;
  readonly logger: Logger;
  readonly reporter: Reporter;
  readonly clock: Clock;
  resolveName(kind: NameKind, name: string): string;
}
