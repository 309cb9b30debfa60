// Fetches the description of an unknown type from a peer's `get_type_description` service, and builds the type from
// it.
import {
  type MessageType,
  messageFromDescription,
  type ServiceType,
  serviceFromDescription,
} from "@bogie/cdr";
import { fromDescriptionMessage, hashDescription, quote, type TypeDescription } from "@bogie/idl";
import { GetTypeDescription } from "@bogie/msgs/type_description_interfaces";
import { messageOf } from "@bogie/util/errors";
import { RecentMap } from "@bogie/util/recent-map";
import type { Scope } from "@bogie/util/scope";
import type { ContextBase, NodeBase } from "../base.ts";
import { DestroyedError, TimeoutError, TypeUnavailableError } from "../errors.ts";
import { type EndpointInfo, waitOnGraph } from "../graph/graph.ts";
import { expandName } from "../names.ts";
import { Client } from "../services/client.ts";
import { checkOptionNames } from "../util/options.ts";
import { startWait, type WaitOptions } from "../util/wait.ts";

const DEFAULT_TIMEOUT_MS = 10_000;
/** The time allowed for each peer, so that a frozen one leaves time to ask the next. */
const PEER_TIMEOUT_MS = 3000;
const MAX_PEERS_ASKED = 16;
const MAX_CACHED_TYPES = 256;

export interface LearnTypeOptions extends WaitOptions {
  /**
   * The type to learn if peers disagree, such as `std_msgs/msg/String`. Default: that of the first publisher or
   * server.
   */
  readonly typeName?: string;
}

const caches = new WeakMap<ContextBase, RecentMap<string, TypeDescription>>();

const isTopic = ({ kind }: EndpointInfo): boolean => kind === "publisher" || kind === "subscription";
const isSource = ({ kind }: EndpointInfo): boolean => kind === "publisher" || kind === "service";

async function requestDescription(
  node: NodeBase,
  { node: peer, typeName, typeHash }: EndpointInfo,
): Promise<TypeDescription> {
  if (!typeHash.startsWith("RIHS01_")) throw new Error("its type has no ROS hash, as on Humble");
  const client = new Client(node, GetTypeDescription, `${peer.fullName}/get_type_description`, {});
  try {
    // A node that has just started may show its topics before this service.
    await client.waitForService({ timeoutMs: PEER_TIMEOUT_MS });
    const request = { type_name: typeName, type_hash: typeHash, include_type_sources: false };
    const response = await client.call(request, { timeoutMs: PEER_TIMEOUT_MS });
    if (!response.successful) throw new Error(`it answered ${quote(response.failure_reason)}`);
    const description = fromDescriptionMessage(response.type_description);
    if (description.root.name !== typeName || hashDescription(description) !== typeHash)
      throw new Error("its description does not have the name and hash that it announced");
    return description;
  } finally {
    client.destroy();
  }
}

/** Asks the endpoint's node, then others that use the same type. */
async function fetchDescription(node: NodeBase, wanted: EndpointInfo): Promise<TypeDescription> {
  const { context } = node;
  const cache = caches.get(context) ?? new RecentMap<string, TypeDescription>(MAX_CACHED_TYPES);
  caches.set(context, cache);
  const cached = cache.get(wanted.typeHash);
  if (cached?.root.name === wanted.typeName) return cached;
  const users = context.graph
    .getEndpoints()
    .filter(({ typeName, typeHash }) => typeName === wanted.typeName && typeHash === wanted.typeHash);
  const peers = new Map([wanted, ...users].map((endpoint) => [endpoint.node.fullName, endpoint]));
  const failures: string[] = [];
  for (const [name, endpoint] of [...peers].slice(0, MAX_PEERS_ASKED)) {
    try {
      const description = await requestDescription(node, endpoint);
      cache.set(wanted.typeHash, description);
      return description;
    } catch (error) {
      if (error instanceof DestroyedError) throw error;
      const reason =
        error instanceof TimeoutError
          ? "its get_type_description service is missing or silent"
          : messageOf(error);
      failures.push(`${quote(name)}: ${reason}`);
    }
  }
  throw new TypeUnavailableError(`cannot learn the type ${quote(wanted.typeName)}. ${failures.join("; ")}`);
}

function learn<Type>(
  node: NodeBase,
  name: string,
  { timeoutMs = DEFAULT_TIMEOUT_MS, signal }: WaitOptions,
  find: () => EndpointInfo | undefined,
  build: (description: TypeDescription) => Type,
): Promise<Type> {
  const { graph, time } = node.context;
  const what = `the type of ${quote(name)} from a peer that uses it`;
  const run = async (scope: Scope): Promise<Type> => {
    const endpoint = await waitOnGraph(graph, { scope, time }, what, {}, find);
    // A peer's name is already final, so our remappings do not apply to it.
    const description = await fetchDescription(
      { ...node, scope, resolveName: (_, given) => expandName(given, node.identity) },
      endpoint,
    );
    try {
      return build(description);
    } catch (error) {
      throw new TypeUnavailableError(`cannot use the type ${quote(endpoint.typeName)}: ${messageOf(error)}`, {
        cause: error,
      });
    }
  };
  return startWait(
    { scope: node.scope, time },
    what,
    { timeoutMs, signal },
    ({ scope, resolve, reject }) => void run(scope).then(resolve, reject),
  );
}

function learnByName<Type>(
  node: NodeBase,
  kind: "topic" | "service",
  given: string,
  options: LearnTypeOptions,
  build: (description: TypeDescription) => Type,
): Promise<Type> {
  checkOptionNames("learning a type", options, ["typeName", "timeoutMs", "signal"]);
  const name = node.resolveName(kind, given);
  const find = (): EndpointInfo | undefined => {
    const users = node.context.graph
      .getEndpoints({ name })
      .filter(
        (endpoint) =>
          isTopic(endpoint) === (kind === "topic") &&
          (options.typeName ?? endpoint.typeName) === endpoint.typeName,
      );
    return users.find(isSource) ?? users[0];
  };
  return learn(node, name, options, find, build);
}

export function learnTopicType(
  node: NodeBase,
  topic: string,
  options: LearnTypeOptions,
): Promise<MessageType> {
  return learnByName(node, "topic", topic, options, messageFromDescription);
}

export function learnServiceType(
  node: NodeBase,
  service: string,
  options: LearnTypeOptions,
): Promise<ServiceType> {
  return learnByName(node, "service", service, options, serviceFromDescription);
}

export function learnEndpointType(
  node: NodeBase,
  endpoint: EndpointInfo,
  options: WaitOptions,
): Promise<MessageType | ServiceType> {
  checkOptionNames("learning a type", options, ["timeoutMs", "signal"]);
  return learn<MessageType | ServiceType>(
    node,
    endpoint.name,
    options,
    () => endpoint,
    isTopic(endpoint) ? messageFromDescription : serviceFromDescription,
  );
}
