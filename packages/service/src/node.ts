// The one way to start a node: Bogie's own nodes and its users' both begin here.
import { setFlagsFromString } from "node:v8";
import type { Context, InitOptions, Node } from "@bogie/core";
import { checkChoice, checkOptionNames } from "@bogie/core/options";
import type { ParameterTable, ParameterValues } from "@bogie/core/parameter-specs";
import { signalReady } from "@bogie/process/ready";
import { MemoryRouter } from "@bogie/transport";
import { refuseArguments, UsageError } from "./errors.ts";
import { exitWith } from "./exit.ts";
import { initService } from "./graph.ts";
import { addHealthCheck } from "./health.ts";
import type { Configuration, NodeDefinition } from "./node-definition.ts";
import { nodeHelp } from "./node-help.ts";
import { declareParameters, listParameterProblems, tryDeclareParameters } from "./parameters.ts";
import { type Lifetime, type Main, runService } from "./program.ts";
import { ResourceScope } from "./scope.ts";

/** A node that was started in a context of the caller's. */
export interface StartedNode {
  readonly node: Node;
  /** Runs its shutdown hooks, and destroys it. Rejects with the error that stopped the node, or that a hook threw. */
  stop(): Promise<void>;
}

/** Made by `defineNode`. */
export interface DefinedNode<Parameters = unknown> {
  /** Runs it as this process's program, with these arguments. Resolves to the exit code. */
  readonly main: Main;
  /** Starts it in an existing context, such as a test's, with no signals and no exit. */
  startIn(ros: Context): Promise<StartedNode>;
  /** Its parameters as `args` set them, without joining the graph or starting it. For a node that must act first. */
  readParameters(options: Pick<InitOptions, "args" | "env">): Promise<Configuration<Parameters>>;
}

const OPTION_NAMES: readonly (keyof NodeDefinition)[] = [
  "name",
  "description",
  "usage",
  "parameters",
  "declareMore",
  "parameterMistakes",
  "otherNodes",
  "createNode",
  "lowRate",
  "manualReady",
  "stopTimeoutMs",
  "start",
];

function configure(
  definition: NodeDefinition,
  ros: Context,
  node: Node,
): Configuration<ParameterValues<ParameterTable>> {
  const { parameters: table = {}, parameterMistakes = "refuse", otherNodes } = definition;
  const { values, refused } =
    parameterMistakes === "report"
      ? tryDeclareParameters(node, table)
      : { values: declareParameters(node, table), refused: new Map<string, string>() };
  const parameters = { ...values, ...definition.declareMore?.({ ros, node, parameters: values }) };
  if (parameterMistakes === "warn") return { parameters, parameterProblem: undefined };
  const problems = listParameterProblems(ros, node, refused, otherNodes);
  if (parameterMistakes === "refuse" && problems.length > 0) throw new UsageError(problems[0]);
  return { parameters, parameterProblem: problems.length > 0 ? problems.join("; ") : undefined };
}

function createNode(definition: NodeDefinition, ros: Context): Node {
  if (definition.usage === undefined) refuseArguments(ros.args);
  return definition.createNode?.(ros) ?? ros.createNode(definition.name);
}

async function start(
  definition: NodeDefinition,
  ros: Context,
  node: Node,
  lifetime: Lifetime,
): Promise<void> {
  const { parameters, parameterProblem } = configure(definition, ros, node);
  if (parameterProblem) node.onDestroy(addHealthCheck(() => parameterProblem));
  await definition.start({ ...lifetime, ros, node, parameters, parameterProblem });
}

async function runAsProgram(definition: NodeDefinition, args: readonly string[]): Promise<number> {
  if (args.includes("--help") || args.includes("-h")) {
    console.log(nodeHelp(definition));
    return 0;
  }
  if (definition.lowRate) setFlagsFromString("--no-opt");
  const program = async (lifetime: Lifetime): Promise<void> => {
    // Acquired first and so released last, which lets every shutdown hook still publish.
    const ros = await lifetime.acquire(
      () => initService({ args }),
      (joined) => joined.shutdown(),
    );
    await start(definition, ros, createNode(definition, ros), lifetime);
    if (definition.manualReady) return;
    // Whoever starts next must find this node's endpoints on the graph.
    await ros.flush();
    if (!lifetime.signal.aborted) signalReady();
  };
  return runService(definition.name, program, definition);
}

async function startIn(definition: NodeDefinition, ros: Context): Promise<StartedNode> {
  const scope = new ResourceScope();
  const node = createNode(definition, ros);
  scope.onShutdown(() => node.destroy());
  let stopping: Promise<unknown[]> | undefined;
  const beginStop = (error?: unknown): Promise<unknown[]> => {
    stopping ??= scope.close().then((errors) => (error === undefined ? errors : [error, ...errors]));
    return stopping;
  };
  const stop = async (error?: unknown): Promise<void> => {
    const errors = await beginStop(error);
    if (errors.length > 0) throw errors[0];
  };
  const { signal, onShutdown, acquire } = scope;
  await start(definition, ros, node, { signal, onShutdown, acquire, stop: beginStop }).catch(stop);
  return { node, stop: () => stop() };
}

async function readParameters(
  definition: NodeDefinition,
  options: InitOptions,
): Promise<Configuration<unknown>> {
  const ros = await initService({ ...options, transport: new MemoryRouter().connect(), logSink: () => {} });
  try {
    return configure(definition, ros, createNode(definition, ros));
  } finally {
    await ros.shutdown();
  }
}

/** Describes a node: its name, its parameters and how it starts. `runNode` runs it. */
export function defineNode<
  const Table extends ParameterTable = Record<never, never>,
  More extends object = object,
  NodeType extends Node = Node,
>(definition: NodeDefinition<Table, More, NodeType>): DefinedNode<ParameterValues<Table> & More>;
export function defineNode(definition: NodeDefinition): DefinedNode {
  checkOptionNames("defineNode", definition, OPTION_NAMES);
  checkChoice("parameterMistakes", definition.parameterMistakes ?? "refuse", ["refuse", "warn", "report"]);
  return {
    main: (args) => runAsProgram(definition, args),
    startIn: (ros) => startIn(definition, ros),
    readParameters: (options) => readParameters(definition, options),
  };
}

/**
 * Runs a node as this process's program, and exits the process when it has stopped. It answers `--help`, writes the
 * health file, tells a launch when it is ready, and runs the shutdown hooks on a signal or an uncaught error.
 */
export async function runNode(node: DefinedNode): Promise<never> {
  return exitWith(await node.main(process.argv.slice(2)));
}
