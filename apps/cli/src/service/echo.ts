import { QoS } from "@bogie/core";
import { optionalOperand } from "@bogie/service/command/inputs";
import { defineVerb, type Verb } from "@bogie/service/command/verb";
import { type Datum, datumConverter, Struct } from "../message-yaml/datum.ts";
import { GRAPH_FLAGS, joinGraph } from "../support/graph/join.ts";
import { ignoredHiddenFlag, nameOperand } from "../support/graph/listing.ts";
import { completeTypes, SERVICES } from "../support/graph/lookup.ts";
import { DISPLAY_FLAGS, display } from "../support/messages/display.ts";
import { FOLLOW_FLAGS, follow } from "../support/messages/follow.ts";
import { QOS_FLAGS, qosFrom } from "../support/messages/qos-flags.ts";
import { typeNameFor } from "../support/messages/requests.ts";
import { resolveType } from "../support/types/resolve.ts";

/** By their numbers in service_msgs/ServiceEventInfo. */
const EVENT_NAMES = ["REQUEST_SENT", "REQUEST_RECEIVED", "RESPONSE_SENT", "RESPONSE_RECEIVED"];

/** A copy of the message in which the field at a path has another value. */
function withField(datum: Datum | undefined, [name, ...rest]: readonly string[], value: Datum): Datum {
  if (name === undefined || !(datum instanceof Struct)) return value;
  return new Struct(
    [...datum.fields, [name, withField(datum.fields.get(name), rest, value)]],
    datum.typeName,
  );
}

export const echo: Verb = defineVerb({
  description:
    "Prints a service's requests and responses. Its server or a client must have introspection on.",
  inputs: {
    name: nameOperand(SERVICES),
    type: optionalOperand("TYPE", "With it, the service need not exist yet", {
      complete: completeTypes(SERVICES),
    }),
    ...FOLLOW_FLAGS,
    ...DISPLAY_FLAGS,
    ...QOS_FLAGS,
    ...ignoredHiddenFlag("service"),
    ...GRAPH_FLAGS,
  },
  async run(flags, run) {
    const { node } = await joinGraph(run, flags);
    const name = node.resolveServiceName(flags.name);
    const chosenType = await typeNameFor(run, node, SERVICES, name, flags.type);
    const { Event } = await resolveType(run, node, "service", name, chosenType);
    const subscription = node.createSubscription(
      Event,
      `${name}/_service_event`,
      qosFrom(flags, QoS.services),
    );
    if (subscription.getPublisherCount() === 0)
      run.warn(
        `Nothing publishes ${subscription.name} yet. Turn on introspection in the server or a client.`,
      );
    const toDatum = datumConverter(Event);
    return follow(run, subscription, flags, ({ message }) => {
      if (flags.json) {
        run.printJson(message);
        return true;
      }
      // As in `ros2`, YAML shows the event's name, and CSV its number.
      const eventName = flags.csv ? undefined : EVENT_NAMES[message.info.event_type];
      const datum = toDatum(message);
      run.print(display(eventName ? withField(datum, ["info", "event_type"], eventName) : datum, flags));
      return true;
    });
  },
});
