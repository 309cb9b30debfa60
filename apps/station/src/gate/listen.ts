// The gate: the HTTP and WebSocket server in front of both the station and the Foxglove bridge. It passes a request
// on only after `Access` has checked it.
import { once } from "node:events";
import { createServer, type IncomingMessage, type ServerResponse, STATUS_CODES } from "node:http";
import { createServer as createSecureServer } from "node:https";
import { networkInterfaces } from "node:os";
import type { Duplex } from "node:stream";
import { ServiceError } from "@bogie/service/errors";
import { messageOf } from "@bogie/util/errors";
import { type WebSocket, WebSocketServer } from "ws";
import type { Role } from "../api.ts";
import { type Access, HttpError } from "./access.ts";
import type { GateOptions } from "./options.ts";

const MAX_CONNECTIONS = 512;
const MAX_WEBSOCKETS = 64;
const MAX_MESSAGE_BYTES = 16 * 2 ** 20;

export interface GateHandlers {
  /** Called for each request whose Host and Origin are allowed. It may throw an `HttpError`. */
  onRequest(url: URL, request: IncomingMessage, response: ServerResponse): Promise<void>;
  /** Called for each WebSocket whose Host and Origin are allowed and whose token is valid. */
  onSocket(socket: WebSocket, role: Role): void;
  /** Returns why WebSockets must be refused at the moment, or undefined if they can be served. */
  problem?(): string | undefined;
  /** A client that asks for subprotocols must ask for one of these. */
  readonly subprotocols?: readonly string[];
}

export interface Gate {
  /** Each `host:port` under which it can be reached. */
  readonly addresses: readonly string[];
  close(): void;
}

const asHttpError = (error: unknown): HttpError =>
  error instanceof HttpError ? error : new HttpError(500, messageOf(error));

const PLAIN_TEXT = { "content-type": "text/plain; charset=utf-8", "x-content-type-options": "nosniff" };

function refuseUpgrade(stream: Duplex, { status, message }: HttpError): void {
  const head = `HTTP/1.1 ${status} ${STATUS_CODES[status]}\r\nconnection: close\r\ncontent-type: text/plain`;
  stream.end(`${head}\r\n\r\n${message}\n`, () => stream.destroy());
}

function reachableAddresses(host: string, port: number): string[] {
  const interfaces = Object.values(networkInterfaces()).flatMap((addresses) => addresses ?? []);
  const ipv4Addresses = interfaces.filter(({ family }) => family === "IPv4").map(({ address }) => address);
  const listensEverywhere = host === "0.0.0.0" || host === "::";
  const hosts = listensEverywhere ? ipv4Addresses : [host];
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
      await handlers.onRequest(access.checkRequest(request), request, response);
    } catch (error) {
      const { status, message } = asHttpError(error);
      if (response.headersSent) response.destroy();
      else response.writeHead(status, PLAIN_TEXT).end(`${message}\n`);
    }
  });
  server.on("upgrade", (request: IncomingMessage, stream: Duplex, head: Buffer) => {
    // Without a listener, a client that resets its connection would crash the process.
    stream.on("error", () => {});
    try {
      const role = access.authenticate(access.checkRequest(request));
      if (sockets.clients.size >= MAX_WEBSOCKETS) throw new HttpError(503, "Too many clients.");
      const problem = handlers.problem?.();
      if (problem) throw new HttpError(503, problem);
      sockets.handleUpgrade(request, stream, head, (socket) => {
        socket.on("error", () => socket.terminate());
        handlers.onSocket(socket, role);
      });
    } catch (error) {
      refuseUpgrade(stream, asHttpError(error));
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
  const port = typeof bound === "object" && bound ? bound.port : options.port;
  return {
    addresses: reachableAddresses(options.host, port),
    close() {
      for (const socket of sockets.clients) socket.terminate();
      server.close().closeAllConnections();
    },
  };
}
