import { QoS } from "@bogie/core";
import { optionalOperand } from "@bogie/service/command/inputs";
import { defineVerb, type Verb } from "@bogie/service/command/verb";
import { type Datum, datumMaker, Struct } from "../message-yaml/datum.ts";
import { DISPLAY_FLAGS, display } from "../support/display.ts";
import { FOLLOW_FLAGS, follow } from "../support/follow.ts";
import { GRAPH_FLAGS, joinGraph } from "../support/join.ts";
import { ignoredHiddenFlag, nameOperand } from "../support/listing.ts";
import { completeTypes, SERVICES } from "../support/lookup.ts";
import { QOS_FLAGS, qosFrom } from "../support/qos-flags.ts";
import { typeNameFor } from "../support/requests.ts";
import { resolveType } from "../support/types.ts";

/** By their numbers in service_msgs/ServiceEventInfo. */
const EVENTS = ["REQUEST_SENT", "REQUEST_RECEIVED", "RESPONSE_SENT", "RESPONSE_RECEIVED"];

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
    const { Event } = await resolveType(
      run,
      node,
      "service",
      name,
      await typeNameFor(run, node, SERVICES, name, flags.type),
    );
    const subscription = node.createSubscription(
      Event,
      `${name}/_service_event`,
      qosFrom(flags, QoS.services),
    );
    if (subscription.getPublisherCount() === 0)
      run.warn(
        `Nothing publishes ${subscription.name} yet. Turn on introspection in the server or a client.`,
      );
    const toDatum = datumMaker(Event);
    return follow(run, subscription, flags, ({ message }) => {
      const label = flags.csv ? undefined : EVENTS[message.info.event_type];
      if (flags.json) run.printJson(message);
      else
        run.print(
          display(
            label ? withField(toDatum(message), ["info", "event_type"], label) : toDatum(message),
            flags,
          ),
        );
      return true;
    });
  },
});
