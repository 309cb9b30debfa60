import { Reporter } from "@bogie/util/reporter";
import { Scope } from "@bogie/util/scope";
import { formatToken } from "@bogie/wire";
import { parseRemapRule, type RemapRule, remapNode, resolveName } from "./arguments/remap.ts";
import type { ContextBase, NodeBase } from "./base.ts";
import { DestroyedError } from "./errors.ts";
import { Logger, type LogSink } from "./logging/logger.ts";
import { rosoutSink, serveLoggerLevels } from "./logging/ros-logging.ts";
import { checkNodeName, joinName, normaliseNamespace } from "./names.ts";
import { overridesFor, placeOf } from "./parameters/overrides.ts";
import { publishParameterEvents, serveParameters } from "./parameters/server.ts";
import { ParameterStore } from "./parameters/store.ts";
import { readTextValue } from "./parameters/text-values.ts";
import { isList, type ParameterValue } from "./parameters/values.ts";
import { Clock } from "./time/clock.ts";
import { RosTime } from "./time/ros-time.ts";
import { followSimulatedTime } from "./time/sim-time.ts";
import { serveTypeDescriptions } from "./type-descriptions/serve.ts";
import { checkOptionNames } from "./util/options.ts";

export interface NodeOptions {
  /** The namespace of the node, and of its relative topic and service names. Default `/`. */
  readonly namespace?: string;
  /** Remapping rules as written after `-r`, such as `chatter:=talk`. They take precedence over the process's. */
  readonly remappings?: readonly string[];
  /** Whether the process's remappings and parameters apply to this node. Default true. */
  readonly useGlobalArguments?: boolean;
  /** Initial parameter values. They take precedence over `-p` and parameter files. */
  readonly parameterOverrides?: Readonly<Record<string, ParameterValue>>;
  /** Setting an undeclared parameter declares it. Default false. */
  readonly allowUndeclaredParameters?: boolean;
  /** Declares a dynamically typed parameter for every value that is given to the node. Default false. */
  readonly automaticallyDeclareParametersFromOverrides?: boolean;
  /** Serves the six services that `ros2 param` uses. Default true. */
  readonly startParameterServices?: boolean;
  /** Publishes parameter changes on `/parameter_events`. Default true. */
  readonly startParameterEventPublisher?: boolean;
  /** Publishes the node's log on `/rosout`. Default true. */
  readonly enableRosout?: boolean;
  /** Serves `get_logger_levels` and `set_logger_levels`. Default false, as in ROS. */
  readonly enableLoggerService?: boolean;
}

export const NODE_OPTION_NAMES: readonly (keyof NodeOptions)[] = [
  "namespace",
  "remappings",
  "useGlobalArguments",
  "parameterOverrides",
  "allowUndeclaredParameters",
  "automaticallyDeclareParametersFromOverrides",
  "startParameterServices",
  "startParameterEventPublisher",
  "enableRosout",
  "enableLoggerService",
];

/** The parts that `openNode` makes, and that the `Node` class wraps. */
export interface OpenNode {
  readonly base: NodeBase;
  readonly time: RosTime;
  readonly parameters: ParameterStore;
}

function openParameters(base: NodeBase, time: RosTime, options: NodeOptions): ParameterStore {
  const { context, identity } = base;
  const given = options.useGlobalArguments === false ? [] : context.rosArguments.overrides;
  const { winners, outranked } = overridesFor(given, joinName(identity.namespace, identity.name));
  for (const ignored of outranked) {
    const winner = winners.get(ignored.name) ?? ignored;
    base.logger.warn(
      `${placeOf(ignored)} has no effect: as in ROS, ${placeOf(winner)} wins, because '${winner.nodePattern}' first appears after '${ignored.nodePattern}'`,
    );
  }
  const fromCode = new Map(Object.entries(options.parameterOverrides ?? {}));
  const store = new ParameterStore(
    { fromArguments: winners, fromCode, allowUndeclared: options.allowUndeclaredParameters ?? false },
    base.reporter,
  );
  if (options.startParameterEventPublisher !== false) publishParameterEvents(base, store);
  if (options.startParameterServices !== false) serveParameters(base, store);
  followSimulatedTime(base, store, time);
  serveTypeDescriptions(base, store);
  if (!options.automaticallyDeclareParametersFromOverrides) return store;
  for (const name of new Set([...winners.keys(), ...fromCode.keys()])) {
    const override = winners.get(name);
    const value = fromCode.get(name) ?? (override && readTextValue(override.value));
    // An empty list has no element to take a type from.
    const type = isList(value) && value.length === 0 ? "string_array" : undefined;
    if (!store.find(name)) store.declare(name, undefined, { dynamicTyping: true, type });
  }
  return store;
}

/** Puts a node on the graph, with the endpoints that every ROS node has. */
export function openNode(context: ContextBase, givenName: string, options: NodeOptions): OpenNode {
  checkOptionNames("a node", options, NODE_OPTION_NAMES);
  checkNodeName(givenName);
  if (context.scope.closed) throw new DestroyedError(`cannot create the node ${givenName} after shutdown`);
  const { rosArguments } = context;
  const rules: RemapRule[] = [
    ...(options.remappings ?? []).map(parseRemapRule),
    ...(options.useGlobalArguments === false ? [] : rosArguments.remaps),
  ];
  const { name, namespace } = remapNode(rules, {
    name: givenName,
    namespace: normaliseNamespace(options.namespace ?? "/"),
  });
  const { domainId, sessionId } = context;
  const identity = {
    domainId,
    sessionId,
    nodeId: context.nextEntityId(),
    enclave: rosArguments.enclave,
    namespace,
    name,
  };

  let rosout: LogSink | undefined;
  const logger = new Logger(joinName(namespace, name).slice(1).replaceAll("/", "."), {
    ...context.log,
    sink: (record) => {
      context.log.sink(record);
      rosout?.(record);
    },
  });
  const scope = new Scope(context.scope);
  const reporter = new Reporter(logger, context.time);
  const time = new RosTime(context.time, reporter);
  const base: NodeBase = {
    context,
    identity,
    scope,
    logger,
    reporter,
    clock: new Clock("ros", time, scope),
    resolveName: (kind, topic) => resolveName(rules, identity, kind, topic),
  };
  try {
    scope.own(context.transport.declareToken(formatToken({ node: identity })));
    if (rosArguments.rosoutLogs && options.enableRosout !== false) rosout = rosoutSink(base);
    const parameters = openParameters(base, time, options);
    if (options.enableLoggerService) serveLoggerLevels(base);
    return { base, time, parameters };
  } catch (error) {
    scope.close();
    throw error;
  }
}
