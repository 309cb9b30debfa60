import { type MessageType, messageFromDescription } from "@bogie/cdr";
import type { QosProfile } from "@bogie/core";
import { decodeCbor } from "@bogie/core/channels";
import { findType } from "@bogie/msgs";
import { messageOf } from "@bogie/util/errors";
import { parseDefinitions } from "./definitions.ts";
import { BagError } from "./errors.ts";

/** What a bag stores about a topic or a CBOR channel. The strings come from the file, and are not validated. */
export interface TopicDescription {
  readonly name: string;
  readonly typeName: string;
  /** `RIHS01_…`, or empty where the bag has none. */
  readonly typeHash: string;
  /** `cdr` for a ROS topic and `cbor` for a channel. Other tools may write others. */
  readonly format: string;
  /** The QoS that each recorded publisher offered. */
  readonly qos: readonly QosProfile[];
  /** The text of the type's definition, and of the types that it uses. ROS's own encoding is `ros2msg`. */
  readonly definition?: { readonly encoding: string; readonly text: string } | undefined;
}

/** A topic of a bag that is being read. */
export interface BagTopic extends TopicDescription {
  readonly messageCount: number;
}

/**
 * One recorded message, still serialized: `decodeMessage` gives its value. Times are nanoseconds since the Unix
 * epoch.
 */
export interface BagMessage<Topic extends TopicDescription = BagTopic> {
  readonly topic: Topic;
  /** When it was recorded. */
  readonly logTime: bigint;
  /** When it was sent, by the sender's clock. */
  readonly publishTime: bigint;
  /** CDR with its header, or CBOR. */
  readonly data: Uint8Array;
}

export const topicKey = ({ name, typeName, typeHash, format }: TopicDescription): string =>
  [name, typeName, typeHash, format].join("\n");

/**
 * Merges the entries that have the same `topicKey`, and adds up their counts. A topic has an entry in each file of
 * a split bag, and one more if its definition was learned late.
 */
export function mergeTopics(entries: readonly BagTopic[]): Map<string, BagTopic> {
  const topics = new Map<string, BagTopic>();
  for (const topic of entries) {
    const known = topics.get(topicKey(topic));
    const messageCount = (known?.messageCount ?? 0) + topic.messageCount;
    topics.set(topicKey(topic), {
      ...topic,
      definition: known?.definition ?? topic.definition,
      messageCount,
    });
  }
  return topics;
}

export const isLatched = ({ qos }: TopicDescription): boolean =>
  qos.some(({ durability }) => durability === "transient_local");

/** How many messages a late subscriber would have been given, by all publishers together. */
export const latchedDepth = ({ qos }: TopicDescription): number =>
  qos.reduce((sum, { durability, depth }) => sum + (durability === "transient_local" ? depth : 0), 0);

/** The bundled type of this name, unless `typeHash` shows that the bag holds a different version of it. */
export function bundledType(typeName: string, typeHash: string): MessageType | undefined {
  const type = findType(typeName, "message");
  return type?.hash === typeHash || !typeHash.startsWith("RIHS01_") ? type : undefined;
}

const types = new WeakMap<TopicDescription, MessageType | string>();

/** The type, or why there is none. */
function resolveType(topic: TopicDescription): MessageType | string {
  const { typeName, typeHash, format, definition } = topic;
  if (format !== "cdr") return `its format is ${format}`;
  let problem = `the bag has no definition of ${typeName}`;
  try {
    if (definition?.encoding === "ros2msg")
      return messageFromDescription(parseDefinitions(typeName, definition.text));
    if (definition) problem = `${typeName} is defined in ${definition.encoding}, which is not read`;
  } catch (error) {
    problem = `the bag's definition of ${typeName} is unusable (${messageOf(error)})`;
  }
  return bundledType(typeName, typeHash) ?? problem;
}

function typeOrProblem(topic: TopicDescription): MessageType | string {
  const found = types.get(topic) ?? resolveType(topic);
  types.set(topic, found);
  return found;
}

/** A topic's type, from the bag's definition or else the bundled one. Undefined for a channel, or without either. */
export function typeOfTopic(topic: TopicDescription): MessageType | undefined {
  const found = typeOrProblem(topic);
  return typeof found === "string" ? undefined : found;
}

/** Why this topic's messages are only bytes; undefined if they can be decoded. */
export function whyUndecodable(topic: TopicDescription): string | undefined {
  const found = topic.format === "cbor" ? undefined : typeOrProblem(topic);
  return typeof found === "string" ? found : undefined;
}

/**
 * Decodes a message or a CBOR record. Throws a `BagError` if its type is unknown, and a `CdrError` or
 * `ChannelError` if its bytes are invalid.
 */
export function decodeMessage({ topic, data }: BagMessage<TopicDescription>): unknown {
  if (topic.format === "cbor") return decodeCbor(data);
  const found = typeOrProblem(topic);
  if (typeof found === "string") throw new BagError("unsupported", `cannot decode ${topic.name}: ${found}`);
  return found.decode(data);
}
