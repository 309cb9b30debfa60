import { once } from "node:events";
import { createServer, type IncomingMessage, type ServerResponse, STATUS_CODES } from "node:http";
import { createServer as createSecureServer } from "node:https";
import { networkInterfaces } from "node:os";
import type { Duplex } from "node:stream";
import { ServiceError, toError } from "@bogie/service";
import { type WebSocket, WebSocketServer } from "ws";
import type { Role } from "../api.ts";
import { type Access, Refusal } from "./access.ts";
import type { GateOptions } from "./options.ts";

const MAX_CONNECTIONS = 512;
const MAX_SOCKETS = 64;
const MAX_MESSAGE_BYTES = 16 * 2 ** 20;

export interface GateHandlers {
  /** Gets the requests whose Host and Origin are ours. It may throw a `Refusal`. */
  onRequest(address: URL, request: IncomingMessage, response: ServerResponse): Promise<void>;
  /** Gets the WebSockets that also have a token. */
  onSocket(socket: WebSocket, role: Role): void;
  /** Why no WebSocket can be served just now. */
  problem?(): string | undefined;
  /** One of these must be asked for, if any is. */
  readonly subprotocols?: readonly string[];
}

export interface Gate {
  /** Each `host:port` under which it can be reached. */
  readonly places: readonly string[];
  close(): void;
}

const asRefusal = (error: unknown): Refusal =>
  error instanceof Refusal ? error : new Refusal(500, toError(error).message);

const PLAIN_TEXT = { "content-type": "text/plain; charset=utf-8", "x-content-type-options": "nosniff" };

function refuseUpgrade(stream: Duplex, { status, message }: Refusal): void {
  const head = `HTTP/1.1 ${status} ${STATUS_CODES[status]}\r\nconnection: close\r\ncontent-type: text/plain`;
  stream.end(`${head}\r\n\r\n${message}\n`, () => stream.destroy());
}

function placesOf(host: string, port: number): string[] {
  const interfaces = Object.values(networkInterfaces()).flatMap((addresses) => addresses ?? []);
  const hosts = ["0.0.0.0", "::"].includes(host)
    ? interfaces.flatMap(({ family, address }) => (family === "IPv4" ? address : []))
    : [host];
  return hosts.map((address) => (address.includes(":") ? `[${address}]:${port}` : `${address}:${port}`));
}

export async function openGate(options: GateOptions, access: Access, handlers: GateHandlers): Promise<Gate> {
  const server = options.tls ? createSecureServer(options.tls) : createServer();
  server.maxConnections = MAX_CONNECTIONS;
  const sockets = new WebSocketServer({
    noServer: true,
    maxPayload: MAX_MESSAGE_BYTES,
    handleProtocols: (asked) => handlers.subprotocols?.find((name) => asked.has(name)) ?? false,
  });

  server.on("request", async (request: IncomingMessage, response: ServerResponse) => {
    try {
      await handlers.onRequest(access.addressOf(request), request, response);
    } catch (error) {
      const { status, message } = asRefusal(error);
      if (response.headersSent) response.destroy();
      else response.writeHead(status, PLAIN_TEXT).end(`${message}\n`);
    }
  });
  server.on("upgrade", (request: IncomingMessage, stream: Duplex, head: Buffer) => {
    stream.on("error", () => {});
    try {
      const role = access.roleAt(access.addressOf(request));
      const problem = sockets.clients.size < MAX_SOCKETS ? handlers.problem?.() : "Too many clients.";
      if (problem) throw new Refusal(503, problem);
      sockets.handleUpgrade(request, stream, head, (socket) => {
        handlers.onSocket(
          socket.on("error", () => socket.terminate()),
          role,
        );
      });
    } catch (error) {
      refuseUpgrade(stream, asRefusal(error));
    }
  });

  await once(server.listen(options.port, options.host), "listening").catch((error) => {
    const advice =
      error.code === "EADDRINUSE"
        ? "Something else has that port: choose another with --port."
        : error.message;
    throw new ServiceError(`cannot listen on ${options.host}:${options.port}. ${advice}`);
  });
  const bound = server.address();
  return {
    places: placesOf(options.host, typeof bound === "object" && bound ? bound.port : options.port),
    close() {
      for (const socket of sockets.clients) socket.terminate();
      server.close().closeAllConnections();
    },
  };
}
