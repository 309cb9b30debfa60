import * as rcl from "@bogie/msgs/rcl_interfaces";
import { messageOf } from "@bogie/util/errors";
import type { NodeBase } from "../base.ts";
import { joinName } from "../names.ts";
import { QoS } from "../qos.ts";
import { Service } from "../services/service.ts";
import { Publisher } from "../topics/publisher.ts";
import { fromParameterMessage, toDescriptorMessage, toParameterMessage, toValueMessage } from "./messages.ts";
import type { ParameterStore } from "./store.ts";
import { PARAMETER_TYPES, type TypedValue } from "./values.ts";

const NOT_SET: TypedValue = { type: "not_set", value: undefined };

export function publishParameterEvents(node: NodeBase, store: ParameterStore): void {
  const events = new Publisher<rcl.ParameterEvent>(
    node,
    rcl.ParameterEvent,
    "/parameter_events",
    QoS.parameterEvents,
  );
  store.onDelta(({ added, changed, deleted }) => {
    try {
      events.publish({
        stamp: node.clock.now().toMsg(),
        node: joinName(node.identity.namespace, node.identity.name),
        new_parameters: added.map(toParameterMessage),
        changed_parameters: changed.map(toParameterMessage),
        deleted_parameters: deleted.map(toParameterMessage),
      });
    } catch (error) {
      node.reporter.report("warn", "could not publish a parameter event", error);
    }
  });
}

/** Answers `list_parameters`. `depth` is the number of dot-separated levels below a prefix, and 0 is unlimited. */
export function listParameters(
  all: readonly string[],
  prefixes: readonly string[],
  depth: number,
): { names: string[]; prefixes: string[] } {
  const isShallow = (rest: string): boolean => depth === 0 || rest.split(".").length <= depth;
  const isUnder = (prefix: string, name: string): boolean =>
    name === prefix || (name.startsWith(`${prefix}.`) && isShallow(name.slice(prefix.length + 1)));
  const names = all.filter((name) =>
    prefixes.length === 0 ? isShallow(name) : prefixes.some((prefix) => isUnder(prefix, name)),
  );
  const groups = names
    .filter((name) => name.includes("."))
    .map((name) => name.slice(0, name.lastIndexOf(".")));
  return { names, prefixes: [...new Set(groups)] };
}

/** The six services behind `ros2 param`. */
export function serveParameters(node: NodeBase, store: ParameterStore): void {
  // As in rclcpp, one undeclared name empties the whole reply.
  const known = (names: string[]): string[] =>
    store.allowsUndeclared || names.every((name) => store.find(name)) ? names : [];
  const typedValue = (name: string): TypedValue => store.find(name)?.typed ?? NOT_SET;
  const set = (parameters: rcl.Parameter[]): rcl.SetParametersResult => {
    try {
      store.setAtomically(parameters.map(fromParameterMessage));
      return { successful: true, reason: "" };
    } catch (error) {
      return { successful: false, reason: messageOf(error) };
    }
  };
  const qos = QoS.parameters;

  new Service(
    node,
    rcl.DescribeParameters,
    "~/describe_parameters",
    ({ names }) => ({
      descriptors: known(names).map((name) =>
        toDescriptorMessage(name, typedValue(name).type, store.get(name).descriptor),
      ),
    }),
    qos,
  );
  new Service(
    node,
    rcl.GetParameters,
    "~/get_parameters",
    ({ names }) => ({ values: known(names).map(typedValue).map(toValueMessage) }),
    qos,
  );
  new Service(
    node,
    rcl.GetParameterTypes,
    "~/get_parameter_types",
    ({ names }) => ({
      types: known(names).map((name) => PARAMETER_TYPES.indexOf(typedValue(name).type)),
    }),
    qos,
  );
  new Service(
    node,
    rcl.ListParameters,
    "~/list_parameters",
    ({ prefixes, depth }) => ({ result: listParameters(store.names(), prefixes, Number(depth)) }),
    qos,
  );
  new Service(
    node,
    rcl.SetParameters,
    "~/set_parameters",
    ({ parameters }) => ({ results: parameters.map((parameter) => set([parameter])) }),
    qos,
  );
  new Service(
    node,
    rcl.SetParametersAtomically,
    "~/set_parameters_atomically",
    ({ parameters }) => ({ result: set(parameters) }),
    qos,
  );
}
