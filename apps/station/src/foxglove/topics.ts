import type { EndpointInfo, GenericSubscription, Graph } from "@bogie/core";
import { decodeCbor } from "@bogie/core/channels";
import { qosSuiting } from "@bogie/core/internal";
import { toJson } from "@bogie/util/json";
import type { Channel } from "@foxglove/ws-protocol";
import { typeOf } from "../gate/join.ts";
import { mirror, type Session, schemaOf } from "./session.ts";

/** Enough for every sender's static transforms, and for a log's history. */
const DEPTH = 100;

interface Format {
  readonly schema: Omit<Channel, "id" | "topic">;
  convert(payload: Uint8Array): Uint8Array;
}

/** Offers every topic as CDR and every CBOR channel as JSON, and subscribes to those that the client asks for. */
export function serveTopics(session: Session): void {
  const { node, server } = session;
  const sources = new Map<number, () => GenericSubscription>();
  const subscriptions = new Map<number, GenericSubscription>();
  const unsubscribe = (id: number): void => {
    subscriptions.get(id)?.destroy();
    subscriptions.delete(id);
  };

  function offer(graph: Graph, { name, typeName, typeHash }: EndpointInfo, format: Format): () => void {
    const id = server.addChannel({ topic: name, ...format.schema });
    sources.set(id, () =>
      node.createGenericSubscription(
        { name: typeName, hash: typeHash },
        name,
        (payload, info) => session.sendMessage(id, info.receivedTimestamp, format.convert(payload)),
        { ...qosSuiting(graph.getEndpoints({ name, kind: "publisher" })), depth: DEPTH },
      ),
    );
    return () => {
      unsubscribe(id);
      sources.delete(id);
      server.removeChannel(id);
    };
  }

  server.on("subscribe", (id) => {
    const subscription = sources.get(id)?.();
    if (subscription) subscriptions.set(id, subscription);
  });
  server.on("unsubscribe", unsubscribe);
  mirror(session, node.graph, "publisher", async (endpoint) => {
    const type = await typeOf(node, endpoint);
    if (type.kind !== "message") throw new Error(`${type.name} is no message type`);
    return offer(node.graph, endpoint, { schema: schemaOf(type), convert: (payload) => payload });
  });
  mirror(session, node.graph.channels, "publisher", async (endpoint) =>
    offer(node.graph.channels, endpoint, {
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
