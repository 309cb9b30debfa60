import type { Node } from "@bogie/core";
import { toError } from "@bogie/service";
import { FoxgloveServer, type IWebSocket, ServerCapability, StatusLevel } from "@foxglove/ws-protocol";
import type { WebSocket } from "ws";
import { Downlink } from "../gate/downlink.ts";
import { serveParameters } from "./parameters.ts";
import { servePublishing } from "./publishing.ts";
import { serveServices } from "./services.ts";
import { bytesOf, type Session } from "./session.ts";
import { serveTopics } from "./topics.ts";

const WRITING = [ServerCapability.clientPublish, ServerCapability.services, ServerCapability.parameters];

/** Each client has a node and a server of its own, so that it gets latched messages and nobody's rights but its own. */
export function serveClient(socket: WebSocket, node: Node, mayWrite: boolean): void {
  const downlink = new Downlink(socket, (reason) => node.logger.warn(`A client was dropped: ${reason}`));
  const server = new FoxgloveServer({
    name: "Bogie",
    capabilities: mayWrite ? WRITING : [],
    supportedEncodings: ["cdr"],
    // The apps take this to mean a ROS 2 graph, and then offer its panels and types.
    metadata: { ROS_DISTRO: "jazzy" },
  });
  let stream: number | undefined;
  const connection: IWebSocket = {
    binaryType: "arraybuffer",
    protocol: socket.protocol,
    onerror: undefined,
    onopen: undefined,
    onclose: undefined,
    onmessage: undefined,
    close: () => socket.close(),
    send: (data) => downlink.send(typeof data === "string" ? data : bytesOf(data), stream),
  };
  const session: Session = {
    node,
    server,
    connection,
    sendMessage(channel, time, payload) {
      stream = channel;
      server.sendMessage(channel, time, payload.slice());
      stream = undefined;
    },
    complain: (error) => server.sendStatus({ level: StatusLevel.ERROR, message: toError(error).message }),
  };

  server.on("error", session.complain);
  server.handleConnection(connection, node.name);
  socket.on("message", (data, isBinary) =>
    connection.onmessage?.({ data: isBinary ? data : data.toString() }),
  );
  socket.on("close", () => node.destroy());
  serveTopics(session);
  if (mayWrite) for (const serve of [servePublishing, serveServices, serveParameters]) serve(session);
}
