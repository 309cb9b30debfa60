import type { Message, MessageType, Publisher } from "@bogie/core";
import { findType } from "@bogie/msgs";
import type { ClientChannel } from "@foxglove/ws-protocol";
import { bytesOf, type Session } from "./session.ts";

const MAX_PUBLISHERS = 256;

/** A topic that the client has advertised. Both members are missing until its type is known. */
interface Advertisement {
  publisher?: Publisher<Message>;
  type?: MessageType;
}

/** Publishes what the client sends. A message that arrives before its type is known is dropped, never sent late. */
export function servePublishing({ node, server, connection, reportError }: Session): void {
  const advertisements = new Map<number, Advertisement>();

  async function advertise({ id, topic, encoding, schemaName }: ClientChannel): Promise<void> {
    const advertisement: Advertisement = {};
    advertisements.set(id, advertisement);
    if (advertisements.size > MAX_PUBLISHERS) return connection.close();
    if (encoding !== "cdr") throw new Error(`${topic} must be sent as cdr, not ${encoding}`);
    const typeName = schemaName.replace(/^(\w+)\/(\w+)$/, "$1/msg/$2");
    advertisement.type = findType(typeName, "message") ?? (await node.learnTopicType(topic, { typeName }));
    // The client may have withdrawn the topic while its type was being fetched.
    if (advertisements.get(id) === advertisement)
      advertisement.publisher = node.createPublisher(advertisement.type, topic);
  }

  server.on("advertise", (channel) => void advertise(channel).catch(reportError));
  server.on("unadvertise", ({ channelId }) => {
    advertisements.get(channelId)?.publisher?.destroy();
    advertisements.delete(channelId);
  });
  server.on("message", ({ channel, data }) => {
    const { publisher, type } = advertisements.get(channel.id) ?? {};
    if (!publisher || !type)
      throw new Error(`A message for ${channel.topic} was dropped: its type is not known`);
    // Decoding keeps malformed bytes away from stock nodes.
    publisher.publish(type.decode(bytesOf(data)));
  });
}
