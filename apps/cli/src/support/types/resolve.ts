// Finds the definition of a type: on this machine, or by asking a node that uses it.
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
import { discover } from "../graph/join.ts";
import { actionEndpoints, didYouMean, serviceEndpoints } from "../graph/names.ts";
import { fullTypeName, InterfaceCatalogue, type Kind } from "./catalogue.ts";

interface Types {
  message: MessageType;
  service: ServiceType;
  action: ActionType;
}

export interface TypeOptions extends WaitOptions {
  /** Where installed packages are looked for. Default: the process's environment. */
  readonly env?: Host["env"];
}

const ACTION_PART_WAIT_MS = 3000;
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
  const ifHashMatches = (type: InterfaceType | undefined): MessageType | ServiceType | undefined =>
    type && type.kind !== "action" && [type.hash, HUMBLE_HASH].includes(endpoint.typeHash) ? type : undefined;
  const installed = (): InterfaceType | undefined => {
    try {
      return new InterfaceCatalogue(env).find(endpoint.typeName);
    } catch {
      // A broken file here is no reason not to ask the peer.
      return undefined;
    }
  };
  const local = ifHashMatches(findType(endpoint.typeName)) ?? ifHashMatches(installed());
  if (local) return local;
  return node.learnEndpointType(endpoint, options);
}

/** The endpoints of one kind of interface, with publishers and servers first. An action's are those of its feedback. */
export function endpointsOfKind(graph: Graph, kind: Kind, name?: string): EndpointInfo[] {
  const all = {
    message: () => graph.getEndpoints({ name }).filter(({ kind }) => kind !== "service" && kind !== "client"),
    service: () => serviceEndpoints(graph, name),
    action: () => actionEndpoints(graph, name),
  }[kind]();
  const rank = ({ kind }: EndpointInfo): number => (kind === "publisher" || kind === "service" ? 0 : 1);
  return all.sort((a, b) => rank(a) - rank(b));
}

/** A node cannot describe an action, only its two services and its feedback. The type is assembled from those. */
async function typeOfAction(node: Node, action: EndpointInfo, options: TypeOptions): Promise<ActionType> {
  const own = node.graph.getEndpoints({ node: action.node.fullName });
  const parts = await Promise.all(
    ACTION_PARTS.map(async (part) => {
      const isPart = ({ name, typeName }: EndpointInfo): boolean =>
        typeName === action.typeName + part && name.startsWith(`${action.name}/_action/`);
      const endpoint =
        own.find(isPart) ??
        (await node.graph.waitFor((graph) => graph.getEndpoints().find(isPart), {
          timeoutMs: ACTION_PART_WAIT_MS,
          signal: options.signal,
          what: `the rest of the action ${quote(action.name)}`,
        }));
      return (await typeOfEndpoint(node, endpoint, options)).description;
    }),
  );
  const referenced = parts.flatMap(({ root, referenced }) => [root, ...referenced]);
  return actionFromDescription({ root: actionRoot(action.typeName), referenced });
}

/** The type of an endpoint that `endpointsOfKind` gave. */
export function typeOfPeer(run: Run, node: Node, kind: Kind, peer: EndpointInfo): Promise<InterfaceType> {
  const options = { signal: run.signal, env: run.host.env };
  return kind === "action" ? typeOfAction(node, peer, options) : typeOfEndpoint(node, peer, options);
}

/** The name of the type that these endpoints share. Throws if they have several. */
export function onlyTypeName(name: string, endpoints: readonly EndpointInfo[]): string {
  const [first = "", ...others] = new Set(endpoints.map(({ typeName }) => typeName));
  if (others.length === 0) return first;
  throw new ServiceError(
    `${name} has several types; name one of ${[first, ...others].sort().map(quote).join(", ")}.`,
  );
}

/**
 * The type called `typeName`, for use on the topic, service or action `name`. The definition comes from a peer on
 * that name if there is one, else from this machine's interfaces, else from any peer that uses the type.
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
  const findPeer = (onName?: string): EndpointInfo | undefined =>
    endpointsOfKind(node.graph, kind, onName).find((peer) => peer.typeName === wanted);
  const peer = findPeer(name);
  if (peer) return typeOfPeer(run, node, kind, peer);
  const catalogue = new InterfaceCatalogue(run.host.env);
  const local = catalogue.find(wanted);
  if (local?.kind === kind) return local;
  if (local) throw new ServiceError(`${wanted} is no ${kind} type.`);
  const other = await discover(run, node.graph, () => findPeer(name) ?? findPeer());
  if (other) return typeOfPeer(run, node, kind, other);
  const known = [...endpointsOfKind(node.graph, kind).map((peer) => peer.typeName), ...catalogue.names(kind)];
  throw new ServiceError(
    `the ${kind} type ${quote(typeName)} is not installed, and no node uses it.${didYouMean(wanted, known)}`,
  );
}
