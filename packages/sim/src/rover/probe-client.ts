import type { Duplex } from "node:stream";
import type { ProbeRequest } from "./probe.ts";
import type { LoggedFrame, RoverState } from "./rover.ts";

/** Talks to a simulator's probe port over a stream that the caller has opened. */
export class ProbeClient {
  readonly #stream: Duplex;
  /** The requests that await a reply, oldest first. Replies come in the same order. */
  readonly #pending: { resolve(line: string): void; reject(error: Error): void }[] = [];

  constructor(stream: Duplex) {
    this.#stream = stream;
    let partial = "";
    let cause: unknown;
    stream.setEncoding("utf8");
    stream.on("data", (text: string) => {
      const lines = (partial + text).split("\n");
      partial = lines.pop() ?? "";
      for (const line of lines) this.#pending.shift()?.resolve(line);
    });
    stream.on("error", (error) => {
      cause = error;
    });
    stream.on("close", () => {
      for (const { reject } of this.#pending.splice(0)) reject(connectionClosed(cause));
    });
  }

  state(): Promise<RoverState> {
    return this.#request({ op: "state" });
  }

  /** The frames on the bus from index `since` on, of the last 4,096. */
  frames(since = 0): Promise<LoggedFrame[]> {
    return this.#request({ op: "frames", since });
  }

  /** Injects a fault. Resolves to the rover's state at the moment when the fault took effect. */
  inject(fault: Exclude<ProbeRequest, { op: "state" | "frames" }>): Promise<RoverState> {
    return this.#request(fault);
  }

  close(): void {
    this.#stream.destroy();
  }

  async #request<T>(request: ProbeRequest): Promise<T> {
    if (this.#stream.destroyed) throw connectionClosed(this.#stream.errored);
    const line = await new Promise<string>((resolve, reject) => {
      this.#pending.push({ resolve, reject });
      this.#stream.write(`${JSON.stringify(request)}\n`);
    });
    const answer: { result: T; error?: string } = JSON.parse(line);
    if (answer.error) throw new Error(`The simulator refused "${request.op}": ${answer.error}`);
    return answer.result;
  }
}

function connectionClosed(cause: unknown): Error {
  return new Error("The connection to the simulator's probe port is closed", { cause });
}
