// A Bogie channel is a topic that carries CBOR records instead of ROS messages. ROS's tools refuse a whole bag if
// one of its topics is not CDR, so each record is stored inside a ROS message.
import { messageFromDescription } from "@bogie/cdr";
import { parseDefinitions } from "./definitions.ts";
import type { TopicDescription } from "./topic.ts";

const TYPE_NAME = "bogie_msgs/msg/ChannelRecord";
const DEFINITION = "uint8[] cbor\n";
const RECORD = messageFromDescription(parseDefinitions(TYPE_NAME, DEFINITION));
/** CDR's header, and the array's length. */
const WRAPPING_BYTES = 8;

/** The key under which an MCAP file stores a Bogie channel's own type name, in the topic's metadata. */
export const CHANNEL_TYPE_KEY = "bogie_channel_type";

/** The topic as other tools see it. */
export function toStored(topic: TopicDescription): TopicDescription {
  if (topic.format !== "cbor") return topic;
  const definition = { encoding: "ros2msg", text: DEFINITION };
  return { ...topic, typeName: TYPE_NAME, typeHash: RECORD.hash, format: "cdr", definition };
}

/**
 * The inverse of `toStored`. Returns `topic` itself unless it holds wrapped CBOR records.
 * `channelType` is the name stored under `CHANNEL_TYPE_KEY`, if the caller has it.
 */
export function fromStored(topic: TopicDescription, channelType = "bogie/Unknown"): TopicDescription {
  if (topic.typeName !== TYPE_NAME) return topic;
  return { name: topic.name, typeName: channelType, typeHash: "", format: "cbor", qos: topic.qos };
}

export const wrapRecord = (cbor: Uint8Array): Uint8Array => RECORD.encode({ cbor });

export const unwrapRecord = (data: Uint8Array): Uint8Array => data.subarray(WRAPPING_BYTES);
