import type { Node } from "@bogie/core";
import { messageOf } from "@bogie/util/errors";
import { FoxgloveServer, type IWebSocket, ServerCapability, StatusLevel } from "@foxglove/ws-protocol";
import type { WebSocket } from "ws";
import { Downlink } from "../gate/downlink.ts";
import { serveParameters } from "./parameters.ts";
import { servePublishing } from "./publishing.ts";
import { serveServices } from "./services.ts";
import { bytesOf, type Session } from "./session.ts";
import { serveTopics } from "./topics.ts";

const WRITE_CAPABILITIES = [
  ServerCapability.clientPublish,
  ServerCapability.services,
  ServerCapability.parameters,
];

/**
 * Serves one Foxglove client. Each has its own node, so that it receives latched messages when it subscribes, and its
 * own protocol server, so that it has only the capabilities of its token.
 */
export function serveClient(socket: WebSocket, node: Node, mayWrite: boolean): void {
  const downlink = new Downlink(socket, (reason) => node.logger.warn(`A client was dropped: ${reason}`));
  const server = new FoxgloveServer({
    name: "Bogie",
    capabilities: mayWrite ? WRITE_CAPABILITIES : [],
    supportedEncodings: ["cdr"],
    // Foxglove and Lichtblick offer their ROS 2 panels and types only when this is set.
    metadata: { ROS_DISTRO: "jazzy" },
  });
  // Set during `sendMessage`, because the library does not tell `connection.send` which channel a message is from.
  let sendingChannel: number | undefined;
  const connection: IWebSocket = {
    binaryType: "arraybuffer",
    protocol: socket.protocol,
    onerror: undefined,
    onopen: undefined,
    onclose: undefined,
    onmessage: undefined,
    close: () => socket.close(),
    send: (data) => downlink.send(typeof data === "string" ? data : bytesOf(data), sendingChannel),
  };
  const session: Session = {
    node,
    server,
    connection,
    sendMessage(channel, time, payload) {
      sendingChannel = channel;
      server.sendMessage(channel, time, payload.slice());
      sendingChannel = undefined;
    },
    reportError: (error) => server.sendStatus({ level: StatusLevel.ERROR, message: messageOf(error) }),
  };

  server.on("error", session.reportError);
  server.handleConnection(connection, node.name);
  socket.on("message", (data, isBinary) =>
    connection.onmessage?.({ data: isBinary ? data : data.toString() }),
  );
  socket.on("close", () => node.destroy());
  serveTopics(session);
  if (mayWrite) {
    servePublishing(session);
    serveServices(session);
    serveParameters(session);
  }
}
