import { type MessageType, messageFromDescription } from "@bogie/cdr";
import type { QosProfile } from "@bogie/core";
import { decodeCbor } from "@bogie/core/channels";
import { findType } from "@bogie/msgs";
import { parseDefinitions } from "./definitions.ts";
import { BagError, messageOf } from "./errors.ts";

/** What a bag stores about a topic or a CBOR channel. Its text is the file's, and is not checked. */
export interface TopicDescription {
  readonly name: string;
  readonly typeName: string;
  /** `RIHS01_…`, or empty where the bag has none. */
  readonly typeHash: string;
  /** `cdr` for a ROS topic and `cbor` for a channel. Other tools may write others. */
  readonly format: string;
  /** What each publisher offered. */
  readonly qos: readonly QosProfile[];
  /** The type and those that it uses, as text. ROS's own encoding is `ros2msg`. */
  readonly definition?: { readonly encoding: string; readonly text: string } | undefined;
}

export interface BagTopic extends TopicDescription {
  readonly messageCount: number;
}

/** Times are nanoseconds since the Unix epoch. */
export interface BagMessage<Topic extends TopicDescription = BagTopic> {
  readonly topic: Topic;
  /** When it was recorded. */
  readonly logTime: bigint;
  /** When it was sent, by the sender's clock. */
  readonly publishTime: bigint;
  /** CDR with its header, or CBOR. */
  readonly data: Uint8Array;
}

export const keyOf = ({ name, typeName, typeHash, format }: TopicDescription): string =>
  [name, typeName, typeHash, format].join("\n");

/** By key. A topic recurs in each file of a split bag, and once more if its definition was learned late. */
export function joinTopics(entries: readonly BagTopic[]): Map<string, BagTopic> {
  const topics = new Map<string, BagTopic>();
  for (const topic of entries) {
    const known = topics.get(keyOf(topic));
    const messageCount = (known?.messageCount ?? 0) + topic.messageCount;
    topics.set(keyOf(topic), { ...topic, definition: known?.definition ?? topic.definition, messageCount });
  }
  return topics;
}

export const isLatched = ({ qos }: TopicDescription): boolean =>
  qos.some(({ durability }) => durability === "transient_local");

/** How many messages a late subscriber would have been given, by all publishers together. */
export const latchedDepth = ({ qos }: TopicDescription): number =>
  qos.reduce((sum, { durability, depth }) => sum + (durability === "transient_local" ? depth : 0), 0);

/** The bundled type of this name, unless `typeHash` shows that another is meant. */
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

/** The value of a message or record. Throws a `BagError` without a type, and the codec's error for bad bytes. */
export function decodeMessage({ topic, data }: BagMessage<TopicDescription>): unknown {
  if (topic.format === "cbor") return decodeCbor(data);
  const found = typeOrProblem(topic);
  if (typeof found === "string") throw new BagError("unsupported", `cannot decode ${topic.name}: ${found}`);
  return found.decode(data);
}
