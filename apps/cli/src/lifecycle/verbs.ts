import type { Graph, Node } from "@bogie/core";
import {
  ChangeState,
  GetAvailableTransitions,
  GetState,
  type TransitionDescription,
} from "@bogie/msgs/lifecycle_msgs";
import {
  type Completion,
  operand,
  option,
  optionalOperand,
  positive,
  toggle,
} from "@bogie/service/command/inputs";
import type { Run } from "@bogie/service/command/run";
import { defineVerb, type Verb } from "@bogie/service/command/verb";
import { ServiceError } from "@bogie/service/errors";
import { printableLine } from "@bogie/util/printable";
import { askEach, HIDDEN_NODES_FLAG, NODE_LIST_FLAGS, printNodes } from "../node/listing.ts";
import { callOnce } from "../support/graph/call-once.ts";
import { GRAPH_FLAGS, type JoinOptions, joinGraph, readGraph } from "../support/graph/join.ts";
import { JSON_FLAG, printLines, requireNode } from "../support/graph/lookup.ts";
import { absolute, didYouMean, nodeNames } from "../support/graph/names.ts";

function lifecycleNodes(graph: Graph, options: { includeHidden: boolean }): string[] {
  const hasLifecycle = (name: string): boolean =>
    graph
      .getEndpoints({ name: `${name}/get_state`, kind: "service" })
      .some(({ typeName }) => typeName === GetState.name);
  return nodeNames(graph, options).filter(hasLifecycle);
}

/** Joins the graph, and waits for a lifecycle node. Returns our own node, and the other's full name. */
async function joinAndFind(
  run: Run,
  given: string,
  flags: JoinOptions,
): Promise<{ node: Node; name: string }> {
  const { node } = await joinGraph(run, flags);
  try {
    return {
      node,
      name: await requireNode(run, node.graph, given, {
        list: () => lifecycleNodes(node.graph, { includeHidden: true }),
      }),
    };
  } catch (error) {
    if (run.signal.aborted || !nodeNames(node.graph, { includeHidden: true }).includes(absolute(given)))
      throw error;
    throw new ServiceError(`${absolute(given)} is not a lifecycle node.`);
  }
}

async function transitionsOf(
  run: Run,
  node: Node,
  name: string,
  { fromAnyState } = { fromAnyState: false },
): Promise<TransitionDescription[]> {
  const service = `${name}/${fromAnyState ? "get_transition_graph" : "get_available_transitions"}`;
  return (await callOnce(run, node, GetAvailableTransitions, service, {})).available_transitions;
}

const complete: Completion = async (_, run) =>
  lifecycleNodes((await readGraph(run)).graph, { includeHidden: false });
const NODE = operand("NODE", "The node's name", { complete });
const COMMON = { ...HIDDEN_NODES_FLAG, ...GRAPH_FLAGS };

export const nodes: Verb = defineVerb({
  description: "Lists the nodes that have a lifecycle.",
  inputs: { ...NODE_LIST_FLAGS, ...GRAPH_FLAGS },
  async run(flags, run) {
    printNodes(run, lifecycleNodes((await readGraph(run, flags)).graph, { includeHidden: flags.all }), flags);
  },
});

export const get: Verb = defineVerb({
  description: "Prints the state of one lifecycle node, or of each.",
  inputs: { node: optionalOperand("NODE", "Default: every one", { complete }), ...JSON_FLAG, ...COMMON },
  async run(flags, run) {
    const { node, name } = flags.node
      ? await joinAndFind(run, flags.node, flags)
      : { ...(await joinGraph(run, flags)), name: undefined };
    const names = name
      ? [name]
      : lifecycleNodes(node.graph, { includeHidden: flags["include-hidden-nodes"] });
    const { answers, code } = await askEach(
      run,
      names.map((name) => ({ name })),
      async (peer) => (await callOnce(run, node, GetState, `${peer.name}/get_state`, {})).current_state,
    );
    const states = Array.from(answers, ([each, { id, label }]) => ({ node: each, id, label }));
    if (!flags.json) {
      const lines = states.map(({ node, id, label }) =>
        name ? `${label} [${id}]` : `${node}: ${label} [${id}]`,
      );
      printLines(run, lines);
    } else if (!name) run.printJson(states);
    else if (code === 0) run.printJson(states[0]);
    return code;
  },
});

export const list: Verb = defineVerb({
  description: "Lists the transitions that a node can make now.",
  inputs: {
    node: NODE,
    all: toggle("Every transition, from any state", { short: "a" }),
    ...JSON_FLAG,
    ...COMMON,
  },
  async run(flags, run) {
    const { node, name } = await joinAndFind(run, flags.node, flags);
    const transitions = (await transitionsOf(run, node, name, { fromAnyState: flags.all })).map(
      ({ transition, start_state, goal_state }) => ({
        ...transition,
        start: start_state.label,
        goal: goal_state.label,
      }),
    );
    if (flags.json) return run.printJson(transitions);
    for (const { label, id, start, goal } of transitions)
      run.print(
        `- ${printableLine(label)} [${id}]\n\tStart: ${printableLine(start)}\n\tGoal: ${printableLine(goal)}`,
      );
  },
});

export const set: Verb = defineVerb({
  description: "Makes a transition. Exits with 1 if it fails.",
  inputs: {
    node: NODE,
    transition: operand("TRANSITION", "Its label, such as configure, or its number", {
      async complete({ node: given = "" }, run) {
        const { node, name } = await joinAndFind(run, given, {});
        return (await transitionsOf(run, node, name)).map(({ transition }) => transition.label);
      },
    }),
    timeout: option("SECONDS", positive, "The longest wait for it to end. Default: none"),
    ...COMMON,
  },
  async run(flags, run) {
    const { node, name } = await joinAndFind(run, flags.node, flags);
    const available = (await transitionsOf(run, node, name)).map(({ transition }) => transition);
    const transition =
      available.find(({ label }) => label === flags.transition) ??
      available.find(({ id }) => `${id}` === flags.transition);
    if (!transition) {
      // A transition of another state is no typo, and the nearest available name may be its opposite.
      const all = await transitionsOf(run, node, name, { fromAnyState: true });
      const exists = all.some(({ transition }) => transition.label === flags.transition);
      const labels = available.map(({ label }) => label);
      const hint = exists ? "" : didYouMean(flags.transition, labels);
      const rows = available.map(({ label, id }) => `\n- ${printableLine(label)} [${id}]`).join("");
      throw new ServiceError(
        `Unknown transition requested, available ones are:${rows}${hint.replace(" ", "\n")}`,
      );
    }
    const timeoutMs = (flags.timeout ?? Number.POSITIVE_INFINITY) * 1000;
    const { success } = await callOnce(
      run,
      node,
      ChangeState,
      `${name}/change_state`,
      { transition },
      timeoutMs,
    );
    if (success) run.print("Transitioning successful", "green");
    else run.warn("Transitioning failed");
    return success ? 0 : 1;
  },
});
