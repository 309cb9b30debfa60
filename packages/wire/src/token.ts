// Liveliness tokens: the Zenoh keys by which rmw_zenoh announces each node and endpoint to the graph.
import { WireError } from "./error.ts";
import { fromWireType, toWireType } from "./keys.ts";
import { formatQos, parseQos, type QosProfile } from "./qos.ts";

const PREFIX = "@ros2_lv";
/** Channels are announced in the same format, but where stock nodes do not look. */
export const CHANNEL_TOKEN_PREFIX = "@bogie_lv";

/** Well above the longest token that valid ROS names can make. */
export const MAX_TOKEN_LENGTH = 4096;

export type EndpointKind = "publisher" | "subscription" | "service" | "client";

export interface NodeIdentity {
  readonly domainId: number;
  /** Opaque text that tells one process's entities from another's. */
  readonly sessionId: string;
  readonly nodeId: number;
  readonly enclave: string;
  readonly namespace: string;
  readonly name: string;
}

export interface EndpointIdentity {
  readonly kind: EndpointKind;
  readonly id: number;
  /** The fully qualified topic or service name. */
  readonly name: string;
  /** Such as `std_msgs/msg/String`. */
  readonly typeName: string;
  readonly typeHash: string;
  readonly qos: QosProfile;
}

/** What one liveliness token announces: a node, or one endpoint of it. */
export interface GraphToken {
  readonly node: NodeIdentity;
  readonly endpoint?: EndpointIdentity;
}

const KIND_CODES: Readonly<Record<EndpointKind, string>> = {
  publisher: "MP",
  subscription: "MS",
  service: "SS",
  client: "SC",
};
const KINDS: readonly EndpointKind[] = ["publisher", "subscription", "service", "client"];

/** A name must fit in one chunk of a key, so its slashes are replaced. */
const mangle = (name: string): string => name.replaceAll("/", "%");
const demangle = (chunk: string): string => chunk.replaceAll("%", "/");

/** Matches every token of a domain. */
export function anyTokenKey(domainId: number, prefix: string = PREFIX): string {
  return `${prefix}/${domainId}/**`;
}

export function formatToken({ node, endpoint }: GraphToken, prefix: string = PREFIX): string {
  const owner = `${prefix}/${node.domainId}/${node.sessionId}/${node.nodeId}`;
  const names = `${mangle(node.enclave)}/${mangle(node.namespace)}/${mangle(node.name)}`;
  if (!endpoint) return `${owner}/${node.nodeId}/NN/${names}`;
  const topic = `${mangle(endpoint.name)}/${toWireType(endpoint.typeName)}/${endpoint.typeHash}`;
  return `${owner}/${endpoint.id}/${KIND_CODES[endpoint.kind]}/${names}/${topic}/${formatQos(endpoint.qos)}`;
}

export function parseToken(token: string, prefix: string = PREFIX): GraphToken {
  if (token.length > MAX_TOKEN_LENGTH) {
    throw new WireError(`the token has ${token.length} characters, over the limit of ${MAX_TOKEN_LENGTH}`);
  }
  const chunks = token.split("/");
  const readChunk = (index: number, what: string): string => {
    const chunk = chunks[index];
    if (!chunk) throw new WireError(`the token has no ${what}`);
    return chunk;
  };
  const readNumber = (index: number, what: string): number => {
    const chunk = readChunk(index, what);
    if (!/^\d{1,20}$/.test(chunk)) throw new WireError(`the token's ${what} is not a whole number`);
    return Number(chunk);
  };

  if (chunks[0] !== prefix) throw new WireError(`the token does not start with ${prefix}`);
  const node: NodeIdentity = {
    domainId: readNumber(1, "domain"),
    sessionId: readChunk(2, "session id"),
    nodeId: readNumber(3, "node id"),
    enclave: demangle(readChunk(6, "enclave")),
    namespace: demangle(readChunk(7, "namespace")),
    name: demangle(readChunk(8, "node name")),
  };
  const code = readChunk(5, "kind");
  if (code === "NN") return { node };
  const kind = KINDS.find((candidate) => KIND_CODES[candidate] === code);
  if (!kind) throw new WireError("the token's kind is none of NN, MP, MS, SS and SC");
  const endpoint: EndpointIdentity = {
    kind,
    id: readNumber(4, "endpoint id"),
    name: demangle(readChunk(9, "topic name")),
    typeName: fromWireType(demangle(readChunk(10, "type"))),
    typeHash: readChunk(11, "type hash"),
    qos: parseQos(readChunk(12, "QoS")),
  };
  return { node, endpoint };
}
