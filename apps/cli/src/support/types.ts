import { actionFromDescription, type InterfaceType } from "@bogie/cdr";
import type {
  ActionType,
  EndpointInfo,
  Graph,
  MessageType,
  Node,
  ServiceType,
  WaitOptions,
} from "@bogie/core";
import { actionRoot, quote } from "@bogie/idl";
import { findType } from "@bogie/msgs";
import type { Host, Run } from "@bogie/service/command/run";
import { ServiceError } from "@bogie/service/errors";
import { HUMBLE_HASH } from "@bogie/wire";
import { Catalog, fullTypeName, type Kind } from "./catalog.ts";
import { discover } from "./join.ts";
import { actionEndpoints, didYouMean, serviceEndpoints } from "./names.ts";

interface Types {
  message: MessageType;
  service: ServiceType;
  action: ActionType;
}

export interface TypeOptions extends WaitOptions {
  /** Where installed packages are looked for. Default: the process's environment. */
  readonly env?: Host["env"];
}

const ACTION_PARTS = ["_SendGoal", "_GetResult", "_FeedbackMessage"];

/**
 * The type that an endpoint really uses: one on this machine if the hashes agree, else the one that its node
 * describes. Throws a `TypeUnavailableError` or a `TimeoutError` if there is neither.
 */
export async function typeOfEndpoint(
  node: Node,
  endpoint: EndpointInfo,
  { env = process.env, ...options }: TypeOptions = {},
): Promise<MessageType | ServiceType> {
  const agreeing = (type: InterfaceType | undefined): MessageType | ServiceType | undefined =>
    type && type.kind !== "action" && [type.hash, HUMBLE_HASH].includes(endpoint.typeHash) ? type : undefined;
  const installed = (): InterfaceType | undefined => {
    try {
      return new Catalog(env).find(endpoint.typeName);
    } catch {
      // A broken file here is no reason not to ask the peer.
      return undefined;
    }
  };
  return (
    agreeing(findType(endpoint.typeName)) ??
    agreeing(installed()) ??
    node.learnEndpointType(endpoint, options)
  );
}

/** The endpoints of one kind of interface, sources first. An action's are those of its feedback. */
export function usersOf(graph: Graph, kind: Kind, name?: string): EndpointInfo[] {
  const all = {
    message: () => graph.getEndpoints({ name }).filter(({ kind }) => kind !== "service" && kind !== "client"),
    service: () => serviceEndpoints(graph, name),
    action: () => actionEndpoints(graph, name),
  }[kind]();
  const rank = ({ kind }: EndpointInfo): number => (kind === "publisher" || kind === "service" ? 0 : 1);
  return all.sort((a, b) => rank(a) - rank(b));
}

/** A node describes an action's two services and its feedback, which together make the whole. */
async function typeOfAction(node: Node, action: EndpointInfo, options: TypeOptions): Promise<ActionType> {
  const own = node.graph.getEndpoints({ node: action.node.fullName });
  const parts = await Promise.all(
    ACTION_PARTS.map(async (part) => {
      const isPart = ({ name, typeName }: EndpointInfo): boolean =>
        typeName === action.typeName + part && name.startsWith(`${action.name}/_action/`);
      const endpoint =
        own.find(isPart) ??
        (await node.graph.waitFor((graph) => graph.getEndpoints().find(isPart), {
          timeoutMs: 3000,
          signal: options.signal,
          what: `the rest of the action ${quote(action.name)}`,
        }));
      return (await typeOfEndpoint(node, endpoint, options)).description;
    }),
  );
  const referenced = parts.flatMap(({ root, referenced }) => [root, ...referenced]);
  return actionFromDescription({ root: actionRoot(action.typeName), referenced });
}

/** The type of one of `usersOf`. */
export function typeOfUser(run: Run, node: Node, kind: Kind, user: EndpointInfo): Promise<InterfaceType> {
  const options = { signal: run.signal, env: run.host.env };
  return kind === "action" ? typeOfAction(node, user, options) : typeOfEndpoint(node, user, options);
}

/** The one type that these endpoints have. */
export function onlyTypeName(name: string, users: readonly EndpointInfo[]): string {
  const [first = "", ...others] = new Set(users.map(({ typeName }) => typeName));
  if (others.length === 0) return first;
  throw new ServiceError(
    `${name} has several types; name one of ${[first, ...others].sort().map(quote).join(", ")}.`,
  );
}

/**
 * The type called `typeName`, for use on the topic, service or action `name`. A peer on that name has the last
 * word; then come this machine's interfaces, and then any peer that uses the type.
 */
export async function resolveType<K extends Kind>(
  run: Run,
  node: Node,
  kind: K,
  name: string,
  typeName: string,
): Promise<Types[K]>;
export async function resolveType(
  run: Run,
  node: Node,
  kind: Kind,
  name: string,
  typeName: string,
): Promise<InterfaceType> {
  const wanted = fullTypeName(typeName, kind);
  const userOn = (place?: string): EndpointInfo | undefined =>
    usersOf(node.graph, kind, place).find((user) => user.typeName === wanted);
  const peer = userOn(name);
  if (peer) return typeOfUser(run, node, kind, peer);
  const catalog = new Catalog(run.host.env);
  const local = catalog.find(wanted);
  if (local?.kind === kind) return local;
  if (local) throw new ServiceError(`${wanted} is no ${kind} type.`);
  const other = await discover(run, node.graph, () => userOn(name) ?? userOn());
  if (other) return typeOfUser(run, node, kind, other);
  const known = [...usersOf(node.graph, kind).map((user) => user.typeName), ...catalog.names(kind)];
  throw new ServiceError(
    `the ${kind} type ${quote(typeName)} is not installed, and no node uses it.${didYouMean(wanted, known)}`,
  );
}
