import type { Node, ParameterDescriptor } from "@bogie/core";
import {
  fromDescriptorMessage,
  fromValueMessage,
  type NamedValue,
  toParameterMessage,
} from "@bogie/core/parameter-conversions";
import * as rcl from "@bogie/msgs/rcl_interfaces";
import { type Completion, type Input, notNegative, operand, option } from "@bogie/service/command/inputs";
import type { Run } from "@bogie/service/command/run";
import { ServiceError } from "@bogie/service/errors";
import { HIDDEN_NODES_FLAG } from "../node/listing.ts";
import { callOnce } from "../support/graph/call-once.ts";
import { discover, GRAPH_FLAGS, type JoinOptions, joinGraph } from "../support/graph/join.ts";
import { completeNodes, requireNode } from "../support/graph/lookup.ts";
import { didYouMean } from "../support/graph/names.ts";

const NODE_WAIT_SECONDS = 1;

export const NODE: Input<string> = operand("NODE", "The node's name", { complete: completeNodes });

export const COMMON_FLAGS: { readonly timeout: Input<number | undefined> } & typeof HIDDEN_NODES_FLAG &
  typeof GRAPH_FLAGS = {
  timeout: option("SECONDS", notNegative, `How long to wait for the node. Default: ${NODE_WAIT_SECONDS}`),
  ...HIDDEN_NODES_FLAG,
  ...GRAPH_FLAGS,
};

/** Another node's parameters. Unlike a `ParameterClient`, it sends exactly the type that it is given. */
export class RemoteParameters {
  readonly name: string;
  readonly #run: Run;
  readonly #node: Node;

  constructor(run: Run, node: Node, name: string) {
    this.name = name;
    this.#run = run;
    this.#node = node;
  }

  get hasServices(): boolean {
    return (
      this.#node.graph.getEndpoints({ name: `${this.name}/list_parameters`, kind: "service" }).length > 0
    );
  }

  /** The parameters' names, sorted. */
  async list(prefixes: readonly string[] = []): Promise<string[]> {
    const { result } = await callOnce(
      this.#run,
      this.#node,
      rcl.ListParameters,
      `${this.name}/list_parameters`,
      { prefixes },
    );
    return result.names.sort();
  }

  /** A parameter that has no value, or is not declared, has the type `not_set`. */
  async get(names: readonly string[]): Promise<NamedValue[]> {
    const { values } = await callOnce(
      this.#run,
      this.#node,
      rcl.GetParameters,
      `${this.name}/get_parameters`,
      { names },
    );
    if (values.length !== names.length) return this.#getOneByOne(names);
    return (await this.#pairWithNames(names, values)).map(([name, value]) => ({
      name,
      ...fromValueMessage(value),
    }));
  }

  async describe(names: readonly string[]): Promise<Map<string, ParameterDescriptor>> {
    const service = `${this.name}/describe_parameters`;
    const { descriptors } = await callOnce(this.#run, this.#node, rcl.DescribeParameters, service, { names });
    return new Map(
      (await this.#pairWithNames(names, descriptors)).map(([name, each]) => [
        name,
        fromDescriptorMessage(each),
      ]),
    );
  }

  /** Not atomic: the node accepts or refuses each value by itself. */
  async set(values: readonly NamedValue[]): Promise<[string, rcl.SetParametersResult][]> {
    const request = { parameters: values.map(toParameterMessage) };
    const { results } = await callOnce(
      this.#run,
      this.#node,
      rcl.SetParameters,
      `${this.name}/set_parameters`,
      request,
    );
    return this.#pairWithNames(
      values.map(({ name }) => name),
      results,
    );
  }

  /** Throws, with the nearest name, unless the node has them all. */
  async requireDeclared(names: readonly string[]): Promise<void> {
    const declared = await this.list();
    const missing = names.find((name) => !declared.includes(name));
    if (missing !== undefined)
      throw new ServiceError(
        `Parameter not set: ${this.name} has no '${missing}'.${didYouMean(missing, declared)}`,
      );
  }

  /** A stock node answers with no values at all if any one parameter lacks a value, so each is asked for alone. */
  async #getOneByOne(names: readonly string[]): Promise<NamedValue[]> {
    const found: NamedValue[] = [];
    for (const name of names) {
      const [value] = names.length > 1 ? await this.get([name]) : [];
      found.push(value ?? { name, type: "not_set", value: undefined });
    }
    return found;
  }

  /** Throws if answers are missing. A stock node gives none at all if any one name is not declared. */
  async #pairWithNames<Item>(names: readonly string[], items: readonly Item[]): Promise<[string, Item][]> {
    if (items.length === names.length) return items.map((item, index) => [names[index] ?? "", item]);
    await this.requireDeclared(names);
    throw new ServiceError(`${this.name} gave ${items.length} answers for ${names.length} parameters.`);
  }
}

export async function openRemote(
  run: Run,
  given: string,
  flags: JoinOptions & { readonly timeout?: number | undefined },
): Promise<RemoteParameters> {
  const { node } = await joinGraph(run, flags);
  const seconds = flags.timeout ?? NODE_WAIT_SECONDS;
  const remote = new RemoteParameters(run, node, await requireNode(run, node.graph, given, { seconds }));
  if (await discover(run, node.graph, () => remote.hasServices, Math.max(seconds, NODE_WAIT_SECONDS)))
    return remote;
  throw new ServiceError(`${remote.name} has no parameter services.`);
}

export const completeParameters: Completion = async ({ node = "" }, run) =>
  (await openRemote(run, node, { timeout: 0 })).list();
