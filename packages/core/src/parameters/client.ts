import * as rcl from "@bogie/msgs/rcl_interfaces";
import { suggestName } from "@bogie/util/nearest";
import { Scope } from "@bogie/util/scope";
import type { NodeBase } from "../base.ts";
import { ParameterError } from "../errors.ts";
import { QoS } from "../qos.ts";
import { Client } from "../services/client.ts";
import { Subscription } from "../topics/subscription.ts";
import type { WaitOptions } from "../util/wait.ts";
import type { ParameterDescriptor } from "./descriptor.ts";
import {
  fromDescriptorMessage,
  fromParameterMessage,
  fromValueMessage,
  toParameterMessage,
  typeFromNumber,
} from "./messages.ts";
import type { NamedValue, SetParametersResult } from "./store.ts";
import { convertValue, inferType, type ParameterType, type ParameterValue } from "./values.ts";

export interface ListOptions extends WaitOptions {
  /** Lists only these names, and the names below them such as `prefix.child`. Default: all. */
  readonly prefixes?: readonly string[];
  /** How many dot-separated levels below a prefix are listed. Default 0, which is unlimited. */
  readonly depth?: number;
}

/** Reads and sets another node's parameters. Integers are read as `bigint`. Calls fail as a `Client`'s do. */
export class ParameterClient {
  /** The fully qualified name of the other node. */
  readonly nodeName: string;
  readonly #node: NodeBase;
  readonly #get: Client<rcl.GetParameters_Request, rcl.GetParameters_Response>;
  readonly #getTypes: Client<rcl.GetParameterTypes_Request, rcl.GetParameterTypes_Response>;
  readonly #describe: Client<rcl.DescribeParameters_Request, rcl.DescribeParameters_Response>;
  readonly #list: Client<rcl.ListParameters_Request, rcl.ListParameters_Response>;
  readonly #set: Client<rcl.SetParameters_Request, rcl.SetParameters_Response>;
  readonly #setAtomically: Client<rcl.SetParametersAtomically_Request, rcl.SetParametersAtomically_Response>;

  constructor(owner: NodeBase, nodeName: string) {
    const name = owner.resolveName("service", nodeName);
    const node = { ...owner, scope: new Scope(owner.scope) };
    this.nodeName = name;
    this.#node = node;
    this.#get = new Client(node, rcl.GetParameters, `${name}/get_parameters`, QoS.parameters);
    this.#getTypes = new Client(node, rcl.GetParameterTypes, `${name}/get_parameter_types`, QoS.parameters);
    this.#describe = new Client(node, rcl.DescribeParameters, `${name}/describe_parameters`, QoS.parameters);
    this.#list = new Client(node, rcl.ListParameters, `${name}/list_parameters`, QoS.parameters);
    this.#set = new Client(node, rcl.SetParameters, `${name}/set_parameters`, QoS.parameters);
    this.#setAtomically = new Client(
      node,
      rcl.SetParametersAtomically,
      `${name}/set_parameters_atomically`,
      QoS.parameters,
    );
  }

  /** Waits, by default without a limit, for all six services. */
  async waitForService(options: WaitOptions = {}): Promise<void> {
    const clients = [this.#get, this.#getTypes, this.#describe, this.#list, this.#set, this.#setAtomically];
    await Promise.all(clients.map((client) => client.waitForService(options)));
  }

  async listParameters({ prefixes, depth, ...options }: ListOptions = {}): Promise<string[]> {
    return (await this.#list.call({ prefixes, depth }, options)).result.names;
  }

  async getParameter(name: string, options: WaitOptions = {}): Promise<ParameterValue> {
    return (await this.getParameters([name], options))[0];
  }

  async getParameters(names: readonly string[], options: WaitOptions = {}): Promise<ParameterValue[]> {
    const { values } = await this.#get.call({ names }, options);
    await this.#checkAllAnswered(names, values, options);
    return values.map((value) => fromValueMessage(value).value);
  }

  async getParameterTypes(names: readonly string[], options: WaitOptions = {}): Promise<ParameterType[]> {
    const { types } = await this.#getTypes.call({ names }, options);
    await this.#checkAllAnswered(names, types, options);
    return Array.from(types, typeFromNumber);
  }

  async describeParameters(
    names: readonly string[],
    options: WaitOptions = {},
  ): Promise<ParameterDescriptor[]> {
    const { descriptors } = await this.#describe.call({ names }, options);
    await this.#checkAllAnswered(names, descriptors, options);
    return descriptors.map(fromDescriptorMessage);
  }

  /** Throws a `ParameterError` with the node's reason if it refuses. */
  setParameter(name: string, value: ParameterValue, options: WaitOptions = {}): Promise<void> {
    return this.setParametersAtomically({ [name]: value }, options);
  }

  /** Sets each parameter separately, so some may succeed while others fail. Results are in the order of the keys. */
  async setParameters(
    values: Readonly<Record<string, ParameterValue>>,
    options: WaitOptions = {},
  ): Promise<SetParametersResult[]> {
    const parameters = (await this.#toDeclaredTypes(values, options)).map(toParameterMessage);
    return (await this.#set.call({ parameters }, options)).results;
  }

  /**
   * Sets all the parameters. If any is refused, it sets none and throws a `ParameterError` with the node's reason.
   */
  async setParametersAtomically(
    values: Readonly<Record<string, ParameterValue>>,
    options: WaitOptions = {},
  ): Promise<void> {
    const parameters = (await this.#toDeclaredTypes(values, options)).map(toParameterMessage);
    const { result } = await this.#setAtomically.call({ parameters }, options);
    if (!result.successful)
      throw new ParameterError(`${this.nodeName} refused: ${JSON.stringify(result.reason)}`);
  }

  /** Reports each parameter that the node declares, changes or deletes (the value is then undefined) from now on. */
  onChange(listener: (parameter: NamedValue) => unknown): Subscription<rcl.ParameterEvent> {
    const report = async (event: rcl.ParameterEvent): Promise<void> => {
      if (event.node !== this.nodeName) return;
      for (const parameter of [...event.new_parameters, ...event.changed_parameters])
        await listener(fromParameterMessage(parameter));
      for (const { name } of event.deleted_parameters)
        await listener({ name, type: "not_set", value: undefined });
    };
    return new Subscription(this.#node, rcl.ParameterEvent, "/parameter_events", report, QoS.parameterEvents);
  }

  destroy(): void {
    this.#node.scope.close();
  }

  /**
   * Converts each value to the type that the node has declared. JavaScript's `2` may be an integer or a double, and
   * stock nodes refuse the wrong one.
   */
  #toDeclaredTypes(
    values: Readonly<Record<string, ParameterValue>>,
    options: WaitOptions,
  ): Promise<NamedValue[]> {
    return Promise.all(
      Object.entries(values).map(async ([name, value]) => {
        const [declared] = (await this.#getTypes.call({ names: [name] }, options)).types;
        try {
          if (declared) return { name, ...convertValue(typeFromNumber(declared), value) };
        } catch {
          // The value does not fit the declared type. Send it anyway: the node either accepts a new type or says why
          // not.
        }
        return { name, ...convertValue(inferType(value), value) };
      }),
    );
  }

  /** A node gives an empty reply if any name is undeclared. This finds that name, and throws. */
  async #checkAllAnswered(
    names: readonly string[],
    reply: { readonly length: number },
    options: WaitOptions,
  ): Promise<void> {
    if (reply.length === names.length) return;
    const declared = await this.listParameters(options);
    const missing = names.find((name) => !declared.includes(name)) ?? names.join("', '");
    throw new ParameterError(
      `${this.nodeName} has no parameter '${missing}'.${suggestName(missing, declared)}`,
    );
  }
}
