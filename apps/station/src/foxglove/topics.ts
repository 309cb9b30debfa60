import type { EndpointInfo, GenericSubscription, Graph } from "@bogie/core";
import { qosForPublishers } from "@bogie/core";
import { decodeCbor } from "@bogie/core/channels";
import { toJson } from "@bogie/util/json";
import type { Channel } from "@foxglove/ws-protocol";
import { resolveType } from "../gate/node.ts";
import { mirrorEndpoints, type Unadvertise } from "./mirror.ts";
import { type Session, schemaOf } from "./session.ts";

/** Deep enough for the latched messages of every /tf_static publisher, and for the history of /rosout. */
const QUEUE_DEPTH = 100;

interface Format {
  readonly schema: Omit<Channel, "id" | "topic">;
  convert(payload: Uint8Array): Uint8Array;
}

/** Advertises every topic as CDR and every CBOR channel as JSON, and subscribes to those that the client asks for. */
export function serveTopics(session: Session): void {
  const { node, server } = session;
  const subscribeFunctions = new Map<number, () => GenericSubscription>();
  const subscriptions = new Map<number, GenericSubscription>();
  const unsubscribe = (id: number): void => {
    subscriptions.get(id)?.destroy();
    subscriptions.delete(id);
  };

  function advertise(graph: Graph, { name, typeName, typeHash }: EndpointInfo, format: Format): Unadvertise {
    const id = server.addChannel({ topic: name, ...format.schema });
    subscribeFunctions.set(id, () =>
      node.createGenericSubscription(
        { name: typeName, hash: typeHash },
        name,
        (payload, info) => session.sendMessage(id, info.receivedTimestamp, format.convert(payload)),
        { ...qosForPublishers(graph.getEndpoints({ name, kind: "publisher" })), depth: QUEUE_DEPTH },
      ),
    );
    return () => {
      unsubscribe(id);
      subscribeFunctions.delete(id);
      server.removeChannel(id);
    };
  }

  server.on("subscribe", (id) => {
    const subscription = subscribeFunctions.get(id)?.();
    if (subscription) subscriptions.set(id, subscription);
  });
  server.on("unsubscribe", unsubscribe);
  mirrorEndpoints(session, node.graph, "publisher", async (endpoint) => {
    const type = await resolveType(node, endpoint);
    if (type.kind !== "message") throw new Error(`${type.name} is no message type`);
    return advertise(node.graph, endpoint, { schema: schemaOf(type), convert: (payload) => payload });
  });
  mirrorEndpoints(session, node.graph.channels, "publisher", async (endpoint) =>
    advertise(node.graph.channels, endpoint, {
      schema: {
        encoding: "json",
        schemaName: endpoint.typeName,
        schemaEncoding: "jsonschema",
        schema: '{"type":"object"}',
      },
      convert: (payload) => Buffer.from(toJson(decodeCbor(payload))),
    }),
  );
}
