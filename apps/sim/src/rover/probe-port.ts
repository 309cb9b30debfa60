import { createServer, type Socket } from "node:net";
import { type ProbeRequest, parseProbeRequest } from "@bogie/sim/rover";
import { messageOf } from "@bogie/util/errors";
import { listen } from "../listen.ts";

const MAX_LINE_LENGTH = 4096;
const MAX_CLIENTS = 16;

/**
 * The port on which tests and the camera read the simulator's true state, and inject faults. It answers each JSON
 * line with `{"result": …}` or `{"error": "…"}`, in order.
 */
export class ProbePort {
  readonly #handle: (request: ProbeRequest) => Promise<unknown>;
  readonly #clients = new Set<Socket>();
  readonly #server = createServer({ noDelay: true, allowHalfOpen: true }, (socket) => this.#serve(socket));

  constructor(handle: (request: ProbeRequest) => Promise<unknown>) {
    this.#handle = handle;
    this.#server.maxConnections = MAX_CLIENTS;
  }

  listen(port: number): Promise<string> {
    return listen(this.#server, port, "probe");
  }

  close(): void {
    this.#server.close();
    for (const client of this.#clients) client.destroy();
  }

  async #serve(socket: Socket): Promise<void> {
    this.#clients.add(socket);
    // Waiting for each write keeps a client that does not read from filling our memory.
    const send = (answer: object) =>
      new Promise((resolve) => socket.write(`${JSON.stringify(answer)}\n`, resolve));
    let unfinishedLine = "";
    try {
      for await (const text of socket.setEncoding("utf8")) {
        const lines = `${unfinishedLine}${text}`.split("\n");
        unfinishedLine = lines.pop() ?? "";
        if ([unfinishedLine, ...lines].some((line) => line.length > MAX_LINE_LENGTH)) {
          await send({ error: `A request may have at most ${MAX_LINE_LENGTH} characters` });
          break;
        }
        for (const line of lines) {
          if (line.trim() === "") continue;
          const answer = await this.#answer(line);
          await send(answer);
        }
      }
    } catch {
      // The connection was lost, so there is nobody left to answer.
    }
    socket.destroy();
    this.#clients.delete(socket);
  }

  async #answer(line: string): Promise<object> {
    try {
      return { result: await this.#handle(parseProbeRequest(line)) };
    } catch (error) {
      return { error: messageOf(error) };
    }
  }
}
