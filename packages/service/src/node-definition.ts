import type { Context, Node } from "@bogie/core";
import type { ParameterTable, ParameterValues } from "@bogie/core/parameter-specs";
import type { Lifetime, ProgramOptions } from "./program.ts";

/** What a node's parameters came to. */
export interface Configuration<Parameters> {
  readonly parameters: Parameters;
  /** With `parameterMistakes: "report"`: every unknown name and wrong value. The node must then not move anything. */
  readonly parameterProblem: string | undefined;
}

/** What a node's `start` is given. Its members can be destructured. */
export interface NodeScope<Parameters, NodeType extends Node = Node>
  extends Lifetime,
    Configuration<Parameters> {
  readonly ros: Context;
  readonly node: NodeType;
}

export interface NodeDefinition<
  Table extends ParameterTable = ParameterTable,
  More extends object = object,
  NodeType extends Node = Node,
> extends ProgramOptions {
  /** The node's name, and the prefix of its error messages. */
  readonly name: string;
  /** What `--help` says above the parameters. */
  readonly description: string;
  /** The words that it takes besides `--ros-args`, for `--help`, such as `[FILE]`. Unset: any is refused. */
  readonly usage?: string;
  /** Its read-only parameters. One that may change is declared with `node.declareParameter`. */
  readonly parameters?: Table;
  /**
   * Declares the parameters that no fixed table can hold, such as those whose names the user chooses, and those that
   * may change. What it returns is added to `parameters`. It runs before unknown names are looked for.
   */
  declareMore?(scope: {
    readonly ros: Context;
    readonly node: NoInfer<NodeType>;
    readonly parameters: NoInfer<ParameterValues<Table>>;
  }): More;
  /**
   * What to do about a wrong value, and about a given name that the node does not have:
   * - "refuse", the default: either ends the process before the node starts, as a misspelt limit must not be ignored.
   * - "warn": a wrong value ends the process, and an unknown name is only logged.
   * - "report": the node starts with the default of each wrong value, gets `parameterProblem`, and is unhealthy.
   *   It suits a node that must stay up to brake, or to say why it does not drive.
   */
  readonly parameterMistakes?: "refuse" | "warn" | "report";
  /** Nodes whose sections share its parameter file, and whose names are therefore no misspellings of its own. */
  readonly otherNodes?: readonly string[];
  /** For a lifecycle node, other node options or another name. Default: `ros.createNode(name)`. */
  createNode?(ros: Context): NodeType;
  /** Turns off V8's optimiser, which at tens of messages a second costs more CPU and memory than it saves. */
  readonly lowRate?: boolean;
  /** For a node that is ready only later, when its device has opened, say. It calls `signalReady` itself. */
  readonly manualReady?: boolean;
  /**
   * Creates the node's publishers, subscriptions and timers, and registers what must happen at the shutdown. The node
   * is ready when this has returned, or when its promise has resolved. It then runs until it is stopped.
   */
  start(scope: NodeScope<NoInfer<ParameterValues<Table> & More>, NoInfer<NodeType>>): unknown;
}
