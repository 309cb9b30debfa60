import type { Message, MessageType, Publisher } from "@bogie/core";
import { findType } from "@bogie/msgs";
import type { ClientChannel } from "@foxglove/ws-protocol";
import { bytesOf, type Session } from "./session.ts";

const MAX_PUBLISHERS = 256;

/** Publishes what the client sends. A message that comes before its type is known is dropped, never sent late. */
export function servePublishing({ node, server, connection, complain }: Session): void {
  const outlets = new Map<number, { publisher?: Publisher<Message>; type?: MessageType }>();

  async function advertise({ id, topic, encoding, schemaName }: ClientChannel): Promise<void> {
    const outlet: { publisher?: Publisher<Message>; type?: MessageType } = {};
    if (outlets.set(id, outlet).size > MAX_PUBLISHERS) return connection.close();
    if (encoding !== "cdr") throw new Error(`${topic} must be sent as cdr, not ${encoding}`);
    const typeName = schemaName.replace(/^(\w+)\/(\w+)$/, "$1/msg/$2");
    outlet.type = findType(typeName, "message") ?? (await node.learnTopicType(topic, { typeName }));
    if (outlets.get(id) === outlet) outlet.publisher = node.createPublisher(outlet.type, topic);
  }

  server.on("advertise", (channel) => void advertise(channel).catch(complain));
  server.on("unadvertise", ({ channelId }) => {
    outlets.get(channelId)?.publisher?.destroy();
    outlets.delete(channelId);
  });
  server.on("message", ({ channel, data }) => {
    const { publisher, type } = outlets.get(channel.id) ?? {};
    if (!publisher || !type)
      throw new Error(`A message for ${channel.topic} was dropped: its type is not known`);
    // Decoding keeps malformed bytes away from stock nodes.
    publisher.publish(type.decode(bytesOf(data)));
  });
}
