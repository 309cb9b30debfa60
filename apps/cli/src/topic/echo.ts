import { type MessageInfo, QoS, qosForPublishers } from "@bogie/core";
import { option, optionalOperand, text, toggle } from "@bogie/service/command/inputs";
import { defineVerb, type Verb } from "@bogie/service/command/verb";
import { type Datum, memberOf, Struct } from "../message-yaml/datum.ts";
import { pythonRepr, toCsv } from "../message-yaml/python.ts";
import { toYaml } from "../message-yaml/to-yaml.ts";
import { GRAPH_FLAGS, joinGraph } from "../support/graph/join.ts";
import { ignoredHiddenFlag, nameOperand } from "../support/graph/listing.ts";
import { awaitEndpoints, completeTypes, TOPICS } from "../support/graph/lookup.ts";
import { ofKind, topicEndpoints } from "../support/graph/names.ts";
import { DISPLAY_FLAGS, display } from "../support/messages/display.ts";
import { FOLLOW_FLAGS, follow } from "../support/messages/follow.ts";
import { QOS_FLAGS, qosFrom } from "../support/messages/qos-flags.ts";
import { typeNameFor } from "../support/messages/requests.ts";
import { readFieldPath, selectField } from "./field.ts";
import { FILTER_FLAG, readFilter } from "./filter.ts";
import { openSource } from "./source.ts";

/** The message's info, with rclpy's field names, in the same format as the message that follows it. */
function infoPrefix(info: MessageInfo, shown: Datum, isCsv: boolean): string {
  const fields: [string, Datum][] = [
    ["source_timestamp", info.sourceTimestamp],
    ["received_timestamp", info.receivedTimestamp],
    ["publication_sequence_number", info.sequenceNumber],
    ["reception_sequence_number", 0n],
  ];
  if (!(shown instanceof Struct))
    return `---Got new message, message info:---\n${pythonRepr(new Struct(fields))}\n---Message data:---\n`;
  return isCsv ? `${toCsv(new Struct(fields))},` : `${toYaml(new Struct(fields.sort()))}\n---\n`;
}

export const echo: Verb = defineVerb({
  description:
    "Prints the messages of a topic or CBOR channel. A type that is not installed is learnt from the publisher.\n" +
    "The QoS is sensor_data, made reliable or transient local if every publisher is.",
  inputs: {
    name: nameOperand(TOPICS),
    type: optionalOperand("TYPE", "With it, the topic need not exist yet", {
      complete: completeTypes(TOPICS),
    }),
    ...FOLLOW_FLAGS,
    field: option("PATH", text, "Print only this field, such as pose.position or ranges[0]"),
    ...FILTER_FLAG,
    ...DISPLAY_FLAGS,
    raw: toggle("Print the bytes, undecoded", { excludes: ["field", "filter"] }),
    "include-message-info": toggle("Also print the time stamps and sequence number", { short: "i" }),
    "no-lost-messages": toggle("Do not report messages that were lost or dropped"),
    ...QOS_FLAGS,
    ...ignoredHiddenFlag("topic"),
    ...GRAPH_FLAGS,
  },
  async run(flags, run) {
    const isWanted = readFilter(flags.filter);
    const { node } = await joinGraph(run, flags);
    const name = node.resolveTopicName(flags.name);
    // With --timeout, the topic may take that long to appear. The wait counts towards the timeout.
    const startMs = performance.now();
    if (!flags.type && flags.timeout) await awaitEndpoints(run, node.graph, TOPICS, name, flags.timeout);
    const waitedSeconds = Math.floor((performance.now() - startMs) / 1000);
    const timeout = flags.timeout === undefined ? undefined : Math.max(0, flags.timeout - waitedSeconds);
    const typeName = await typeNameFor(run, node, TOPICS, name, flags.type);
    const source = await openSource(run, node, name, typeName);
    const path = flags.field === undefined ? [] : readFieldPath(flags.field, source.type);
    const publishers = ofKind(topicEndpoints(node.graph, name), "publisher");
    // The queue must have room for one latched message from each publisher, as on /tf_static.
    const profile = { ...QoS.sensorData, depth: Math.max(QoS.sensorData.depth, publishers.length) };
    const qos = qosFrom(flags, profile, qosForPublishers(publishers));
    const subscription = flags.raw
      ? node.createGenericSubscription(source.identity, name, qos)
      : source.subscribe(qos);

    let hasWarned = false;
    return follow<unknown>(run, subscription, { ...flags, timeout }, ({ message, info }) => {
      const datum =
        flags.raw && message instanceof Uint8Array ? message : selectField(source.toDatum(message), path);
      if (datum === undefined) {
        if (!hasWarned) run.warn(`Skipping messages that have no ${flags.field}.`);
        hasWarned = true;
        return false;
      }
      if (!isWanted(datum)) return false;
      const withInfo = flags["include-message-info"];
      const value = path.reduce(memberOf, message);
      if (flags.json) run.printJson(withInfo ? { info, message: value } : value);
      else run.print((withInfo ? infoPrefix(info, datum, flags.csv) : "") + display(datum, flags));
      return true;
    });
  },
});
